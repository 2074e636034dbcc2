import { createStore, get, set, type UseStore } from 'idb-keyval';
import type { LoadWordList } from '../../text/word-lists/load.js';
import { tryStore } from './try-store.js';

let store: UseStore | undefined;
const openStore = () => (store ??= createStore('aisle-search-words', 'words'));

/** Keeps a copy of each list for a later visit with no network, so that it corrects the same typos. */
export function withStoredWords(load: LoadWordList): LoadWordList {
  return async (language) => {
    try {
      const words = await load(language);
      if (words !== undefined) void tryStore(() => set(language, words, openStore()));
      return words;
    } catch (error) {
      const words = await tryStore(() => get<string>(language, openStore()));
      if (typeof words !== 'string') throw error;
      return words;
    }
  };
}

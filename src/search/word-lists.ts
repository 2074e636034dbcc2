import type { LoadWordList } from '../text/word-lists/load.js';
import { WordList } from '../text/word-lists/word-list.js';

/** A search waits this long for a list. After that it offers its corrections, and a later one makes them. */
const PATIENCE_MS = 2500;

/** The languages' lists of common words, each loaded when a plan first wants it. */
export class WordLists {
  readonly #loaded = new Map<string, WordList | 'none'>();
  readonly #loading = new Map<string, Promise<void>>();

  constructor(private readonly loadPacked: LoadWordList) {}

  get(language: string): WordList | 'none' | undefined {
    return this.#loaded.get(language);
  }

  /** Tells whether the list is there now. One that failed is tried again at the next call. */
  async load(language: string): Promise<boolean> {
    if (!this.#loading.has(language)) this.#loading.set(language, this.#waitFor(language));
    await this.#loading.get(language);
    return this.#loaded.has(language);
  }

  async #waitFor(language: string): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const arrival = this.loadPacked(language).then(
      (packed) => this.#loaded.set(language, packed === undefined ? 'none' : new WordList(packed)),
      () => this.#loading.delete(language),
    );
    await Promise.race([arrival, new Promise((resolve) => (timer = setTimeout(resolve, PATIENCE_MS)))]);
    clearTimeout(timer);
  }
}

// A split index as a back end: find what a step needs, fetch what is missing, and run the step again.
import {
  findBestWords,
  MISSING,
  orElse,
  search,
  Vocabulary,
  type Found,
  type PlannedQuery,
  type SplitIndex,
} from '../engine/index.js';
import type { CheckedQuery } from '../wire/read-query.js';
import type { Backend, Lexicon } from './backend.js';
import { lexiconOf } from './engine-backend.js';

export interface SplitSource {
  index: SplitIndex;
  indexId: string;
  appId: string;
  /** Puts files on the index's shelf. */
  fetch(names: readonly string[]): Promise<void>;
  inferLanguage(): Promise<string>;
}

/** Runs a read until it has all its files. */
export async function readWhenFetched<T>(
  { index, fetch }: Pick<SplitSource, 'index' | 'fetch'>,
  read: () => T,
): Promise<T> {
  for (;;) {
    try {
      return read();
    } catch (error) {
      if (error !== MISSING) throw error;
      await fetch(index.shelf.takeWanted());
    }
  }
}

/** Changes whenever a lexicon has guessed, so that nothing is remembered of a guess. */
const identities = new WeakMap<SplitIndex, Map<string, object>>();

/**
 * It guesses that a term it has not fetched exists. The plan then goes on to ask about all that could follow,
 * and one round fetches it.
 */
function guessingLexicon(source: SplitSource, query: CheckedQuery): Lexicon {
  const { index } = source;
  const known = lexiconOf([index], query);
  const key = JSON.stringify(query.searchableFields);
  const own = identities.get(index) ?? new Map<string, object>();
  identities.set(index, own);
  const wanted = new Set<string>();
  const guess = <T>(read: () => T, fallback: T): T => {
    const answer = orElse<T | undefined>(read, undefined);
    if (answer !== undefined) return answer;
    for (const name of index.shelf.takeWanted()) wanted.add(name);
    own.delete(key);
    return fallback;
  };
  return {
    get identity() {
      if (!own.has(key)) own.set(key, {});
      return own.get(key);
    },
    count: (term, place) => guess(() => known.count(term, place), 1),
    countPhrase: (phrase, place) => guess(() => known.countPhrase(phrase, place), 0),
    hasLonger: (start, place) => guess(() => known.hasLonger(start, place), true),
    endingWith(end) {
      const terms = guess(() => new Vocabulary(index).endingWith(end), []);
      return terms.filter((term) => this.count(term, 'names') > 0);
    },
    near: (word, maxEdits) => guess(() => known.near(word, maxEdits), []),
    mayBeTwoWords: (word) => guess(() => index.text.words.isTwoWords(word), false),
    hasValue: (text) => guess(() => known.hasValue(text), false),
    valuesOf: (field) => guess(() => known.valuesOf(field), []),
    async catchUp() {
      if (wanted.size === 0) return false;
      index.wantForHits(query);
      const names = [...wanted, ...index.shelf.takeWanted()];
      wanted.clear();
      await source.fetch(names);
      return true;
    },
  };
}

export function createSplitBackend(source: SplitSource): Backend {
  const { index } = source;
  const indices = new Map([[index, source.indexId]]);

  /** Adds the items of the next searches to those that this one is missing, which saves them a round. */
  function wantAhead(query: PlannedQuery, next: (total: number) => PlannedQuery[]): void {
    const { total_hits: total = 0 } = search(
      indices,
      { ...query, size: 0, aggregations: undefined },
      source.appId,
    ).result;
    for (const one of next(total)) orElse<unknown>(() => search(indices, one, source.appId), undefined);
  }

  const answer: Backend['search'] = async (asked, next) => {
    let query = asked;
    const run = () => {
      const found = orElse<Found | undefined>(() => search(indices, query, source.appId), undefined);
      if (found) return found;
      if (next) wantAhead(query, next);
      throw MISSING;
    };
    if (await readWhenFetched(source, () => index.storedAnswer(query))) return run();
    index.wantForCounts(query);
    const forCounts = index.shelf.takeWanted();
    const defers = query.defersCounts && forCounts.length > 0;
    if (defers) query = { ...query, aggregations: undefined };
    if (!index.storedAnswer(query)) index.wantForHits(query);
    const first = [...index.shelf.takeWanted(), ...(defers ? [] : forCounts)];
    if (first.length > 0) await source.fetch(first);
    const found = await readWhenFetched(source, run);
    if (defers) found.result.metadata = { ...found.result.metadata, counts_deferred: true };
    return found;
  };

  return {
    language: (asked) => index.config.language ?? asked ?? source.inferLanguage(),
    lexicon: (query) => guessingLexicon(source, query),
    search: answer,
    findBestWords: (query) => readWhenFetched(source, () => findBestWords(index, query).words),
  };
}

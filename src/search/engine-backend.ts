import { findBestWords, search, TextPlan, Vocabulary, type IndexView } from '../engine/index.js';
import type { CheckedQuery } from '../wire/read-query.js';
import type { Backend, Lexicon } from './backend.js';
import { fieldsByPlace } from './places.js';

export function lexiconOf(indices: readonly IndexView[], query: CheckedQuery): Lexicon {
  const parts = indices.map((index) => {
    const plan = new TextPlan(index.text, '', query);
    return {
      vocabulary: new Vocabulary(index),
      fields: fieldsByPlace(plan),
      searchesValues: plan.exactBoost !== undefined,
    };
  });
  const [only, other] = indices;
  const key = `lexicon ${JSON.stringify(query.searchableFields)}`;
  return {
    identity: other ? undefined : only?.cache.get(key, () => ({})),
    count: (term, place) =>
      parts.reduce((sum, { vocabulary, fields }) => sum + vocabulary.count(term, fields[place]), 0),
    countPhrase: (phrase, place) =>
      parts.reduce((sum, { vocabulary, fields }) => sum + vocabulary.countPhrase(phrase, fields[place]), 0),
    hasLonger: (start, place) =>
      parts.some(({ vocabulary, fields }) => vocabulary.hasLonger(start, fields[place])),
    endingWith: (end) =>
      parts.flatMap(({ vocabulary, fields }) =>
        vocabulary.endingWith(end).filter((term) => vocabulary.count(term, fields.names) > 0),
      ),
    near: (word, maxEdits) => parts.flatMap(({ vocabulary }) => vocabulary.near(word, maxEdits)),
    hasValue: (text) =>
      parts.some(({ vocabulary, searchesValues }) => searchesValues && vocabulary.hasValue(text)),
    valuesOf: (field) => parts.flatMap(({ vocabulary }) => vocabulary.valuesOf(field)),
  };
}

/**
 * Indices in this thread's memory, by their ids.
 * @param inferLanguage Tells the first index's language, when neither its config nor the query does.
 */
export function createEngineBackend(
  indices: ReadonlyMap<IndexView, string>,
  appId: string,
  inferLanguage: () => Promise<string>,
): Backend {
  const engines = [...indices.keys()];
  return {
    language: (asked) => engines[0]?.config.language ?? asked ?? inferLanguage(),
    lexicon: (query) => lexiconOf(engines, query),
    search: (query) => search(indices, query, appId),
    findBestWords: (query) =>
      engines.map((index) => findBestWords(index, query)).sort((a, b) => b.score - a.score)[0]?.words ?? [],
  };
}

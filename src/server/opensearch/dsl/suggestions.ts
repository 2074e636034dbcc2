import { compareSuggestions, PLAIN_TOKENIZER } from '../../../engine/index.js';
import type { CheckedQuery } from '../../../wire/read-query.js';
import { foldPhrase } from '../../../text/fold.js';
import { parseQueryWords } from '../../../text/query-words.js';
import { inside, type Dsl, type Found } from '../cluster.js';
import { allOf, noneOf, oneOfTerms } from './compose.js';

const MAX_SUGGESTIONS = 1000;
/** Ties are broken here, so some more are fetched than are wanted. */
const SPARES = 20;

export const countSuggestions = (query: CheckedQuery): number =>
  Math.min(MAX_SUGGESTIONS, Math.max(query.suggestions, Number(query.autocomplete)));

export function toSuggestionSearch(query: CheckedQuery, universe: Dsl): Dsl {
  const typed = foldPhrase(query.text);
  const words = query.suggestionMode === 'words' ? parseQueryWords(query.text, PLAIN_TOKENIZER) : [];
  const found =
    words.length > 0
      ? words.map(({ probes }) =>
          oneOfTerms(
            'phrases.starts',
            probes.map(({ text }) => text),
          ),
        )
      : [{ prefix: { 'phrases.folded': typed.slice(0, 200) } }];
  const filter = allOf([...found, noneOf([oneOfTerms('phrases.folded', [typed])])]);
  const texts = { terms: { field: 'phrases.text', size: countSuggestions(query) + SPARES } };
  return {
    size: 0,
    query: allOf([universe, { nested: { path: 'phrases', query: filter } }]),
    aggs: { all: { nested: { path: 'phrases' }, aggs: { kept: { filter, aggs: { texts } } } } },
  };
}

export function readSuggestions({ aggregations }: Found, query: CheckedQuery): string[] {
  const typed = foldPhrase(query.text);
  return ['all', 'kept', 'texts']
    .reduce(inside, aggregations as ReturnType<typeof inside>)
    .buckets.map(({ key, doc_count: count }) => ({
      text: String(key),
      count,
      merit: Number(foldPhrase(String(key)).startsWith(typed)),
    }))
    .filter(({ merit }) => merit > 0 || query.suggestionMode === 'words')
    .sort(compareSuggestions)
    .slice(0, countSuggestions(query))
    .map(({ text }) => text);
}

import { INDEXED } from '../../wire/field-path.js';
import { FILTER_MUST_ALL } from '../../wire/filter-types.js';
import { getOwn } from '../../wire/json.js';
import type { Answer } from '../../state/answer.js';
import { textsOf, toHit, type Hit } from '../../state/hit.js';
import type { SearchState } from '../../state/search-state.js';
import { isEqual } from '../../state/share.js';
import { ancestorsOf } from '../../state/tree.js';
import { getField, limitText } from '../../state/values.js';
import { foldPhrase } from '../../text/fold.js';
import { usePeek, useRequest } from '../provider/hooks.js';

export type SuggestionKind = 'recent' | 'query' | 'facet' | 'hit';

export type Suggestion = { label: string } & (
  | { kind: 'recent' | 'query' }
  /** `context` is the branch above a category. */
  | { kind: 'facet'; field: string; value: string; context?: string }
  | { kind: 'hit'; hit: Hit }
);

export interface SuggestionOptions {
  /** How many of each kind to offer. Facets count per field. */
  limits?: Partial<Record<SuggestionKind, number>>;
  /** The fields whose values are offered as filters. By default the first tree and `brand`. */
  fields?: readonly string[];
}

const LIMITS = { recent: 5, query: 5, facet: 2, hit: 3 };
const nameOf = (field: string) => `f.suggested.${field}`;

const filtersOf = ({ filters, excluded, area, site }: SearchState) => [filters, excluded, area, site];

/** An answer from before the box was opened has no `topItems`, whatever its page and sort. */
function bestItemsOf({ topItems, items, offset, state }: Answer) {
  return topItems ?? (offset === 0 && !state.sort ? items : []);
}

type Options = SuggestionOptions & { enabled?: boolean };

interface Offers {
  suggestions: Suggestion[];
  /** What the text may be completed to, the likeliest first. */
  searches: string[];
}

/** Suggestions for the current text. While `enabled`, they ride on the one query. */
export function useSuggestions(options: Options = {}): Suggestion[] {
  return useOffers(options).suggestions;
}

export function useOffers({ enabled = true, fields, ...options }: Options): Offers {
  const limits = { ...LIMITS, ...options.limits };
  const profile = usePeek(({ profile }) => profile);
  const search = usePeek(({ state }) => (enabled ? limitText(state.text) : ''));
  const tree = profile?.facets.find((name) => getField(profile, name)?.kind === 'tree');
  const wanted = fields ?? [tree ?? 'category', 'brand'];
  const facets = limits.facet > 0 ? wanted.filter((name) => getField(profile, name)) : [];

  useRequest(
    search
      ? {
          // Some will be dropped for repeating a brand or a category.
          suggestions: limits.query && limits.query + limits.facet * facets.length,
          topHits: limits.hit,
          aggregations: facets.map((field) => ({
            name: nameOf(field),
            field: INDEXED + field,
            application_type: FILTER_MUST_ALL,
            limit: limits.facet,
            search,
          })),
        }
      : undefined,
  );

  return usePeek(({ answer, state, error }) => {
    // The answer to an earlier text still leads somewhere. One under other filters may not.
    const isUsable =
      answer?.state.text.trim() && !error && isEqual(filtersOf(answer.state), filtersOf(state));
    if (!search || !answer || !isUsable) return { suggestions: [], searches: [] };
    const counted = facets.flatMap((field) =>
      (getOwn(answer.aggregations, nameOf(field))?.counters ?? []).map(({ values }) => ({
        kind: 'facet' as const,
        field,
        value: values.id,
        label: textsOf(values)[0] ?? values.id,
        context: ancestorsOf(values.id).at(-1),
      })),
    );
    // Values that were counted for an earlier text stay only while they fit this one.
    const words = foldPhrase(search).split(' ');
    const values = answer.awaitsCounts
      ? counted.filter(({ label }) => words.every((word) => foldPhrase(label).includes(word)))
      : counted;
    // A search repeats a value only if no other has that name: "coats" is more than men's or women's.
    const repeatsValue = (text: string) =>
      values.filter(({ label }) => foldPhrase(label) === foldPhrase(text)).length === 1;
    const queries = answer.suggestions.filter((text) => !repeatsValue(text)).slice(0, limits.query);
    const hits = bestItemsOf(answer).slice(0, limits.hit).map(toHit);
    // A value's name finds its items as text only if its field is searched.
    const names = values.filter(({ field }) => getOwn(profile?.searchable, field)).map(({ label }) => label);
    return {
      suggestions: [
        ...queries.map((label): Suggestion => ({ kind: 'query', label })),
        ...values,
        ...hits.map((hit): Suggestion => ({ kind: 'hit', label: hit.title, hit })),
      ],
      searches: [...answer.suggestions, ...names],
    };
  });
}

import { INDEXED } from '../../wire/field-path.js';
import { FILTER_MUST_ALL } from '../../wire/filter-types.js';
import { getOwn } from '../../wire/json.js';
import { textsOf, toHit, type Hit } from '../../state/hit.js';
import { ancestorsOf } from '../../state/tree.js';
import { getField, limitText } from '../../state/values.js';
import { foldPhrase } from '../../text/fold.js';
import { useProfile, useRequest, useSearch } from '../provider/hooks.js';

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

/** Suggestions for the current text. While `enabled`, they ride on the one query. */
export function useSuggestions({
  enabled = true,
  fields,
  ...options
}: SuggestionOptions & { enabled?: boolean } = {}): Suggestion[] {
  const limits = { ...LIMITS, ...options.limits };
  const profile = useProfile();
  const search = useSearch(({ state }) => (enabled ? limitText(state.text) : ''));
  const tree = profile?.facets.find((name) => getField(profile, name)?.kind === 'tree');
  const wanted = fields ?? [tree ?? 'category', 'brand'];
  const facets = limits.facet > 0 ? wanted.filter((name) => getField(profile, name)) : [];

  useRequest(
    search
      ? {
          // Some will be dropped for repeating a brand or a category.
          suggestions: limits.query && limits.query + limits.facet * facets.length,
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

  return useSearch(({ answer }) => {
    if (!search || !answer?.state.text.trim()) return [];
    const values = facets.flatMap((field) =>
      (getOwn(answer.aggregations, nameOf(field))?.counters ?? []).map(({ values }): Suggestion => ({
        kind: 'facet',
        field,
        value: values.id,
        label: textsOf(values)[0] ?? values.id,
        context: ancestorsOf(values.id).at(-1),
      })),
    );
    const offered = new Set(values.map(({ label }) => foldPhrase(label)));
    const queries = answer.suggestions
      .filter((label) => !offered.has(foldPhrase(label)))
      .slice(0, limits.query);
    const hits = answer.items.slice(0, limits.hit).map(toHit);
    return [
      ...queries.map((label): Suggestion => ({ kind: 'query', label })),
      ...values,
      ...hits.map((hit): Suggestion => ({ kind: 'hit', label: hit.title, hit })),
    ];
  });
}

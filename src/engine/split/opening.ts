// The answer to the page that a shop opens with. It travels in the head, so that page needs no other file.
import type { CheckedAggregation } from '../../wire/read-aggregation.js';
import type { CheckedQuery } from '../../wire/read-query.js';
import type { ItemJson } from '../../wire/types.js';
import type { Tally } from '../aggregate/finish.js';
import { hasEffect } from '../filters/value-filter.js';
import type { IndexView } from '../index-view.js';
import { searchOne, type Answer } from '../query/search-one.js';

/** By what was asked. */
export type Tallies = Record<string, Tally>;

export interface Opening {
  /** The sort and the grouping that it holds for. */
  order: string;
  total: number;
  items: ItemJson[];
  tallies: Tallies;
}

const orderOf = ({ sort, groupBy }: CheckedQuery) => JSON.stringify([sort, groupBy]);

/** A name changes no count, and a limit only cuts the list. */
function keyOf(aggregation: CheckedAggregation & { name?: string }): string {
  const { name, ...asked } = aggregation;
  return JSON.stringify('limit' in asked ? { ...asked, limit: 0 } : asked);
}

/** @param query It must match every item. Its lists of values should be as long as any widget's. */
export function recordOpening(
  index: IndexView,
  query: CheckedQuery,
): { opening: Opening; clusters?: Tallies } {
  const { totalHits, items, tallies } = searchOne(index, query, 0);
  const where = (isGrid: boolean) =>
    (query.aggregations ?? []).flatMap((one, at) =>
      (one.kind === 'grid') === isGrid ? [[keyOf(one), tallies[at]!] as const] : [],
    );
  const clusters = where(true);
  return {
    opening: {
      order: orderOf(query),
      total: totalHits,
      items: items.map(({ item }) => item),
      tallies: Object.fromEntries(where(false)),
    },
    clusters: clusters.length > 0 ? Object.fromEntries(clusters) : undefined,
  };
}

function tallyOf(tallies: Tallies, aggregation: CheckedAggregation): Tally | undefined {
  const tally = tallies[keyOf(aggregation)];
  if (!tally?.skipped) return tally;
  return 'limit' in aggregation && aggregation.limit > 0 && aggregation.limit <= tally.counters.length
    ? tally
    : undefined;
}

/** @param readClusters A map's clusters outweigh the rest of the head, so they are a file of their own. */
export function answerOpening(
  index: IndexView,
  opening: Opening,
  query: CheckedQuery,
  readClusters: () => Tallies | undefined,
): Answer | undefined {
  const { from, size } = query;
  const isPlain =
    query.text.trim() === '' &&
    ![query.match, query.sortValues, query.suggestions, query.autocomplete, query.groupSize > 1].some(
      Boolean,
    ) &&
    [query.strategies, query.promoted, query.fields].every(({ length }) => length === 0) &&
    ![...query.filters, ...query.universe].some(hasEffect);
  if (!isPlain || orderOf(query) !== opening.order) return undefined;
  if (size > 0 && Math.min(from + size, opening.total) > opening.items.length) return undefined;
  const tallies = (query.aggregations ?? []).map((aggregation) =>
    tallyOf((aggregation.kind === 'grid' ? readClusters() : undefined) ?? opening.tallies, aggregation),
  );
  if (!tallies.every((tally) => tally !== undefined)) return undefined;
  return {
    totalItems: opening.total,
    totalHits: opening.total,
    hasMatches: opening.total > 0,
    items: opening.items
      .slice(from, from + size)
      .map((item) => ({ item: structuredClone(item), index, order: () => [] })),
    tallies: structuredClone(tallies),
    suggestions: [],
  };
}

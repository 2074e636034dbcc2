// The answer to the page that a shop opens with. It travels in the head, so that page needs no other file.
import type { CheckedAggregation } from '../../wire/read-aggregation.js';
import type { CheckedQuery } from '../../wire/read-query.js';
import type { ItemJson } from '../../wire/types.js';
import type { Tally } from '../aggregate/finish.js';
import { hasEffect } from '../filters/value-filter.js';
import type { IndexView } from '../index-view.js';
import { searchOne, type Answer } from '../query/search-one.js';

export interface Opening {
  /** The sort and the grouping that it holds for. */
  order: string;
  total: number;
  items: ItemJson[];
  /** By what was asked. */
  tallies: Record<string, Tally>;
}

const orderOf = ({ sort, groupBy }: CheckedQuery) => JSON.stringify([sort, groupBy]);

/** A name changes no count, and a limit only cuts the list. */
function keyOf(aggregation: CheckedAggregation & { name?: string }): string {
  const { name, ...asked } = aggregation;
  return JSON.stringify('limit' in asked ? { ...asked, limit: 0 } : asked);
}

/** @param query It must match every item. Its lists of values should be as long as any widget's. */
export function recordOpening(index: IndexView, query: CheckedQuery): Opening {
  const { totalHits, items, tallies } = searchOne(index, query, 0);
  return {
    order: orderOf(query),
    total: totalHits,
    items: items.map(({ item }) => item),
    tallies: Object.fromEntries(query.aggregations?.map((one, at) => [keyOf(one), tallies[at]!]) ?? []),
  };
}

function tallyOf({ tallies }: Opening, aggregation: CheckedAggregation): Tally | undefined {
  const tally = tallies[keyOf(aggregation)];
  if (!tally?.skipped) return tally;
  return 'limit' in aggregation && aggregation.limit > 0 && aggregation.limit <= tally.counters.length
    ? tally
    : undefined;
}

export function answerOpening(index: IndexView, opening: Opening, query: CheckedQuery): Answer | undefined {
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
  const tallies = (query.aggregations ?? []).map((aggregation) => tallyOf(opening, aggregation));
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

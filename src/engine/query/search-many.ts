import { InvalidFormatError } from '../../wire/errors.js';
import type { CheckedAggregation } from '../../wire/read-aggregation.js';
import type { CheckedQuery, Named } from '../../wire/read-query.js';
import type { CounterJson } from '../../wire/types.js';
import type { Tally } from '../aggregate/finish.js';
import type { SortValue } from '../fields/sort-values.js';
import type { IndexView } from '../index-view.js';
import { searchOne, type Answer, type RankedItem } from './search-one.js';
import { effectiveSort, isDescending } from './sort-order.js';
import { compareSuggestions, type Suggestion } from './suggest.js';

/** Each index offers at least this many suggestions, since one that is common overall may lead in none. */
const SUGGESTIONS_PER_INDEX = 100;

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

/** A limit applies to the merged counters, so each index must give all of its own. */
function withoutLimit(aggregation: Named<CheckedAggregation>): Named<CheckedAggregation> {
  if (aggregation.kind === 'grid' || (aggregation.kind === 'minMax' && aggregation.bars > 0)) {
    throw new InvalidFormatError(
      `aggregations.${aggregation.name}: a grid or a histogram covers one index, not several.`,
    );
  }
  return aggregation.kind === 'values' ? { ...aggregation, limit: 0 } : aggregation;
}

function mergeTallies(aggregation: CheckedAggregation, tallies: Tally[]): Tally {
  const total = sum(tallies.map((tally) => tally.total));
  if (aggregation.kind === 'minMax') {
    const extreme = (key: 'min' | 'max') => {
      const values = tallies.flatMap((tally) => tally.metadata?.[key] ?? []);
      return values.length > 0 ? Math[key](...values) : null;
    };
    const added = (key: 'sum' | 'count') => sum(tallies.map((tally) => tally.metadata?.[key] ?? 0));
    const totals = aggregation.hasTotals && { sum: added('sum'), count: added('count') };
    return { total, counters: [], metadata: { min: extreme('min'), max: extreme('max'), ...totals } };
  }
  const byId = new Map<string, CounterJson>();
  for (const counter of tallies.flatMap((tally) => tally.counters)) {
    const known = byId.get(counter.values.id);
    if (known) known.n += counter.n;
    else byId.set(counter.values.id, counter);
  }
  const ids = aggregation.kind === 'ranges' ? new Set(aggregation.buckets.map(({ id }) => id)) : byId.keys();
  return { total, counters: [...ids].flatMap((id) => byId.get(id) ?? []) };
}

function mergeSuggestions(suggestions: Suggestion[]): Suggestion[] {
  const byText = new Map<string, Suggestion>();
  for (const suggestion of suggestions) {
    const count = suggestion.count + (byText.get(suggestion.text)?.count ?? 0);
    byText.set(suggestion.text, { ...suggestion, count });
  }
  return [...byText.values()].sort(compareSuggestions);
}

function mergeItems(items: RankedItem[], query: CheckedQuery, collator: () => Intl.Collator): RankedItem[] {
  const signs = [1, ...effectiveSort(query.sort).map((entry) => (isDescending(entry) ? -1 : 1))];
  const compareValues = (a: SortValue | undefined, b: SortValue | undefined, sign: number) => {
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    if (typeof a === 'string' && typeof b === 'string') return sign * collator().compare(a, b);
    if (typeof a === 'number' && typeof b === 'number') return sign * (a - b);
    return typeof a === 'number' ? -sign : sign;
  };
  return items
    .map((ranked) => ({ ranked, values: ranked.order() }))
    .sort((a, b) =>
      signs.reduce((order, sign, at) => order || compareValues(a.values[at], b.values[at], sign), 0),
    )
    .slice(query.from, query.from + query.size)
    .map(({ ranked }) => ranked);
}

/** Answers a query over any number of indices, as if their items followed one another. */
export function searchMany(
  indices: readonly IndexView[],
  query: CheckedQuery,
  suggestionLimit: number,
): Answer {
  if (query.groupSize > 1 || query.match?.typoLevels)
    throw new InvalidFormatError('group_size and match.typo_levels cover one index, not several.');
  const size = query.size > 0 ? query.from + query.size : 0;
  const perIndex = { ...query, from: 0, size, aggregations: query.aggregations?.map(withoutLimit) };
  const answers = indices.map((index) =>
    searchOne(index, perIndex, suggestionLimit && Math.max(suggestionLimit, SUGGESTIONS_PER_INDEX)),
  );
  return {
    totalItems: sum(answers.map((answer) => answer.totalItems)),
    totalHits: sum(answers.map((answer) => answer.totalHits)),
    items: mergeItems(
      answers.flatMap((answer) => answer.items),
      query,
      () => indices[0]!.collator,
    ),
    tallies: (query.aggregations ?? []).map((aggregation, at) =>
      mergeTallies(
        aggregation,
        answers.map((answer) => answer.tallies[at]!),
      ),
    ),
    suggestions: mergeSuggestions(answers.flatMap((answer) => answer.suggestions)).slice(0, suggestionLimit),
    correctedText: answers.find((answer) => answer.totalHits > 0)?.correctedText,
    hasMatches: answers.some((answer) => answer.hasMatches),
  };
}

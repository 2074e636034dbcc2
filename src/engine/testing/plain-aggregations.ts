import { expect } from 'vitest';
import type {
  AggregationJson,
  CounterJson,
  CounterValues,
  FilterJson,
  ItemJson,
  ResultAggregationJson,
} from '../../wire/types.js';
import { AT_LEAST_ONE, isInRange, passesAll, WITH_LEVELS } from './plain-filters.js';
import { termsOf, wordsOf } from './plain-text.js';
import { counterValuesOf, numbersAt, resolve, valuesAt } from './plain-values.js';

export interface Counting {
  /** The items that pass the universe and the text, in insertion order. */
  matches: ItemJson[];
  filters: Record<string, FilterJson>;
  /** Counts groups when the query has them. */
  sizeOf: (items: ItemJson[]) => number;
}

const collator = new Intl.Collator('en');
const nameOf = ({ values }: CounterJson) => String(values.name ?? values.id);
const levelOf = ({ values }: CounterJson) => Number(values.level ?? 1);
const isMinMax = ({ filter_type }: AggregationJson) => filter_type?.endsWith('min_max');

function countedItems(
  name: string,
  aggregation: AggregationJson,
  { matches, filters }: Counting,
): ItemJson[] {
  const applied = Object.entries(filters).filter(([filterName, filter]) => {
    if (filterName === name && (aggregation.application_type ?? AT_LEAST_ONE) === AT_LEAST_ONE) return false;
    return !(isMinMax(aggregation) && !filter.any_of && resolve(filter.field) === resolve(aggregation.field));
  });
  return matches.filter((item) => passesAll(item, Object.values(Object.fromEntries(applied))));
}

function countValues(items: ItemJson[], aggregation: AggregationJson, { sizeOf }: Counting): CounterJson[] {
  const { field, subgroup = [], parents, search = '', sort: [by, order] = ['_count', 'desc'] } = aggregation;
  const holders = new Map<string, { values: CounterValues; items: Set<ItemJson> }>();
  for (const item of items) {
    for (const values of valuesAt(item, field).map(counterValuesOf)) {
      if (!holders.has(values.id)) holders.set(values.id, { values, items: new Set() });
      holders.get(values.id)?.items.add(item);
    }
  }
  const compare = (a: CounterJson, b: CounterJson) =>
    by === '_count' ? a.n - b.n : collator.compare(nameOf(a), nameOf(b));
  const isSought = (counter: CounterJson) =>
    wordsOf(search).every((typed) => termsOf(nameOf(counter)).some((term) => term.startsWith(typed)));
  return [...holders.values()]
    .map(({ values, items: holding }) => ({ values, n: sizeOf([...holding]) }))
    .filter(({ values }) => subgroup.length === 0 || subgroup.includes(values.id))
    .filter(
      ({ values }) => !parents || values.parent === undefined || parents.includes(String(values.parent)),
    )
    .filter(isSought)
    .sort(
      (a, b) => (order === 'asc' ? compare(a, b) : compare(b, a)) || (a.values.id < b.values.id ? -1 : 1),
    );
}

function countRanges(items: ItemJson[], { field, subgroup = [] }: AggregationJson, { sizeOf }: Counting) {
  return subgroup
    .map((id) => ({
      values: { id, name: id },
      n: sizeOf(items.filter((item) => isInRange(item, field, id))),
    }))
    .filter(({ n }) => n > 0);
}

function applyLevels(counters: CounterJson[], active: string[]) {
  const used = counters.filter((counter) => counter.used);
  const highest = Math.max(0, ...used.map(levelOf));
  return {
    counters: counters.filter((counter) => levelOf(counter) === highest + 1),
    active_elements: active.map((id) => used.find(({ values }) => values.id === id) ?? id),
    highest_active_level: highest,
  };
}

/** Every key is written out, defaults included. */
export function aggregate(
  name: string,
  aggregation: AggregationJson,
  grouped: Counting,
): ResultAggregationJson {
  const counting = aggregation.count_items
    ? { ...grouped, sizeOf: ({ length }: ItemJson[]) => length }
    : grouped;
  const { application_type = AT_LEAST_ONE, filter_type = 'field', promoted = [], limit = 0 } = aggregation;
  const items = countedItems(name, aggregation, counting);
  const chosen = Object.hasOwn(counting.filters, name) && counting.filters[name].values;
  const active = Array.isArray(chosen) ? chosen.map(String) : [];
  const result = {
    name,
    application_type,
    total_elements: counting.sizeOf(items),
    active_elements: active,
    highest_active_level: 0,
  };
  if (isMinMax(aggregation)) {
    const numbers = items.flatMap((item) => numbersAt(item, aggregation.field)).sort((a, b) => a - b);
    const sum = numbers.reduce((a, b) => a + b, 0);
    // The order of adding up may change a sum's last digits.
    const totals = aggregation.totals && {
      sum: expect.closeTo(sum, 6 - Math.log10(1 + Math.abs(sum))),
      count: numbers.length,
    };
    return {
      ...result,
      counters: [],
      metadata: { min: numbers[0] ?? null, max: numbers.at(-1) ?? null, ...totals },
    };
  }

  const place = ({ values }: CounterJson) =>
    promoted.includes(values.id) ? promoted.indexOf(values.id) : promoted.length;
  const all = (filter_type === 'field' ? countValues : countRanges)(items, aggregation, counting)
    .map((counter) => ({ ...counter, used: active.includes(counter.values.id) }))
    .sort((a, b) => place(a) - place(b));
  const { counters, ...levels } =
    application_type === WITH_LEVELS ? applyLevels(all, active) : { counters: all };
  const isCut = limit > 0 && counters.length > limit;
  return {
    ...result,
    ...levels,
    counters: isCut ? counters.slice(0, limit) : counters,
    metadata: isCut ? { total_values: counters.length } : {},
  };
}

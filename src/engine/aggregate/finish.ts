// The last steps of an aggregation, which are the same for one index and for several.
import { FILTER_MUST_ALL_WITH_LEVELS } from '../../wire/filter-types.js';
import { compact } from '../../wire/json.js';
import type { CheckedAggregation, ValuesAggregation } from '../../wire/read-aggregation.js';
import type { CheckedQuery, Named } from '../../wire/read-query.js';
import { RESULT_AGGREGATION_DEFAULTS } from '../../wire/defaults.js';
import type {
  AggregationMetadata,
  CounterJson,
  CounterValues,
  ResultAggregationJson,
} from '../../wire/types.js';
import { compareText } from '../select-top.js';

/** What counting found, before levels, order and limit. */
export interface Tally {
  total: number;
  counters: CounterJson[];
  /** How many further counters were already known to fall beyond the limit. */
  skipped?: number;
  metadata?: AggregationMetadata;
}

export function nameOf({ name, id }: CounterValues): string {
  return name === undefined || typeof name === 'object' ? id : String(name);
}

const levelOf = ({ values }: CounterJson) => (typeof values.level === 'number' ? values.level : 1);

function comparer([key, order]: ValuesAggregation['sort'], collator: () => Intl.Collator) {
  const sign = order === 'asc' ? 1 : -1;
  return (a: CounterJson, b: CounterJson) =>
    sign * (key === '_count' ? a.n - b.n : collator().compare(nameOf(a.values), nameOf(b.values))) ||
    compareText(a.values.id, b.values.id);
}

function promote(counters: CounterJson[], ids: readonly string[]): CounterJson[] {
  if (ids.length === 0) return counters;
  const places = new Map([...new Set(ids)].map((id, place) => [id, place]));
  const placeOf = (counter: CounterJson) => places.get(counter.values.id) ?? places.size;
  return counters.sort((a, b) => placeOf(a) - placeOf(b));
}

export function activeValues(query: CheckedQuery, name: string): string[] {
  return query.filters.find((filter) => filter.name === name)?.values ?? [];
}

export function finishAggregation(
  aggregation: Named<CheckedAggregation>,
  tally: Tally,
  active: readonly string[],
  collator: () => Intl.Collator,
): ResultAggregationJson {
  let { counters, metadata } = tally;
  let activeElements: (string | CounterJson)[] = [...active];
  let highestLevel = 0;
  if (active.length > 0) {
    const activeIds = new Set(active);
    for (const counter of counters) if (activeIds.has(counter.values.id)) counter.used = true;
  }

  if (aggregation.kind === 'values') {
    if (aggregation.applicationType === FILTER_MUST_ALL_WITH_LEVELS) {
      const used = new Map(
        counters.filter((counter) => counter.used).map((counter) => [counter.values.id, counter]),
      );
      for (const counter of used.values()) highestLevel = Math.max(highestLevel, levelOf(counter));
      activeElements = active.map((id) => used.get(id) ?? id);
      counters = counters.filter((counter) => !counter.used && levelOf(counter) === highestLevel + 1);
    }
    counters.sort(comparer(aggregation.sort, collator));
  }
  if (aggregation.kind === 'values' || aggregation.kind === 'ranges') {
    const valueCount = counters.length + (tally.skipped ?? 0);
    counters = promote(counters, aggregation.promoted).slice(0, aggregation.limit || undefined);
    if (counters.length < valueCount) metadata = { total_values: valueCount };
  }

  return compact<ResultAggregationJson>(
    {
      name: aggregation.name,
      counters,
      application_type: aggregation.applicationType,
      total_elements: tally.total,
      active_elements: activeElements,
      highest_active_level: highestLevel,
      metadata,
    },
    RESULT_AGGREGATION_DEFAULTS,
  );
}

import { cloneJson } from '../../wire/json.js';
import type { RangesAggregation } from '../../wire/read-aggregation.js';
import type { Histogram } from '../../wire/types.js';
import { ListsBuilder } from '../arrays.js';
import type { Field } from '../fields/field.js';
import type { Numbers } from '../fields/numbers.js';
import { hasValueWithin } from '../filters/value-filter.js';
import { occupied, type Counted } from './counting.js';
import { extremesOf } from './extremes.js';
import type { Tally } from './finish.js';

/** Values count as skewed when their mean lies in this share of the span, from the bottom. */
const SKEWED_BELOW = 0.25;
const MAX_SKEW = 16;

export function tallyRanges(
  { buckets }: RangesAggregation,
  path: string,
  field: Field,
  counted: Counted,
): Tally {
  const { numbers } = field;
  const counts = counted.remember(`ranges ${path} ${buckets.map(({ id }) => id).join()}`, () => {
    const entryCounts = counted.byEntry(path, field);
    const lists = new ListsBuilder(new Uint32Array(0));
    for (let entry = 0; entry < entryCounts.length; entry++) {
      for (let bucket = 0; entryCounts[entry] !== 0 && bucket < buckets.length; bucket++) {
        if (hasValueWithin(numbers, entry, buckets[bucket]!.interval)) lists.add(bucket);
      }
      lists.close();
    }
    return counted.byBucket(path, field, lists, buckets.length);
  });
  const byId = new Map(
    buckets.map(({ id }, bucket) => [id, { values: { id, name: id }, n: counts[bucket]! }]),
  );
  return { total: counted.size, counters: [...byId.values()].filter(({ n }) => n > 0) };
}

/** Even steps, or for skewed values steps that grow so that the mean falls near the middle. */
export function histogramEdges(min: number, max: number, mean: number, bars: number): number[] {
  const share = (mean - min) / (max - min);
  const skew = share < SKEWED_BELOW ? Math.min(MAX_SKEW, Math.round(2 * Math.log((1 - share) / share))) : 0;
  return Array.from({ length: bars + 1 }, (_, edge) => {
    const along = skew > 0 ? Math.expm1((skew * edge) / bars) / Math.expm1(skew) : edge / bars;
    return edge === bars ? max : min + (max - min) * along;
  });
}

function barOf(value: number, edges: Float64Array): number {
  let bar = 0;
  for (let span = edges.length - 1; span > 1; span -= span >> 1) {
    bar += (span >> 1) * +(edges[bar + (span >> 1)]! <= value);
  }
  return bar;
}

function meanOf({ lows }: Numbers, entries: Uint32Array, entryCounts: Uint32Array): number {
  let sum = 0;
  let count = 0;
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index]!;
    if (Number.isNaN(lows[entry])) continue;
    sum += lows[entry]! * entryCounts[entry]!;
    count += entryCounts[entry]!;
  }
  return sum / count;
}

/** Visits each bar that an entry has a number in, once. */
function forEachBar(
  { offsets, members }: Numbers,
  entries: Uint32Array,
  edges: Float64Array,
  visit: (entry: number, bar: number) => void,
): void {
  const lastEntries = new Int32Array(edges.length).fill(-1);
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index]!;
    for (let at = offsets[entry]!, end = offsets[entry + 1]!; at < end; at++) {
      const bar = barOf(members[at]!, edges);
      if (lastEntries[bar] !== entry) visit(entry, bar);
      lastEntries[bar] = entry;
    }
  }
}

function histogramOf(
  path: string,
  field: Field,
  counted: Counted,
  span: [number, number],
  bars: number,
): Histogram {
  const { numbers } = field;
  const entryCounts = counted.byEntry(path, field);
  const entries = occupied(entryCounts);
  const [min, max] = span;
  const mean = Math.max(min, meanOf(numbers, entries, entryCounts));
  const edges = min === max ? span : histogramEdges(min, max, mean, bars);
  const counts = new Uint32Array(edges.length - 1);
  if (!counted.groups) {
    forEachBar(
      numbers,
      entries,
      Float64Array.from(edges),
      (entry, bar) => (counts[bar]! += entryCounts[entry]!),
    );
    return { edges, counts: Array.from(counts) };
  }
  const lists = new ListsBuilder(new Uint32Array(0));
  forEachBar(numbers, entries, Float64Array.from(edges), (entry, bar) => {
    while (lists.size < entry) lists.close();
    lists.add(bar);
  });
  while (lists.size < entryCounts.length) lists.close();
  return { edges, counts: Array.from(counted.byBucket(path, field, lists, counts.length)) };
}

export function tallyMinMax(bars: number, path: string, field: Field, counted: Counted): Tally {
  const span = counted.remember(`span ${path}`, () => extremesOf(path, field, counted));
  const [min, max] = span;
  const tally = { total: counted.size, counters: [] };
  if (min > max) return { ...tally, metadata: { min: null, max: null } };
  if (bars === 0) return { ...tally, metadata: { min, max } };
  const { edges, counts } = counted.remember(`histogram ${bars} ${path}`, () =>
    histogramOf(path, field, counted, span, bars),
  );
  return { ...tally, metadata: { min, max, histogram: cloneJson({ edges, counts }) } };
}

export function totalsOf(path: string, field: Field, counted: Counted): { sum: number; count: number } {
  const { offsets, members } = field.numbers;
  const totals = { sum: 0, count: 0 };
  counted.byEntry(path, field).forEach((items, entry) => {
    for (let at = offsets[entry]!; at < offsets[entry + 1]!; at++) {
      totals.sum += members[at]! * items;
      totals.count += items;
    }
  });
  return totals;
}

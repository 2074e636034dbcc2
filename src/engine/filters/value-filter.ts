import { FILTER_AT_LEAST_ONE, FILTER_EXCLUDE, FILTER_PROMOTE } from '../../wire/filter-types.js';
import type { Json } from '../../wire/json.js';
import { toNumber } from '../../wire/quantity.js';
import type { Interval } from '../../wire/range.js';
import type { CheckedFilter } from '../../wire/read-filter.js';
import { idOf } from '../../wire/field-values.js';
import type { Field } from '../fields/field.js';
import type { Numbers } from '../fields/numbers.js';
import type { Terms } from '../fields/terms.js';
import { borrowZeros } from '../scratch.js';

export type ValueFilter = Exclude<CheckedFilter, { kind: 'geo' | 'any' }>;

/** Stands in for Infinity, which would turn whole-number loops into floating-point ones. */
const ANY_NUMBER = 2 ** 29;

export function hasEffect(filter: CheckedFilter): boolean {
  const hasTest = filter.kind === 'geo' || filter.kind === 'any' || filter.values.length > 0;
  return hasTest && filter.applicationType !== FILTER_PROMOTE;
}

/** `..` holds even for an item with no value. */
const isUnbounded = ({ from, to }: Interval) => from === -Infinity && to === Infinity;

const isWithin = (value: number, { from, to, includesTo }: Interval) =>
  value >= from && (value < to || (includesTo && value === to));

/** The fewest and most of a filter's values that an item may have. */
function allowedMatches(filter: ValueFilter): [least: number, most: number] {
  if (filter.applicationType === FILTER_EXCLUDE) return [0, 0];
  if (filter.applicationType === FILTER_AT_LEAST_ONE) return [1, ANY_NUMBER];
  return [filter.kind === 'range' ? filter.intervals.length : new Set(filter.values).size, ANY_NUMBER];
}

export function hasValueWithin({ offsets, members }: Numbers, entry: number, interval: Interval): boolean {
  for (let at = offsets[entry]!; at < offsets[entry + 1]!; at++)
    if (isWithin(members[at]!, interval)) return true;
  return isUnbounded(interval);
}

/** Adds 1 for each entry that has a value in an interval. */
function countWithin(numbers: Numbers, interval: Interval, matches: Uint32Array): void {
  const { lows, highs } = numbers;
  const { from, to } = interval;
  const includesTo = Number(interval.includesTo);
  for (let entry = 0; entry < matches.length; entry++) {
    const value = lows[entry]!;
    // Most entries hold one number, and their test needs no branch.
    matches[entry]! +=
      value === highs[entry]
        ? +(value >= from) & (+(value < to) | (includesTo & +(value === to)))
        : +hasValueWithin(numbers, entry, interval);
  }
}

function countWanted(
  { ids, numberOf, offsets, members }: Terms,
  values: readonly string[],
  matches: Uint32Array,
): void {
  const isWanted = borrowZeros(ids.length);
  for (const value of values) {
    const term = numberOf.get(value);
    if (term !== undefined) isWanted[term] = 1;
  }
  for (let entry = 0; entry < matches.length; entry++) {
    for (let at = offsets[entry]!; at < offsets[entry + 1]!; at++) matches[entry]! += isWanted[members[at]!]!;
  }
}

/** Per entry of the field's column: 1 when an item with that value passes. The list is borrowed. */
export function passingEntries(field: Field, filter: ValueFilter): Uint32Array {
  const [least, most] = allowedMatches(filter);
  const matches = borrowZeros(field.column.size);
  if (filter.kind === 'field') countWanted(field.terms, filter.values, matches);
  else for (const interval of filter.intervals) countWithin(field.numbers, interval, matches);
  // One wanted value is matched once or not at all, which is already the answer.
  if (least === 1 && (filter.kind === 'field' ? filter.values : filter.intervals).length === 1)
    return matches;
  for (let entry = 0; entry < matches.length; entry++) {
    matches[entry] = +(matches[entry]! >= least) & +(matches[entry]! <= most);
  }
  return matches;
}

/** The same test on plain values, for one object of a list. */
export function valuesPass(values: readonly Json[], filter: ValueFilter): boolean {
  const [least, most] = allowedMatches(filter);
  const holds = (interval: Interval) =>
    isUnbounded(interval) || values.some((value) => isWithin(toNumber(value), interval));
  const comparable = (id?: string) =>
    filter.kind === 'field' && filter.ignoresCase ? id?.toLowerCase() : id;
  const ids = values.map(idOf).map(comparable);
  const matched =
    filter.kind === 'range'
      ? filter.intervals.filter(holds)
      : [...new Set(filter.values)].filter((id) => ids.includes(comparable(id)));
  return matched.length >= least && matched.length <= most;
}

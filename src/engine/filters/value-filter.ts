import { FILTER_AT_LEAST_ONE, FILTER_EXCLUDE, FILTER_PROMOTE } from '../../model/filter.js';
import type { Json } from '../../model/json.js';
import { toNumber } from '../../model/quantity.js';
import type { Interval } from '../../model/range.js';
import type { CheckedFilter } from '../../model/read-filter.js';
import { idOf } from '../fields/field-values.js';
import type { Field } from '../fields/field.js';
import type { Numbers } from '../fields/numbers.js';

export type ValueFilter = Exclude<CheckedFilter, { kind: 'geo' }>;

export function hasEffect(filter: CheckedFilter): boolean {
  return filter.applicationType !== FILTER_PROMOTE && (filter.kind === 'geo' || filter.values.length > 0);
}

/** `..` holds even for an item with no value. */
const isUnbounded = ({ from, to }: Interval) => from === -Infinity && to === Infinity;

const isWithin = (value: number, { from, to, includesTo }: Interval) =>
  value >= from && (value < to || (includesTo && value === to));

/** The fewest and most of a filter's values that an item may have. */
function allowedMatches(filter: ValueFilter): [least: number, most: number] {
  if (filter.applicationType === FILTER_EXCLUDE) return [0, 0];
  if (filter.applicationType === FILTER_AT_LEAST_ONE) return [1, Infinity];
  return [filter.kind === 'range' ? filter.intervals.length : new Set(filter.values).size, Infinity];
}

export function hasValueWithin({ offsets, members }: Numbers, entry: number, interval: Interval): boolean {
  for (let at = offsets[entry]!; at < offsets[entry + 1]!; at++)
    if (isWithin(members[at]!, interval)) return true;
  return isUnbounded(interval);
}

/** Per entry of the field's column: 1 when an item with that value passes. */
export function passingEntries(field: Field, filter: ValueFilter): Uint8Array {
  const [least, most] = allowedMatches(filter);
  const passes = new Uint8Array(field.column.size);
  if (filter.kind === 'range') {
    const { numbers } = field;
    const { intervals } = filter;
    for (let entry = 0; entry < passes.length; entry++) {
      let matches = 0;
      for (let at = 0; at < intervals.length; at++)
        matches += Number(hasValueWithin(numbers, entry, intervals[at]!));
      passes[entry] = Number(matches >= least && matches <= most);
    }
    return passes;
  }
  const { ids, numberOf, offsets, members } = field.terms;
  const isWanted = new Uint8Array(ids.length);
  for (const value of filter.values) {
    const term = numberOf.get(value);
    if (term !== undefined) isWanted[term] = 1;
  }
  for (let entry = 0; entry < passes.length; entry++) {
    let matches = 0;
    for (let at = offsets[entry]!; at < offsets[entry + 1]!; at++) matches += isWanted[members[at]!]!;
    passes[entry] = Number(matches >= least && matches <= most);
  }
  return passes;
}

/** The same test on plain values, for one object of a list. */
export function valuesPass(values: readonly Json[], filter: ValueFilter): boolean {
  const [least, most] = allowedMatches(filter);
  const holds = (interval: Interval) =>
    isUnbounded(interval) || values.some((value) => isWithin(toNumber(value), interval));
  const ids = values.map(idOf);
  const matched =
    filter.kind === 'range'
      ? filter.intervals.filter(holds)
      : [...new Set(filter.values)].filter((id) => ids.includes(id));
  return matched.length >= least && matched.length <= most;
}

import { InvalidFormatError } from '../wire/errors.js';
import { parseRange } from '../wire/range.js';

/** Helpers for `from..to` strings. An open end is null. */
export class Range {
  static stringToArray(this: void, range: string): [number | null, number | null] {
    const interval = parseRange(range.replace(/]$/, ''));
    if (!interval) throw new InvalidFormatError(`"${range}" is not a range such as 10..20.`);
    const end = (value: number) => (Number.isFinite(value) ? value : null);
    return [end(interval.from), end(interval.to)];
  }

  static arrayToString(this: void, ends: readonly [number | null, number | null]): string {
    return ends.map((end) => (Number.isFinite(end) ? end : '')).join('..');
  }

  /** Consecutive ranges of one `step`, from `from` until `to` is covered. */
  static createRanges(this: void, from: number, to: number, step: number): string[] {
    if (!(step > 0)) throw new InvalidFormatError(`The step of a range must be above 0, not ${step}.`);
    // Fifteen digits hide the error in sums such as 0.1 + 0.2.
    const edge = (index: number) => Number((from + index * step).toPrecision(15));
    const ranges: string[] = [];
    for (let index = 0; edge(index) < to; index++) ranges.push(`${edge(index)}..${edge(index + 1)}`);
    return ranges;
  }
}

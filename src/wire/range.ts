import { DAY_MS, parseInstant } from './date.js';
import { toNumber } from './quantity.js';

export interface Interval {
  from: number;
  to: number;
  includesTo: boolean;
}

const BARE_DATE_LENGTH = 10;

/** Reads `from..to` or `from..to]`, of numbers or dates. Undefined when it is neither. */
export function parseRange(range: string): Interval | undefined {
  const includesTo = range.endsWith(']');
  const ends = (includesTo ? range.slice(0, -1) : range).split('..');
  if (ends.length !== 2) return undefined;
  const [start = '', end = ''] = ends.map((text) => text.trim());
  const from = start ? toNumber(start) : -Infinity;
  const to = end ? toNumber(end) : Infinity;
  if (Number.isNaN(from) || Number.isNaN(to)) return undefined;
  const coversWholeDay = includesTo && end.length === BARE_DATE_LENGTH && !Number.isNaN(parseInstant(end));
  return coversWholeDay ? { from, to: to + DAY_MS, includesTo: false } : { from, to, includesTo };
}

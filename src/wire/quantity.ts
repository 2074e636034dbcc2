import { DAY_MS, parseInstant } from './date.js';

const NUMBER = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

/** A number, a numeric string or an ISO date (as epoch milliseconds). NaN for anything else. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value !== 'string') return NaN;
  return NUMBER.test(value) ? Number(value) : parseInstant(value);
}

export const KM_PER_UNIT = { km: 1, mi: 1.609344, m: 0.001 } as const;
const MS_PER_UNIT = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: DAY_MS, w: 7 * DAY_MS };

function parseWithUnit(value: unknown, units: Record<string, number>, bareUnit: number): number {
  if (typeof value === 'number') return value * bareUnit;
  const parts = typeof value === 'string' ? /^(\d+(?:\.\d*)?|\.\d+)\s*([a-z]*)$/i.exec(value.trim()) : null;
  if (!parts) return NaN;
  return Number(parts[1]) * (parts[2] ? (units[parts[2].toLowerCase()] ?? NaN) : bareUnit);
}

/** Kilometres in `50km`, `3mi` or `200m`. A bare number is metres. NaN for anything else. */
export const parseDistance = (value: unknown): number => parseWithUnit(value, KM_PER_UNIT, KM_PER_UNIT.m);

/** Milliseconds in `10d` or `12h`. A bare number is itself. NaN for anything else. */
export const parseDuration = (value: unknown): number => parseWithUnit(value, MS_PER_UNIT, 1);

import type { CoordinateJson } from '../../wire/types.js';
import type { Cell } from '../table.js';
import { parseNumber } from './numbers.js';

const PLAIN = /^-?\d+\.\d+$/;
const DEGREES = /^([-+−]?)(\d+(?:[.,]\d+)?(?:e-\d+)?)\s*°?\s*([NSEW]?)$/i;

/** Degrees have no thousands, so a comma or a point is always the decimal separator. */
export function parseDegrees(value: string | number | boolean): number | undefined {
  if (typeof value === 'number') return value;
  if (typeof value === 'string' && PLAIN.test(value)) return Number(value);
  const [, sign, digits, side = ''] = DEGREES.exec(String(value)) ?? [];
  if (digits === undefined) return parseNumber(String(value))?.value;
  return Number(digits.replace(',', '.')) * (sign === '-' || sign === '−' || /[SW]/i.test(side) ? -1 : 1);
}

/** `"lat, lon"` as maps show it, or `[lon, lat]` and `POINT (lon lat)` as GeoJSON and WKT write it. */
export function parsePoint(cell: Cell): CoordinateJson | undefined {
  let pair: unknown[];
  if (typeof cell === 'object') pair = cell.toReversed();
  else if (typeof cell !== 'string' || cell.length > 80 || !cell.includes('.')) return undefined;
  else if (/^point/i.test(cell))
    pair = cell
      .replace(/^point\s*\(|\)$/gi, '')
      .split(' ')
      .reverse();
  else pair = cell.replace(/^\(|\)$/g, '').split(/\s*[,;]\s*/);
  const [lat, lon] = pair.map((part) =>
    typeof part === 'object' ? undefined : parseDegrees(part as string),
  );
  return pair.length === 2 && lat !== undefined && lon !== undefined ? { lat, lon } : undefined;
}

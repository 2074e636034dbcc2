import type { Scalar } from '../../wire/json.js';
import type { Column } from '../table.js';

const MISSING = new Set([
  'NA',
  'N/A',
  'n/a',
  '#N/A',
  'NaN',
  'nan',
  'null',
  'NULL',
  '\\N',
  '-',
  '--',
  '–',
  '—',
]);
const ALSO_MISSING_IF_TYPED = /^(none|nil|na|n\.a\.|null|unknown|tb[acd]|\?|\.)$/i;

export function isMissing(value: Scalar): boolean {
  return typeof value === 'string' && value.length < 5 && MISSING.has(value);
}

/** Among numbers or dates, "None" is a gap. Among words it may be an answer. */
export function isGap(value: Scalar): boolean {
  return (
    typeof value === 'string' && (isMissing(value) || (value.length < 8 && ALSO_MISSING_IF_TYPED.test(value)))
  );
}

/** Up to `limit` of a column's distinct values, from all parts of the file and without the missing ones. */
function sampleValues(column: Column, limit = 500): Scalar[] {
  const step = Math.max(1, column.cells.length / limit);
  const values: Scalar[] = [];
  for (let at = 0; at < column.cells.length; at += step) {
    for (const value of [column.cells[Math.floor(at)]!].flat().slice(0, 20)) {
      if (typeof value !== 'object' && !isMissing(value)) values.push(value);
    }
  }
  return values;
}

export function sampleTexts(column: Column, limit?: number): string[] {
  return sampleValues(column, limit).map(String);
}

export function shareOf<T>(values: readonly T[], test: (value: T) => unknown): number {
  return values.length === 0 ? 0 : values.filter(test).length / values.length;
}

/** Whether the rows that fail the test are at most `tolerance` of those with a value, and some pass it. */
export function mostlyPasses(column: Column, tolerance: number, test: (value: Scalar) => unknown): boolean {
  let passed = 0;
  let failed = 0;
  for (let code = 0; code < column.cells.length && failed <= column.filled * tolerance; code++) {
    const cell = column.cells[code]!;
    if (typeof cell !== 'object' && isGap(cell)) continue;
    const passes =
      typeof cell === 'object'
        ? cell.every((value) => typeof value !== 'object' && (isGap(value) || test(value)))
        : test(cell);
    if (passes) passed += column.counts[code]!;
    else failed += column.counts[code]!;
  }
  return passed > 0 && failed <= (passed + failed) * tolerance;
}

/** How many rows have a value that is not a mark for a missing one. */
export function countPresent(column: Column): number {
  return column.cells.reduce<number>(
    (sum, cell, code) => (typeof cell !== 'object' && isMissing(cell) ? sum : sum + column.counts[code]!),
    0,
  );
}

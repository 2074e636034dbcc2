import type { ScoreMode, SortMode } from '../../wire/types.js';

const sum = (numbers: readonly number[]) => numbers.reduce((total, number) => total + number);

function median(numbers: readonly number[]): number {
  const sorted = [...numbers].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** Each takes one number or more. */
export const REDUCERS: Record<ScoreMode | SortMode, (numbers: readonly number[]) => number> = {
  sum,
  median,
  avg: (numbers) => sum(numbers) / numbers.length,
  multiply: (numbers) => numbers.reduce((product, number) => product * number),
  min: (numbers) => numbers.reduce((least, number) => Math.min(least, number)),
  max: (numbers) => numbers.reduce((most, number) => Math.max(most, number)),
};

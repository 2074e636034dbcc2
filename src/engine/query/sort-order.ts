import type { CheckedSort } from '../../wire/read-ranking.js';
import type { SortValue } from '../fields/sort-values.js';

/** One sort entry as numbers: hits go by `sign × values[item]`, ascending. Infinity is a missing value. */
export interface SortKey {
  values: Float64Array;
  sign: 1 | -1;
  /** The value that a key stands for, which can be compared between indices. */
  valueOf(doc: number): SortValue | undefined;
}

/** The entries that count: random overrides the others, and the score breaks the last ties. */
export function effectiveSort(sort: readonly CheckedSort[]): readonly CheckedSort[] {
  if (sort.some(({ type }) => type === 'random')) return [{ type: 'random' }];
  return sort.some(({ type }) => type === 'score') ? sort : [...sort, { type: 'score' }];
}

export const isDescending = (entry: CheckedSort): boolean =>
  ['score', 'words', 'filters', 'exact'].includes(entry.type) || ('order' in entry && entry.order === 'desc');

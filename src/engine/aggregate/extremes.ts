import { includesDoc, type Docs } from '../arrays.js';
import type { Field } from '../fields/field.js';
import { selectTop } from '../select-top.js';
import type { Counted } from './counting.js';

/** How many of the universe's lowest and highest items are kept ready. */
const LEADER_COUNT = 128;
/** A list with at least this share of the universe nearly always holds one of those. */
const LEADER_SHARE = 1 / 24;

/** The least of `sign × value` among some items, or Infinity. */
function leastOf(docs: Docs, { column: { codes } }: Field, values: Float64Array, sign: number): number {
  let least = Infinity;
  for (let index = 0; index < docs.length; index++) {
    const value = sign * values[codes[docs[index]!]!]!;
    if (value < least) least = value;
  }
  return least;
}

function leadersOf(docs: Docs, { column: { codes } }: Field, values: Float64Array, sign: number): number[] {
  const valueOf = (doc: number) => sign * values[codes[doc]!]!;
  // A missing value is NaN, and goes last.
  const compare = (a: number, b: number) =>
    valueOf(a) - valueOf(b) || Number(Number.isNaN(valueOf(a))) - Number(Number.isNaN(valueOf(b)));
  return selectTop(docs, LEADER_COUNT, compare).filter((doc) => !Number.isNaN(valueOf(doc)));
}

/** The least and greatest number of some items. With no numbers, they are Infinity and -Infinity. */
export function extremesOf(path: string, field: Field, { docs, universe }: Counted): [number, number] {
  const find = (values: Float64Array, sign: number) => {
    const isLarge = docs.length > Math.max(LEADER_COUNT, universe.docs.length * LEADER_SHARE);
    const leaders = isLarge
      ? universe.cache.getIfOftenWanted(`leaders ${sign} ${path}`, () =>
          leadersOf(universe.docs, field, values, sign),
        )
      : undefined;
    const leader = leaders?.find((doc) => includesDoc(docs, doc));
    return leader === undefined
      ? sign * leastOf(docs, field, values, sign)
      : values[field.column.codes[leader]!]!;
  };
  return [find(field.numbers.lows, 1), find(field.numbers.highs, -1)];
}

// A posting's impact is one byte: its field's length class, and how often the term repeats there.
// As in BM25, short fields and repeats raise the score, and both level off. The whole spread stays
// under a quarter, so that it orders matches within a field boost and never across one.

const LENGTH_PULL = 0.15;
const HALF_PULL_LENGTH = 20;
const REPEAT_LIFT = 0.012;
/** A word as written comes before its synonyms. */
const SYNONYM_FACTOR = 0.9;

const EXACT_LENGTHS = 12;
const LENGTH_STEP = 1.15;
const LENGTH_CLASSES = 63;
const MAX_REPEATS = 3;

/** The impact of a match that nothing lowers. */
export const FULL_IMPACT = 2 ** 12;

export function lengthClass(words: number): number {
  if (words <= EXACT_LENGTHS) return Math.max(1, words);
  return Math.min(
    LENGTH_CLASSES,
    EXACT_LENGTHS + Math.ceil(Math.log(words / EXACT_LENGTHS) / Math.log(LENGTH_STEP)),
  );
}

/** @param repeats 0 for a synonym. */
export function impactCode(lengthClass: number, repeats: number): number {
  return (lengthClass << 2) | Math.min(repeats, MAX_REPEATS);
}

/** By code. Code 0 is worth nothing: it marks a filler that only carries a long gap. */
export const IMPACTS = Int32Array.from({ length: 256 }, (_, code) => {
  const size = code >> 2;
  const repeats = code & 3;
  if (size === 0) return 0;
  const words = size <= EXACT_LENGTHS ? size : EXACT_LENGTHS * LENGTH_STEP ** (size - EXACT_LENGTHS);
  const byLength = 1 - (LENGTH_PULL * words) / (words + HALF_PULL_LENGTH);
  const byRepeats = repeats === 0 ? SYNONYM_FACTOR : 1 + REPEAT_LIFT * (1 - 1 / repeats);
  return Math.round(FULL_IMPACT * byLength * byRepeats);
});

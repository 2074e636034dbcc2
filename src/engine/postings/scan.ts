// The hottest loops of a text query. They have no branch that depends on the data.
import { grow, type Docs } from '../arrays.js';
import { borrow, shorten } from '../scratch.js';
import { FULL_IMPACT, IMPACTS } from './impact.js';
import type { Segment } from './segment.js';

/** The weight of a match that nothing lowers. Times an impact, it still fits a 31-bit integer. */
export const FULL_WEIGHT = 2 ** 18;
/** The strength of a match with full weight and full impact. */
export const FULL_STRENGTH = FULL_WEIGHT * FULL_IMPACT;

/** A share of the full weight. It is never 0, which would mean no match. */
export const weightOf = (share: number): number => Math.max(1, Math.round(share * FULL_WEIGHT));

/** Some neighbouring terms of a segment, and what a posting is worth in each field (0 to skip it). */
export interface TermRange {
  segment: Segment;
  from: number;
  to: number;
  weights: Int32Array;
}

const BLOCK_BITS = 5;

// Both are all zero between calls.
let strengths = new Int32Array(0);
let touchedBlocks = new Uint8Array(0);

function scanRange({ segment, from, to, weights }: TermRange, best: Int32Array, touched: Uint8Array): void {
  const { runStarts, runFields, gaps, impacts } = segment;
  const lastRun = segment.termRuns[to]!;
  for (let run = segment.termRuns[from]!; run < lastRun; run++) {
    const weight = weights[runFields[run]!]!;
    if (weight === 0) continue;
    const end = runStarts[run + 1]! | 0;
    for (let posting = runStarts[run]! | 0, doc = 0; posting < end; posting++) {
      doc = (doc + gaps[posting]!) | 0;
      const known = best[doc]!;
      const gain = (Math.imul(weight, IMPACTS[impacts[posting]!]!) - known) | 0;
      best[doc] = known + (gain & ~(gain >> 31));
      touched[doc >> BLOCK_BITS] = 1;
    }
  }
}

function collect(
  best: Int32Array,
  touched: Uint8Array,
  blockCount: number,
  docs: Docs,
  found: Uint32Array,
): number {
  let count = 0;
  for (let block = 0; block < blockCount; block++) {
    if (touched[block] === 0) continue;
    touched[block] = 0;
    const end = (block + 1) << BLOCK_BITS;
    for (let doc = block << BLOCK_BITS; doc < end; doc++) {
      const strength = best[doc]!;
      best[doc] = 0;
      docs[count] = doc;
      found[count] = strength;
      count = (count + (-strength >>> 31)) | 0;
    }
  }
  return count;
}

/** The items in some term ranges, and beside each the strength of its best posting. */
export interface Scanned {
  docs: Docs;
  strengths: Uint32Array;
}

/** @param ranges Those of older segments first. */
export function scan(ranges: readonly TermRange[], docCount: number): Scanned {
  const blockCount = ranges.length > 0 ? (docCount >> BLOCK_BITS) + 1 : 0;
  touchedBlocks = grow(touchedBlocks, blockCount);
  strengths = grow(strengths, blockCount << BLOCK_BITS);
  let postingCount = 0;
  ranges.forEach((range, index) => {
    const { segment } = range;
    scanRange(range, strengths, touchedBlocks);
    postingCount +=
      segment.runStarts[segment.termRuns[range.to]!]! - segment.runStarts[segment.termRuns[range.from]!]!;
    // A stale item's current postings, if any, are in a segment still to come.
    if (ranges[index + 1]?.segment !== segment) for (const doc of segment.stale) strengths[doc] = 0;
  });
  const room = Math.min(postingCount, docCount) + 1;
  const docs = borrow(room);
  const found = borrow(room);
  const count = collect(strengths, touchedBlocks, blockCount, docs, found);
  return { docs: docs.subarray(0, count), strengths: shorten(found, count) };
}

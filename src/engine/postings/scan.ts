// The hottest loops of a text query. They have no branch that depends on the data.
import { grow } from '../arrays.js';
import { borrowBits, countBits, type Bits } from '../doc-bits.js';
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

export function countPostings(ranges: readonly TermRange[]): number {
  let count = 0;
  for (const { segment, from, to } of ranges) {
    count += segment.runStarts[segment.termRuns[to]!]! - segment.runStarts[segment.termRuns[from]!]!;
  }
  return count;
}

function raise(best: Int32Array, bits: Bits, doc: number, strength: number): void {
  const known = best[doc]!;
  const gain = (strength - known) | 0;
  best[doc] = (known + (gain & ~(gain >> 31))) | 0;
  bits[doc >> 5]! |= ((0 - strength) >>> 31) << doc;
}

function scanRange({ segment, from, to, weights }: TermRange, best: Int32Array, bits: Bits): void {
  const { runStarts, runFields, gaps, impacts } = segment;
  const impactOf = IMPACTS;
  const lastRun = segment.termRuns[to]!;
  for (let run = segment.termRuns[from]!; run < lastRun; run++) {
    const weight = weights[runFields[run]!]!;
    if (weight === 0) continue;
    const end = runStarts[run + 1]! | 0;
    let at = runStarts[run]! | 0;
    let doc = 0;
    for (; at + 3 < end; at += 4) {
      raise(best, bits, (doc += gaps[at]!), Math.imul(weight, impactOf[impacts[at]!]!));
      raise(best, bits, (doc += gaps[at + 1]!), Math.imul(weight, impactOf[impacts[at + 1]!]!));
      raise(best, bits, (doc += gaps[at + 2]!), Math.imul(weight, impactOf[impacts[at + 2]!]!));
      raise(best, bits, (doc += gaps[at + 3]!), Math.imul(weight, impactOf[impacts[at + 3]!]!));
    }
    for (; at < end; at++) raise(best, bits, (doc += gaps[at]!), Math.imul(weight, impactOf[impacts[at]!]!));
  }
}

/** Scans ranges of one segment, and then undoes what its replaced and deleted items took from it. */
function scanSegment(ranges: readonly TermRange[], best: Int32Array, bits: Bits): void {
  const { stale } = ranges[0]!.segment;
  const before = stale.map((doc) => best[doc]!);
  for (const range of ranges) scanRange(range, best, bits);
  stale.forEach((doc, index) => {
    best[doc] = before[index]!;
    if (best[doc] === 0) bits[doc >> 5]! &= ~(1 << doc);
  });
}

export interface Scanned {
  bits: Bits;
  count: number;
  /** By item number: the strength of its best posting, or 0. Valid until the next scan. */
  strengths: Int32Array;
}

let strengths = new Int32Array(0);

/** Finds the items in some term ranges. */
export function scan(ranges: readonly TermRange[], docCount: number): Scanned {
  strengths = grow(strengths, docCount).fill(0, 0, docCount);
  const bits = borrowBits(docCount);
  for (const segment of new Set(ranges.map((range) => range.segment))) {
    const own = ranges.filter((range) => range.segment === segment);
    scanSegment(own, strengths, bits);
  }
  return { bits, count: countBits(bits), strengths };
}

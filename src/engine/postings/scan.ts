// The hottest loops of a text query. They have no branch that depends on the data.
import { grow } from '../arrays.js';
import { borrowBits, countBits, type Bits } from '../doc-bits.js';
import { FULL_IMPACT, IMPACTS } from './impact.js';
import type { Segment } from './segment.js';

/** The weight of a match that nothing lowers. Times an impact, it still fits a 31-bit integer. */
const FULL_WEIGHT = 2 ** 18;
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

function raise(best: Int32Array, doc: number, strength: number): void {
  const known = best[doc]!;
  const gain = (strength - known) | 0;
  best[doc] = (known + (gain & ~(gain >> 31))) | 0;
}

function scanRange({ segment, from, to, weights }: TermRange, best: Int32Array): void {
  const { runStarts, runFields, gaps, impacts } = segment;
  const impactOf = IMPACTS;
  const lastRun = segment.termRuns[to]!;
  for (let run = segment.termRuns[from]!; run < lastRun; run++) {
    const weight = weights[runFields[run]!]!;
    if (weight === 0) continue;
    const end = runStarts[run + 1]! | 0;
    let at = runStarts[run]! | 0;
    let doc = 0;
    for (; (end - at) & 3; at++) raise(best, (doc += gaps[at]!), Math.imul(weight, impactOf[impacts[at]!]!));
    for (; at < end; at += 4) {
      raise(best, (doc += gaps[at]!), Math.imul(weight, impactOf[impacts[at]!]!));
      raise(best, (doc += gaps[at + 1]!), Math.imul(weight, impactOf[impacts[at + 1]!]!));
      raise(best, (doc += gaps[at + 2]!), Math.imul(weight, impactOf[impacts[at + 2]!]!));
      raise(best, (doc += gaps[at + 3]!), Math.imul(weight, impactOf[impacts[at + 3]!]!));
    }
  }
}

/** Scans ranges of one segment, and then undoes what its replaced and deleted items took from it. */
function scanSegment(ranges: readonly TermRange[], best: Int32Array): void {
  const { stale } = ranges[0]!.segment;
  const before = stale.map((doc) => best[doc]!);
  for (const range of ranges) scanRange(range, best);
  stale.forEach((doc, index) => (best[doc] = before[index]!));
}

const isPositive = (strength: number) => (0 - strength) >>> 31;

function markRange({ segment, from, to }: TermRange, best: Int32Array, bits: Bits): void {
  const { runStarts, termRuns, gaps } = segment;
  for (let run = termRuns[from]!; run < termRuns[to]!; run++) {
    for (let at = runStarts[run]!, end = runStarts[run + 1]!, doc = 0; at < end; at++) {
      doc += gaps[at]!;
      bits[doc >> 5]! |= isPositive(best[doc]!) << doc;
    }
  }
}

function markAll(best: Int32Array, bits: Bits): void {
  for (let index = 0; index < bits.length; index++) {
    let word = 0;
    for (let doc = index << 5, end = doc + 32; doc < end; doc += 4) {
      const low = isPositive(best[doc]!) | (isPositive(best[doc + 1]!) << 1);
      word |= (low | (isPositive(best[doc + 2]!) << 2) | (isPositive(best[doc + 3]!) << 3)) << doc;
    }
    bits[index] = word;
  }
}

export interface Scanned {
  bits: Bits;
  count: number;
  /** By item number: the strength of its best posting, or 0. */
  strengths: Int32Array;
}

/** From this many postings per item, reading every item's strength beats reading the postings again. */
export const DENSE = 1 / 3;

/** Fills empty tables. `strengths` has a place for each of the bits. */
export function scanInto(ranges: readonly TermRange[], bits: Bits, strengths: Int32Array): Scanned {
  for (const segment of new Set(ranges.map((range) => range.segment))) {
    const own = ranges.filter((range) => range.segment === segment);
    scanSegment(own, strengths);
  }
  if (countPostings(ranges) >= bits.length * 32 * DENSE) markAll(strengths, bits);
  else for (const range of ranges) markRange(range, strengths, bits);
  return { bits, count: countBits(bits), strengths };
}

let sharedStrengths = new Int32Array(0);
/** Which of them the last scan set. Clearing only those keeps a short scan from flushing the processor's cache. */
let lastBits: Bits = new Int32Array(0);
let lastCount = 0;

function clearLastScan(): void {
  const strengths = sharedStrengths;
  const bits = lastBits;
  for (let index = 0; index < bits.length; index++) {
    for (let word = bits[index]!; word !== 0; word &= (word - 1) | 0)
      strengths[(index << 5) + 31 - Math.clz32(word & (0 - word))] = 0;
  }
}

/** Finds the items in some term ranges. The strengths are valid until the next scan. */
export function scan(ranges: readonly TermRange[], docCount: number): Scanned {
  if (lastCount > lastBits.length * 2) sharedStrengths.fill(0, 0, lastBits.length * 32);
  else if (lastCount > 0) clearLastScan();
  const bits = borrowBits(docCount);
  sharedStrengths = grow(sharedStrengths, bits.length * 32);
  const scanned = scanInto(ranges, bits, sharedStrengths);
  if (lastBits.length === bits.length) lastBits.set(bits);
  else lastBits = bits.slice();
  lastCount = scanned.count;
  return scanned;
}

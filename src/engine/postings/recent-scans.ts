import { countPostings, DENSE, scan, scanInto, type Scanned, type TermRange } from './scan.js';

const KEPT = 4;

const isSameRange = (a: TermRange, b: TermRange) =>
  a.segment === b.segment &&
  a.from === b.from &&
  a.to === b.to &&
  a.weights.every((weight, field) => weight === b.weights[field]);

/**
 * The last few long scans of an index that has not changed since. A common word is then read once,
 * while the shopper types the next word, ticks filters and turns pages.
 */
export class RecentScans {
  /** Least recently used first. */
  readonly #scans: { ranges: readonly TermRange[]; scanned: Scanned }[] = [];

  constructor(private readonly docCount: number) {}

  /** The result is valid until the next scan, and must not be changed. */
  scan(ranges: readonly TermRange[]): Scanned {
    if (countPostings(ranges) < this.docCount * DENSE) return scan(ranges, this.docCount);
    const known = this.#scans.findIndex(
      (past) =>
        past.ranges.length === ranges.length &&
        past.ranges.every((range, at) => isSameRange(range, ranges[at]!)),
    );
    const scanned =
      known < 0 ? scanInto(ranges, ...this.#freeTables()) : this.#scans.splice(known, 1)[0]!.scanned;
    this.#scans.push({ ranges, scanned });
    return scanned;
  }

  #freeTables(): [bits: Int32Array, strengths: Int32Array] {
    const words = (this.docCount >> 5) + 1;
    if (this.#scans.length < KEPT) return [new Int32Array(words), new Int32Array(words * 32)];
    const { bits, strengths } = this.#scans.shift()!.scanned;
    return [bits.fill(0), strengths.fill(0)];
  }
}

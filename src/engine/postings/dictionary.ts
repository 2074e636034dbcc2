import { EditMatrix } from '../../text/edit-distance.js';
import type { Sections } from '../sections.js';
import { Endings } from './endings.js';

export const MAX_SHARED = 255;
/** Past this many terms with one start, as article numbers have, a binary search finds their end sooner. */
const LONG_RUN = 256;
const NINE = 0x39;

/** Terms in code-unit order, end to end. Those that start alike are neighbours, so it reads as a trie. */
export class Dictionary {
  #endings?: Endings;

  constructor(
    private readonly letters: Uint16Array,
    private readonly offsets: Uint32Array,
    /** Per term: how many first letters it shares with the term before. */
    private readonly shared: Uint8Array,
  ) {}

  static fromSorted(terms: readonly string[]): Dictionary {
    const letters = new Uint16Array(terms.reduce((sum, term) => sum + term.length, 0));
    const offsets = new Uint32Array(terms.length + 1);
    const shared = new Uint8Array(terms.length);
    let previous = '';
    terms.forEach((term, index) => {
      const start = offsets[index]!;
      for (let at = 0; at < term.length; at++) letters[start + at] = term.charCodeAt(at);
      offsets[index + 1] = start + term.length;
      let common = 0;
      const most = Math.min(term.length, previous.length, MAX_SHARED);
      while (common < most && term.charCodeAt(common) === previous.charCodeAt(common)) common++;
      shared[index] = common;
      previous = term;
    });
    return new Dictionary(letters, offsets, shared);
  }

  static load(sections: Sections): Dictionary {
    return new Dictionary(
      sections.get('letters', 'u16'),
      sections.get('terms', 'u32'),
      sections.get('shared', 'u8'),
    );
  }

  save(sections: Sections): void {
    sections.put('letters', this.letters);
    sections.put('terms', this.offsets);
    sections.put('shared', this.shared);
  }

  get byteLength(): number {
    return this.letters.byteLength + this.offsets.byteLength + this.shared.byteLength;
  }

  get size(): number {
    return this.shared.length;
  }

  termAt(term: number): string {
    return String.fromCharCode(...this.letters.subarray(this.offsets[term], this.offsets[term + 1]));
  }

  /** The longer terms that end with a text of two or more letters. */
  endingWith(text: string): number[] {
    return (this.#endings ??= new Endings(this.letters, this.offsets)).find(text);
  }

  /** The terms that start with a text: from `from` up to `to`. Any equal to it ends at `longerFrom`. */
  startingWith(text: string): { from: number; longerFrom: number; to: number } {
    const from = this.#firstAbove(text, -1, 0);
    const to = this.#firstAbove(text, 0, from);
    const hasEqual = from < to && this.offsets[from + 1]! - this.offsets[from]! === text.length;
    return { from, longerFrom: from + Number(hasEqual), to };
  }

  /**
   * Reports the ranges of terms that have a start within `maxEdits` of a word, with the least such distance
   * and, for a single term, the distance to all of it. The word is shorter than MAX_SHARED less `maxEdits`.
   * `skipsDigits` spares the walk the many article numbers, though a range may still hold some.
   */
  near(
    word: string,
    maxEdits: number,
    visit: (from: number, to: number, toPrefix: number, toWhole: number) => void,
    { skipsDigits = false, keepsInitial = false } = {},
  ): void {
    const { letters, offsets, shared } = this;
    // Marked terms sort before the space, and are no one's typo.
    const { from, to: size } = keepsInitial
      ? this.startingWith(word[0]!)
      : { from: this.#firstAbove(' ', -1, 0), to: shared.length };
    const matrix = new EditMatrix(word, maxEdits);
    const nearestAt = new Uint8Array(word.length + maxEdits + 2);
    nearestAt[0] = matrix.distanceAt(0);
    for (let term = from; term < size;) {
      const start = offsets[term]!;
      const length = offsets[term + 1]! - start;
      // The rows for the letters shared with the term before are still in the matrix.
      let depth = shared[term]!;
      let isOpen = true;
      while (isOpen && depth < length) {
        const letter = letters[start + depth]!;
        isOpen = matrix.feed(depth + 1, letter);
        nearestAt[depth + 1] = Math.min(nearestAt[depth]!, matrix.distanceAt(depth + 1));
        depth++;
        if (skipsDigits && letter <= NINE) {
          isOpen = false;
          nearestAt[depth] = maxEdits + 1;
        }
      }
      let next = term + 1;
      if (!isOpen) next = this.#endOfStart(term, depth);
      if (nearestAt[depth]! <= maxEdits) visit(term, next, nearestAt[depth]!, matrix.distanceAt(depth));
      term = next;
    }
  }

  /** The first term after this one that does not share its first `length` letters. */
  #endOfStart(term: number, length: number): number {
    const { shared } = this;
    const last = Math.min(shared.length, term + LONG_RUN);
    let next = term + 1;
    while (next < last && shared[next]! >= length) next++;
    return next < term + LONG_RUN ? next : this.#firstAbove(this.termAt(term).slice(0, length), 0, next);
  }

  /** The first term from `low` on whose start compares to the text above `floor`. */
  #firstAbove(text: string, floor: number, low: number): number {
    let high = this.shared.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#compareStart(middle, text) > floor) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  #compareStart(term: number, text: string): number {
    const start = this.offsets[term]!;
    const length = Math.min(this.offsets[term + 1]! - start, text.length);
    for (let at = 0; at < length; at++) {
      const difference = this.letters[start + at]! - text.charCodeAt(at);
      if (difference !== 0) return Math.sign(difference);
    }
    return length < text.length ? -1 : 0;
  }
}

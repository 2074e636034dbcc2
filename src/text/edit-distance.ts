/** The edits that `AUTO` allows a word of this length. */
export function autoEdits(length: number): number {
  return length <= 2 ? 0 : length <= 5 ? 1 : 2;
}

/**
 * Edit distances from one word to a term that is fed in letter by letter. Swapping neighbours is one edit.
 * Row `depth` holds the distance from the term's first `depth` letters to each start of the word, so terms
 * that share a start share rows. Only the band within `maxEdits` of the diagonal is computed.
 */
export class EditMatrix {
  readonly #word: Uint16Array;
  readonly #letters: Uint16Array;
  readonly #rows: Uint8Array;
  readonly #width: number;

  constructor(
    word: string,
    readonly maxEdits: number,
  ) {
    const depths = word.length + maxEdits + 2;
    this.#word = new Uint16Array(word.length);
    for (let index = 0; index < word.length; index++) this.#word[index] = word.charCodeAt(index);
    this.#letters = new Uint16Array(depths);
    this.#width = word.length + 1;
    this.#rows = new Uint8Array(depths * this.#width).fill(maxEdits + 1);
    for (let edits = 0; edits <= maxEdits; edits++) {
      if (edits < this.#width) this.#rows[edits] = edits;
      this.#rows[edits * this.#width] = edits;
    }
  }

  /** Sets the term's letter number `depth` (from 1). False when no longer term can match any better. */
  feed(depth: number, letter: number): boolean {
    const word = this.#word;
    const rows = this.#rows;
    const row = depth * this.#width;
    const above = row - this.#width;
    const previousLetter = depth > 1 ? this.#letters[depth - 1]! : -1;
    this.#letters[depth] = letter;
    let least = rows[row]!;
    const last = Math.min(word.length, depth + this.maxEdits);
    for (let column = Math.max(1, depth - this.maxEdits); column <= last; column++) {
      let edits = rows[above + column - 1]!;
      if (word[column - 1] !== letter) {
        edits = Math.min(edits, rows[above + column]!, rows[row + column - 1]!) + 1;
        if (column > 1 && word[column - 2] === letter && word[column - 1] === previousLetter) {
          edits = Math.min(edits, rows[above - this.#width + column - 2]! + 1);
        }
      }
      rows[row + column] = edits;
      if (edits < least) least = edits;
    }
    return least <= this.maxEdits;
  }

  /** The distance from the whole word to the term's first `depth` letters, or more than `maxEdits`. */
  distanceAt(depth: number): number {
    return this.#rows[(depth + 1) * this.#width - 1]!;
  }

  /** The distance to the nearest start of a term, and to all of it. Either may pass `maxEdits`. */
  measure(term: string): { toPrefix: number; toWhole: number } {
    let toPrefix = this.distanceAt(0);
    for (let depth = 1; depth <= term.length; depth++) {
      if (!this.feed(depth, term.charCodeAt(depth - 1))) return { toPrefix, toWhole: Infinity };
      toPrefix = Math.min(toPrefix, this.distanceAt(depth));
    }
    return { toPrefix, toWhole: this.distanceAt(term.length) };
  }
}

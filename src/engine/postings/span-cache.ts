import { endsSpan } from '../../text/pieces.js';
import type { Tokenizer } from '../../text/tokenize.js';
import { grow } from '../arrays.js';
import type { PostingsBuilder } from './postings-builder.js';

/** Longer spans seldom repeat. */
const MAX_LENGTH = 40;
/** Past this many numbers, the cache starts again. */
const MAX_POOL = 2 ** 23;
const SPACE = 32;

// An entry is these numbers, then the span's letters, then a run and a position for each term.
const HASH = 0;
const FIELD = 1;
const WORD_COUNT = 2;
const TERM_COUNT = 3;
const MAY_HAVE_SYNONYMS = 4;
const KEY_LENGTH = 5;
const KEY = 6;

/** The letters of the span in hand, two to a number. */
const key = new Int32Array(MAX_LENGTH / 2 + 1);

/**
 * Sends texts to a builder, tokenizing each distinct span (roughly, what lies between spaces) only once.
 * A catalog repeats its words so much that most are then indexed without making a string.
 */
export class SpanCache {
  /** Open addressing. A slot holds the place of an entry in the pool, or 0. */
  #slots = new Int32Array(64);
  #pool = new Int32Array(64);
  #used = 1;
  #size = 0;

  constructor(
    private readonly tokenizer: Tokenizer,
    private readonly builder: PostingsBuilder,
  ) {}

  /** Does what `tokenizer.tokenize(text, builder)` does, and returns how many words the text has. */
  add(text: string, field: number): number {
    const { builder } = this;
    let wordCount = 0;
    let mayHaveSynonyms = 0;
    for (let start = 0; start < text.length;) {
      let hash = field;
      let keyLength = 0;
      let end = start;
      for (let pair = 0; ; end++) {
        const letter = end < text.length ? text.charCodeAt(end) : -1;
        const isEnd = letter === -1 || (letter === SPACE && endsSpan(text, end));
        // The last number holds one letter and a 1, or neither, so spans of different lengths never look alike.
        pair = isEnd ? (pair << 1) | ((end - start) & 1) : (pair << 16) | letter;
        if (isEnd || ((end - start) & 1) === 1) {
          if (keyLength < key.length) key[keyLength] = pair;
          keyLength++;
          hash = Math.imul(hash ^ pair, 0x9e3779b1);
          hash ^= hash >>> 15;
          pair = 0;
        }
        if (isEnd) break;
      }
      const entry =
        keyLength > key.length
          ? this.#stage(text.slice(start, end), 0)
          : this.#find(hash, field, keyLength) ||
            this.#remember(text.slice(start, end), hash, field, keyLength);
      const pool = this.#pool;
      let at = entry + KEY + pool[entry + KEY_LENGTH]!;
      for (let left = pool[entry + TERM_COUNT]!; left > 0; left--, at += 2) {
        builder.addRun(pool[at]!, wordCount + pool[at + 1]!, false);
      }
      wordCount += pool[entry + WORD_COUNT]!;
      mayHaveSynonyms |= pool[entry + MAY_HAVE_SYNONYMS]!;
      start = end + 1;
    }
    if (mayHaveSynonyms) this.tokenizer.addSynonyms(text, builder);
    return wordCount;
  }

  /** The entry of the span in `key`, or 0. */
  #find(hash: number, field: number, keyLength: number): number {
    const slots = this.#slots;
    const pool = this.#pool;
    const mask = slots.length - 1;
    let slot = hash & mask;
    for (let entry = slots[slot]!; entry !== 0; entry = slots[(slot = (slot + 1) & mask)]!) {
      if (
        pool[entry + HASH] !== hash ||
        pool[entry + FIELD] !== field ||
        pool[entry + KEY_LENGTH] !== keyLength
      )
        continue;
      let same = 0;
      while (same < keyLength && pool[entry + KEY + same] === key[same]) same++;
      if (same === keyLength) return entry;
    }
    return 0;
  }

  /** Writes an entry after the last one, without keeping it yet. */
  #stage(span: string, keyLength: number): number {
    const terms: number[] = [];
    const add = (term: string, position: number) => terms.push(this.builder.runOf(term), position);
    const { wordCount, mayHaveSynonyms } = this.tokenizer.tokenizeSpan(span, { add, addMark: add });
    const entry = this.#used;
    const pool = (this.#pool = grow(this.#pool, entry + KEY + keyLength + terms.length));
    pool[entry + KEY_LENGTH] = keyLength;
    pool[entry + WORD_COUNT] = wordCount;
    pool[entry + TERM_COUNT] = terms.length / 2;
    pool[entry + MAY_HAVE_SYNONYMS] = Number(mayHaveSynonyms);
    for (let at = 0; at < keyLength; at++) pool[entry + KEY + at] = key[at]!;
    for (let at = 0; at < terms.length; at++) pool[entry + KEY + keyLength + at] = terms[at]!;
    return entry;
  }

  #remember(span: string, hash: number, field: number, keyLength: number): number {
    if (this.#used > MAX_POOL) {
      this.#slots.fill(0);
      this.#used = 1;
      this.#size = 0;
    }
    const entry = this.#stage(span, keyLength);
    this.#pool[entry + HASH] = hash;
    this.#pool[entry + FIELD] = field;
    this.#used += KEY + keyLength + 2 * this.#pool[entry + TERM_COUNT]!;
    if (++this.#size * 2 > this.#slots.length) {
      const entries = this.#slots;
      this.#slots = new Int32Array(entries.length * 2);
      for (const known of entries) if (known !== 0) this.#place(known);
    }
    this.#place(entry);
    return entry;
  }

  #place(entry: number): void {
    const mask = this.#slots.length - 1;
    let slot = this.#pool[entry + HASH]! & mask;
    while (this.#slots[slot] !== 0) slot = (slot + 1) & mask;
    this.#slots[slot] = entry;
  }
}

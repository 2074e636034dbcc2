import { endOfSpan } from '../../text/pieces.js';
import type { Tokenizer } from '../../text/tokenize.js';
import { grow } from '../arrays.js';
import type { PostingsBuilder } from './postings-builder.js';

/** Longer spans seldom repeat. */
const MAX_LENGTH = 40;
/** Past this many numbers, the cache starts again. */
const MAX_POOL = 2 ** 23;

// An entry is these numbers, then the span's letters, then a run and a position for each term.
const [HASH, FIELD, LENGTH, WORD_COUNT, TERM_COUNT, MAY_HAVE_SYNONYMS, LETTERS] = [0, 1, 2, 3, 4, 5, 6];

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
      const end = endOfSpan(text, start);
      const entry = this.#entryOf(text, start, end, field);
      const pool = this.#pool;
      let at = entry + LETTERS + pool[entry + LENGTH]!;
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

  #entryOf(text: string, start: number, end: number, field: number): number {
    const length = end - start;
    if (length > MAX_LENGTH) return this.#stage(text.slice(start, end), 0);
    let hash = field;
    for (let at = start; at < end; at++)
      hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1) ^ (hash >>> 15);
    hash ^= hash >>> 16;

    const slots = this.#slots;
    const pool = this.#pool;
    const mask = slots.length - 1;
    let slot = hash & mask;
    for (let entry = slots[slot]!; entry !== 0; entry = slots[(slot = (slot + 1) & mask)]!) {
      if (pool[entry + HASH] !== hash || pool[entry + FIELD] !== field || pool[entry + LENGTH] !== length)
        continue;
      let same = 0;
      while (same < length && pool[entry + LETTERS + same] === text.charCodeAt(start + same)) same++;
      if (same === length) return entry;
    }
    return this.#remember(text.slice(start, end), field, hash);
  }

  /** Writes an entry after the last one, without keeping it yet. */
  #stage(span: string, keptLength: number): number {
    const terms: number[] = [];
    const { wordCount, mayHaveSynonyms } = this.tokenizer.tokenizeSpan(span, {
      add: (term, position) => terms.push(this.builder.runOf(term), position),
    });
    const entry = this.#used;
    const pool = (this.#pool = grow(this.#pool, entry + LETTERS + keptLength + terms.length));
    pool[entry + LENGTH] = keptLength;
    pool[entry + WORD_COUNT] = wordCount;
    pool[entry + TERM_COUNT] = terms.length / 2;
    pool[entry + MAY_HAVE_SYNONYMS] = Number(mayHaveSynonyms);
    for (let at = 0; at < keptLength; at++) pool[entry + LETTERS + at] = span.charCodeAt(at);
    for (let at = 0; at < terms.length; at++) pool[entry + LETTERS + keptLength + at] = terms[at]!;
    return entry;
  }

  #remember(span: string, field: number, hash: number): number {
    if (this.#used > MAX_POOL) {
      this.#slots.fill(0);
      this.#used = 1;
      this.#size = 0;
    }
    const entry = this.#stage(span, span.length);
    this.#pool[entry + HASH] = hash;
    this.#pool[entry + FIELD] = field;
    this.#used += LETTERS + span.length + 2 * this.#pool[entry + TERM_COUNT]!;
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

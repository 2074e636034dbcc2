import { cloneJson, type Json } from '../../wire/json.js';
import { grow } from '../arrays.js';
import type { Sections } from '../sections.js';
import { JsonSet } from './json-set.js';

export type Codes = Uint16Array | Uint32Array;

/** Parsed values are kept for this many entries, which covers the values that repeat. */
const PARSED_ENTRIES = 4096;
const MAX_MISSES = 2 * PARSED_ENTRIES;

/**
 * One field of every item, as one code per item. A code stands for the field's whole value, a list
 * included, so filters and counts work per distinct value and then cost one lookup per item.
 * Entry 0 is "no value".
 */
export class Column {
  codes: Codes = new Uint16Array(0);
  readonly #entries = new JsonSet();
  readonly #parsed: (Json | undefined)[] = [];
  readonly #entryOfScalar = new Map<Json, number>();
  readonly #entryOfJson = new Map<Json, number>();
  #misses = 0;

  /** @param expand Turns a stored value into the real one, for texts that are kept elsewhere. */
  constructor(
    sections?: Sections,
    private readonly expand: (stored: Json) => Json = (stored) => stored,
  ) {
    if (sections) {
      this.#entries.load(sections);
      this.codes = sections.get('codes', 'u16', 'u32').slice();
    } else {
      this.#entries.intern('null');
    }
  }

  /** The number of entries. It only grows. */
  get size(): number {
    return this.#entries.size;
  }

  get byteLength(): number {
    return this.codes.byteLength + this.#entries.byteLength;
  }

  reserve(docCount: number): void {
    this.codes = grow(this.codes, docCount);
  }

  set(doc: number, value: Json | undefined): void {
    this.setEntry(doc, value === undefined ? 0 : this.intern(value));
  }

  setEntry(doc: number, entry: number): void {
    if (entry > 0xffff && this.codes instanceof Uint16Array) this.codes = Uint32Array.from(this.codes);
    this.codes[doc] = entry;
  }

  /** The entry that holds a value, or -1. */
  find(value: Json): number {
    return this.#entries.find(JSON.stringify(value));
  }

  /** A copy of an entry's value, which the caller may keep. */
  value(entry: number): Json {
    if (entry >= PARSED_ENTRIES) return this.expand(this.#entries.get(entry));
    while (this.#parsed.length <= entry) this.#parsed.push(undefined);
    return cloneJson((this.#parsed[entry] ??= this.expand(this.#entries.get(entry))));
  }

  /** The values of all entries from `from` on. */
  valuesFrom(from: number): Json[] {
    const values = this.#entries.slice(from, this.size);
    return values.some(Array.isArray) ? values.map(this.expand) : values;
  }

  trim(): void {
    this.#entries.trim();
    this.#entryOfScalar.clear();
    this.#entryOfJson.clear();
  }

  /** The entry that holds a value, which is added if it is new. */
  intern(value: Json): number {
    const isScalar = typeof value !== 'object';
    const known = isScalar ? this.#entryOfScalar : this.#entryOfJson;
    const key = isScalar ? value : JSON.stringify(value);
    // A column of distinct values, such as ids, would only ever miss.
    let entry = this.#misses < MAX_MISSES ? known.get(key) : undefined;
    this.#misses = entry === undefined ? this.#misses + 1 : 0;
    if (entry !== undefined) return entry;
    entry = this.#entries.intern(isScalar ? JSON.stringify(value) : (key as string));
    if (entry < PARSED_ENTRIES) known.set(key, entry);
    return entry;
  }

  save(sections: Sections, docCount: number): void {
    this.#entries.save(sections);
    sections.put('codes', this.codes.subarray(0, docCount));
  }
}

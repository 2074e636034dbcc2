import type { Json } from '../../wire/json.js';
import { grow, type Docs } from '../arrays.js';
import type { Sections } from '../sections.js';
import { JsonSet } from './json-set.js';

/** The distinct `suggest` values, and which of them each item has. */
export class Phrases {
  readonly values = new JsonSet();
  /** Each item's list is its length and then its phrases. The list at 0 is the empty one. */
  #lists: Uint32Array = new Uint32Array(1);
  #listsLength = 1;
  #listOf: Uint32Array = new Uint32Array(0);

  constructor(sections?: Sections) {
    if (!sections) return;
    this.values.load(sections);
    this.#lists = sections.get('lists', 'u32');
    this.#listsLength = this.#lists.length;
    this.#listOf = sections.get('starts', 'u32').slice();
  }

  get byteLength(): number {
    return this.values.byteLength + this.#lists.byteLength + this.#listOf.byteLength;
  }

  set(doc: number, values: readonly Json[] | undefined): void {
    this.#listOf = grow(this.#listOf, doc + 1);
    this.#listOf[doc] = values ? this.#listsLength : 0;
    if (!values) return;
    const lists = (this.#lists = grow(this.#lists, this.#listsLength + values.length + 1));
    lists[this.#listsLength++] = values.length;
    for (const value of values) lists[this.#listsLength++] = this.values.intern(JSON.stringify(value));
  }

  firstOf(doc: number): number {
    return this.#lists[this.#listOf[doc]! + 1]!;
  }

  get(doc: number): Json[] | undefined {
    const start = this.#listOf[doc]!;
    if (start === 0) return undefined;
    const values: Json[] = [];
    for (let at = start + 1; at <= start + this.#lists[start]!; at++)
      values.push(this.values.get(this.#lists[at]!));
    return values;
  }

  /** How many of these items carry each phrase. */
  count(docs: Docs): Uint32Array {
    const lists = this.#lists;
    const counts = new Uint32Array(this.values.size);
    const lastSeenIn = new Uint32Array(this.values.size);
    for (let index = 0; index < docs.length; index++) {
      const start = this.#listOf[docs[index]!]!;
      for (let at = start + 1; at <= start + lists[start]!; at++) {
        const phrase = lists[at]!;
        if (lastSeenIn[phrase] !== start) counts[phrase]!++;
        lastSeenIn[phrase] = start;
      }
    }
    return counts;
  }

  save(sections: Sections, docCount: number): void {
    this.values.save(sections);
    sections.put('lists', this.#lists.subarray(0, this.#listsLength));
    sections.put('starts', this.#listOf.subarray(0, docCount));
  }
}

import { JsonList } from './json-list.js';

/** A list of distinct JSON values, found again by a hash table that is made at the first lookup. */
export class JsonSet extends JsonList {
  /** Open addressing. A slot holds an index plus one. */
  #slots = new Uint32Array(0);

  /** The index of a value, which is added if it is new. */
  intern(json: string): number {
    const length = this.stage(json);
    const slot = this.#slotOfStaged(length);
    return (this.#slots[slot] ||= this.commit(length) + 1) - 1;
  }

  /** The index of a value, or -1. */
  find(json: string): number {
    const slot = this.#slotOfStaged(this.stage(json));
    return this.#slots[slot]! - 1;
  }

  #slotOfStaged(length: number): number {
    if (this.#slots.length < (this.size + 1) * 2) this.#rehash();
    const mask = this.#slots.length - 1;
    let slot = this.#hash(this.size, length) & mask;
    while (this.#slots[slot] !== 0 && !this.#equalsStaged(this.#slots[slot]! - 1, length))
      slot = (slot + 1) & mask;
    return slot;
  }

  #rehash(): void {
    const slots = (this.#slots = new Uint32Array(2 ** Math.ceil(Math.log2((this.size + 4) * 3))));
    const mask = slots.length - 1;
    for (let index = 0; index < this.size; index++) {
      let slot = this.#hash(index, this.offsets[index + 1]! - this.offsets[index]!) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = index + 1;
    }
  }

  #hash(index: number, length: number): number {
    const bytes = this.bufferOf(index);
    const start = this.startOf(index);
    let hash = 0x811c9dc5 | 0;
    for (let at = start; at < start + length; at++) hash = Math.imul(hash ^ bytes[at]!, 0x01000193);
    return hash ^ (hash >>> 15);
  }

  #equalsStaged(index: number, length: number): boolean {
    if (this.offsets[index + 1]! - this.offsets[index]! !== length) return false;
    const bytes = this.bufferOf(index);
    const start = this.startOf(index);
    const staged = this.bufferOf(this.size);
    const stagedStart = this.startOf(this.size);
    for (let at = 0; at < length; at++) if (bytes[start + at] !== staged[stagedStart + at]) return false;
    return true;
  }
}

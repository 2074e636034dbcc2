import type { Json } from '../../wire/json.js';
import { grow } from '../arrays.js';
import type { Sections } from '../sections.js';

const encoder = new TextEncoder();
const decoder = new TextDecoder();
const COMMA = 0x2c;
/** Below this, a loop beats the call into the encoder. */
const SHORT_TEXT = 40;
const RECENT = 1024;

/**
 * JSON values as UTF-8, each followed by a comma so that a run of them parses in one go.
 * New values go to a separate tail, so adding one never copies a large or shared buffer.
 */
export class JsonList {
  size = 0;
  protected offsets: Uint32Array = new Uint32Array(1);
  #body: Uint8Array = new Uint8Array(0);
  #tail: Uint8Array = new Uint8Array(0);
  /** The texts that were read last, since brands and categories are read again for every hit. */
  readonly #recentIndices = new Int32Array(RECENT).fill(-1);
  readonly #recentTexts = new Array<string>(RECENT);

  get byteLength(): number {
    return this.#body.length + this.#tail.length + this.offsets.byteLength;
  }

  add(json: string): number {
    return this.commit(this.stage(json));
  }

  get(index: number): Json {
    const slot = index % RECENT;
    if (this.#recentIndices[slot] === index) return this.#recentTexts[slot]!;
    const value = JSON.parse(this.#text(index, index + 1)) as Json;
    if (typeof value === 'string') {
      this.#recentIndices[slot] = index;
      this.#recentTexts[slot] = value;
    }
    return value;
  }

  /** The values from `from` up to `to`. */
  slice(from: number, to: number): Json[] {
    const isSplit = this.offsets[from]! < this.#body.length && this.offsets[to]! > this.#body.length;
    if (isSplit) return Array.from({ length: to - from }, (_, index) => this.get(from + index));
    return from === to ? [] : (JSON.parse(`[${this.#text(from, to)}]`) as Json[]);
  }

  /** Frees the room kept for growth, once enough has been added to be worth the copy. */
  trim(): void {
    if (this.#tailLength() * 4 > this.#body.length) this.#joinTail();
  }

  save(sections: Sections): void {
    this.#joinTail();
    sections.put('json', this.#body);
    sections.put('offsets', this.offsets.subarray(0, this.size + 1));
  }

  load(sections: Sections): this {
    this.#body = sections.get('json', 'u8');
    this.offsets = sections.get('offsets', 'u32');
    this.size = this.offsets.length - 1;
    return this;
  }

  /** Writes a value after the last one, without adding it yet. Returns its length in bytes. */
  protected stage(json: string): number {
    const start = this.#tailLength();
    const tail = (this.#tail = grow(this.#tail, start + json.length * 3 + 1));
    let length = 0;
    if (json.length < SHORT_TEXT) {
      for (; length < json.length && json.charCodeAt(length) < 0x80; length++) {
        tail[start + length] = json.charCodeAt(length);
      }
    }
    if (length < json.length) length = encoder.encodeInto(json, tail.subarray(start)).written;
    tail[start + length] = COMMA;
    return length + 1;
  }

  protected commit(stagedLength: number): number {
    this.offsets = grow(this.offsets, this.size + 2);
    this.offsets[this.size + 1] = this.offsets[this.size]! + stagedLength;
    return this.size++;
  }

  /** The buffer that holds a value. Index `size` is the staged one. */
  protected bufferOf(index: number): Uint8Array {
    return this.offsets[index]! < this.#body.length ? this.#body : this.#tail;
  }

  protected startOf(index: number): number {
    const offset = this.offsets[index]!;
    return offset < this.#body.length ? offset : offset - this.#body.length;
  }

  #text(from: number, to: number): string {
    const start = this.startOf(from);
    return decoder.decode(
      this.bufferOf(from).subarray(start, start + this.offsets[to]! - this.offsets[from]! - 1),
    );
  }

  #tailLength(): number {
    return this.offsets[this.size]! - this.#body.length;
  }

  #joinTail(): void {
    if (this.#tailLength() === 0) return;
    const body = new Uint8Array(this.offsets[this.size]!);
    body.set(this.#body);
    body.set(this.#tail.subarray(0, this.#tailLength()), this.#body.length);
    this.#body = body;
    this.#tail = new Uint8Array(0);
  }
}

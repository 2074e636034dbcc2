import type { Docs } from './arrays.js';
import { borrow, shorten } from './scratch.js';

/** A set of items as one bit each: item `doc` is bit `doc & 31` of word `doc >> 5`. */
export type Bits = Int32Array;

/** From this many items in a word of bits, passing over all 32 beats finding each. */
const MANY_PER_WORD = 10;

export function borrowBits(docCount: number): Bits {
  const { buffer, byteOffset, length } = borrow((docCount >> 5) + 1);
  return new Int32Array(buffer, byteOffset, length).fill(0);
}

function addBit(bits: Bits, doc: number): void {
  bits[doc >> 5]! |= 1 << doc;
}

/** Takes items in any order. */
export function addBits(bits: Bits, docs: Uint32Array): Bits {
  let index = 0;
  for (; index < (docs.length & 3); index++) addBit(bits, docs[index]!);
  for (; index < docs.length; index += 4) {
    addBit(bits, docs[index]!);
    addBit(bits, docs[index + 1]!);
    addBit(bits, docs[index + 2]!);
    addBit(bits, docs[index + 3]!);
  }
  return bits;
}

export const toBits = (docs: Uint32Array, docCount: number): Bits => addBits(borrowBits(docCount), docs);

/** 1 or 0. */
export const bitOf = (bits: Bits, doc: number): number => (bits[doc >> 5]! >> doc) & 1;

export function countBits(bits: Bits): number {
  let count = 0;
  for (let index = 0; index < bits.length; index++) {
    let word = bits[index]!;
    word = (word - ((word >>> 1) & 0x55555555)) | 0;
    word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
    count += Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return count;
}

function listFew(bits: Bits, docs: Docs, count: number): void {
  for (let index = 0, size = 0; size < count; index++) {
    const last = (index << 5) + 31;
    for (let word = bits[index]!; word !== 0; word &= (word - 1) | 0) {
      docs[size++] = last - Math.clz32(word & (0 - word));
    }
  }
}

/** Writes every number, and moves on only past those in the set. `docs` needs one spare place. */
function listMany(bits: Bits, docs: Docs): void {
  for (let index = 0, size = 0; index < bits.length; index++) {
    for (let word = bits[index]!, doc = index << 5, end = doc + 32; doc < end; doc += 4, word >>= 4) {
      docs[size] = doc;
      docs[(size += word & 1)] = doc + 1;
      docs[(size += (word >> 1) & 1)] = doc + 2;
      docs[(size += (word >> 2) & 1)] = doc + 3;
      size += (word >> 3) & 1;
    }
  }
}

export function listBits(bits: Bits, count = countBits(bits)): Docs {
  const docs = borrow(count + 1);
  if (count > bits.length * MANY_PER_WORD) listMany(bits, docs);
  else listFew(bits, docs, count);
  return shorten(docs, count);
}

/** Fills `kept`, and returns how many items are in it. */
function keepByBit(docs: Docs, bits: Bits, flip: number, kept: Docs): number {
  let count = 0;
  let index = 0;
  for (; index < (docs.length & 3); index++) count += bitOf(bits, (kept[count] = docs[index]!)) ^ flip;
  for (; index < docs.length; index += 4) {
    const a = docs[index]!;
    const b = docs[index + 1]!;
    const c = docs[index + 2]!;
    const d = docs[index + 3]!;
    const afterA = count + (bitOf(bits, a) ^ flip);
    const afterB = afterA + (bitOf(bits, b) ^ flip);
    const afterC = afterB + (bitOf(bits, c) ^ flip);
    const afterD = afterC + (bitOf(bits, d) ^ flip);
    kept[count] = a;
    kept[afterA] = b;
    kept[afterB] = c;
    kept[afterC] = d;
    count = afterD;
  }
  return count;
}

/** The items of a list whose bit is `wanted`, which is 0 or 1. */
export function keepIn(docs: Docs, bits: Bits, wanted = 1): Docs {
  const kept = borrow(docs.length);
  return shorten(kept, keepByBit(docs, bits, wanted ^ 1, kept));
}

function toggle(bits: Bits, others: Bits): Bits {
  for (let index = 0; index < bits.length; index++) bits[index]! ^= others[index]!;
  return bits;
}

/** The items of a set that are not among `some` of them. */
export function subtract(all: Bits, some: Docs): Docs {
  return listBits(toggle(toBits(some, (all.length - 1) << 5), all));
}

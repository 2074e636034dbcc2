import type { Docs } from './arrays.js';
import { borrow, shorten } from './scratch.js';

/** A set of items as one bit each: item `doc` is bit `doc & 31` of word `doc >> 5`. */
export type Bits = Int32Array;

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

export function listBits(bits: Bits, count = countBits(bits)): Docs {
  const docs = borrow(count);
  for (let index = 0, size = 0; size < count; index++) {
    const last = (index << 5) + 31;
    for (let word = bits[index]!; word !== 0; word &= (word - 1) | 0) {
      docs[size++] = last - Math.clz32(word & (0 - word));
    }
  }
  return docs;
}

/** The items of a list whose bit is `wanted`, which is 0 or 1. */
export function keepIn(docs: Docs, bits: Bits, wanted = 1): Docs {
  const kept = borrow(docs.length);
  const flip = wanted ^ 1;
  let count = 0;
  for (let index = 0; index < docs.length; index++) {
    const doc = docs[index]!;
    kept[count] = doc;
    count += bitOf(bits, doc) ^ flip;
  }
  return shorten(kept, count);
}

function toggle(bits: Bits, others: Bits): Bits {
  for (let index = 0; index < bits.length; index++) bits[index]! ^= others[index]!;
  return bits;
}

/** The items of a set that are not among `some` of them. */
export function subtract(all: Bits, some: Docs): Docs {
  return listBits(toggle(toBits(some, (all.length - 1) << 5), all));
}

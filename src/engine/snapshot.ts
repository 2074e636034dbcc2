// The container of a snapshot. docs/snapshots.md gives the layout.
import { InvalidFormatError } from '../wire/errors.js';
import { ARRAY_TYPES, Sections, type ArrayType } from './sections.js';
import { isSnapshot, SIGNATURE } from './snapshot-signature.js';

/** The version of the container and of the item sections. Every earlier one must stay readable. */
const FORMAT_VERSION = 1;

const VERSION_AT = 6;
const CHECKSUM_AT = 8;
const LENGTH_AT = 12;
const CONTENTS_LENGTH_AT = 16;
const HEADER_LENGTH = 20;

type Entry = [name: string, type: ArrayType, offset: number, length: number];

const align = (offset: number) => Math.ceil(offset / 16) * 16;

/** In words. V8 makes better code of a function that is called often than of one long loop. */
const BLOCK = 4096;

const mix = (lane: number, word: number) => Math.imul(((lane << 13) | (lane >>> 19)) ^ word, 0x9e3779b1 | 0);

function mixBlock(lanes: Int32Array, words: Int32Array): void {
  let a = lanes[0]!;
  let b = lanes[1]!;
  let c = lanes[2]!;
  let d = lanes[3]!;
  for (let index = 0; index < words.length; index += 4) {
    a = mix(a, words[index]!);
    b = mix(b, words[index + 1]!);
    c = mix(c, words[index + 2]!);
    d = mix(d, words[index + 3]!);
  }
  lanes.set([a, b, c, d]);
}

/** Four independent lanes of multiply and rotate, over everything after the first 16 bytes. */
function checksum(bytes: Uint8Array): number {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  const lanes = Int32Array.of(1, 2, 3, 4);
  for (let at = 4; at < words.length; at += BLOCK) mixBlock(lanes, words.subarray(at, at + BLOCK));
  return lanes.reduce(mix) >>> 0;
}

export function packSnapshot({ arrays }: Sections): Uint8Array<ArrayBuffer> {
  let bodyLength = 0;
  const entries = [...arrays].map(([name, array]): Entry => {
    const type = (Object.keys(ARRAY_TYPES) as ArrayType[]).find((key) => array instanceof ARRAY_TYPES[key])!;
    const offset = bodyLength;
    bodyLength = align(offset + array.byteLength);
    return [name, type, offset, array.length];
  });
  const contents = new TextEncoder().encode(JSON.stringify(entries));
  const bodyAt = align(HEADER_LENGTH + contents.length);

  const bytes = new Uint8Array(bodyAt + bodyLength);
  bytes.set(SIGNATURE);
  bytes.set(contents, HEADER_LENGTH);
  for (const [name, , offset] of entries) {
    const array = arrays.get(name)!;
    bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), bodyAt + offset);
  }
  const header = new DataView(bytes.buffer);
  header.setUint16(VERSION_AT, FORMAT_VERSION, true);
  header.setUint32(LENGTH_AT, bytes.length, true);
  header.setUint32(CONTENTS_LENGTH_AT, contents.length, true);
  header.setUint32(CHECKSUM_AT, checksum(bytes), true);
  return bytes;
}

function checkSnapshot(bytes: Uint8Array, header: DataView): void {
  const refuse = (message: string) => {
    throw new InvalidFormatError(message);
  };
  if (!isSnapshot(bytes)) refuse('This is not an Aisle snapshot. Make one with `aisle build`.');
  if (bytes.length < HEADER_LENGTH)
    refuse('The snapshot is cut short, inside its header. Copy or build it again.');
  const version = header.getUint16(VERSION_AT, true);
  if (version > FORMAT_VERSION) {
    refuse(
      `The snapshot is newer (format version ${version}) than this Aisle reads (${FORMAT_VERSION}). ` +
        'Update aisle-search, or build the snapshot again with this version.',
    );
  }
  const length = header.getUint32(LENGTH_AT, true);
  if (bytes.length < length) {
    refuse(
      `The snapshot is cut short: it has ${bytes.length} of its ${length} bytes. Copy or build it again.`,
    );
  }
  const isWhole = version > 0 && bytes.length === length && length % 16 === 0;
  if (!isWhole || checksum(bytes) !== header.getUint32(CHECKSUM_AT, true)) {
    refuse('The snapshot is damaged: its checksum does not match. Copy or build it again.');
  }
}

/** The sections are views on `input`, which is never written to. */
export function unpackSnapshot(input: Uint8Array): Sections {
  // Views must start at a multiple of their element's size, and a pooled Node Buffer may not.
  const bytes = input.byteOffset % 8 === 0 ? input : new Uint8Array(input);
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  checkSnapshot(bytes, header);

  const contentsEnd = HEADER_LENGTH + header.getUint32(CONTENTS_LENGTH_AT, true);
  const entries = JSON.parse(new TextDecoder().decode(bytes.subarray(HEADER_LENGTH, contentsEnd))) as Entry[];
  const sections = new Sections();
  for (const [name, type, offset, length] of entries) {
    const at = bytes.byteOffset + align(contentsEnd) + offset;
    sections.put(name, new ARRAY_TYPES[type](bytes.buffer as ArrayBuffer, at, length));
  }
  return sections;
}

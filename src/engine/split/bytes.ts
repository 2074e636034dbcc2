// A file is a few streams of bytes, each deflated apart, since their statistics differ.
import { inflateSync } from 'fflate';
import { grow } from '../arrays.js';

const encoder = new TextEncoder();
const decoder = new TextDecoder();

export const toJsonBytes = (value: unknown): Uint8Array => encoder.encode(JSON.stringify(value));
export const toTextBytes = (text: string): Uint8Array => encoder.encode(text);
export const readText = (bytes: Uint8Array): string => decoder.decode(bytes);
export const readJson = <T>(bytes: Uint8Array): T => JSON.parse(readText(bytes)) as T;

/** Every stream is deflated as if it followed this, which spares a file of four items their keys. It must never change. */
const PRESET = encoder.encode(
  '"stock":"reviews":"sales":"material":"tags":["currency":"old_price":"sku":"group":"url":"https://","image":"https://cdn.' +
    '.jpg","available":true,"rating":"size":["color":"coordinate":{"lat":,"lon":},"metadata":{"description":"' +
    '"},"exact_matching_metadata":["],"suggest":["]}\n{"uuid":{"id":"","type":"product"},"indexed_metadata":{"title":"' +
    '","brand":"","price":,"category":[{"id":"","name":"","level":1},{"id":" > ","name":"","level":2,"parent":"' +
    '","level":3,"parent":""}]},"searchable_metadata":{"title":"","description":"","category":["',
);

/** Whole numbers, seven bits to a byte. */
export class NumberWriter {
  #bytes = new Uint8Array(64);
  #length = 0;

  add(number: number): void {
    if (this.#length + 5 > this.#bytes.length) this.#bytes = grow(this.#bytes, this.#length + 5);
    for (; number > 0x7f; number >>>= 7) this.#bytes[this.#length++] = number | 0x80;
    this.#bytes[this.#length++] = number;
  }

  get bytes(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }
}

export class NumberReader {
  at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  next(): number {
    let number = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.bytes[this.at++]!;
      number |= (byte & 0x7f) << shift;
      if (!(byte > 0x7f)) return number >>> 0;
    }
  }
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((at, part) => (joined.set(part, at), at + part.length), 0);
  return joined;
}

/** Raw deflate, with a preset dictionary. */
export type Deflate = (bytes: Uint8Array, dictionary: Uint8Array) => Uint8Array;

export function packStreams(streams: readonly Uint8Array[], deflate: Deflate): Uint8Array<ArrayBuffer> {
  const packed = streams.map((stream) => (stream.length > 0 ? deflate(stream, PRESET) : stream));
  const header = new NumberWriter();
  header.add(packed.length);
  for (const { length } of packed) header.add(length);
  return joinBytes([header.bytes, ...packed]);
}

export function unpackStreams(file: Uint8Array): Uint8Array[] {
  const header = new NumberReader(file);
  const lengths = Array.from({ length: header.next() }, () => header.next());
  let { at } = header;
  return lengths.map((length) => {
    const packed = file.subarray(at, (at += length));
    return length > 0 ? inflateSync(packed, { dictionary: PRESET }) : packed;
  });
}

/** FNV-1a, as eight hex digits. */
export function hashOf(bytes: Uint8Array): string {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < bytes.length; at++) hash = Math.imul(hash ^ bytes[at]!, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

/** The first bytes of all the numbers, then the second bytes, and so on. Each deflates far better than the mix. */
export function toPlanes({
  buffer,
  byteOffset,
  byteLength,
  BYTES_PER_ELEMENT: width,
}: Uint16Array | Uint32Array | Int32Array | Float64Array): Uint8Array[] {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  return Array.from({ length: width }, (_, plane) => {
    const own = new Uint8Array(byteLength / width);
    for (let at = 0; at < own.length; at++) own[at] = bytes[at * width + plane]!;
    return own;
  });
}

export function fromPlanes(planes: readonly Uint8Array[]): ArrayBuffer {
  const width = planes.length;
  const bytes = new Uint8Array(width * planes[0]!.length);
  planes.forEach((own, plane) => {
    for (let at = 0; at < own.length; at++) bytes[at * width + plane] = own[at]!;
  });
  return bytes.buffer;
}

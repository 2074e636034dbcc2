import { InvalidFormatError } from '../../wire/errors.js';
import { checkFileSize, checkUnpackedSize } from '../limits.js';

export type Bytes = Uint8Array<ArrayBuffer>;
export type Chunks = AsyncGenerator<Bytes, void>;
export type ByteSource =
  | string
  | ArrayBuffer
  | ArrayBufferView
  | Blob
  | ReadableStream<Uint8Array | string>
  | AsyncIterable<Uint8Array | string>;

const CHUNK_BYTES = 2 ** 16;

export function concat(parts: Bytes[]): Bytes {
  if (parts.length === 1) return parts[0]!;
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

// Safari cannot iterate a ReadableStream.
export async function* iterate<T>(stream: ReadableStream<T>): AsyncGenerator<T, void> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.cancel().catch(() => {});
  }
}

async function* sliceBlob(blob: Blob): AsyncGenerator<ArrayBuffer, void> {
  checkFileSize(blob.size);
  const step = CHUNK_BYTES * 16;
  for (let at = 0; at < blob.size; at += step) yield await blob.slice(at, at + step).arrayBuffer();
}

// Tags, unlike instanceof, also hold for values from another frame or realm.
function isArrayBuffer(value: unknown): value is ArrayBuffer {
  return Object.prototype.toString.call(value) === '[object ArrayBuffer]';
}

function partsOf(source: ByteSource): Iterable<unknown> | AsyncIterable<unknown> {
  if (typeof source === 'string' || ArrayBuffer.isView(source) || isArrayBuffer(source)) return [source];
  if (typeof source === 'object' && source !== null) {
    if ('getReader' in source) return iterate(source);
    if ('arrayBuffer' in source && 'slice' in source) return sliceBlob(source);
    if (Symbol.asyncIterator in source) return source;
  }
  throw new InvalidFormatError('A catalog must be bytes, text, a Blob, a stream or an array of objects.');
}

function toBytes(part: unknown): Bytes {
  if (typeof part === 'string') return new TextEncoder().encode(part);
  if (isArrayBuffer(part)) return new Uint8Array(part);
  if (ArrayBuffer.isView(part))
    return new Uint8Array(part.buffer as ArrayBuffer, part.byteOffset, part.byteLength);
  throw new InvalidFormatError('A catalog stream must give bytes or text. Pass objects as an array.');
}

/** Cuts parts of any size into equal chunks, so that no result depends on how the bytes arrived. */
async function* evenChunks(
  parts: Iterable<unknown> | AsyncIterable<unknown>,
  checkSize: (bytes: number) => void,
): Chunks {
  let chunk = new Uint8Array(CHUNK_BYTES);
  let filled = 0;
  let total = 0;
  for await (const part of parts) {
    let bytes = toBytes(part);
    checkSize((total += bytes.length));
    while (bytes.length > 0) {
      const taken = bytes.subarray(0, CHUNK_BYTES - filled);
      chunk.set(taken, filled);
      filled += taken.length;
      bytes = bytes.subarray(taken.length);
      if (filled < CHUNK_BYTES) break;
      yield chunk;
      chunk = new Uint8Array(CHUNK_BYTES);
      filled = 0;
    }
  }
  if (filled > 0) yield chunk.subarray(0, filled);
}

export async function* readChunks(source: ByteSource, onProgress?: (bytesRead: number) => void): Chunks {
  let bytesRead = 0;
  for await (const chunk of evenChunks(partsOf(source), checkFileSize)) {
    onProgress?.((bytesRead += chunk.length));
    yield chunk;
  }
}

/** The first value, and all of them again. Ending `all` early ends the source. */
export async function peek<T>(
  values: AsyncGenerator<T, void>,
): Promise<{ first: T | undefined; all: AsyncGenerator<T, void> }> {
  const next = await values.next();
  async function* again() {
    try {
      if (!next.done) yield next.value;
      yield* values;
    } finally {
      await values.return();
    }
  }
  return { first: next.done ? undefined : next.value, all: again() };
}

export async function* gunzip(packed: Chunks): Chunks {
  const { readable, writable } = new DecompressionStream('gzip');
  const writer = writable.getWriter();
  let packedBytes = 0;
  let sourceError: unknown;
  async function pump() {
    try {
      for await (const chunk of packed) {
        packedBytes += chunk.length;
        // A failed write also fails the reading side, which reports it.
        if (await writer.write(chunk).catch(() => true)) return;
      }
    } catch (error) {
      sourceError = error;
      return writer.abort(error);
    }
    return writer.close();
  }
  pump().catch(() => {});
  try {
    yield* evenChunks(iterate(readable), (bytes) => checkUnpackedSize(bytes, packedBytes));
  } catch (error) {
    if (sourceError !== undefined || error instanceof InvalidFormatError) throw sourceError ?? error;
    throw new InvalidFormatError('The gzip file is cut off or damaged. Download or pack it again.');
  }
}

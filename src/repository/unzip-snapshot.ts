import { concat, gunzip, peek, readChunks, type Bytes, type Chunks } from '../catalog/input/chunks.js';
import { isGzip } from '../catalog/input/sniff.js';
import { isSnapshot } from '../engine/index.js';

async function join(chunks: Chunks): Promise<Bytes> {
  const parts: Bytes[] = [];
  for await (const part of chunks) parts.push(part);
  return concat(parts);
}

export const unzipSnapshot = (packed: Uint8Array): Promise<Bytes> => join(gunzip(readChunks(packed)));

/** A file's bytes, unzipped if need be, when it is a snapshot. */
export async function readIfSnapshot(file: Blob): Promise<Bytes | undefined> {
  const start = new Uint8Array(await file.slice(0, 16).arrayBuffer());
  if (isSnapshot(start)) return new Uint8Array(await file.arrayBuffer());
  if (!isGzip(start)) return undefined;
  const { first, all } = await peek(gunzip(readChunks(file)));
  if (first && isSnapshot(first)) return join(all);
  await all.next();
  await all.return();
  return undefined;
}

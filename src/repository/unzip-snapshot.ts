import { concat, gunzip, peek, readChunks, type Bytes, type Chunks } from '../catalog/input/chunks.js';
import { isSnapshot } from '../engine/index.js';

async function join(chunks: Chunks): Promise<Bytes> {
  const parts: Bytes[] = [];
  for await (const part of chunks) parts.push(part);
  return concat(parts);
}

export const unzipSnapshot = (packed: Uint8Array): Promise<Bytes> => join(gunzip(readChunks(packed)));

/** A gzipped file's bytes, when it holds a snapshot. */
export async function unzipIfSnapshot(file: Blob): Promise<Bytes | undefined> {
  const { first, all } = await peek(gunzip(readChunks(file)));
  if (first && isSnapshot(first)) return join(all);
  await all.next();
  await all.return();
  return undefined;
}

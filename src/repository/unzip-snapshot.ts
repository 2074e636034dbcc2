import { concat, gunzip, peek, readChunks, type Bytes, type Chunks } from '../catalog/input/chunks.js';
import { isGzip } from '../catalog/input/sniff.js';
import { isBuilt } from './split/signature.js';

async function join(chunks: Chunks): Promise<Bytes> {
  const parts: Bytes[] = [];
  for await (const part of chunks) parts.push(part);
  return concat(parts);
}

/** `aisle build` compresses a snapshot, and a deploy script may pack it once more. */
async function unzip(packed: Uint8Array | Blob) {
  const inner = await peek(gunzip(readChunks(packed)));
  return inner.first && isGzip(inner.first) ? peek(gunzip(inner.all)) : inner;
}

export const unzipSnapshot = async (packed: Uint8Array): Promise<Bytes> => join((await unzip(packed)).all);

/** A gzipped file's bytes, when it holds a snapshot or a head. */
export async function unzipIfSnapshot(file: Blob): Promise<Bytes | undefined> {
  const { first, all } = await unzip(file);
  if (first && isBuilt(first)) return join(all);
  await all.next();
  await all.return();
  return undefined;
}

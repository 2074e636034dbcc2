import type { Bytes } from '../catalog/input/chunks.js';
import { isGzip } from '../catalog/input/sniff.js';
import { isBuilt } from './split/signature.js';

/** A file's bytes, unzipped if need be, when it is a snapshot or the head of a split index. */
export async function readIfSnapshot(file: Blob): Promise<Bytes | undefined> {
  const start = new Uint8Array(await file.slice(0, 16).arrayBuffer());
  if (isBuilt(start)) return new Uint8Array(await file.arrayBuffer());
  return isGzip(start) ? (await import('./unzip-snapshot.js')).unzipIfSnapshot(file) : undefined;
}

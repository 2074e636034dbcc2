import type { Bytes } from '../catalog/input/chunks.js';
import { isGzip } from '../catalog/input/sniff.js';
import { isSnapshot } from '../engine/index.js';

/** A file's bytes, unzipped if need be, when it is a snapshot. */
export async function readIfSnapshot(file: Blob): Promise<Bytes | undefined> {
  const start = new Uint8Array(await file.slice(0, 16).arrayBuffer());
  if (isSnapshot(start)) return new Uint8Array(await file.arrayBuffer());
  return isGzip(start) ? (await import('./unzip-snapshot.js')).unzipIfSnapshot(file) : undefined;
}

import { open, stat } from 'node:fs/promises';
import { constants, gunzipSync } from 'node:zlib';
import { isGzip } from '../../catalog/input/sniff.js';

const START_BYTES = 1024;

/** A file's first bytes, from under its layer of gzip if it has one. None for what is not a readable file. */
export async function readStart(path: string): Promise<Uint8Array> {
  try {
    // Reading from a pipe would use up its start.
    if (!(await stat(path)).isFile()) return new Uint8Array();
    const file = await open(path);
    const { buffer, bytesRead } = await file
      .read(Buffer.alloc(START_BYTES), 0, START_BYTES)
      .finally(() => file.close());
    const start = buffer.subarray(0, bytesRead);
    return isGzip(start) ? gunzipSync(start, { finishFlush: constants.Z_SYNC_FLUSH }) : start;
  } catch {
    return new Uint8Array();
  }
}

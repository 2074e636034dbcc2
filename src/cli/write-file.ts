import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { attempt } from './failure.js';

/** Whoever reads the path sees the old file or the new one, never a part. */
export function writeAtomically(path: string, content: Uint8Array | string): Promise<void> {
  return attempt(`write ${path}`, async () => {
    await mkdir(dirname(path), { recursive: true });
    const temporary = join(dirname(path), `.aisle-${randomUUID()}.tmp`);
    try {
      await writeFile(temporary, content, { flush: true });
      await rename(temporary, path);
    } finally {
      await rm(temporary, { force: true });
    }
  });
}

import { randomUUID } from 'node:crypto';
import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { attempt } from './failure.js';

export const isTemporary = (name: string): boolean => /^\.aisle-[\da-f-]{36}\.tmp$/.test(name);

/** Whoever reads the path sees the old file or the new one, never a part. */
export function replaceFile(path: string, content: Uint8Array | string, { flush = false } = {}): void {
  const temporary = join(dirname(path), `.aisle-${randomUUID()}.tmp`);
  try {
    writeFileSync(temporary, content, { flush });
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** The same, with its folder made and its bytes on the disk. */
export function writeAtomically(path: string, content: Uint8Array | string): Promise<void> {
  return attempt(`write ${path}`, async () => {
    await mkdir(dirname(path), { recursive: true });
    replaceFile(path, content, { flush: true });
  });
}

export function holds(path: string, content: Uint8Array): boolean {
  const found = statSync(path, { throwIfNoEntry: false });
  return found?.isFile() === true && found.size === content.length && readFileSync(path).equals(content);
}

import { readFileSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { LAZY_AIDS } from '../../repository/infer-lazily.js';
import { checkFile, unpackHead, type Head } from '../../repository/split/head.js';
import { isSplitHead } from '../../repository/split/signature.js';
import { SplitHandler } from '../../repository/split/split-handler.js';
import { codeOf } from '../failure.js';
import { readStart } from './read-start.js';

/** A head is `index.EXT`, but `catalog.EXT` in a static site. */
export type Stem = 'index' | 'catalog';

/** Whether a file begins as a head does. It may still be damaged. */
export async function isHeadFile(path: string): Promise<boolean> {
  return isSplitHead(await readStart(path));
}

/** The path of the head in a split index's folder. */
async function findHead(folder: string): Promise<string> {
  const names: string[] = [];
  for (const name of (await readdir(folder)).sort()) {
    if (!/^(index|catalog)\.\w+$/.test(name) || !(await isHeadFile(join(folder, name)))) continue;
    // A copy, such as index.bak, names another extension than its own.
    const head = await readHead(join(folder, name)).catch(() => undefined);
    if (!head || name.endsWith(`.${head.layout.extension}`)) names.push(name);
  }
  if (names.length === 1) return join(folder, names[0]!);
  throw new Error(
    names.length === 0
      ? 'it is a folder, and holds no split index.'
      : `it holds several split indices (${names.join(', ')}). Name one of those files.`,
  );
}

/** The head that a path names, by itself or by its folder. None for any other file. */
export async function resolveHead(path: string): Promise<string | undefined> {
  if ((await stat(path)).isDirectory()) return findHead(path);
  return (await isHeadFile(path)) ? path : undefined;
}

async function readHead(path: string): Promise<Head> {
  return unpackHead(await readFile(path));
}

function readPiece(folder: string, name: string): Uint8Array {
  const advice = 'Copy the whole folder again, or build it again from the catalog.';
  // The head is input like any other, and must not lead out of its folder.
  if (!/^[\w-]+\.\w+$/.test(name)) throw new Error(`its head names a file outside the folder. ${advice}`);
  let bytes: Uint8Array;
  try {
    // Thousands are asked for together, which would be too many open files if read at once.
    bytes = readFileSync(join(folder, name));
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
    throw new Error(`${name}, a file of the index, is missing from ${folder}. ${advice}`, { cause: error });
  }
  try {
    return checkFile(name, bytes);
  } catch (error) {
    throw new Error(`${name}, a file of the index, is cut short or damaged. ${advice}`, { cause: error });
  }
}

/** Opens a split index on disk, and reads each of its other files when that is first needed. */
export async function openSplit(path: string): Promise<SplitHandler> {
  const read = (name: string) =>
    new Promise<Uint8Array>((resolve) => resolve(readPiece(dirname(path), name)));
  return new SplitHandler(await readHead(path), read, LAZY_AIDS);
}

/** The snapshot that a split index was cut from. It takes only the items, but checks every file. */
export async function joinSplit(path: string): Promise<Uint8Array<ArrayBuffer>> {
  const handler = await openSplit(path);
  for (const name of await handler.listFiles()) readPiece(dirname(path), name);
  await handler.loadWhole();
  return handler.local.snapshot();
}

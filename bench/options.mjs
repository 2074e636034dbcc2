import { InvalidArgumentError } from 'commander';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PROJECT = fileURLToPath(new URL('..', import.meta.url));
export const AISLE_ONLY_FROM = 1_000_000;
const SMALLEST_SIZE = 1_000;

export function parseSizes(text) {
  const sizes = text.split(',').map(Number);
  if (sizes.every((size) => Number.isInteger(size) && size >= SMALLEST_SIZE)) return sizes;
  throw new InvalidArgumentError(`Give whole numbers from ${SMALLEST_SIZE} up, such as 10000,100000.`);
}

/** npm runs scripts in the project's folder, wherever the user stands. */
export const fromUser = (path) => resolve(process.env.INIT_CWD ?? '.', path);

export function parseBuiltFolder(path) {
  const folder = fromUser(path);
  if (existsSync(join(folder, 'dist/state/search.js'))) return folder;
  throw new InvalidArgumentError(`${folder} holds no build of Aisle. Run "npm ci" there first.`);
}

export const parseEngines = (known) => (text) => {
  const names = [...new Set(text.toLowerCase().split(','))];
  if (names.every((name) => known.includes(name))) return names;
  throw new InvalidArgumentError(`Choose among ${known.join(', ')}.`);
};

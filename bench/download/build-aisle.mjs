// Builds the products as a shop would, with the command line.
import { execFile } from 'node:child_process';
import { readdir, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { toCsv } from '../browser/site.mjs';
import { PROJECT } from '../options.mjs';

export const HEAD = 'index.aisle';

async function build(rows, folder, name, ...flags) {
  const [csv, index] = [join(folder, `${name}.csv`), join(folder, name)];
  await writeFile(csv, toCsv(rows));
  const command = [join(PROJECT, 'dist/cli/main.js'), 'build', csv, '--split', index, ...flags];
  await promisify(execFile)(process.execPath, command);
  return index;
}

export async function listSizes(folder) {
  const sizes = new Map();
  for (const name of await readdir(folder, { recursive: true })) {
    const file = await stat(join(folder, name));
    if (file.isFile()) sizes.set(name, file.size);
  }
  return sizes;
}

export const sumOf = (values) => [...values].reduce((sum, value) => sum + value, 0);

export async function buildAisle(rows, folder) {
  const snapshot = join(folder, 'whole.aisle');
  return { snapshot, index: await build(rows, folder, 'first', '--output', snapshot) };
}

/** Builds again with two prices changed, and weighs the head and the files that the first build lacks. */
export async function measureChange(rows, folder, first) {
  const changed = [Math.floor(rows.length / 3), Math.floor((rows.length * 2) / 3)];
  const repriced = rows.map((row, at) =>
    changed.includes(at) ? { ...row, price: Number((row.price * 0.9).toFixed(2)) } : row,
  );
  const before = await listSizes(first);
  const after = await listSizes(await build(repriced, folder, 'second'));
  const fresh = [...after].filter(([name]) => name === HEAD || !before.has(name));
  const bytes = sumOf(fresh.map(([, size]) => size));
  return { bytes, files: fresh.length, share: bytes / sumOf(after.values()) };
}

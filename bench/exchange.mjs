// The runner and the engines' processes share nothing but files in one temporary folder.
import { once } from 'node:events';
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

export const readJson = async (path) => JSON.parse(await readFile(path, 'utf8'));
export const writeJson = (path, value) => writeFile(path, JSON.stringify(value));

export async function writeLines(path, values) {
  const file = createWriteStream(path);
  for (const value of values) if (!file.write(`${JSON.stringify(value)}\n`)) await once(file, 'drain');
  await once(file.end(), 'close');
}

export async function readLines(path) {
  const values = [];
  const lines = createInterface({ input: createReadStream(path) });
  lines.on('line', (line) => values.push(JSON.parse(line)));
  await once(lines, 'close');
  return values;
}

export async function writeParts(folder, parts) {
  await mkdir(folder);
  for (const [index, part] of parts.entries()) await writeFile(join(folder, String(index)), part);
}

export async function readParts(folder) {
  const names = await readdir(folder);
  return Promise.all(names.map((_, index) => readFile(join(folder, String(index)))));
}

export function pathsIn(folder, engine) {
  return {
    rows: join(folder, 'rows.jsonl'),
    workload: join(folder, 'workload.json'),
    answers: join(folder, `${engine}-answers.jsonl`),
    figures: join(folder, `${engine}-figures.json`),
    snapshot: join(folder, `${engine}-snapshot`),
    reopened: join(folder, `${engine}-reopened.json`),
  };
}

/** An answer with only what is checked. */
export function summarize({ hits, ...rest }) {
  return { ...rest, hits: hits.map(({ id, title }) => ({ id: Number(id), title })) };
}

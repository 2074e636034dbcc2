import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { readCatalog, type CatalogSource, type ReadCatalogOptions } from '../read-catalog.js';

export const fixturePath = (name: string) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));
export const fixture = (name: string) => readFileSync(fixturePath(name));

/** A catalog with its items as flat rows, in which a tree is the paths of its nodes. */
export async function read(source: CatalogSource, options?: ReadCatalogOptions) {
  const catalog = await readCatalog(source, options);
  const toPath = (value) => (value?.level === undefined ? value : value.id);
  const rows = catalog.items.map((item) => {
    const { uuid, coordinate } = item.toArray();
    const fields = Object.entries(item.getAllMetadata()).map(([name, value]) => [
      name,
      Array.isArray(value) ? value.map(toPath) : value,
    ]);
    return { id: uuid.id, ...Object.fromEntries(fields), ...(coordinate && { coordinate }) };
  });
  return { ...catalog, rows, column: (name: string) => rows.map((row) => row[name]) };
}

/** The message of the InvalidFormatError that a source is refused with. */
export async function refusal(source: CatalogSource, options?: ReadCatalogOptions): Promise<string> {
  const error = await readCatalog(source, options).catch((thrown) => thrown);
  expect(error.name).toBe('InvalidFormatError');
  return error.message;
}

export const problem = (line: number, words: string) => ({ line, message: expect.stringContaining(words) });

import { mkdirSync, readdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Papa from 'papaparse';
import { drawPicture } from './artwork.mjs';
import { SHELVES } from './assortment.mjs';
import { listPlaces } from './places.mjs';
import { generateProducts } from './products.mjs';

const GENERATOR = dirname(fileURLToPath(import.meta.url));
const CATALOGS = join(GENERATOR, '../../public/catalogs');

const modifiedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Writes `shop.jsonl`, `places.csv` and `artwork/` to public/catalogs, if missing or older than this folder. */
export function writeCatalogs() {
  const changedAt = Math.max(...readdirSync(GENERATOR).map((name) => modifiedAt(join(GENERATOR, name))));

  function write(name, makeText) {
    const path = join(CATALOGS, name);
    if (modifiedAt(path) > changedAt) return;
    const text = makeText();
    // Another demo may be starting beside this one, and must never read half a file.
    const draft = join(dirname(path), `.${process.pid}.tmp`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, text);
    renameSync(draft, path);
  }

  for (const { picture } of SHELVES) write(`artwork/${picture}.svg`, () => drawPicture(picture));
  write('shop.jsonl', () =>
    generateProducts()
      .map((product) => `${JSON.stringify(product)}\n`)
      .join(''),
  );
  write('places.csv', () => Papa.unparse(listPlaces(), { newline: '\n' }));
}

// The same products as a Pagefind index. It is slow to build, so it is kept between runs.
import { existsSync } from 'node:fs';
import { readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import * as pagefind from 'pagefind';
import { PROJECT } from '../options.mjs';

const BATCH_SIZE = 500;

export const PAGEFIND_VERSION = JSON.parse(
  await readFile(join(PROJECT, 'node_modules/pagefind/package.json'), 'utf8'),
).version;

function check({ errors, ...answer }) {
  if (errors.length > 0) throw new Error(`Pagefind failed: ${errors.join(' ')}`);
  return answer;
}

/** Pagefind has no ranges, so the price is only shown. */
const toRecord = ({ id, title, description, brand, category, color, size, rating, price }) => ({
  url: `/p/${id}`,
  language: 'en',
  content: `${title}. ${description}`,
  meta: { title, price: String(price) },
  filters: { brand: [brand], category, color: [color], size, rating: [String(rating)] },
});

export async function buildPagefind(rows, parent) {
  const folder = join(parent, `pagefind-${PAGEFIND_VERSION}-${rows.length}`);
  if (existsSync(folder)) return folder;
  const draft = `${folder}.partial`;
  await rm(draft, { recursive: true, force: true });
  try {
    const { index } = check(await pagefind.createIndex());
    for (let at = 0; at < rows.length; at += BATCH_SIZE) {
      const added = rows.slice(at, at + BATCH_SIZE).map((row) => index.addCustomRecord(toRecord(row)));
      (await Promise.all(added)).forEach(check);
    }
    check(await index.writeFiles({ outputPath: draft }));
  } finally {
    await pagefind.close();
  }
  await rename(draft, folder);
  return folder;
}

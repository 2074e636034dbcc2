import { existsSync } from 'node:fs';
import { readdir, readFile, realpath } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { escapeHtml } from '../wire/escape.js';
import type { Context } from './context.js';
import { attempt } from './failure.js';
import { writeAtomically } from './write-file.js';

export const SETTINGS_FILE = 'aisle.json';
const SNAPSHOT_FILE = 'catalog.aisle';
/** The Merchandise tab is for the shop's owner, not for its visitors. */
const OWNER_FILES = /^assets\/merchandise-/;
/** Written last and in this order, so that a visitor never gets a page whose parts are still missing. */
const ENTRY_FILES = ['index.html', 'service-worker.js'];

async function readFolder(folder: string, prefix: string, files: Map<string, Buffer>): Promise<void> {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) await readFolder(path, `${prefix}${entry.name}/`, files);
    else if (!entry.name.endsWith('.d.ts')) files.set(prefix + entry.name, await readFile(path));
  }
}

/** The storefront page's files by their relative URLs, under the shop's title. */
export async function readPage({ pageFolder }: Context, title: string): Promise<Map<string, Buffer>> {
  const files = new Map<string, Buffer>();
  await attempt(`find the storefront page in ${pageFolder}`, () => readFolder(pageFolder, '', files));
  const edit = (name: string, change: (text: string) => string) => {
    const content = files.get(name);
    if (content) files.set(name, Buffer.from(change(content.toString())));
  };
  edit('index.html', (html) => html.replace(/<title>[^<]*/, () => `<title>${escapeHtml(title)}`));
  edit('manifest.webmanifest', (json) =>
    JSON.stringify({ ...(JSON.parse(json) as object), name: title, short_name: title }),
  );
  return files;
}

/** The folder is about to be published, so it may hold neither another site nor the source. */
export async function checkStaticFolder(folder: string, sources: string[]): Promise<void> {
  if (!existsSync(folder)) return;
  if (existsSync(join(folder, 'index.html')) && !existsSync(join(folder, SETTINGS_FILE))) {
    throw new Error(
      `${folder} already holds a site that Aisle did not write. Give --static a folder of its own.`,
    );
  }
  const inside = (await realpath(folder)) + sep;
  for (const source of sources) {
    const path = await realpath(source).catch(() => '');
    if (!path.startsWith(inside) || path === inside + SNAPSHOT_FILE) continue;
    throw new Error(
      `${source} is inside ${folder} and would be published with it. Give --static a folder of its own.`,
    );
  }
}

export async function writeStaticSite(
  folder: string,
  snapshot: Uint8Array,
  title: string,
  context: Context,
): Promise<void> {
  const files = new Map<string, Uint8Array | string>(await readPage(context, title));
  files.set(SNAPSHOT_FILE, snapshot);
  files.set(SETTINGS_FILE, `${JSON.stringify({ catalog: SNAPSHOT_FILE, title, offline: true }, null, 2)}\n`);
  const inOrder = [...files]
    .filter(([name]) => !OWNER_FILES.test(name))
    .sort(([a], [b]) => ENTRY_FILES.indexOf(a) - ENTRY_FILES.indexOf(b));
  for (const [name, content] of inOrder) await writeAtomically(join(folder, name), content);
}

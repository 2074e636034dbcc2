import { existsSync } from 'node:fs';
import { readdir, readFile, realpath, rm } from 'node:fs/promises';
import { basename, join, sep } from 'node:path';
import { isSnapshot } from '../engine/index.js';
import { escapeHtml } from '../wire/escape.js';
import { isObject, type JsonObject } from '../wire/json.js';
import type { Context } from './context.js';
import { attempt } from './failure.js';
import { copyPictures, type Pictures } from './pictures.js';
import { isHeadFile } from './split/open-split.js';
import { readStart } from './split/read-start.js';
import type { SplitReport } from './split/write-split.js';
import { holds, writeAtomically } from './write-file.js';

export const SETTINGS_FILE = 'aisle.json';
/** Where the first release put a snapshot. The head has the same name, so commands and pages that name it keep working. */
const SNAPSHOT_FILE = 'catalog.aisle';
const WORKER_FILE = 'service-worker.js';
/** The Merchandise tab is for the shop's owner, not for its visitors. */
const OWNER_FILES = /^assets\/merchandise-/;
/** Written last and in this order, so that a visitor never gets a page whose parts are still missing. */
const ENTRY_FILES = ['index.html', WORKER_FILE];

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
    if (!path.startsWith(inside) || path === inside + SNAPSHOT_FILE || (await isHeadFile(path))) continue;
    throw new Error(
      `${source} is inside ${folder} and would be published with it. Give --static a folder of its own.`,
    );
  }
}

async function readSiteSettings(folder: string): Promise<JsonObject> {
  const settings = await readFile(join(folder, SETTINGS_FILE), 'utf8')
    .then((text): unknown => JSON.parse(text))
    .catch(() => undefined);
  return isObject(settings) ? settings : {};
}

export async function readSiteTitle(folder: string): Promise<string | undefined> {
  const { title } = await readSiteSettings(folder);
  return typeof title === 'string' ? title : undefined;
}

/** The service worker with pictures to keep. Its version follows them, so that a visitor gets a changed one. */
function addPictures(worker: string, { addresses, digest }: Pictures['offline']): string {
  return worker.replace(/^const RELEASE = (.*);$/m, (_, json: string) => {
    const release = JSON.parse(json) as { version: string };
    return `const RELEASE = ${JSON.stringify({ ...release, version: `${release.version}-${digest}`, pictures: addresses })};`;
  });
}

interface Site {
  folder: string;
  title: string;
  pictures: { addresses: string[]; folders: string[] };
  writeIndex: () => Promise<SplitReport>;
}

export async function writeStaticSite({ folder, title, writeIndex, ...site }: Site, context: Context) {
  const files = new Map<string, Buffer>(await readPage(context, title));
  const before = await readSiteSettings(folder);
  const { addresses, folders } = site.pictures;
  const pictures = await copyPictures(addresses, folders, folder, new Set(files.keys()));
  const index = await writeIndex();
  const catalog = basename(index.head);
  files.set(SETTINGS_FILE, Buffer.from(`${JSON.stringify({ catalog, title, offline: true }, null, 2)}\n`));
  const worker = files.get(WORKER_FILE);
  if (worker) files.set(WORKER_FILE, Buffer.from(addPictures(worker.toString(), pictures.offline)));
  const inOrder = [...files]
    .filter(([name]) => !OWNER_FILES.test(name))
    .sort(([a], [b]) => ENTRY_FILES.indexOf(a) - ENTRY_FILES.indexOf(b));
  for (const [name, content] of inOrder)
    if (!holds(join(folder, name), content)) await writeAtomically(join(folder, name), content);
  // Under another extension, the new head has not taken the place of an earlier release's snapshot.
  const snapshot = join(folder, SNAPSHOT_FILE);
  if (before.catalog === SNAPSHOT_FILE && isSnapshot(await readStart(snapshot))) await rm(snapshot);
  return { index, pictures };
}

// The local pictures of a catalog: which may be shown, and their copies in a static site.
import { createHash } from 'node:crypto';
import { readFile, realpath, stat } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import type { Item } from '../apisearch/item.js';
import { isRelativeLink } from '../wire/links.js';
import type { CampaignJson } from '../wire/types.js';
import { attempt } from './failure.js';
import { holds, writeAtomically } from './write-file.js';

export const IMAGE_TYPES = new Map(
  Object.entries({
    '.svg': 'image/svg+xml',
    '.png': 'image/png',
    '.jpg': 'image/jpeg',
    '.jpeg': 'image/jpeg',
    '.gif': 'image/gif',
    '.webp': 'image/webp',
    '.avif': 'image/avif',
  }),
);

/** A visitor's browser is not asked to hold more of them than this. */
const MAX_OFFLINE_BYTES = 25 * 2 ** 20;
const MAX_OFFLINE_PICTURES = 2000;

export interface Pictures {
  copied: number;
  /** The addresses that lead to no picture inside the folders. */
  missing: string[];
  /** The addresses of those that the site keeps for offline use, and a digest of their content. */
  offline: { addresses: string[]; digest: string };
}

/** The real path of a picture inside a folder. A link or `..` that leads out of it gives none. */
export async function findPicture(folder: string, path: string): Promise<string | undefined> {
  try {
    const [root, picture] = await Promise.all([realpath(folder), realpath(join(folder, path))]);
    const isPicture = IMAGE_TYPES.has(extname(picture).toLowerCase()) && (await stat(picture)).isFile();
    return isPicture && picture.startsWith(join(root, sep)) ? picture : undefined;
  } catch {
    return undefined;
  }
}

/** Banners come first, as they do on the page. */
export function listLocalPictures(items: Item[], campaigns: CampaignJson[]): string[] {
  const addresses = new Set<string>();
  const add = (address: unknown) => {
    if (typeof address === 'string' && isRelativeLink(address)) addresses.add(address.replace(/#.*/s, ''));
  };
  for (const { banner } of campaigns) add(banner?.image);
  for (const item of items) [item.get('image')].flat().forEach(add);
  return [...addresses];
}

/** Where in the site a browser will look for an address, if that is inside it and a picture's name. */
function placeOf(address: string): string | undefined {
  let path = address.replace(/\?.*/s, '');
  try {
    path = decodeURIComponent(path);
  } catch {
    // A lone % is part of the file's name.
  }
  const steps = path.split(/[/\\]/).filter((step) => step !== '' && step !== '.');
  return steps.includes('..') || !IMAGE_TYPES.has(extname(path).toLowerCase()) ? undefined : steps.join('/');
}

/** @param reserved The page's own files, which no picture may replace. */
export async function copyPictures(
  addresses: string[],
  folders: string[],
  site: string,
  reserved: ReadonlySet<string>,
): Promise<Pictures> {
  const places = new Set<string>();
  const missing: string[] = [];
  const offline: string[] = [];
  const hash = createHash('sha256');
  let offlineBytes = 0;
  for (const address of addresses) {
    const place = placeOf(address);
    let source: string | undefined;
    // The site itself has the pictures of an index that is built again from a snapshot.
    if (place !== undefined && !reserved.has(place))
      for (const folder of [...folders, site]) source ??= await findPicture(folder, place);
    if (place === undefined || source === undefined) {
      missing.push(address);
      continue;
    }
    const content = await attempt(`read ${source}`, () => readFile(source));
    if (!holds(join(site, place), content)) await writeAtomically(join(site, place), content);
    places.add(place);
    if (offline.length === MAX_OFFLINE_PICTURES || offlineBytes + content.length > MAX_OFFLINE_BYTES)
      continue;
    offlineBytes += content.length;
    offline.push(address);
    hash.update(address).update(content);
  }
  return {
    copied: places.size,
    missing,
    offline: { addresses: offline, digest: hash.digest('hex').slice(0, 8) },
  };
}

// Which files of a folder a build may replace or remove. No list of them is kept, since a copy or a
// deploy could lose it: a piece proves itself by holding the checksum that is in its name.
import { readFileSync } from 'node:fs';
import { lstat, readdir, realpath } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { isSnapshot } from '../../engine/index.js';
import { checkFile } from '../../repository/split/head.js';
import { isTemporary } from '../write-file.js';
import { isHeadFile, openSplit, type Stem } from './open-split.js';
import { readStart } from './read-start.js';

const PIECE_NAME = /^[a-z]+\d*-[\da-f]{8}\.[a-z\d]+$/;

export interface Place {
  folder: string;
  stem: Stem;
  extension: string;
}

export const headName = ({ stem, extension }: Omit<Place, 'folder'>): string => `${stem}.${extension}`;

interface Build {
  head: string;
  /** Unknown if the head or its lists are damaged. */
  pieces?: string[];
}

export interface Survey {
  /** Every file that is named as a piece is. `isPiece` tells whether it is one. */
  candidates: string[];
  /** The heads that builds wrote here, one for each extension. */
  builds: Build[];
  /** The pieces of heads that someone has copied or renamed, which must go on working. */
  borrowed: Set<string>;
  /** Left by a build that was killed. */
  temporary: string[];
}

export function isPiece(folder: string, name: string): boolean {
  if (!PIECE_NAME.test(name)) return false;
  try {
    checkFile(name, readFileSync(join(folder, name)));
    return true;
  } catch {
    return false;
  }
}

export async function refuseForeignHead(place: Place): Promise<void> {
  const path = join(place.folder, headName(place));
  const found = await lstat(path).catch(() => undefined);
  if (!found || (found.isFile() && (await isHeadFile(path)))) return;
  // The first release's static sites have a snapshot there.
  if (place.stem === 'catalog' && isSnapshot(await readStart(path))) return;
  throw new Error(
    `${path} is in the way, and is not the head of a split index. Move it, or choose another folder or --extension.`,
  );
}

export async function surveyFolder({ folder, stem, extension }: Place): Promise<Survey> {
  const survey: Survey = { candidates: [], builds: [], borrowed: new Set(), temporary: [] };
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const { name } = entry;
    if (!entry.isFile()) continue;
    if (isTemporary(name)) survey.temporary.push(name);
    else if (PIECE_NAME.test(name)) survey.candidates.push(name);
    else if (await isHeadFile(join(folder, name))) {
      const handler = await openSplit(join(folder, name)).catch(() => undefined);
      const pieces = await handler?.listFiles().catch(() => undefined);
      if (
        [extension, handler?.head.layout.extension].some(
          (own) => own && name === headName({ stem, extension: own }),
        )
      )
        survey.builds.push({ head: name, pieces });
      else for (const piece of pieces ?? []) survey.borrowed.add(piece);
    }
  }
  return survey;
}

export async function isPublishedIn(folder: string, path: string): Promise<boolean> {
  const [root, file] = await Promise.all([folder, path].map((one) => realpath(one).catch(() => undefined)));
  return root !== undefined && file !== undefined && file.startsWith(join(root, sep));
}

import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSplit } from '../../repository/split/build-split.js';
import { buildOpeningQuery } from '../../state/opening-query.js';
import type { Profile } from '../../wire/profile.js';
import { deflate } from '../deflate.js';
import { attempt } from '../failure.js';
import { formatCount, type Progress } from '../output.js';
import { holds, replaceFile, writeAtomically } from '../write-file.js';
import { headName, isPiece, refuseForeignHead, surveyFolder, type Place, type Survey } from './own-files.js';

interface SplitTarget extends Place {
  /** For this build and the kept one together. */
  maxFiles: number;
}

export interface SplitReport {
  head: string;
  /** This build's, with the head. */
  files: number;
  bytes: number;
  /** Those that were not there already. */
  written: number;
  writtenBytes: number;
  /** Files of the previous build that this one does not share. */
  kept: number;
  /** Files of the previous build that found no room. They count as removed too. */
  crowdedOut: number;
  removed: number;
  /** Kept heads with another extension. */
  oldHeads: string[];
}

const isItemFile = (name: string) => /^i\d/.test(name);

/** The files that pages which are open may still ask for, the most needed first. */
function listPrevious(survey: Survey, head: string, isNewBuild: boolean): string[] {
  const replaced = survey.builds.filter((build) => build.head === head);
  // Building the same again must not age the build before it.
  const builds = isNewBuild && replaced.length > 0 ? replaced : survey.builds;
  const pieces = builds.flatMap((build) => (isNewBuild && build.pieces) || survey.candidates);
  return [
    ...builds.map((build) => build.head),
    ...[...new Set(pieces)].sort((a, b) => Number(isItemFile(a)) - Number(isItemFile(b)) || (a < b ? -1 : 1)),
  ];
}

async function prune(target: SplitTarget, survey: Survey, current: Set<string>, isNewBuild: boolean) {
  const { folder, maxFiles } = target;
  const heads = survey.builds.map(({ head }) => head).filter((name) => !current.has(name));
  const stale = new Set([
    ...heads,
    ...survey.candidates.filter(
      (name) => !current.has(name) && !survey.borrowed.has(name) && isPiece(folder, name),
    ),
  ]);
  const previous = listPrevious(survey, headName(target), isNewBuild).filter((name) => stale.has(name));
  const room = maxFiles - current.size;
  // An open page that misses a file moves to the new head, but one that names an old head cannot.
  const fitting = previous.length > room ? previous.filter((name) => !heads.includes(name)) : previous;
  const kept = new Set(fitting.slice(0, room));
  const removed = [...stale].filter((name) => !kept.has(name));
  for (const name of [...removed, ...survey.temporary]) await rm(join(folder, name), { force: true });
  return {
    kept: kept.size,
    crowdedOut: previous.length - kept.size,
    removed: removed.length,
    oldHeads: heads.filter((name) => kept.has(name)),
  };
}

/** Whoever reads the folder meanwhile finds a whole build: the pieces go first, then the head, and old files leave last. */
export async function writeSplitFolder(
  target: SplitTarget,
  snapshot: Uint8Array,
  profile: Profile,
  progress: Progress,
): Promise<SplitReport> {
  const { folder, extension, maxFiles } = target;
  await refuseForeignHead(target);
  return attempt(`write a split index to ${folder}`, async () => {
    await mkdir(folder, { recursive: true });
    const survey = await surveyFolder(target);
    const head = join(folder, headName(target));
    const current = new Set([headName(target)]);
    const written: string[] = [];
    const sizes = { bytes: 0, writtenBytes: 0 };
    /** What to write, unless the file holds it already. */
    function findChange(path: string, bytes: Uint8Array): Uint8Array | undefined {
      // It is deflated already. The layer is for hosts that check a file against its extension.
      const content = extension === 'gz' ? gzipSync(bytes, { level: 0 }) : bytes;
      sizes.bytes += content.length;
      if (holds(path, content)) return undefined;
      sizes.writtenBytes += content.length;
      return content;
    }
    function write(name: string, bytes: Uint8Array): void {
      if (current.has(name)) return;
      current.add(name);
      progress.update(`Writing ${folder}: ${formatCount(current.size)} files`);
      const change = findChange(join(folder, name), bytes);
      if (!change) return;
      replaceFile(join(folder, name), change);
      written.push(name);
    }

    let newHead: Uint8Array | undefined;
    try {
      const opening = buildOpeningQuery(profile);
      newHead = findChange(
        head,
        await buildSplit(snapshot, { opening, maxFiles, extension, deflate, write }),
      );
      if (current.size > maxFiles)
        throw new Error(`it takes ${formatCount(current.size)} files. Give a larger --max-files.`);
      if (newHead) await writeAtomically(head, newHead);
    } catch (error) {
      const before = new Set(survey.candidates);
      for (const name of written) if (!before.has(name)) await rm(join(folder, name), { force: true });
      throw error;
    } finally {
      progress.clear();
    }
    return {
      head,
      files: current.size,
      written: written.length + (newHead ? 1 : 0),
      ...sizes,
      ...(await prune(target, survey, current, newHead !== undefined)),
    };
  });
}

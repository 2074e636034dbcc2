import { createHash } from 'node:crypto';
import { readFile, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { codeOf } from '../failure.js';

const held = new Set<string>();

/** The same for every way to a folder, also before the folder exists. */
function realFolder(folder: string): Promise<string> {
  const path = resolve(folder);
  if (dirname(path) === path) return Promise.resolve(path);
  return realpath(path).catch(async () => join(await realFolder(dirname(path)), basename(path)));
}

function isRunning(pid: number, lock: string): boolean {
  if (pid === process.pid) return held.has(lock);
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch {
    return false;
  }
}

async function acquire(lock: string, folder: string): Promise<void> {
  for (let tries = 0; tries < 2; tries++) {
    const code = await writeFile(lock, String(process.pid), { flag: 'wx' }).catch(codeOf);
    // With no usable temporary folder, a build goes ahead unguarded.
    if (code !== 'EEXIST') return;
    const pid = Number(await readFile(lock, 'utf8').catch(() => 0));
    if (isRunning(pid, lock))
      throw new Error(
        `Another build (process ${pid}) is writing ${folder}. Wait for it to end, or remove ${lock} if there is none.`,
      );
    await rm(lock, { force: true }).catch(() => {});
  }
}

/** Two builds of one folder would remove each other's files. The lock lies outside it, so that it is never published. */
export async function withFoldersLocked(folders: string[], work: () => Promise<void>): Promise<void> {
  const locks: string[] = [];
  try {
    for (const folder of folders) {
      const digest = createHash('sha256').update(await realFolder(folder));
      const lock = join(tmpdir(), `aisle-${digest.digest('hex').slice(0, 16)}.lock`);
      if (locks.includes(lock)) throw new Error('Give --split and --static a folder each.');
      await acquire(lock, folder);
      held.add(lock);
      locks.push(lock);
    }
    await work();
  } finally {
    for (const lock of locks) {
      await rm(lock, { force: true }).catch(() => {});
      held.delete(lock);
    }
  }
}

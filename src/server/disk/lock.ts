// A listening socket is the lock: the system frees it however its process ends, which a pid file cannot promise.
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, readdir, realpath, rm } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ResourceExistsError } from '../../wire/errors.js';

/** A socket's whole path may have about 100 bytes. */
const MAX_FOLDER_BYTES = 80;
const LOCK = /^lock-[\da-f]{8}$/;

function isHeld(path: string): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(path, () => resolve(Boolean(socket.destroy())));
    socket.on('error', ({ code }: NodeJS.ErrnoException) =>
      resolve(code !== 'ECONNREFUSED' && code !== 'ENOENT'),
    );
  });
}

/** Takes a folder for this process, and returns the way to give it back. */
export async function lockFolder(path: string): Promise<() => Promise<void>> {
  const folder = await realpath(path);
  const alias = `aisle-${createHash('sha256').update(folder).digest('hex').slice(0, 16)}`;
  const server = createServer((socket) => socket.destroy()).unref();
  const release = () => new Promise<void>((resolve) => server.close(() => resolve()));
  const inUse = new ResourceExistsError(
    `The folder ${path} is in use by another process or repository. Stop that one, or choose another folder.`,
  );
  if (process.platform === 'win32') {
    await once(server.listen(`\\\\.\\pipe\\${alias}`), 'listening').catch(() => Promise.reject(inUse));
    return release;
  }

  // Each process listens first and looks second, so of two that start together at least one sees the other.
  const home = Buffer.byteLength(folder) <= MAX_FOLDER_BYTES ? folder : join(tmpdir(), alias);
  const own = `lock-${randomBytes(4).toString('hex')}`;
  await mkdir(home, { recursive: true });
  await once(server.listen(join(home, own)), 'listening');
  for (const name of await readdir(home)) {
    if (name === own || !LOCK.test(name)) continue;
    if (await isHeld(join(home, name))) {
      await release();
      throw inUse;
    }
    await rm(join(home, name), { force: true });
  }
  return release;
}

// A plain static host on loopback, which notes each request for the index. It speaks HTTP/2, as real hosts do.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createSecureServer } from 'node:http2';
import { extname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';

const CODE_TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
/** In lockstep, a round is over once no request has come for this long. */
const QUIET_MS = 250;
export const SLOW_LINE = { bitsPerSecond: 10e6, latencyMs: 100 };

/** Browsers speak HTTP/2 only over TLS. */
export function createCertificate(folder) {
  const [key, cert] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost'.split(' ');
  try {
    execFileSync('openssl', [...request, '-keyout', key, '-out', cert], { stdio: 'ignore' });
  } catch (cause) {
    throw new Error('This benchmark needs the openssl command, to make a certificate for HTTP/2.', { cause });
  }
  return { key: readFileSync(key), cert: readFileSync(cert) };
}

/**
 * Holds requests until no more come, and then answers them together. Each gets the number of its round.
 * @param catchUp Resolves once the browser has sent all that it had begun to, however busy the machine is.
 */
function createLockstep(catchUp) {
  const waiting = [];
  let round = 0;
  async function releaseWhenQuiet() {
    for (let seen = 0; seen < waiting.length;) {
      seen = waiting.length;
      await pause(QUIET_MS);
      await catchUp();
    }
    round++;
    for (const resolve of waiting.splice(0)) resolve(round);
  }
  return () =>
    new Promise((resolve) => {
      if (waiting.push(resolve) === 1) void releaseWhenQuiet();
    });
}

/** One line for all requests: each waits for the latency, and then for the bytes ahead of it and its own. */
function createSlowLine() {
  let freeAt = 0;
  return (bytes) => {
    const now = performance.now();
    freeAt = Math.max(freeAt, now + SLOW_LINE.latencyMs) + (bytes * 8000) / SLOW_LINE.bitsPerSecond;
    return pause(freeAt - now);
  };
}

const zipped = new Map();

async function readCode(file) {
  if (!zipped.has(file)) zipped.set(file, gzipSync(await readFile(file)));
  return zipped.get(file);
}

const usedPorts = new Set();

async function listenOnNewPort(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  if (!usedPorts.has(port)) return void usedPorts.add(port);
  await new Promise((resolve) => server.close(resolve));
  await listenOnNewPort(server);
}

/**
 * Serves `index` under /index/ and `pages` at the root. Only code is compressed in transit.
 * @param line 'lockstep', 'slow', or none for full speed.
 */
export async function serve({ certificate, pages, index }, line, catchUp) {
  const requests = [];
  const nextRound = createLockstep(catchUp);
  const transfer = createSlowLine();
  const server = createSecureServer(certificate, async (request, response) => {
    const at = Date.now();
    const { pathname } = new URL(request.url, 'https://localhost');
    const name = /^\/index\/(.+)/.exec(pathname)?.[1];
    const file = name ? join(index, name) : join(pages, pathname);
    const type = CODE_TYPES[extname(file)];
    const body = await (type ? readCode(file) : readFile(file)).catch(() => undefined);
    if (!body) return response.writeHead(404).end();
    // Pagefind keeps its code and its WebAssembly in the index's folder.
    if (name && !type && !name.startsWith('wasm.')) {
      const noted = { name, bytes: body.length, at };
      requests.push(noted);
      if (line === 'lockstep') noted.round = await nextRound();
    }
    if (line === 'slow') await transfer(body.length);
    response.writeHead(200, type ? { 'content-type': type, 'content-encoding': 'gzip' } : {}).end(body);
  });
  const sessions = [];
  server.on('session', (session) => sessions.push(session));
  await listenOnNewPort(server);
  return {
    url: `https://127.0.0.1:${server.address().port}`,
    requests,
    close() {
      server.close();
      for (const session of sessions) session.destroy();
    },
  };
}

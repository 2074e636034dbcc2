// The two pages and their catalogs, on a loopback server.
import react from '@vitejs/plugin-react';
import { InMemoryRepository } from 'aisle-search';
import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import Papa from 'papaparse';
import { build } from 'vite';
import { RESULTS_FOLDER } from '../contest.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
export const BUILT = join(RESULTS_FOLDER, 'pages');
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const CSV_SLICE = 10_000;

export async function buildPages({ isReadable, names = ['aisle', 'alternative'] }) {
  if (names.includes('alternative') && !existsSync(here('pages/node_modules')))
    execSync('npm install --ignore-scripts', { cwd: here('pages'), stdio: 'ignore' });
  const alias = {
    'aisle-search/react': here('../../dist/react/index.js'),
    'aisle-search/styles.css': here('../../dist/styles.css'),
  };
  const input = names.map((name) => here(`pages/${name}.html`));
  await build({
    configFile: false,
    root: here('pages'),
    logLevel: 'error',
    plugins: [react()],
    resolve: { alias },
    build: {
      outDir: BUILT,
      emptyOutDir: true,
      target: 'es2022',
      minify: !isReadable,
      rolldownOptions: { input },
    },
  });
}

export function toCsv(rows) {
  const toLine = ({ category, size, ...row }) => ({
    ...row,
    category: category.at(-1),
    size: size.join('|'),
  });
  const slices = [];
  for (let at = 0; at < rows.length; at += CSV_SLICE) {
    slices.push(
      Buffer.from(`${Papa.unparse(rows.slice(at, at + CSV_SLICE).map(toLine), { header: at === 0 })}\r\n`),
    );
  }
  return Buffer.concat(slices);
}

/** The catalog as each side takes it. */
export async function createFiles(rows, { withJson }) {
  const csv = toCsv(rows);
  const snapshot = await (await InMemoryRepository.fromCatalog(csv)).snapshot();
  const toRecord = ({ category: [level1, level2, level3], ...row }) => ({ ...row, level1, level2, level3 });
  const files = {
    '/shop.csv': csv,
    '/shop.aisle': snapshot,
    '/shop.json': withJson ? JSON.stringify(rows.map(toRecord)) : '',
  };
  return { files, download: { csv: gzipSync(csv).length, snapshot: gzipSync(snapshot).length } };
}

export async function serveSite(files) {
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const body = files[pathname] ?? (await readFile(join(BUILT, pathname)).catch(() => undefined));
    const headers = {
      'content-type': TYPES[extname(pathname)] ?? 'application/octet-stream',
      'cache-control': 'max-age=3600',
      etag: '"1"',
    };
    if (searchParams.has('noWorker')) headers['content-security-policy'] = "worker-src 'none'";
    const status = body === undefined ? 404 : request.headers['if-none-match'] === headers.etag ? 304 : 200;
    response.writeHead(status, headers).end(status === 200 ? body : undefined);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}

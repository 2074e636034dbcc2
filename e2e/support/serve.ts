import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.webmanifest': 'application/manifest+json',
};

/**
 * Serves a folder on a free port, as a static host would. `routes` adds or replaces paths, each with a body
 * or a `(request, response)` handler, and may be changed while the server runs.
 */
export async function serve(folder, routes = {}) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const route = routes[pathname];
    if (typeof route === 'function') return route(request, response);
    const file = normalize(decodeURIComponent(pathname.replace(/\/$/, '/index.html')));
    const body = route ?? (await readFile(join(folder, file)).catch(() => undefined));
    // With no body, Chromium would leave the address for an error page of its own.
    if (body === undefined) return response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
    response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' }).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    routes,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

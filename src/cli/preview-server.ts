import { open } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, dirname, extname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { describeFailure } from './failure.js';
import { findPicture, IMAGE_TYPES } from './pictures.js';
import { isPiece } from './split/own-files.js';
import { SETTINGS_FILE } from './static-site.js';

export interface PreviewOptions {
  catalogPath: string;
  /** Whether that is a head, whose other files are served too. */
  isSplit?: boolean;
  page: Map<string, Buffer>;
  /** The rest of the page's settings, asked for anew at each load. */
  getSettings(): object;
}

const HOST = '127.0.0.1';
const EVENTS_PATH = 'changes';
const PAGE_TYPES = new Map([
  ...IMAGE_TYPES,
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.json', 'application/json'],
  ['.webmanifest', 'application/manifest+json'],
]);
const BYTES = 'application/octet-stream';
const NOT_FOUND = 'Not found. This preview has only the storefront: links to products work on your own site.';

function send(
  response: ServerResponse,
  status: number,
  body: string | Buffer,
  type = 'text/plain; charset=utf-8',
): void {
  response.writeHead(status, { 'content-type': type }).end(body);
}

async function sendFile(response: ServerResponse, path: string, type: string): Promise<void> {
  const file = await open(path);
  // The sandbox keeps a script in an SVG picture from running as this origin.
  response.writeHead(200, { 'content-type': type, 'content-security-policy': 'sandbox' });
  await pipeline(file.createReadStream(), response);
}

/** Serves, to this machine only, the page, the catalog and the pictures in the catalog's folder. */
export class PreviewServer {
  readonly #listeners = new Set<ServerResponse>();
  readonly #server = createServer((request, response) => {
    this.#respond(request, response).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else send(response, error instanceof URIError ? 400 : 404, describeFailure(error));
    });
  });

  constructor(private readonly options: PreviewOptions) {}

  /** Resolves to the page's address. */
  listen(port: number): Promise<string> {
    const server = this.#server;
    return new Promise((resolve, reject) => {
      server.once('error', reject);
      server.listen(port, HOST, () => resolve(`http://${HOST}:${(server.address() as AddressInfo).port}/`));
    });
  }

  /** Makes every open page load the catalog again. */
  reload(): void {
    for (const listener of this.#listeners) listener.write('data: changed\n\n');
  }

  close(): Promise<unknown> {
    const closed = new Promise((resolve) => this.#server.close(resolve));
    this.#server.closeAllConnections();
    return closed;
  }

  async #respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { catalogPath, isSplit, page } = this.options;
    // Another site could point its own name at this machine and read the catalog, costs and all.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(request.headers.host ?? '')) {
      return send(response, 403, `Open this preview at ${HOST} or localhost.`);
    }
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return send(response, 405, 'Only GET is served.');
    response.setHeader('cache-control', 'no-store').setHeader('x-content-type-options', 'nosniff');
    const path = decodeURIComponent((request.url ?? '/').split('?')[0]!.slice(1)) || 'index.html';
    const catalogName = basename(catalogPath);

    if (path === `catalog/${catalogName}`) return sendFile(response, catalogPath, BYTES);
    const piece = isSplit ? /^catalog\/(.+)/.exec(path)?.[1] : undefined;
    if (piece && isPiece(dirname(catalogPath), piece))
      return sendFile(response, join(dirname(catalogPath), piece), BYTES);
    if (path === EVENTS_PATH) {
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write(': connected\n\n');
      this.#listeners.add(response.on('close', () => this.#listeners.delete(response)));
      return;
    }
    if (path === SETTINGS_FILE) {
      const routes = { catalog: `catalog/${encodeURIComponent(catalogName)}`, reload: EVENTS_PATH };
      return send(
        response,
        200,
        JSON.stringify({ ...this.options.getSettings(), ...routes }),
        'application/json',
      );
    }
    const content = page.get(path);
    if (content) return send(response, 200, content, PAGE_TYPES.get(extname(path)) ?? BYTES);

    const picture = await findPicture(dirname(catalogPath), path);
    const type = picture && IMAGE_TYPES.get(extname(picture).toLowerCase());
    return picture && type ? sendFile(response, picture, type) : send(response, 404, NOT_FOUND);
  }
}

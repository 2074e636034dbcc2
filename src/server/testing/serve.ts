import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { HttpRepository, Item, Query, type QueryJson, type Repository } from '../../index.js';
import { createServer, type ServerOptions } from '../create-server.js';
import { DiskRepository } from '../disk/disk-repository.js';

export const ADMIN = 'admin-secret';

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'aisle-data-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export const product = (id: string, title: string, indexed = {}, more = {}) =>
  Item.createFromArray({
    uuid: { id, type: 'product' },
    metadata: { title },
    searchable_metadata: { title },
    indexed_metadata: indexed,
    ...more,
  });

export const ask = async (repository: Repository, query: QueryJson = {}) =>
  (await repository.query(Query.createFromArray(query))).toArray();

export const idsIn = async (repository: Repository, query: QueryJson = {}) =>
  (await ask(repository, query)).items?.map(({ uuid }) => uuid.id) ?? [];

export function write(repository: Repository, items: Item[]) {
  repository.addItems(items);
  return repository.flush();
}

/** A server on a free port, on disk unless a repository is given. It stops when the test ends. */
export async function serve(options: Partial<ServerOptions> = {}) {
  const repository = options.repository ?? new DiskRepository(scratchFolder());
  const server = createServer({ adminToken: ADMIN, ...options, repository });
  const url = await server.listen();
  onTestFinished(() => server.close());
  const connect = (token = ADMIN, more = {}) =>
    new HttpRepository({ endpoint: url, token, app: 'shop', index: 'products', timeout: 20_000, ...more });
  async function call(method: string, path: string, body?: unknown, headers: Record<string, string> = {}) {
    const response = await fetch(url + path.replace(/^I/, '/v1/shop/indices/products'), {
      method,
      headers: { 'Apisearch-Token-Id': ADMIN, ...headers },
      body: typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body),
    });
    const text = await response.text();
    return { status: response.status, headers: response.headers, json: text ? JSON.parse(text) : undefined };
  }
  return { url, server, connect, call, admin: connect() };
}

/** The same, with the index `products` of the app `shop` holding some items. */
export async function serveItems(items: Item[], options?: Partial<ServerOptions>) {
  const served = await serve(options);
  await served.admin.createIndex('products');
  await write(served.admin, items);
  return served;
}

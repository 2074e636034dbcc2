// Gives a conformance runner a fresh index behind HTTP for each case: on OPENSEARCH_URL if that is set, or else on disk.
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HttpRepository } from '../dist/index.js';
import { createServer, DiskRepository, OpenSearchRepository } from '../dist/server/index.js';

function openRepository(url) {
  if (url) return new OpenSearchRepository({ url, prefix: 'aisle_test' });
  const folder = mkdtempSync(join(tmpdir(), 'aisle-conformance-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  return new DiskRepository(folder);
}

const token = randomBytes(16).toString('hex');
const endpoint = await createServer({
  repository: openRepository(process.env.OPENSEARCH_URL),
  adminToken: token,
}).listen();

export default async function createRepository(config) {
  const repository = new HttpRepository({
    endpoint,
    token,
    app: randomBytes(6).toString('hex'),
    timeout: 10_000,
  });
  await repository.createIndex(repository.index, config);
  return repository;
}

export async function dispose(repository) {
  await repository.deleteCampaigns();
  await repository.deleteIndex(repository.index);
}

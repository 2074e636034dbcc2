import { randomBytes } from 'node:crypto';
import { OpenSearchRepository, type OpenSearchRepositoryOptions } from '../index.js';

export const OPENSEARCH_URL = process.env.OPENSEARCH_URL!;
export const PREFIX = `aisle_test_${randomBytes(4).toString('hex')}`;

export const openSearch = (options: Partial<OpenSearchRepositoryOptions> = {}) =>
  new OpenSearchRepository({ url: OPENSEARCH_URL, prefix: PREFIX, ...options });

/** The names of the indices that this test file has in OpenSearch. */
export const listIndices = async () =>
  Object.keys(await (await fetch(`${OPENSEARCH_URL}/${PREFIX}*`)).json());

export async function removeIndices(): Promise<void> {
  for (const name of await listIndices()) await fetch(`${OPENSEARCH_URL}/${name}`, { method: 'DELETE' });
}

import { InMemoryRepository } from '../../repository/in-memory-repository.js';
import { createSearchClient, recordToItem, type ClientSettings } from '../index.js';

/** A client over some records. Those with no objectID are named a, b, c… */
export async function indexOf(records: object[], settings: ClientSettings = {}, config = {}) {
  const repository = new InMemoryRepository({ config });
  repository.addItems(
    records.map((record, at) =>
      recordToItem({ objectID: String.fromCharCode(97 + at), ...record }, settings),
    ),
  );
  await repository.flush();
  const client = createSearchClient(repository, settings);
  const search = async (params = {}, indexName = 'shop') =>
    (await client.search([{ indexName, params }])).results[0];
  const ids = async (params = {}, indexName?: string) =>
    (await search(params, indexName)).hits.map(({ objectID }) => objectID).join('');
  return { repository, client, search, ids };
}

/** Records that have only a name. */
export const named = (...names: unknown[]) => names.map((name) => ({ name }));

import { algoliasearch } from 'algoliasearch';
import { ADMIN, serve } from '../../testing/serve.js';

export const indexName = 'products';

export const RECORDS = [
  { objectID: 'a', name: 'Red sofa', brand: 'Norvik', price: 30, cost: 9, _geoloc: { lat: 1, lng: 1 } },
  { objectID: 'b', name: 'Blue couch', brand: 'Norvik', price: 10, _geoloc: { lat: 5, lng: 5 } },
  { objectID: 'c/1 é', name: 'Red lamp', brand: 'Lumo', price: 20 },
];

export const SETTINGS = { attributesForFaceting: ['searchable(brand)'], unretrievableAttributes: ['cost'] };

/** The unmodified client, pointed at a server on loopback whose index `products` holds RECORDS. */
export async function connect(options = {}) {
  const served = await serve(options);
  const hosts = [{ url: new URL(served.url).host, protocol: 'http', accept: 'readWrite' }] as const;
  const timeouts = { connect: 20_000, read: 20_000, write: 20_000 };
  const withKey = (key: string, more = {}) =>
    algoliasearch('shop', key, { hosts: [...hosts], timeouts, maxRateLimitRetries: 0, ...more });
  const client = withKey(ADMIN);
  await client.setSettings({ indexName, indexSettings: SETTINGS });
  await client.saveObjects({ indexName, objects: RECORDS });
  /** The first letter of each hit's id. */
  async function ids(searchParams = {}, name = indexName, by = client) {
    const { hits } = await by.searchSingleIndex({ indexName: name, searchParams });
    return hits.map(({ objectID }) => objectID[0]).join('');
  }
  return { ...served, client, withKey, ids };
}

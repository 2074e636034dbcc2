import { expect, onTestFinished, test, vi } from 'vitest';
import { Token } from '../../apisearch/token.js';
import { ADMIN, idsIn } from '../testing/serve.js';
import { connect, indexName } from './testing/connect.js';

const FORBIDDEN = { status: 403 };

async function withKeys(options = {}) {
  const served = await connect(options);
  const { client, withKey, ids } = served;
  const addKey = async (fields = {}) => (await client.addApiKey({ acl: ['search'], ...fields })).key;
  const idsBy = (key: string, params = {}, more = {}) => ids(params, indexName, withKey(key, more));
  const secure = (parentApiKey: string, restrictions) =>
    client.generateSecuredApiKey({ parentApiKey, restrictions });
  return { ...served, addKey, idsBy, secure };
}

test('only the admin adds, reads, updates and deletes keys', async () => {
  const { client, addKey, idsBy, withKey } = await withKeys();
  const key = await addKey({ description: 'Shop' });
  expect((await client.listApiKeys()).keys).toMatchObject([
    { value: key, acl: ['search'], description: 'Shop' },
  ]);
  expect(await idsBy(key)).toBe('abc');
  await expect(withKey(key).listApiKeys()).rejects.toMatchObject(FORBIDDEN);
  const apiKey = { acl: [], indexes: [] };
  await client.updateApiKey({ key, apiKey });
  await client.waitForApiKey({ operation: 'update', key, apiKey });
  await expect(idsBy(key)).rejects.toMatchObject(FORBIDDEN);
  await client.deleteApiKey({ key });
  await expect(client.getApiKey({ key })).rejects.toMatchObject({ status: 404 });
  await expect(idsBy(key)).rejects.toMatchObject({
    ...FORBIDDEN,
    message: expect.stringContaining('Invalid Application-ID or API key'),
  });
  await expect(addKey({ acl: ['all'] })).rejects.toMatchObject({ status: 400 });
});

test('each right opens its own routes, and no other right does', async () => {
  const { addKey, withKey } = await withKeys();
  const uses = {
    search: (client) => client.getObjects({ requests: [{ indexName, objectID: 'a' }] }),
    browse: (client) => client.browse({ indexName }),
    addObject: (client) => client.saveObjects({ indexName, objects: [{}] }),
    deleteObject: (client) => client.deleteObjects({ indexName, objectIDs: ['a'] }),
    deleteIndex: (client) =>
      client.batch({ indexName, batchWriteParams: { requests: [{ action: 'clear', body: {} }] } }),
    settings: (client) => client.getSettings({ indexName }),
    editSettings: (client) => client.clearSynonyms({ indexName }),
    listIndexes: (client) => client.listIndices(),
    logs: (client) => client.getLogs(),
  };
  for (const [right, use] of Object.entries(uses)) {
    const others = Object.keys(uses).filter((other) => other !== right);
    await expect(use(withKey(await addKey({ acl: others }))), right).rejects.toMatchObject(FORBIDDEN);
    await use(withKey(await addKey({ acl: [right] })));
  }
});

test('a key is held to its indices, sites, parameters, limits and lifetime', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2026-01-01T00:00:00Z') });
  onTestFinished(() => void vi.useRealTimers());
  const { addKey, idsBy, withKey } = await withKeys();
  expect(await idsBy(await addKey({ indexes: ['prod*'], maxHitsPerQuery: 2 }))).toBe('ab');
  const elsewhere = withKey(await addKey({ acl: ['search', 'addObject', 'listIndexes'], indexes: ['blog'] }));
  await expect(elsewhere.search([{ indexName, params: {} }])).rejects.toMatchObject(FORBIDDEN);
  const operationIndexParams = { operation: 'copy', destination: indexName };
  await expect(elsewhere.operationIndex({ indexName: 'blog', operationIndexParams })).rejects.toMatchObject(
    FORBIDDEN,
  );
  expect((await elsewhere.listIndices()).items).toEqual([]);

  const sited = await addKey({ referers: ['*.shop.test', 'https://shop.test/*'] });
  const from = (referer: string) => idsBy(sited, {}, { baseHeaders: { referer } });
  expect([await from('https://www.shop.test/a'), await from('https://shop.test')]).toEqual(['abc', 'abc']);
  await expect(from('https://other.test/a.shop.test')).rejects.toMatchObject(FORBIDDEN);
  expect(
    await idsBy(await addKey({ queryParameters: 'filters=brand:Norvik&hitsPerPage=1' }), {
      hitsPerPage: 9,
      filters: 'price < 25',
    }),
  ).toBe('b');

  const [limited, brief] = [await addKey({ maxQueriesPerIPPerHour: 1 }), await addKey({ validity: 60 })];
  expect([await idsBy(limited), await idsBy(brief)]).toEqual(['abc', 'abc']);
  await expect(idsBy(limited)).rejects.toMatchObject({ status: 429 });
  vi.setSystemTime(new Date('2026-01-01T01:00:00Z'));
  expect(await idsBy(limited)).toBe('abc');
  await expect(idsBy(brief)).rejects.toMatchObject(FORBIDDEN);
});

test('unretrievable attributes need their own right', async () => {
  const { addKey, withKey } = await withKeys();
  const read = async (acl) => {
    const client = withKey(await addKey({ acl: ['search', 'browse', ...acl] }));
    const replies = [
      client.getObject({ indexName, objectID: 'a' }),
      client.browse({ indexName }),
      client.searchSingleIndex({ indexName }),
    ];
    return (await Promise.all(replies)).map((reply) => JSON.stringify(reply).includes('cost'));
  };
  expect([await read([]), await read(['seeUnretrievableAttributes'])]).toEqual([
    [false, false, false],
    [true, true, true],
  ]);
});

test('a secured key’s filters cannot be widened', async () => {
  const { addKey, idsBy, secure, withKey } = await withKeys();
  const parent = await addKey({ acl: ['search', 'browse', 'addObject'] });
  const key = secure(parent, { filters: 'brand:Lumo' });
  for (const params of [
    {},
    { filters: '' },
    { filters: 'brand:Lumo OR brand:Norvik' },
    { facetFilters: [['brand:Lumo', 'brand:Norvik']] },
    { params: 'filters=price>0' },
  ])
    expect(await idsBy(key, params)).toBe('c');
  await expect(idsBy(key, { filters: 'brand:x) OR (brand:Norvik' })).rejects.toMatchObject({ status: 400 });
  const client = withKey(key);
  expect((await client.browse({ indexName })).nbHits).toBe(1);
  expect((await client.searchForFacetValues({ indexName, facetName: 'brand' })).facetHits).toMatchObject([
    { value: 'Lumo' },
  ]);
  await expect(client.getObject({ indexName, objectID: 'a' })).rejects.toMatchObject({ status: 404 });
  await expect(client.saveObject({ indexName, body: {} })).rejects.toMatchObject(FORBIDDEN);
  const near = secure(parent, { searchParams: { aroundLatLng: '1,1', aroundRadius: 10 } });
  expect(await idsBy(near, { insideBoundingBox: [[0, 0, 9, 9]] })).toBe('a');
});

test('a secured key needs a true signature by a live parent, and its restrictions hold', async () => {
  const { client, addKey, idsBy, secure } = await withKeys();
  const parent = await addKey();
  const key = secure(parent, {
    validUntil: 4e9,
    restrictIndices: ['x', indexName],
    restrictSources: '127.0.0.0/8',
    userToken: 'u',
  });
  expect(await idsBy(key)).toBe('abc');
  const refused = [
    btoa(atob(key).replace('userToken=u', 'userToken=v')),
    secure(ADMIN, { userToken: 'u' }),
    secure(parent, { validUntil: 1 }),
    secure(parent, { restrictIndices: ['x'] }),
    secure(parent, { restrictSources: '10.0.0.0/8' }),
    secure(parent, { referers: ['shop.test'] }),
  ];
  for (const other of refused) await expect(idsBy(other)).rejects.toMatchObject(FORBIDDEN);
  await client.deleteApiKey({ key: parent });
  await expect(idsBy(key)).rejects.toMatchObject(FORBIDDEN);
});

test('keys and tokens are one mechanism, and neither gains by the other’s routes', async () => {
  const {
    admin,
    addKey,
    idsBy,
    secure,
    withKey,
    connect: native,
  } = await withKeys({
    tokens: [{ uuid: { id: 'static' }, app_uuid: { id: 'shop' }, endpoints: ['query'] }],
  });
  await admin.addToken(new Token('public', 'shop', [], ['query'], [], 0, { restricted_fields: ['price'] }));
  expect([
    await idsBy('public', { query: 'lamp' }),
    await idsBy(secure('static', { filters: 'brand:Lumo' })),
  ]).toEqual(['c', 'c']);
  expect(await withKey('public').getObject({ indexName, objectID: 'b' })).not.toHaveProperty('price');
  await expect(idsBy('public', { filters: 'price > 1 OR price < 0' })).rejects.toMatchObject(FORBIDDEN);
  await expect(withKey('public').clearObjects({ indexName })).rejects.toMatchObject(FORBIDDEN);
  const key = await addKey();
  expect((await admin.getTokens()).map((token) => token.uuid.id)).toContain(key);
  await expect(idsIn(native(key))).rejects.toMatchObject({ code: 401 });
});

test('logs list the latest requests by kind, without keys', async () => {
  const { client, addKey, idsBy, ids } = await withKeys();
  const key = await addKey();
  await client.getApiKey({ key });
  await idsBy(key, { query: 'lamp' }, { authMode: 'WithinQueryParameters' });
  await ids({}, 'missing').catch(() => {});
  const logs = async (params) => (await client.getLogs(params)).logs;
  expect(await logs({ offset: 1, length: 1 })).toMatchObject([
    { method: 'POST', answer_code: '200', query_body: '{"query":"lamp"}' },
  ]);
  expect(await logs({ type: 'error' })).toMatchObject([{ answer_code: '404' }]);
  expect(await logs({ type: 'build', indexName })).toMatchObject([
    { url: expect.stringContaining('/batch') },
    { method: 'PUT' },
  ]);
  expect(JSON.stringify(await logs({ length: 100 }))).not.toMatch(new RegExp(`${key}|${ADMIN}`));
});

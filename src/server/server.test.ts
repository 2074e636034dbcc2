import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Changes, Query, ResourceExistsError, ResourceNotAvailableError } from '../index.js';
import * as entry from './index.js';
import { ADMIN, idsIn, product, serve, serveItems } from './testing/serve.js';

const ITEMS = [
  product('1', 'Red wool coat', { brand: 'Norvik', price: 120 }),
  product('2', 'Blue wool coat', { brand: 'Alder', price: 80 }),
  product('3', '100% cotton shirt & tie', { brand: 'Norvik', price: 30 }),
];

test('the entry exports the promised names and no others', () => {
  expect(Object.keys(entry).sort()).toEqual(['DiskRepository', 'OpenSearchRepository', 'createServer']);
});

test('apps and indices come into being through the API', async () => {
  const { admin, call } = await serve();
  expect([await admin.checkIndex(), await admin.getIndices()]).toEqual([false, []]);
  await expect(idsIn(admin)).rejects.toThrow(ResourceNotAvailableError);
  await admin.createIndex('products', { language: 'en' });
  await expect(admin.createIndex('products')).rejects.toThrow(ResourceExistsError);
  admin.addItems(ITEMS);
  await admin.flush();
  await admin.configureIndex('products', { synonyms: [{ words: ['coat', 'parka'] }] });
  expect(await idsIn(admin, { q: 'parka' })).toEqual(['1', '2']);
  await admin.updateItems(Query.create('blue'), Changes.create().addChange('indexed_metadata.price', 5));
  await admin.deleteItemsByQuery(Query.create('red'));
  expect(await idsIn(admin, { sort: [{ field: 'price' }] })).toEqual(['2', '3']);
  expect(await admin.getIndices()).toMatchObject([{ app_id: { id: 'shop' }, doc_count: 2 }]);
  expect((await call('GET', '/v1/shop')).json.total_hits).toBe(2);
  await admin.reset();
  expect(await idsIn(admin)).toEqual([]);
  await admin.deleteIndex('products');
  expect([await admin.checkIndex(), await admin.ping(), await admin.checkHealth()]).toEqual([
    false,
    true,
    { status: 'green' },
  ]);
});

test('the profile is inferred until one is stored, and answers the profile query', async () => {
  const { admin, call } = await serveItems(ITEMS);
  expect((await admin.getProfile()).fields.price).toMatchObject({ kind: 'range' });
  await admin.putProfile({ fields: { brand: {}, price: { kind: 'range' } }, facets: ['brand'] });
  expect((await call('POST', 'I/profile', { q: 'coat', price: { to: 100 } })).json).toEqual({
    items: ['2'],
    n: 1,
    aggregations: { brand: { Alder: 1 } },
  });
  expect((await call('POST', 'I/profile', { colour: 'red' })).status).toBe(400);
});

test('campaigns, interactions, events and recommendations have routes', async () => {
  const { admin, call } = await serveItems(ITEMS);
  await admin.putCampaign({
    uid: 'a/b',
    boosting_filters: [{ filter: { field: 'brand', values: ['Alder'] } }],
  });
  expect(await idsIn(admin, { q: 'coat' })).toEqual(['2', '1']);
  await admin.deleteCampaign('a/b');
  expect((await call('GET', 'I/campaigns/a%2Fb')).status).toBe(404);

  await admin.addInteraction({ type: 'cli', item_uuid: { id: '1', type: 'product' }, position: 2 });
  await call('POST', 'I/purchase?user_id=ann', { items_uuid: [{ id: '2', type: 'product' }] });
  expect((await call('GET', 'I/events?name=InteractionWasAdded')).json).toMatchObject([
    { payload: { type: 'cli', position: 2 } },
    { payload: { type: 'buy', user_id: 'ann' } },
  ]);

  const { recommendations } = admin;
  await recommendations.createModel({ name: 'next', signalOrder: ['item'] });
  await recommendations.upload('next', '{"signalId":"1","recommended":[{"item":"2","score":"0.5"}]}');
  await recommendations.publish('next');
  await recommendations.putContainer({ publicationPoint: 'cart', campaign: 'all', models: ['next'] });
  const path = '/v1/recommend?app=shop&publicationPoint=cart&campaign=all&signalId=';
  expect((await call('GET', `${path}1`)).json.recommendations).toEqual([{ item: '2', score: '0.5' }]);
  expect([(await call('GET', `${path}9`)).status, (await call('GET', path)).status]).toEqual([404, 400]);
  const similar = await call('POST', 'I/similar-items', { items_uuid: [{ id: '1', type: 'product' }] });
  expect(similar.json.items[0].uuid.id).toBe('2');
});

test('bad requests get a refusal that names the cause', async () => {
  const { admin, call } = await serveItems(ITEMS, { maxBodySize: 50_000 });
  const good = product('4', 'Hat').toArray();
  const refusals: [Parameters<typeof call>, number, RegExp][] = [
    [['PUT', 'I/items', ' '.repeat(60_000)], 413, /50000 bytes/],
    [['PUT', 'I/items', gzipSync(' '.repeat(60_000))], 413, /50000 bytes/],
    [['PUT', 'I/items', '[{', { 'Content-Type': 'application/json' }], 400, /not valid JSON/],
    [['PUT', 'I/items', '<items/>', { 'Content-Type': 'text/xml' }], 415, /text\/xml/],
    [['POST', 'I', '['.repeat(20_000) + ']'.repeat(20_000)], 400, /levels deep/],
    [['PUT', 'I/items', [good, { ...good, coordinate: { lat: 99 } }]], 400, /items\[1].*4~product.*latitude/],
    [['PUT', 'I/items', [good, null]], 400, /items\[1]/],
    [['PUT', 'I/items', {}], 400, /must be a list/],
    [['DELETE', 'I/items/by-query'], 400, /Give the query/],
    [['GET', 'I?query=7'], 400, /must be an object/],
    [['GET', 'I?query={"size":-1}'], 400, /size/],
    [['GET', '/v2'], 404, /no such route/],
  ];
  for (const [request, code, message] of refusals)
    expect((await call(...request)).json).toEqual({ code, message: expect.stringMatching(message) });
  expect(await idsIn(admin)).toEqual(['1', '2', '3']);
  expect((await call('PUT', 'I/items', gzipSync(JSON.stringify([good])))).status).toBe(200);
});

test('preflights need no token, refusals can be read by pages, and logs hold no secret', async () => {
  const entries: unknown[] = [];
  const { admin, url, server } = await serveItems(ITEMS, { log: (line) => entries.push(line) });
  const preflight = await fetch(`${url}/v1/shop/indices/products/items`, { method: 'OPTIONS' });
  expect(preflight.headers.get('Access-Control-Allow-Headers')).toContain('Apisearch-Token-Id');
  const refused = await server.fetch(new Request(`${url}/v1/shop/indices/products`));
  expect([refused.status, refused.headers.get('Access-Control-Allow-Origin')]).toEqual([401, '*']);
  await admin.addToken({ uuid: { id: 'shop-secret' }, ttl: 5 });
  const found = await fetch(`${url}/v1/shop/indices/products?token=shop-secret`);
  expect(found.headers.get('Cache-Control')).toBe('max-age=5, private');
  expect(entries.at(-1)).toMatchObject({ method: 'GET', path: '/v1/shop/indices/products', status: 200 });
  expect(JSON.stringify(entries)).not.toContain('secret');
});

test("Apisearch's own client indexes, deletes and queries", async () => {
  const { url } = await serve();
  // This client imports tslib without declaring it, which is why we list it.
  const { default: client, Config, Item, ItemUUID, Query } = await import('apisearch');
  const { IndexUUID } = await import('apisearch/lib/Model/IndexUUID.js');
  const options = { endpoint: url, timeout: 20_000 };
  const { createRepository } = client.default ?? client;
  const repository = createRepository({ app_id: 'shop', index_id: 'products', token: ADMIN, options });
  await repository.createIndex(IndexUUID.createById('products'), new Config());
  repository.addItems(ITEMS.map((item) => Item.createFromArray(item.toArray())));
  await repository.flush();
  repository.deleteItem(new ItemUUID('2', 'product'));
  await repository.flush();
  const result = await repository.query(Query.create('coat').filterBy('brand', 'brand', ['Norvik']));
  expect(result.getItems().map((item) => item.getId())).toEqual(['1']);
  expect(result.getAggregation('brand').getTotalElements()).toBe(1);
  expect((await repository.query(Query.create('100% cotton & #tie'))).getFirstItem().getId()).toBe('3');
  const similar = await repository.getSimilarItems(
    Query.createMatchAll(),
    [new ItemUUID('1', 'product')],
    10,
  );
  expect(similar.getTotalHits()).toBe(0);
  expect(await repository.checkIndex(IndexUUID.createById('products'))).toBe(true);
});

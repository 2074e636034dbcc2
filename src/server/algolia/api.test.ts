import { expect, test } from 'vitest';
import { DiskRepository } from '../disk/disk-repository.js';
import { ADMIN, product, scratchFolder, write } from '../testing/serve.js';
import { connect, indexName, RECORDS, SETTINGS } from './testing/connect.js';

const refusal = (status: number, message = '') => ({ status, message: expect.stringContaining(message) });
const SOFA = { objectID: 's', type: 'synonym', synonyms: ['sofa', 'couch'] };

test('searching: one index, several, facet values, and by URL', async () => {
  const { client, ids, url } = await connect();
  expect(await ids({ params: 'query=red&filters=price%20%3C%2025' })).toBe('c');
  const requests = [
    { indexName, query: 'sofa', hitsPerPage: 1, facets: ['brand', 'price'] },
    { indexName, query: 'lamp' },
  ];
  expect((await client.search({ requests })).results).toMatchObject([
    { index: indexName, facets: { brand: { Norvik: 1 } } },
    { nbHits: 1 },
  ]);
  expect((await client.search({ requests, strategy: 'stopIfEnoughMatches' })).results[1]).toMatchObject({
    hits: [],
    processed: false,
  });
  const values = await client.searchForFacetValues({
    indexName,
    facetName: 'brand',
    searchForFacetValuesRequest: { facetQuery: 'no' },
  });
  expect(values.facetHits).toEqual([{ value: 'Norvik', highlighted: '<em>No</em>rvik', count: 2 }]);

  const response = await fetch(
    `${url}/1/indexes/products?query=lamp&facets=["brand"]&x-algolia-api-key=${ADMIN}&x-algolia-application-id=shop&x-algolia-agent=x`,
  );
  expect(response.headers.get('Access-Control-Allow-Origin')).toBe('*');
  expect(await response.json()).toMatchObject({ nbHits: 1, facets: { brand: { Lumo: 1 } } });
  await expect(ids({}, 'missing')).rejects.toMatchObject(refusal(404, 'missing does not exist'));
  await expect(ids({ filters: 'brand:' })).rejects.toMatchObject(refusal(400, 'position 6'));
  await expect(client.searchRules({ indexName })).rejects.toMatchObject(refusal(400, 'rules'));
});

test('browsing gives every record once, by custom ranking alone', async () => {
  const { client } = await connect();
  const objects = Array.from({ length: 1200 }, (_, price) => ({ objectID: `n${price}`, price }));
  await client.replaceAllObjects({ indexName, objects });
  await client.setSettings({ indexName, indexSettings: { customRanking: ['desc(price)'] } });
  const pages = [];
  await client.browseObjects({ indexName, aggregator: ({ hits }) => pages.push(hits) });
  expect(pages.map(({ length }) => length)).toEqual([1000, 200]);
  expect(pages.flat()).toEqual(objects.toReversed());
  const { cursor } = await client.browse({
    indexName,
    browseParams: { filters: 'price < 2', hitsPerPage: 1 },
  });
  expect(
    (await client.customGet({ path: '1/indexes/products/browse', parameters: { cursor } })).hits,
  ).toEqual([objects[0]]);
  await expect(client.browse({ indexName, browseParams: { cursor: 'x' } })).rejects.toMatchObject(
    refusal(400, 'cursor'),
  );
});

test('records are saved, read, updated and deleted', async () => {
  const { client, ids, call } = await connect();
  const get = (objectID: string, more = {}) => client.getObject({ indexName, objectID, ...more });
  expect(await get('c/1 é')).toEqual(RECORDS[2]);
  expect(await get('a', { attributesToRetrieve: ['price', 'cost'] })).toEqual({
    objectID: 'a',
    price: 30,
    cost: 9,
  });
  const { objectID, taskID } = await client.saveObject({ indexName, body: { name: 'New' } });
  expect(await client.waitForTask({ indexName, taskID })).toMatchObject({ status: 'published' });
  await client.addOrUpdateObject({
    indexName,
    objectID: 'a',
    body: { n: 1, tags: ['x', 'y', 'x'], gone: null },
  });
  const { results } = await client.getObjects({
    requests: [
      { indexName, objectID },
      { indexName, objectID: 'z' },
      { indexName, objectID: 'b', attributesToRetrieve: ['price'] },
    ],
  });
  expect(results).toEqual([{ objectID, name: 'New' }, null, { objectID: 'b', price: 10 }]);

  const update = (attributesToUpdate, more = {}) =>
    client.partialUpdateObject({ indexName, objectID: 'a', attributesToUpdate, ...more });
  for (const [field, _operation, value, expected] of [
    ['n', 'Increment', 4, 5],
    ['n', 'Decrement', 2, 3],
    ['n', 'IncrementFrom', 3, 4],
    ['n', 'IncrementSet', 9, 9],
    ['tags', 'Remove', 'x', ['y']],
    ['tags', 'AddUnique', 'y', ['y']],
    ['tags', 'Add', 'y', ['y', 'y']],
  ]) {
    await update({ [field]: { _operation, value } });
    expect((await get('a'))[field], _operation).toEqual(expected);
  }
  await update({ name: 'Dropped', n: { _operation: 'IncrementFrom', value: 1 } });
  await update({ name: 'Dropped', n: { _operation: 'IncrementSet', value: 9 } });
  await Promise.all([1, 2, 3].map(() => update({ n: { _operation: 'Increment', value: 1 } })));
  expect(await get('a')).toEqual({ objectID: 'a', n: 12, tags: ['y', 'y'], gone: null });
  await update({ n: 1 }, { objectID: 'y', createIfNotExists: false });
  await update({ n: 1 }, { objectID: 'z' });
  await client.deleteObject({ indexName, objectID });
  expect(await ids()).toBe('abcz');
  await expect(get('y')).rejects.toMatchObject(refusal(404));
  const headers = { 'X-Algolia-Application-Id': 'shop', 'X-Algolia-API-Key': ADMIN };
  expect(await call('POST', '/1/indexes/products', { objectID: 'q' }, headers)).toMatchObject({
    status: 201,
    json: { objectID: 'q' },
  });
  expect((await call('POST', '/1/indexes/products', '{', headers)).json).toEqual(
    refusal(400, 'not valid JSON'),
  );
});

test('a batch runs in order, and a fault in it writes nothing', async () => {
  const { client, ids } = await connect();
  const batch = (...requests) =>
    client.batch({
      indexName,
      batchWriteParams: { requests: requests.map(([action, body = {}]) => ({ action, body })) },
    });
  await expect(
    batch(['clear'], ['addObject', { objectID: 'x', _geoloc: { lat: 99, lng: 0 } }]),
  ).rejects.toMatchObject(refusal(400, 'Record "x": _geoloc.lat'));
  await expect(batch(['clear'], ['updateObject', {}])).rejects.toMatchObject(
    refusal(400, 'requests[1].body.objectID'),
  );
  expect(await ids()).toBe('abc');
  const { objectIDs } = await batch(
    ['addObject', { objectID: 'w' }],
    ['clear'],
    ['updateObject', { objectID: 'x', n: 1 }],
    ['partialUpdateObject', { objectID: 'x', m: 2 }],
    ['partialUpdateObjectNoCreate', { objectID: 'a' }],
    ['addObject', { objectID: 'y' }],
    ['deleteObject', { objectID: 'y' }],
  );
  expect(objectIDs.join('')).toBe('wxxayy');
  expect((await client.browse({ indexName })).hits).toEqual([{ objectID: 'x', n: 1, m: 2 }]);
  const requests = [
    { action: 'delete', indexName },
    { action: 'addObject', indexName: 'other', body: { objectID: 'o' } },
  ];
  expect(Object.keys((await client.multipleBatch({ requests })).taskID)).toEqual([indexName, 'other']);
  expect([await client.indexExists({ indexName }), await ids({}, 'other')]).toEqual([false, 'o']);
});

test('deleting by filter, clearing, and deleting the index', async () => {
  const { client, ids } = await connect();
  for (const deleteByParams of [
    {},
    { facetFilters: [[]] },
    { query: 'red' },
    { filters: 'price > 0', aroundLatLng: '1,1' },
  ])
    await expect(client.deleteBy({ indexName, deleteByParams })).rejects.toMatchObject(
      refusal(400, 'deleteBy'),
    );
  await client.deleteBy({
    indexName,
    deleteByParams: { filters: 'brand:Norvik', aroundLatLng: '1,1', aroundRadius: 10 },
  });
  expect(await ids()).toBe('bc');
  await client.clearObjects({ indexName });
  expect([await ids(), await client.getSettings({ indexName })]).toMatchObject(['', SETTINGS]);
  await client.deleteIndex({ indexName });
  await client.saveObject({ indexName, body: {} });
  expect((await client.getSettings({ indexName })).unretrievableAttributes).toEqual([]);
});

test('settings merge, reset, reach stored records, and survive a restart', async () => {
  const folder = scratchFolder();
  const { client, ids, server } = await connect({ repository: new DiskRepository(folder) });
  const set = (indexSettings) => client.setSettings({ indexName, indexSettings });
  await client.saveObject({ indexName, body: { objectID: 'd', name: 'c++ floorLamp' } });
  await set({
    hitsPerPage: 1,
    attributesToIndex: ['name'],
    separatorsToIndex: '+',
    camelCaseAttributes: ['name'],
  });
  expect([await ids(), await ids({ query: 'c++ lamp' }), await ids({ query: 'lumo' })]).toEqual([
    'a',
    'd',
    '',
  ]);
  await set({ hitsPerPage: null });
  await expect(set({ hitsPerPge: 1 })).rejects.toMatchObject(refusal(400, 'hitsPerPge'));
  const settings = await client.getSettings({ indexName });
  expect(settings).toMatchObject({ ...SETTINGS, hitsPerPage: 20, searchableAttributes: ['name'] });
  await set(settings);
  await client.saveSynonym({ indexName, objectID: 's', synonymHit: SOFA });
  await server.close();
  const again = await connect({ repository: new DiskRepository(folder) });
  expect([await again.client.getSettings({ indexName }), await again.ids({ query: 'sofa' })]).toEqual([
    settings,
    'ab',
  ]);
});

test('replicas show the same records under their own settings', async () => {
  const { client, ids } = await connect();
  const set = (name, indexSettings, forwardToReplicas = false) =>
    client.setSettings({ indexName: name, indexSettings, forwardToReplicas });
  await set('cheap', { ranking: ['asc(price)'] });
  await set(indexName, { replicas: ['cheap', 'virtual(dear)'] });
  await set('dear', { customRanking: ['desc(price)'] });
  await client.saveObject({ indexName, body: { objectID: 'd', price: 99 } });
  expect([
    await ids({}, 'cheap'),
    await ids({}, 'dear'),
    await ids({ filters: 'brand:Lumo' }, 'cheap'),
  ]).toEqual(['bcad', 'dacb', 'c']);
  await set(indexName, { hitsPerPage: 3 });
  expect([await ids({}, 'cheap'), await ids({}, 'dear')]).toEqual(['bcad', 'dac']);
  await set(indexName, { hitsPerPage: 2 }, true);
  await client.saveSynonyms({ indexName, synonymHit: [SOFA], forwardToReplicas: true });
  expect([await ids({}, 'cheap'), await ids({ query: 'sofa' }, 'cheap')]).toEqual(['bc', 'ba']);
  await expect(set('cheap', { replicas: ['chain'] })).rejects.toMatchObject(refusal(400, 'a replica itself'));
  await expect(client.saveObject({ indexName: 'cheap', body: {} })).rejects.toMatchObject(
    refusal(400, 'replica of products'),
  );
  expect((await client.listIndices()).items).toMatchObject([
    { name: indexName, entries: 4 },
    { name: 'cheap', primary: indexName },
    { name: 'dear' },
  ]);
  expect(await client.listIndices({ page: 1, hitsPerPage: 2 })).toMatchObject({
    items: [{ name: 'dear' }],
    nbPages: 2,
  });

  await client.replaceAllObjects({ indexName, objects: RECORDS.slice(0, 2) });
  expect(await ids({}, 'cheap')).toBe('ba');
  await client.deleteIndex({ indexName });
  expect(await ids({}, 'cheap')).toBe('ba');
  await expect(set('dear', { replicas: ['cheap'] })).rejects.toMatchObject(refusal(400, 'would be lost'));
});

test('synonyms are saved, found and deleted', async () => {
  const { client, ids } = await connect();
  const light = { objectID: 'l', type: 'oneWaySynonym', input: 'light', synonyms: ['lamp'] };
  const found = async (searchSynonymsParams = {}) =>
    (await client.searchSynonyms({ indexName, searchSynonymsParams })).hits;
  expect(await client.saveSynonym({ indexName, objectID: 's', synonymHit: SOFA })).toMatchObject({ id: 's' });
  await client.saveSynonyms({ indexName, synonymHit: [light] });
  expect([await ids({ query: 'couch' }), await client.getSynonym({ indexName, objectID: 's' })]).toEqual([
    'ab',
    SOFA,
  ]);
  expect([
    await found({ query: 'cou' }),
    await found({ type: 'onewaysynonym' }),
    await found({ page: 1, hitsPerPage: 1 }),
  ]).toEqual([[SOFA], [light], [light]]);
  await client.deleteSynonym({ indexName, objectID: 's' });
  expect(await ids({ query: 'couch' })).toBe('b');
  await client.saveSynonyms({ indexName, synonymHit: [SOFA], replaceExistingSynonyms: true });
  expect(await found()).toEqual([SOFA]);
  await expect(
    client.saveSynonyms({ indexName, synonymHit: [{ ...light, input: undefined }] }),
  ).rejects.toMatchObject(refusal(400, 'synonyms[0].input'));
  await client.clearSynonyms({ indexName });
  await expect(client.getSynonym({ indexName, objectID: 's' })).rejects.toMatchObject(refusal(404));
});

test('copying, moving and replacing', async () => {
  const { client, ids } = await connect();
  const operate = (name, operation, destination, scope?) =>
    client.operationIndex({ indexName: name, operationIndexParams: { operation, destination, scope } });
  await client.saveSynonyms({ indexName, synonymHit: [SOFA] });
  await client.saveObjects({ indexName: 'copy', objects: [{ objectID: 'x', name: 'couch' }] });
  await operate(indexName, 'copy', 'copy', ['synonyms']);
  expect(await ids({ query: 'sofa' }, 'copy')).toBe('x');
  await operate(indexName, 'copy', 'copy');
  await operate('copy', 'move', 'moved');
  expect([await ids({ query: 'sofa', filters: 'brand:Norvik' }, 'moved'), await ids({}, 'moved')]).toEqual([
    'ab',
    'abc',
  ]);
  await expect(operate('copy', 'move', 'moved')).rejects.toMatchObject(refusal(404));
  for (const name of [indexName, 'fresh'])
    await client.replaceAllObjects({ indexName: name, objects: [RECORDS[1]] });
  expect([await ids({ query: 'sofa', filters: 'brand:Norvik' }), await ids({}, 'fresh')]).toEqual(['b', 'b']);
  expect((await client.listIndices()).items.map(({ name }) => name).sort()).toEqual([
    'fresh',
    'moved',
    indexName,
  ]);
});

test('an index of other items can be searched, but not mixed with records', async () => {
  const { client, ids, connect: native } = await connect();
  const catalog = native(ADMIN, { index: 'catalog' });
  await catalog.createIndex('catalog');
  await write(catalog, [product('1', 'Hat', { color: 'red' }), product('2', 'Hat', { color: 'blue' })]);
  expect(await ids({ query: 'hat', filters: 'color:blue' }, 'catalog')).toBe('2');
  await expect(client.saveObject({ indexName: 'catalog', body: {} })).rejects.toMatchObject(
    refusal(400, 'holds a catalog'),
  );
});

import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { Changes, InvalidTokenError, Item, Query, TYPE_LITERAL } from '../../index.js';
import { listIndices, openSearch, OPENSEARCH_URL, removeIndices } from '../testing/opensearch.js';
import { ask, idsIn, product, serve, write } from '../testing/serve.js';

afterAll(removeIndices);

const numbered = (count: number, from = 0) =>
  Array.from({ length: count }, (_, at) => product(String(from + at), 'coat', { n: from + at }));

async function twoServers(app: string) {
  const servers = [await serve({ repository: openSearch() }), await serve({ repository: openSearch() })];
  const [one, two] = servers.map(({ connect }) => connect(undefined, { app }));
  await one.createIndex('products');
  return { one, two, connect: (token: string) => servers[1].connect(token, { app }) };
}

/** Stands between Aisle and the real node. `meddle` may answer in its place; undefined hangs up. */
async function relay(
  meddle: (
    path: string,
    body: string,
    pass: (body: string) => Promise<Response>,
  ) => Promise<Response | undefined>,
) {
  const server = createServer(async (request, response) => {
    const headers = { 'content-type': request.headers['content-type'] ?? 'application/json' };
    const pass = (body: string) =>
      fetch(OPENSEARCH_URL + request.url, { method: request.method, headers, body: body || undefined });
    const answer = await meddle(request.url!, String(await buffer(request)), pass);
    if (answer)
      response.writeHead(answer.status, { 'content-type': 'application/json' }).end(await answer.text());
    else response.destroy();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

test("two servers see each other's items, tokens, campaigns, profile and models", async () => {
  const { one, two, connect } = await twoServers('shared');
  await write(one, numbered(3));
  await one.addToken({ uuid: { id: 'secret' }, metadata: { restricted_fields: ['n'] } });
  await one.putCampaign({ uid: 'last', boosting_filters: [{ filter: { field: 'n', values: [2] } }] });
  const { items = [] } = await ask(connect('secret'), { q: 'coat' });
  expect(items.map(({ uuid, indexed_metadata }) => [uuid.id, indexed_metadata])).toEqual(
    [2, 0, 1].map((id) => [String(id), undefined]),
  );
  expect(items[0].boosts).toEqual([{ campaign: 'last', factor: 1 }]);
  await one.deleteToken('secret');
  await expect(idsIn(connect('secret'))).rejects.toThrow(InvalidTokenError);
  expect((await two.getProfile()).searchable).toHaveProperty('title');
  await one.putProfile({ group: 'n' });
  expect(await idsIn(two, { group_by: 'n' })).toHaveLength(3);
  expect(await two.getIndices()).toMatchObject([{ uuid: { id: 'products' }, doc_count: 3 }]);

  const request = { publicationPoint: 'cart', campaign: 'all', signalId: '1' };
  await one.recommendations.createModel({ name: 'next', signalOrder: ['item'] });
  await one.recommendations.upload('next', '{"signalId":"1","recommended":[{"item":"2","score":"1"}]}');
  await two.recommendations.publish('next');
  await one.recommendations.putContainer({ ...request, models: ['next'] });
  expect((await two.recommendations.recommend(request)).recommendations).toEqual([{ item: '2', score: '1' }]);
  await two.recommendations.stage('next');
  await one.recommendations.emptyModel('next');
  await two.recommendations.publish('next');
  await expect(two.recommendations.recommend(request)).rejects.toThrow(/no signal "1"/);
});

test('no write is lost, and no query fails, while another server reconfigures or updates', async () => {
  const { one, two } = await twoServers('busy');
  await write(one, numbered(1500));
  const before = (await listIndices()).filter((name) => name.includes('busy'));
  let isDone = false;
  const configured = one
    .configureIndex('products', { synonyms: [{ words: ['coat', 'parka'] }] })
    .finally(() => (isDone = true));
  let count = 1500;
  const writing = async () => {
    while (!isDone) await write(two, numbered(1, count++));
  };
  const asking = async () => {
    while (!isDone) expect((await ask(two)).total_hits).toBeGreaterThanOrEqual(1500);
  };
  await Promise.all([configured, writing(), asking()]);
  expect((await ask(two, { q: 'parka' })).total_hits).toBe(count);
  const after = (await listIndices()).filter((name) => name.includes('busy'));
  expect([after.length, after[0] === before[0]]).toEqual([1, false]);

  const first = Query.create('').filterByIds(['0']);
  const raise = Changes.create().addChange('indexed_metadata.n', 'indexed_metadata.n + 1', TYPE_LITERAL);
  await Promise.all([one, two, one, two].map((server) => server.updateItems(first, raise)));
  expect((await one.query(first)).getFirstItem()?.get('n')).toBe(4);
  await two.reset();
  expect([await idsIn(one), (await one.getConfig()).toArray().synonyms?.length]).toEqual([[], 1]);
});

test('pages go on past the 10,000th hit, grouped or not', async () => {
  const repository = openSearch({ app: 'deep' });
  onTestFinished(() => repository.close());
  const row = (at: number) => ({
    uuid: { id: String(at), type: 'row' },
    indexed_metadata: { group: at < 200 ? at >> 1 : at },
  });
  repository.addItems(Array.from({ length: 10_200 }, (_, at) => Item.createFromArray(row(at))));
  await repository.flush(20_000);
  expect(await idsIn(repository, { size: 3, page: 3334 })).toEqual(['9999', '10000', '10001']);
  expect(await idsIn(repository, { size: 3, page: 3334, group_by: 'group' })).toEqual([
    '10099',
    '10100',
    '10101',
  ]);
  expect(await idsIn(repository, { size: 10, page: 1e9 })).toEqual([]);
});

test('items that OpenSearch is too busy for are sent again, and one that it refuses is named', async () => {
  const faults = [429, 429, undefined, 400];
  const url = await relay(async (path, body, pass) => {
    const status = /bulky.*_bulk/.test(path) ? faults.shift() : undefined;
    if (!status) return pass(body);
    const lines = body.split(/(?<=\n)/);
    const { items = [] } = lines.length > 2 ? await (await pass(lines.slice(2).join(''))).json() : {};
    return Response.json({
      items: [{ index: { status, error: { type: 'fault', reason: 'no' } } }, ...items],
    });
  });
  const repository = openSearch({ url, app: 'bulky' });
  onTestFinished(() => repository.close());
  await write(repository, numbered(3));
  expect(await idsIn(repository)).toEqual(['0', '1', '2']);
  await expect(write(repository, numbered(2, 7))).rejects.toThrow(
    'OpenSearch refused the item 7~product: no.',
  );
});

test('with OpenSearch away, answers are 503 until it is back', async () => {
  let isAway = true;
  const url = await relay(async (_path, body, pass) => (isAway ? undefined : pass(body)));
  const { call } = await serve({ repository: openSearch({ url }) });
  const statuses = async () => [
    (await call('GET', '/health')).status,
    (await call('PUT', 'I')).status,
    (await call('GET', 'I')).status,
  ];
  expect(await statuses()).toEqual([503, 503, 503]);
  isAway = false;
  expect(await statuses()).toEqual([200, 200, 200]);
});

test('the other spellings in a profile that one server stored filter and delete on another', async () => {
  const { one, two } = await twoServers('spellings');
  await write(one, [product('a', 'coat', { brand: 'Norvik' }), product('b', 'coat', { brand: 'Lumo' })]);
  await one.putProfile({ fields: { brand: { spellings: { NORVIK: 'Norvik' } } } });
  const query = { filters: { brand: { field: 'indexed_metadata.brand', values: ['NORVIK'] } } };
  expect(await idsIn(two, query)).toEqual(['a']);
  await two.deleteItemsByQuery(Query.createFromArray(query));
  expect(await idsIn(one)).toEqual(['b']);
});

import { afterEach, expect, test, vi } from 'vitest';
import { InvalidTokenError, Token, type Plugin, type TokenJson } from '../../index.js';
import { ask, idsIn, product, serveItems, write } from '../testing/serve.js';

afterEach(() => void vi.useRealTimers());

async function serveWith(token: Partial<TokenJson>, options = {}) {
  const served = await serveItems([product('1', 'Coat', { price: 10 })], options);
  await served.admin.addToken({ uuid: { id: 'key' }, ...token });
  const status = async (method: string, path: string, body?: unknown, headers = {}) =>
    (await served.call(method, path, body, { 'Apisearch-Token-Id': 'key', ...headers })).status;
  return { ...served, status, user: served.connect('key') };
}

test('a token is listed, works in its own app only, and stops when it is deleted', async () => {
  const { admin, connect, user, status } = await serveWith({});
  await admin.addToken(new Token('second', 'shop', ['products'], ['query']));
  expect((await admin.getTokens()).map(({ uuid }) => uuid.id)).toEqual(['key', 'second']);
  expect(await idsIn(user)).toEqual(['1']);
  await connect(undefined, { app: 'other' }).createIndex('products');
  expect(await status('GET', '/v1/other/indices/products')).toBe(401);
  expect(await status('PUT', '/v1/shop/tokens/x', { app_uuid: { id: 'other' } })).toBe(400);
  await admin.deleteToken('key');
  await expect(idsIn(user)).rejects.toThrow(InvalidTokenError);
  await admin.deleteTokens();
  await expect(idsIn(connect('second'))).rejects.toThrow(InvalidTokenError);
});

test('endpoints are route names or tags', async () => {
  const { status } = await serveWith({ endpoints: ['query', 'v1_delete_items'] });
  const asked = [
    status('GET', 'I'),
    status('DELETE', 'I/items', []),
    status('PUT', 'I/items', []),
    status('GET', '/v1/shop/tokens'),
  ];
  expect(await Promise.all(asked)).toEqual([200, 200, 401, 401]);
});

test('a token kept to an index cannot reach another in any way', async () => {
  const { admin, user, status } = await serveWith({ indices: [{ id: 'products' }] });
  await admin.createIndex('private');
  await write(admin.forIndex('private'), [product('2', 'Coat')]);
  const aimed = { index_uuid: { id: 'private' } };
  for (const query of [
    aimed,
    { subqueries: { a: { subqueries: [aimed] } } },
    { ...aimed, subqueries: { a: {} } },
  ])
    expect(await status('POST', 'I', query)).toBe(401);
  expect(await status('GET', '/v1/shop/indices/products,private')).toBe(401);
  expect(await status('PUT', '/v1/shop/tokens/wider', {})).toBe(401);
  expect(await status('PUT', 'I/campaigns/all', {})).toBe(401);
  expect([await idsIn(user.forIndex('*')), await idsIn(user, { index_uuid: { id: '*' } })]).toEqual([
    ['1'],
    ['1'],
  ]);
  expect(await user.getIndices()).toHaveLength(1);
});

test('a token cannot ask for everything at once, nor fill the log of events', async () => {
  const { status, call } = await serveWith({});
  const twenty = (query: object) => ({ subqueries: Array.from({ length: 20 }, () => query) });
  for (const query of [{ size: 10_001 }, twenty({ size: 501 }), twenty(twenty({ size: 0 }))])
    expect(await status('POST', 'I', query)).toBe(400);
  await status('POST', 'I', { q: 'coat', user: { id: 'x'.repeat(9000) } });
  const [{ payload }] = (await call('GET', 'I/events?name=QueryWasMade')).json;
  expect([payload.text, payload.user]).toEqual(['coat', undefined]);
});

test('referrers are matched by host', async () => {
  const { status } = await serveWith({ metadata: { http_referrers: ['*.shop.test', 'https://safe.test'] } });
  const referrers = [
    'http://www.shop.test:81/a?b',
    'https://safe.test/',
    'http://safe.test/',
    'http://a.test/x.shop.test',
    'http://a.shop.test.org',
    '',
  ];
  const statuses = await Promise.all(referrers.map((Referer) => status('GET', 'I', undefined, { Referer })));
  expect(statuses).toEqual([200, 200, 401, 401, 401, 401]);
});

test('request limits count in calendar windows, and a lifetime ends', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2030-01-01T10:00:58Z') });
  const { status, admin } = await serveWith({
    metadata: { requests_limit: ['2/i', '3/d'], seconds_valid: 2 * 86_400 },
  });
  const thrice = async (time: string) => {
    vi.setSystemTime(new Date(time));
    return [await status('GET', 'I'), await status('GET', 'I'), await status('GET', 'I')];
  };
  expect(await thrice('2030-01-01T10:00:59Z')).toEqual([200, 200, 401]);
  expect(await thrice('2030-01-01T10:01:00Z')).toEqual([200, 401, 401]);
  expect(await thrice('2030-01-02T00:00:00Z')).toEqual([200, 200, 401]);
  expect(await thrice('2030-01-03T10:01:00Z')).toEqual([401, 401, 401]);
  const mistyped = { uuid: { id: 'x' }, metadata: { requests_limit: ['10/week'] } };
  await expect(admin.addToken(mistyped)).rejects.toThrow(/requests_limit\[0] must be a limit/);
});

test('a token picks its plugins, and static tokens need no storing', async () => {
  const ran: string[] = [];
  const plugin = (name: string): Plugin => ({
    name,
    subscribes: ['Query'],
    execute: (message, next) => (ran.push(name), next(message)),
  });
  const tokens = [{ uuid: { id: 'fixed' }, app_uuid: { id: 'shop' } }];
  const { user, connect } = await serveWith(
    { plugins: ['b'] },
    { plugins: [plugin('a'), plugin('b')], tokens },
  );
  await idsIn(user);
  await idsIn(connect('fixed'));
  expect(ran).toEqual(['b', 'a', 'b']);
  await expect(idsIn(connect('fixed', { app: 'other' }))).rejects.toThrow(InvalidTokenError);
});

test("a group's token gets that group's prices, and no token gets another's", async () => {
  const { admin, user, connect, status } = await serveWith({ metadata: { user_group: 'gold' } });
  for (const [group, price] of [
    ['gold', 7],
    ['silver', 9],
  ] as const) {
    await admin.createIndex(`products@group=${group}`);
    await write(admin.forIndex(`products@group=${group}`), [product('1', 'Coat', { price })]);
  }
  await admin.addToken({ uuid: { id: 'public' } });
  await admin.addToken({ uuid: { id: 'unlisted' }, metadata: { user_group: 'bronze' } });
  const prices = async (repository: typeof user) =>
    (await ask(repository.forIndex('*'), { metadata: { site: 'x@group=silver' } })).items?.map(
      (item) => item.indexed_metadata?.price,
    );
  expect(await Promise.all([user, connect('public'), connect('unlisted')].map(prices))).toEqual([
    [7],
    [10],
    [10],
  ]);
  expect(await status('POST', 'I', { index_uuid: { id: 'products@group=silver' } })).toBe(401);
});

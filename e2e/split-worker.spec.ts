// A split index on a plain static host, read by a real worker with a real IndexedDB.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { InMemoryRepository } from '../src/repository/in-memory-repository.js';
import { splitUp } from '../src/repository/split/testing/open-split.js';
import { expect, test } from './support/test.js';

const THINGS = ['teapot', 'kettle', 'lamp', 'sofa', 'rug', 'mirror'];
const HEAD = 'index.aisle';
const PAGE = '<!doctype html><title>Shop</title>';
const folder = mkdtempSync(join(tmpdir(), 'aisle-split-'));
const tenOf = (price) => Array(10).fill(price);
const isItems = (name) => /^i\d/.test(name);

const holding = (price) =>
  InMemoryRepository.fromCatalog(
    Array.from({ length: 60 }, (_, id) => ({ id, title: `${THINGS[Math.floor(id / 10)]} ${id}`, price })),
    { config: { language: 'en' } },
  );
let first, second;

test.beforeAll(async () => {
  const lib = { entry: 'dist/index.js', formats: ['es'], fileName: () => 'aisle.js' };
  await build({ configFile: false, publicDir: false, logLevel: 'error', build: { lib, outDir: folder } });
  [first, second] = await Promise.all([1, 2].map(async (price) => splitUp(await holding(price))));
});
test.afterAll(() => rmSync(folder, { recursive: true }));

/** The index is on an origin of its own. `host.fault(name, response)` may answer in its place, and says so. */
async function openShop(serve, published = first) {
  const host = { published, requests: [], fault: (() => false) as (name, response) => unknown };
  const answer = (request, response) => {
    const name = request.url.replace('/shop/', '').split('?')[0];
    host.requests.push(name);
    response.setHeader('access-control-allow-origin', '*').setHeader('cache-control', 'no-store');
    if (host.fault(name, response)) return;
    const body = name === HEAD ? host.published.head : host.published.files?.get(name);
    response.writeHead(body ? 200 : 404).end(body);
  };
  const files = await serve(folder, new Proxy({}, { get: () => answer }));
  const page = (request, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE);
  const site = await serve(folder, { '/': page });
  return Object.assign(host, { site, catalog: `${files.url}shop/${HEAD}?v=1` });
}

const cutOff = (_name, response) => response.destroy();

async function visit(page, { site, catalog }, options = {}) {
  await page.goto(site.url);
  await page.evaluate(
    async (given) => {
      const { Query, WorkerRepository } = await import(`${location.origin}/aisle.js`);
      const repository = new WorkerRepository(given);
      const search = async (q, more) => {
        const result = await repository.query(Query.createFromArray({ q, size: 20, understand: {} }), more);
        return result.getItems().map((item) => item.get('price'));
      };
      Object.assign(window, { repository, search });
    },
    { catalog, ...options },
  );
}

/** The hits' prices, or the error's message. */
const find = (page, text) => page.evaluate((q) => window.search(q).catch(({ message }) => message), text);
const statusOf = (page) => page.evaluate(() => window.repository.getStatus());

/** Runs `work` on a store of the page's, and gives its request's result. */
const inStore = (page, database, work) =>
  page.evaluate(`(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    if (!(await indexedDB.databases()).some(({ name }) => name === '${database}')) return [];
    const database = await done(indexedDB.open('${database}'));
    const [name] = database.objectStoreNames;
    const store = database.transaction(name, 'readwrite').objectStore(name);
    const result = await done(${work});
    database.close();
    return result;
  })()`);
const storedKeys = async (page) =>
  (await inStore(page, 'aisle-search-files', 'store.getAllKeys()')).filter(Array.isArray);
const storedNames = async (page) => (await storedKeys(page)).map(([, name]) => name);

/** Searches, and waits until all that it fetched is stored. */
async function visitOnce(page, host, text = 'lamp') {
  await visit(page, host);
  expect(await find(page, text)).toEqual(tenOf(1));
  const fetched = host.requests.splice(0);
  await expect.poll(() => storedNames(page)).toEqual(fetched.filter((name) => name !== HEAD).sort());
  await expect.poll(() => inStore(page, 'aisle-search', 'store.count()')).toBe(2);
  return fetched;
}

test('a first visit fetches the head once and a few files; a reload and a second tab need none', async ({
  page,
  context,
  serve,
}) => {
  const host = await openShop(serve, { ...first, head: gzipSync(first.head) });
  const fetched = await visitOnce(page, host);
  expect(page.workers()).toHaveLength(1);
  expect(fetched.filter((name) => name === HEAD)).toHaveLength(1);
  expect(fetched.length).toBeLessThan(first.files.size / 2);

  // The head's check never ends, and the files cannot be had.
  host.fault = (name, response) => name === HEAD || cutOff(name, response);
  for (const tab of [page, await context.newPage()]) {
    await visit(tab, host);
    expect(await find(tab, 'lamp')).toEqual(tenOf(1));
  }
});

test('with no network, what was searched works, typos too, and the rest says so', async ({ page, serve }) => {
  const host = await openShop(serve);
  await visitOnce(page, host, 'kettel');
  await expect.poll(() => inStore(page, 'aisle-search-words', 'store.getAllKeys()')).toEqual(['en']);
  host.fault = cutOff;
  await page.route(/words-en/, (route) => route.abort());
  await visit(page, host);
  expect(await find(page, 'kettel')).toEqual(tenOf(1));
  expect(await find(page, 'mirror')).toMatch(/needs the network/);
  host.fault = () => false;
  expect(await find(page, 'mirror')).toEqual(tenOf(1));
});

test('a damaged stored file is fetched again', async ({ page, serve }) => {
  const host = await openShop(serve);
  await visitOnce(page, host);
  const key = (await storedKeys(page)).find(([, name]) => isItems(name));
  await inStore(page, 'aisle-search-files', `store.put(new Uint8Array(9), ${JSON.stringify(key)})`);
  await visit(page, host);
  expect(await find(page, 'lamp')).toEqual(tenOf(1));
  expect(host.requests).toContain(key[1]);
});

for (const [target, event] of [
  ['window', 'online'],
  ['document', 'visibilitychange'],
]) {
  test(`an open page moves to a new build on "${event}", and sweeps the old files`, async ({
    page,
    serve,
  }) => {
    const host = await openShop(serve);
    await visitOnce(page, host);
    await page.evaluate(() => window.repository.putCampaign({ uid: 'sale' }));
    const { revision } = await statusOf(page);
    host.published = { head: second.head, files: new Map([...first.files, ...second.files]) };
    await page.evaluate(`${target}.dispatchEvent(new Event('${event}'))`);
    await expect.poll(async () => (await statusOf(page)).revision).toBe(revision + 1);
    expect(await find(page, 'lamp')).toEqual(tenOf(2));
    expect(await page.evaluate(() => window.repository.getCampaigns())).toHaveLength(1);
    await expect
      .poll(async () => (await storedNames(page)).filter((name) => !second.files.has(name)))
      .toEqual([]);
  });
}

for (const [what, fault] of [
  ['404', () => false],
  ['a web page', (name, response) => name !== HEAD && !second.files.has(name) && response.end(PAGE)],
]) {
  test(`after a clean deploy that answers ${what}, a search is answered by the new build`, async ({
    page,
    serve,
  }) => {
    const host = await openShop(serve);
    await visitOnce(page, host);
    Object.assign(host, { published: second, fault });
    expect(await find(page, 'mirror')).toEqual(tenOf(2));
    expect(await find(page, 'lamp')).toEqual(tenOf(2));
  });
}

test('a maintenance page replaces neither the stored head nor a file', async ({ page, serve }) => {
  const host = await openShop(serve);
  await visitOnce(page, host);
  host.fault = (_name, response) => response.end(PAGE);
  for (let visits = 0; visits < 2; visits++) {
    await visit(page, host);
    expect(await find(page, 'mirror')).toMatch(/answered with a web page/);
    expect(await find(page, 'lamp')).toEqual(tenOf(1));
  }
  host.fault = () => false;
  expect(await find(page, 'mirror')).toEqual(tenOf(1));
});

test('stalled files hold up no later search, and end in an error or with their keystroke', async ({
  page,
  serve,
}) => {
  const host = await openShop(serve);
  await visitOnce(page, host);
  const stalled = [];
  host.fault = (name, response) => isItems(name) && stalled.push(response);
  await page.evaluate(() => {
    window.typed = new AbortController();
    window.search('teapot', { signal: window.typed.signal }).catch(() => {});
  });
  await expect.poll(() => stalled.length).toBe(4);
  expect(await find(page, 'lamp')).toEqual(tenOf(1));
  await page.evaluate(() => window.typed.abort());
  await expect.poll(() => stalled.every(({ closed }) => closed)).toBe(true);

  expect(await find(page, 'mirror')).toMatch(/stopped sending its file/);
  host.fault = () => false;
  expect(await find(page, 'mirror')).toEqual(tenOf(1));
});

for (const kind of ['a split index', 'a gzipped snapshot']) {
  test(`\`offline\` readies all of ${kind} for a later visit`, async ({ page, context, serve }) => {
    const single = async () => ({ head: gzipSync(await (await holding(1)).snapshot()) });
    const host = await openShop(serve, kind === 'a split index' ? first : await single());
    await visit(page, host, { offline: true });
    await page.evaluate(() => window.repository.ping());
    const ready = { phase: 'ready', fraction: 1, isStored: true };
    await expect.poll(async () => (await statusOf(page)).offline).toEqual(ready);
    await context.setOffline(true);
    host.fault = cutOff;
    expect(await find(page, 'kettel')).toEqual(tenOf(1));
    await context.setOffline(false);

    await visit(page, host, { offline: true });
    for (const thing of THINGS) expect(await find(page, thing)).toEqual(tenOf(1));
    await expect.poll(async () => (await statusOf(page)).offline).toEqual(ready);
  });
}

test('`offline` keeps a whole stored build until the next one is whole', async ({ page, serve }) => {
  const host = await openShop(serve);
  const phase = async () => (await statusOf(page)).offline?.phase;
  await visit(page, host, { offline: true });
  await find(page, 'lamp');
  await expect.poll(phase).toBe('ready');
  host.published = second;
  host.fault = (name, response) => name.startsWith('i19-') && cutOff(name, response);
  await page.evaluate(() => window.repository.reload());
  await expect.poll(phase).toBe('error');

  host.fault = cutOff;
  await visit(page, host, { offline: true });
  for (const thing of THINGS) expect(await find(page, thing)).toEqual(tenOf(1));
});

test('`cache: false` stores nothing', async ({ page, serve }) => {
  await visit(page, await openShop(serve), { cache: false });
  expect(await find(page, 'kettel')).toEqual(tenOf(1));
  expect(await page.evaluate(() => indexedDB.databases())).toEqual([]);
});

test('with a full store, `offline` lasts for the visit and says so', async ({ page, context, serve }) => {
  const host = await openShop(serve);
  const session = await context.newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', {
    origin: new URL(host.site.url).origin,
    quotaSize: 1,
  });
  await visit(page, host, { offline: true });
  expect(await find(page, 'lamp')).toEqual(tenOf(1));
  await expect
    .poll(async () => (await statusOf(page)).offline)
    .toMatchObject({ phase: 'ready', isStored: false });
  host.fault = cutOff;
  expect(await find(page, 'mirror')).toEqual(tenOf(1));
});

test('a store that never answers is not waited for', async ({ page, serve }) => {
  await page.addInitScript(() => {
    delete window.Worker;
    IDBFactory.prototype.open = () => ({});
    // No wait for the store can end by itself.
    const { setTimeout: later } = window;
    window.setTimeout = (work, ms, ...rest) => (ms >= 300 ? 0 : later(work, ms, ...rest));
  });
  await visit(page, await openShop(serve));
  expect(await find(page, 'lamp')).toEqual(tenOf(1));
});

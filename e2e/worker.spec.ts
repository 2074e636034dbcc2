// WorkerRepository on its own, in a real worker with a real IndexedDB.
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, test } from './support/test.js';

const FIRST = 'id,title\n1,Teapot\n2,Kettle\n';
const SECOND = `${FIRST}3,Teacup\n`;
const folder = mkdtempSync(join(tmpdir(), 'aisle-worker-'));

test.beforeAll(async () => {
  const lib = { entry: 'dist/index.js', formats: ['es'], fileName: () => 'aisle.js' };
  await build({ configFile: false, publicDir: false, logLevel: 'error', build: { lib, outDir: folder } });
  for (const name of ['worker.js', 'worker-reader.js']) cpSync(join('dist', name), join(folder, name));
});
test.afterAll(() => rmSync(folder, { recursive: true }));

const pageWith = (policy) => (request, response) =>
  response
    .writeHead(200, { 'content-type': 'text/html', ...(policy && { 'content-security-policy': policy }) })
    .end('<title>Shop</title>');

/** Gives the page a `repository`, and `find(text)`, which answers with ids. */
async function visit(page, { url }, options = {}) {
  await page.goto(url);
  await page.evaluate(async (given) => {
    const aisle = await import(`${location.origin}/aisle.js`);
    const repository = new aisle.WorkerRepository({ catalog: 'catalog.csv', ...given });
    const search = async (text, more) =>
      (await repository.query(aisle.Query.create(text), more)).getItems().map((item) => item.getId());
    Object.assign(window, { aisle, repository, search });
  }, options);
}

const find = (page, text) => page.evaluate((typed) => window.search(typed), text);

/** Runs `edit` on each stored index, and gives their number. */
const editStored = (page, edit = 'entry') =>
  page.evaluate(`(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    if ((await indexedDB.databases()).length === 0) return 0;
    const database = await done(indexedDB.open('aisle-search'));
    const store = database.transaction('indices', 'readwrite').objectStore('indices');
    const keys = (await done(store.getAllKeys())).filter((key) => key.startsWith('['));
    for (const key of keys) {
      const entry = await done(store.get(key));
      await done(store.put(${edit}, key));
    }
    database.close();
    return keys.length;
  })()`);

async function visitOnce(page, serve) {
  const server = await serve(folder, { '/': pageWith(), '/catalog.csv': FIRST });
  await visit(page, server);
  expect(await find(page, 'tea')).toEqual(['1']);
  await expect.poll(() => editStored(page)).toBe(1);
  return server;
}

test('the worker reports its progress, drops replaced queries and ends on close', async ({ page, serve }) => {
  await visit(page, await serve(folder, { '/': pageWith(), '/catalog.csv': FIRST }));
  const outcome = await page.evaluate(async () => {
    const { repository, search } = window;
    const steps = new Set();
    const handled = [];
    repository.subscribeToStatus(() =>
      steps.add(repository.getStatus().progress?.step ?? repository.getStatus().phase),
    );
    repository.subscribe(({ payload }) => handled.push(payload.text));
    const replaced = new AbortController();
    const answers = [search('t', { signal: replaced.signal }).catch(({ name }) => name), search('tea')];
    replaced.abort();
    return { answers: await Promise.all(answers), steps: [...steps], handled };
  });
  expect(outcome).toEqual({
    answers: ['AbortError', ['1']],
    steps: ['downloading', 'reading', 'indexing', 'ready'],
    handled: ['tea'],
  });
  await expect.poll(() => page.workers().length).toBe(1);
  await page.evaluate(() => window.repository.close());
  await expect.poll(() => page.workers().length).toBe(0);
});

test('a return visit answers from the store, and swaps only when the new catalog is whole', async ({
  page,
  serve,
}) => {
  const server = await visitOnce(page, serve);
  const download = new Promise(
    (resolve) => (server.routes['/catalog.csv'] = (request, response) => resolve(response)),
  );
  await visit(page, server);
  expect(await find(page, 'tea')).toEqual(['1']);
  const response = await download;
  response.write(SECOND);
  expect(await find(page, 'tea')).toEqual(['1']);
  response.end();
  await expect.poll(async () => (await find(page, 'tea')).sort()).toEqual(['1', '3']);
});

test('a broken update leaves the stored catalog in use', async ({ page, serve }) => {
  const server = await visitOnce(page, serve);
  server.routes['/catalog.csv'] = '<!doctype html><html><body>Down for maintenance</body></html>';
  const warned = page.waitForEvent('console', (message) => message.text().includes('the stored one is used'));
  await visit(page, server);
  expect(await find(page, 'tea')).toEqual(['1']);
  await warned;
  expect(await find(page, 'tea')).toEqual(['1']);
});

test('a damaged entry is as good as none', async ({ page, serve }) => {
  const server = await visitOnce(page, serve);
  await editStored(page, '{ ...entry, bytes: entry.bytes.slice(0, 100) }');
  await visit(page, server);
  expect(await find(page, 'tea')).toEqual(['1']);
});

test('an entry stored in format 1 still opens', async ({ page, serve }) => {
  const server = await visitOnce(page, serve);
  const bytes = readFileSync('src/repository/fixtures/version-1.aisle');
  const report = '{ problems: [], problemCount: 0 }';
  await editStored(
    page,
    `{ bytes: new Blob([Uint8Array.from([${[...bytes]}])]), report: ${report}, privateData: [], etag: null, hash: '' }`,
  );
  server.routes['/catalog.csv'] = (request) => request.destroy();
  await visit(page, server);
  expect(await find(page, 'sofa')).toEqual(['1']);
});

test('a full store is no error', async ({ page, context, serve }) => {
  const server = await serve(folder, { '/': pageWith(), '/catalog.csv': FIRST });
  const session = await context.newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', { origin: new URL(server.url).origin, quotaSize: 1 });
  for (let visits = 0; visits < 2; visits++) {
    await visit(page, server);
    expect(await find(page, 'tea')).toEqual(['1']);
  }
});

for (const [where, policy, options, workerCount] of [
  ['on the main thread when workers are forbidden', "default-src 'self'; worker-src 'none'", {}, 0],
  ['in a self-hosted worker when blobs are forbidden', "default-src 'self'", { workerUrl: 'worker.js' }, 1],
]) {
  test(`R4: search runs ${where}`, async ({ page, serve }) => {
    await visit(page, await serve(folder, { '/': pageWith(policy), '/catalog.csv': FIRST }), options);
    expect(await find(page, 'tea')).toEqual(['1']);
    await expect.poll(() => page.workers().length).toBe(workerCount);
  });
}

test('a forbidden store is no error', async ({ page, serve }) => {
  await page.addInitScript(() => {
    delete window.Worker;
    Object.defineProperty(window, 'indexedDB', {
      get() {
        throw new DOMException('Storage is blocked.', 'SecurityError');
      },
    });
  });
  await visit(page, await serve(folder, { '/': pageWith(), '/catalog.csv': FIRST }));
  expect(await find(page, 'tea')).toEqual(['1']);
});

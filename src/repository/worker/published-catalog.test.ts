// WorkerRepository on this thread, over a host in memory. e2e/split-worker.spec.ts has the real worker and store.
import { gzipSync } from 'node:zlib';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { Item } from '../../apisearch/item.js';
import { Query } from '../../apisearch/query.js';
import { ConnectionError, InvalidFormatError } from '../../wire/errors.js';
import { InMemoryRepository } from '../in-memory-repository.js';
import { splitUp } from '../split/testing/open-split.js';
import { WorkerRepository } from '../worker-repository.js';

const HEAD = 'https://shop.test/files/index.aisle?v=7';
const THINGS = ['teapot', 'kettle', 'lamp', 'sofa', 'rug', 'mirror'];
const rows = (price) =>
  Array.from({ length: 60 }, (_, id) => ({
    id,
    title: `${THINGS[Math.floor(id / 10)]} ${id}`,
    brand: `Brand ${id % 3}`,
    price,
  }));
const whole = (price) => InMemoryRepository.fromCatalog(rows(price));
const [FIRST, SECOND] = await Promise.all([1, 2].map(async (price) => splitUp(await whole(price))));

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
  vi.useRealTimers();
});

/** `host.answer(name, signal)` may give a response in place of the published file. */
function publish(build, options = {}) {
  const host = {
    build,
    urls: [] as string[],
    answer: (() => undefined) as (name: string, signal: AbortSignal) => unknown,
    repository: new WorkerRepository({ catalog: HEAD, ...options }),
  };
  vi.stubGlobal('fetch', async (url: string, { signal }) => {
    host.urls.push(url);
    const name = new URL(url).pathname.replace('/files/', '');
    const body = name === 'index.aisle' ? host.build.head : host.build.files?.get(name);
    return (await host.answer(name, signal)) ?? new Response(body, { status: body ? 200 : 404 });
  });
  onTestFinished(() => host.repository.close());
  return host;
}

const stall = (signal) =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
const prices = async (repository, text, signal?) =>
  (await repository.query(Query.create(text, 1, 20), { signal })).getItems().map((item) => item.get('price'));
const tenOf = (price) => Array(10).fill(price);

describe('a split index at a URL', () => {
  test.each([
    ['plain', FIRST],
    ['gzipped', { ...FIRST, head: gzipSync(FIRST.head) }],
  ])('opens from a %s head, read once, and fetches a few files beside it', async (_how, build) => {
    const { repository, urls } = publish(build);
    expect(await prices(repository, 'lamp')).toEqual(tenOf(1));
    const [first, ...rest] = urls;
    expect(first).toBe(HEAD);
    expect(rest.length).toBeLessThan(FIRST.files.size / 2);
    expect(new Set(rest).size).toBe(rest.length);
    for (const url of rest) expect(FIRST.files.has(url.replace('https://shop.test/files/', ''))).toBe(true);
  });

  test("takes the page's profile and currency", async () => {
    const profile = { fields: { brand: { label: 'Maker' } } };
    const { repository } = publish(FIRST, { catalogOptions: { profile, currency: 'CHF' } });
    expect(await repository.getProfile()).toMatchObject({ ...profile, currency: 'CHF' });
  });

  test('answers under other synonyms than its own, and warns of the cost', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { repository } = publish(FIRST, { config: { synonyms: [{ words: ['lamp', 'glowbox'] }] } });
    expect(await prices(repository, 'glowbox')).toEqual(tenOf(1));
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('defeats the purpose'));
  });

  test('is not read whole for a config that leaves its terms alone', async () => {
    const { repository, urls } = publish(FIRST, { config: { shards: 2, store_searchable_metadata: false } });
    const [hit] = (await repository.query(Query.create('lamp'))).toArray().items!;
    expect(hit).not.toHaveProperty('searchable_metadata');
    expect(urls.filter((url) => /\/i\d+-/.test(url)).length).toBeLessThan(6);
  });

  test.each([
    ['missing', () => new Response('', { status: 404 }), /lacks its file .* \(404\)/],
    ['a web page', () => new Response('<!doctype html>'), /a web page/],
    ['cut', (name) => new Response(FIRST.files.get(name)!.slice(0, -1)), /cut short/],
    ['refused', () => new Response('', { status: 503 }), /answered 503/],
    ['out of reach', () => Promise.reject(new TypeError('Failed to fetch')), /needs the network/],
  ])('fails clearly when a file is %s, and works when asked again', async (_fault, answer, message) => {
    const host = publish(FIRST);
    host.answer = (name) => (/^i\d/.test(name) ? answer(name) : undefined);
    const failing = prices(host.repository, 'lamp');
    await expect(failing).rejects.toThrow(message);
    await expect(failing).rejects.toBeInstanceOf(ConnectionError);
    host.answer = () => undefined;
    expect(await prices(host.repository, 'lamp')).toEqual(tenOf(1));
  });

  test('gives up on a file that stalls', async () => {
    const host = publish(FIRST);
    await host.repository.ping();
    vi.useFakeTimers();
    host.answer = (_name, signal) => stall(signal);
    const failing = expect(prices(host.repository, 'teapot')).rejects.toThrow(/stopped sending its file/);
    await vi.advanceTimersByTimeAsync(60_000);
    await failing;
  });

  test('drops the requests of a superseded query, and answers the next meanwhile', async () => {
    const host = publish(FIRST);
    await prices(host.repository, 'sofa');
    const stalled: AbortSignal[] = [];
    host.answer = (name, signal) => (/^i\d/.test(name) ? (stalled.push(signal), stall(signal)) : undefined);
    const typed = new AbortController();
    const superseded = prices(host.repository, 'teapot', typed.signal).catch(({ name }) => name);
    await vi.waitUntil(() => stalled.length > 0);
    expect(await prices(host.repository, 'sofa')).toEqual(tenOf(1));
    const requestCount = host.urls.length;
    typed.abort();
    expect(await superseded).toBe('AbortError');
    await vi.waitUntil(() => stalled.every(({ aborted }) => aborted));
    expect(host.urls).toHaveLength(requestCount);
  });
});

describe('a new build', () => {
  test('answers the query that missed a file of the old one', async () => {
    const host = publish(FIRST);
    await prices(host.repository, 'lamp');
    host.build = SECOND;
    expect(await prices(host.repository, 'teapot')).toEqual(tenOf(2));
    expect(await prices(host.repository, 'lamp')).toEqual(tenOf(2));
    expect(host.repository.getStatus().revision).toBe(1);
  });

  test("keeps the page's campaigns and items", async () => {
    const host = publish(FIRST);
    const { repository } = host;
    await repository.putCampaign({ uid: 'sale' });
    repository.addItem(
      Item.createFromArray({ uuid: { id: 'own', type: 'product' }, searchable_metadata: { title: 'vase' } }),
    );
    await repository.flush();
    host.build = SECOND;
    await repository.reload();
    expect(await prices(repository, 'lamp')).toEqual(tenOf(2));
    expect(await prices(repository, 'vase')).toHaveLength(1);
    expect(await repository.getCampaigns()).toMatchObject([{ uid: { id: 'sale' } }]);
  });

  test.each([
    ['a web page', { ...FIRST, head: '<!doctype html><title>Back soon</title>' }],
    ['a message that reads as a catalog', { ...FIRST, head: '[{"id":1,"title":"Back soon"}]' }],
    ['cut', { ...FIRST, head: SECOND.head.slice(0, -5) }],
    ['ahead of its files', { ...FIRST, head: SECOND.head }],
  ])('is refused when its head is %s', async (_fault, build) => {
    const host = publish(FIRST);
    await prices(host.repository, 'lamp');
    host.build = build;
    await expect(host.repository.reload()).rejects.toThrow(/head|file/);
    expect(await prices(host.repository, 'teapot')).toEqual(tenOf(1));
    expect(host.repository.getStatus().revision).toBe(0);
  });

  test.each([
    ['a split index', FIRST, SECOND],
    ['a snapshot', ...[1, 2].map(async (price) => ({ head: await (await whole(price)).snapshot() }))],
    ['a raw catalog', ...[1, 2].map((price) => ({ head: JSON.stringify(rows(price)) }))],
  ])('of %s is found within minutes, until the repository is closed', async (_kind, first, second) => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    const host = publish(await first);
    await prices(host.repository, 'lamp');
    await host.repository.reload();
    expect(host.repository.getStatus().revision).toBe(0);
    host.build = await second;
    const revised = new Promise((resolve) => host.repository.subscribeToStatus(() => resolve(true)));
    vi.advanceTimersByTime(5 * 60_000);
    await revised;
    expect(await prices(host.repository, 'lamp')).toEqual(tenOf(2));
    await host.repository.close();
    expect(vi.getTimerCount()).toBe(0);
  });
});

test('reload() opens a catalog that had failed to load', async () => {
  const host = publish({});
  await expect(prices(host.repository, 'lamp')).rejects.toThrow(/was not found/);
  host.build = FIRST;
  await host.repository.reload();
  expect(await prices(host.repository, 'lamp')).toEqual(tenOf(1));
});

test('with no store, `offline` holds every file in memory, and goes on after a failure', async () => {
  const host = publish(FIRST, { offline: true });
  const { repository } = host;
  const reach = (phase) => vi.waitUntil(() => repository.getStatus().offline?.phase === phase, 20_000);
  host.answer = (name) => (name.startsWith('i7-') ? new Response('', { status: 500 }) : undefined);
  await repository.ping();
  await reach('error');
  expect(repository.getStatus().offline!.error).toBeInstanceOf(ConnectionError);
  host.answer = () => undefined;
  await repository.reload();
  await reach('ready');
  expect(repository.getStatus().offline).toEqual({ phase: 'ready', fraction: 1, isStored: false });
  host.answer = () => Promise.reject(new TypeError('Failed to fetch'));
  for (const thing of THINGS) expect(await prices(repository, thing)).toEqual(tenOf(1));
});

test.each([
  ['a Blob', () => new WorkerRepository({ catalog: new Blob([FIRST.head]) }).ping()],
  ['fromSnapshot', () => InMemoryRepository.fromSnapshot(FIRST.head)],
  ['fromSnapshot, gzipped', () => InMemoryRepository.fromSnapshot(gzipSync(FIRST.head))],
  ['fromCatalog', () => InMemoryRepository.fromCatalog(FIRST.head)],
])('a head with no address is refused with advice: %s', async (_how, open) => {
  const opening = open();
  await expect(opening).rejects.toThrow(/head of a split index.*URL/);
  await expect(opening).rejects.toBeInstanceOf(InvalidFormatError);
});

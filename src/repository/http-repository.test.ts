import { afterEach, expect, test, vi } from 'vitest';
import apisearch, {
  ConnectionError,
  HttpRepository,
  InvalidFormatError,
  InvalidTokenError,
  Query,
  type HttpRepositoryOptions,
} from '../index.js';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const found = () => Response.json({ total_hits: 3 });
const failing = (status: number) => () => Response.json({ message: `Status ${status}.` }, { status });
const silent = (_url: string, { signal }: RequestInit) =>
  new Promise<Response>((_, reject) => signal!.addEventListener('abort', () => reject(signal!.reason)));

function connect(
  answers: ((url: string, init: RequestInit) => unknown)[],
  options?: Partial<HttpRepositoryOptions>,
) {
  vi.useFakeTimers();
  const fetch = vi.fn(async (url, init) => (answers.length > 1 ? answers.shift()! : answers[0]!)(url, init));
  vi.stubGlobal('fetch', fetch);
  return {
    fetch,
    repository: new HttpRepository({ endpoint: 'http://search.test/', token: 'key', ...options }),
  };
}

/** What a call gives or throws, once all its waits are over. */
async function outcomeOf(call: Promise<unknown>) {
  const outcome = call.catch((error: unknown) => error);
  await vi.runAllTimersAsync();
  return outcome;
}

test('a read is tried again after passing faults, but only so often', async () => {
  const { repository, fetch } = connect([failing(503), () => Promise.reject(new TypeError()), found, silent]);
  expect(
    await outcomeOf(repository.query(Query.create('coat')).then((result) => result.getTotalHits())),
  ).toBe(3);
  expect(await outcomeOf(repository.getIndices())).toEqual(
    new ConnectionError('http://search.test did not answer within 3000 ms.', { cause: expect.anything() }),
  );
  expect(fetch).toHaveBeenCalledTimes(6);
});

test.each([
  [503, ConnectionError, (repository: HttpRepository) => repository.reset()],
  [401, InvalidTokenError, (repository: HttpRepository) => repository.getProfile()],
  [413, InvalidFormatError, (repository: HttpRepository) => repository.putProfile({})],
])('writes and refusals are never repeated: %i', async (status, Kind, call) => {
  const { repository, fetch } = connect([failing(status)]);
  expect(await outcomeOf(call(repository))).toEqual(new Kind(`Status ${status}.`));
  expect(fetch).toHaveBeenCalledOnce();
});

test('a page that is not JSON is a ConnectionError', async () => {
  const { repository } = connect([() => new Response('<html>')]);
  expect(await outcomeOf(repository.getProfile())).toMatchObject({
    name: 'ConnectionError',
    message: expect.stringMatching(/JSON/),
  });
});

test('a query is aborted by its signal, or by the next one under override_queries', async () => {
  const { fetch } = connect([silent, silent, found]);
  const options = { endpoint: 'http://search.test' };
  const repository = apisearch.createRepository({ app_id: 'a', index_id: 'b', token: 'key', options });
  const controller = new AbortController();
  const ask = (signal?: AbortSignal) =>
    repository.query(Query.create(''), { signal }).then(
      () => 'found',
      ({ name }) => name,
    );
  const outcomes = [ask(controller.signal), ask(), ask()];
  expect(fetch.mock.calls.map(([, { signal }]) => signal.aborted)).toEqual([false, true, false]);
  controller.abort();
  expect(await Promise.all(outcomes)).toEqual(['AbortError', 'AbortError', 'found']);
});

test('a long query is posted, and an id can never name another route', async () => {
  const { repository, fetch } = connect([found]);
  await repository.query(Query.create('').filterByIds(Array.from({ length: 2000 }, (_, id) => String(id))));
  await repository.deleteToken('a/b?c');
  await expect(repository.deleteCampaign('..')).rejects.toThrow(InvalidFormatError);
  expect(fetch.mock.calls.map(([url, { method }]) => `${method} ${url}`)).toEqual([
    'POST http://search.test/v1/default/indices/default',
    'DELETE http://search.test/v1/default/tokens/a%2Fb%3Fc',
  ]);
});

test("given a profile, it asks a server for nothing of Aisle's own", async () => {
  const { repository, fetch } = connect([found], { profile: { fields: { brand: {} } } });
  expect((await repository.getProfile()).fields).toEqual({ brand: { kind: 'list', label: 'brand' } });
  const brand = { name: 'brand', field: 'indexed_metadata.brand' };
  const aggregations = {
    brand: { ...brand, search: 'n' },
    map: { filter_type: 'geo' as const, grid: { zoom: 1 } },
  };
  await repository.query(
    Query.createFromArray({ group_by: 'group', suggestion_mode: 'words', aggregations }),
  );
  expect(fetch.mock.calls.map(([url]) => JSON.parse(new URL(url).searchParams.get('query')!))).toEqual([
    { aggregations: { brand } },
  ]);
});

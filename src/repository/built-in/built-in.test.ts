import { describe, expect, test, vi } from 'vitest';
import { ask } from '../../engine/testing/expect-plain-answer.js';
import { idsOf, product } from '../../engine/testing/shop.js';
import {
  InMemoryRepository,
  metadataFields,
  mostRelevantWords,
  Query,
  queryMapper,
  WorkerRepository,
} from '../../index.js';

const LONG = 'A warm blanket of wool. The wool is soft, and it is woven in a herringbone pattern for you.';

async function open(options, Kind = InMemoryRepository) {
  const repository = new Kind(options);
  repository.addItems(
    [
      { title: 'Lamp', price: 10 },
      { title: 'Throw', price: 20, description: LONG },
    ].map(product),
  );
  await repository.flush();
  return repository;
}

describe('metadata fields', () => {
  const pricesOf = (result) => result.getItems().map((item) => item.get('price'));

  test('overlay the page, in subresults too, with one call', async () => {
    const load = vi.fn(async () => ({ Lamp: { price: 8, stock: 3 } }));
    const repository = await open({ plugins: [metadataFields(load)] });
    const { all } = (await repository.query(Query.createMultiquery({ all: Query.create() }))).getSubresults();
    expect(pricesOf(all)).toEqual([8, 20]);
    expect(all.getFirstItem().get('stock')).toBe(3);
    await repository.query(Query.create('nothing'));
    expect(load).toHaveBeenCalledOnce();
  });

  test.each([
    ['throws', () => JSON.parse('{')],
    ['rejects', () => Promise.reject(new Error('down'))],
    ['never answers', () => new Promise(() => {})],
  ])('leave the hits as they are when the function %s', async (_fault, load) => {
    const onError = vi.fn();
    const repository = await open({ plugins: [metadataFields(load, { timeout: 5, onError })] });
    expect(pricesOf(await repository.query(Query.create()))).toEqual([10, 20]);
    expect(onError).toHaveBeenCalledOnce();
  });
});

test.each([
  ['a plugin', { plugins: [mostRelevantWords({ maxWords: 3 })] }],
  ['config', { config: { plugins: { most_relevant_words: { maxWords: 3 } } } }],
])('most relevant words, as %s, keeps the frequent and long words', async (_form, options) => {
  const repository = await open(options, WorkerRepository);
  expect((await ask(repository, { q: 'wool' })).items[0].searchable_metadata.description).toBe(
    'blanket wool herringbone',
  );
  expect(idsOf(await ask(repository, { q: 'soft' }))).toEqual([]);
});

test('a config names only plugins that exist', () => {
  expect(() => new InMemoryRepository({ config: { plugins: { magic: {} } } })).toThrow('"magic"');
});

test('the query mapper rewrites each query and result', async () => {
  const plugin = queryMapper({
    query: (query) => query.filterUniverseByRange('price', ['15..']),
    result: (result, query) => void result.getFirstItem().addMetadata('asked', query.getSize()),
  });
  const repository = await open({ plugins: [plugin] });
  const { subresults } = await ask(repository, { subqueries: { one: { size: 3 } } });
  expect(subresults.one.items).toMatchObject([{ uuid: { id: 'Throw' }, metadata: { asked: 3 } }]);
});

test('a plugin may be written in Apisearch’s method style', async () => {
  const plugin = {
    getPluginName: () => 'fixed',
    getSubscribedEvents: () => ['Query'],
    execute: async (message, next) => ({ ...(await next(message)), total_hits: 99 }),
  };
  expect((await ask(await open({ plugins: [plugin] }), {})).total_hits).toBe(99);
});

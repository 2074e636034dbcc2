import { describe, expect, test, vi } from 'vitest';
import { ask } from '../engine/testing/expect-plain-answer.js';
import { countsOf, idsOf, openShop, product } from '../engine/testing/shop.js';
import {
  Changes,
  InMemoryRepository,
  InvalidFormatError,
  Item,
  ItemUUID,
  MockRepository,
  Query,
  ResourceExistsError,
  ResourceNotAvailableError,
  TransformableRepository,
  Transformer,
  TYPE_LITERAL,
  WorkerRepository,
} from '../index.js';

const uuid = (id) => new ItemUUID(id, 'product');
const all = async (repository) => idsOf(await ask(repository, {}));

describe.each([
  ['InMemoryRepository', (options?) => new InMemoryRepository(options)],
  ['WorkerRepository with no worker', (options?) => new WorkerRepository(options)],
])('%s', (_name, create) => {
  async function filled(entries, options?) {
    const repository = create(options);
    repository.addItems(entries.map(product));
    await repository.flush();
    return repository;
  }

  test('writes wait for a flush, and the last call for a UUID wins', async () => {
    const repository = await filled(['a', 'b']);
    repository.deleteItems([uuid('a'), uuid('unknown')]);
    repository.addItems(['a', 'c', 'd'].map(product));
    repository.deleteItems([uuid('b'), uuid('c')]);
    await repository.flush(500, true);
    expect(await all(repository)).toEqual(['a', 'b']);
    await repository.flush();
    expect(await all(repository)).toEqual(['a', 'd']);
  });

  test('a bad item is named, and the queue empties', async () => {
    const repository = await filled(['a']);
    repository.addItem(product({ title: 'b', coordinate: { lat: 'north', lon: 0 } }));
    await expect(repository.flush()).rejects.toThrow(/b~product.*coordinate\.lat/);
    await repository.flush();
    expect(await all(repository)).toEqual(['a']);
  });

  test('D1: a renamed item is found only by its new name', async () => {
    const stool = (id, wood) => ({ id, title: `${wood} Stool`, wood });
    const repository = await filled([stool('1', 'Teak'), stool('2', 'Oak'), stool('3', 'Ash')]);
    repository.addItem(product(stool('1', 'Ash')));
    repository.deleteItem(uuid('2'));
    await repository.flush();
    const query = { q: 'stool', aggregations: { wood: { field: 'wood' } } };
    expect(idsOf(await ask(repository, { q: 'teak' }))).toEqual([]);
    expect(countsOf(await ask(repository, query), 'wood')).toEqual(['Ash 2']);
    expect(await ask(repository, query)).toEqual(
      await ask(await filled([stool('1', 'Ash'), stool('3', 'Ash')]), query),
    );
  });

  test('changes and deletions by query reach every hit, whatever the page', async () => {
    const repository = await filled([1, 2, 3].map((n) => ({ title: `n${n}`, n, tags: ['old', 'keep'] })));
    const changes = Changes.create()
      .addChange('indexed_metadata.n', 'indexed_metadata.n * 10', TYPE_LITERAL)
      .deleteElementFromList('indexed_metadata.tags', 'element == "old"')
      .addElementInList('indexed_metadata.tags', 'new');
    await repository.updateItems(Query.create('', 2, 1), changes);
    await repository.deleteItemsByQuery(Query.create('', 1, 1).filterByRange('n', 'n', [], ['..25']));
    const { items } = await ask(repository, {});
    expect(items.map((item) => item.indexed_metadata)).toEqual([
      { title: 'n3', n: 30, tags: ['keep', 'new'] },
    ]);
  });

  test('a change that fails for one item changes none', async () => {
    const repository = await filled([1, 0].map((n) => ({ title: `n${n}`, n })));
    const changes = Changes.create().addChange('indexed_metadata.n', '4 / indexed_metadata.n', TYPE_LITERAL);
    await expect(repository.updateItems(Query.createMatchAll(), changes)).rejects.toThrow(InvalidFormatError);
    expect((await repository.query(Query.createMatchAll())).getFirstItem().get('n')).toBe(1);
  });

  test('indices are made, searched together, configured, reset and deleted', async () => {
    const repository = await filled([{ title: 'Boot', price: 2 }]);
    await repository.createIndex('outlet');
    await expect(repository.createIndex('outlet')).rejects.toThrow(ResourceExistsError);
    const outlet = repository.forIndex('outlet');
    outlet.addItems(
      [
        { title: 'Old boot', price: 3 },
        { title: 'Sock', price: 1 },
      ].map(product),
    );
    await outlet.flush();
    const both = await ask(repository.forIndex('*'), { sort: [{ field: 'price' }] });
    expect(idsOf(both)).toEqual(['Sock', 'Boot', 'Old boot']);
    expect(both.items.map((item) => item.index_uuid.id)).toEqual(['outlet', 'default', 'outlet']);

    await repository.configureIndex('outlet', { language: 'en' });
    const { subresults } = await ask(repository, {
      subqueries: { here: { q: 'boots' }, there: { q: 'boots', index_uuid: { id: 'outlet' } } },
    });
    expect([idsOf(subresults.here), idsOf(subresults.there)]).toEqual([[], ['Old boot']]);

    await repository.resetIndex('outlet');
    expect((await repository.getIndices()).map((index) => index.doc_count)).toEqual([1, 0]);
    await repository.deleteIndex('outlet');
    expect(await repository.checkIndex('outlet')).toBe(false);
    await expect(all(outlet)).rejects.toThrow(ResourceNotAvailableError);
  });

  test('plugins see the messages that they subscribe to, and may replace them', async () => {
    const execute = vi.fn((message, next) => next({ ...message, query: { ...message.query, q: 'b' } }));
    const repository = await filled(['a', 'b'], {
      plugins: [{ name: 'only b', subscribes: ['Query'], execute }],
    });
    expect(await all(repository)).toEqual(['b']);
    expect(execute).toHaveBeenCalledOnce();
  });

  test('an aborted query is not answered', async () => {
    const repository = await filled(['a']);
    await expect(repository.query(Query.create(), { signal: AbortSignal.abort() })).rejects.toThrow(/abort/i);
  });

  test('watchers hear of each flush once', async () => {
    const repository = await filled(['a']);
    const { revision } = repository.getStatus();
    repository.addItems(['b', 'c', 'd'].map(product));
    await repository.flush(1);
    expect(repository.getStatus().revision).toBe(revision + 1);
  });
});

test('changing a result or a written item does not change the index', async () => {
  const tags = [{ id: 'a', name: 'A' }];
  const { repository } = await openShop([{ title: 'Lamp', tags }]);
  const query = { aggregations: { tags: { field: 'tags' } } };
  const first = await ask(repository, query);
  const expected = structuredClone(first);
  tags[0].name = first.items[0].indexed_metadata.tags[0].name = 'changed';
  first.aggregations.aggregations.tags.counters[0].values.name = 'changed';
  expect(await ask(repository, query)).toEqual(expected);
});

test('fields chooses what comes back, and an exclusion wins', async () => {
  const { repository } = await openShop([{ title: 'Lamp', price: 3, cost: 1 }]);
  const { items } = await ask(repository, { fields: ['indexed_metadata.*', '!*.cost'] });
  expect(items[0]).not.toHaveProperty('searchable_metadata');
  expect(items[0].indexed_metadata).toEqual({ title: 'Lamp', price: 3 });
});

test('TransformableRepository takes and returns your own objects', async () => {
  const transformer = new Transformer()
    .addWriteTransformer({
      isValidObject: (object) => 'isbn' in object,
      toItem: ({ isbn }) => Item.create(new ItemUUID(isbn, 'book')),
      toItemUUID: ({ isbn }) => new ItemUUID(isbn, 'book'),
    })
    .addReadTransformer({
      isValidItem: (item) => item.getType() === 'book',
      fromItem: (item) => ({ isbn: item.getId() }),
    });
  const repository = new TransformableRepository((await openShop(['Lamp'])).repository, transformer);
  for (const object of [{ isbn: '1' }, { isbn: '2' }, { unknown: true }]) repository.addObject(object);
  repository.deleteObject({ isbn: '2' });
  await repository.flush();
  expect((await repository.query(Query.createMatchAll())).getItems()).toEqual([
    expect.any(Item),
    { isbn: '1' },
  ]);
});

test('MockRepository accepts everything and finds nothing', async () => {
  const repository = new MockRepository();
  repository.addItem(product('Lamp'));
  await repository.flush();
  expect((await repository.query(Query.create('lamp'))).getTotalHits()).toBe(0);
});

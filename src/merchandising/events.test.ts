import { createHash } from 'node:crypto';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openShop, product } from '../engine/testing/shop.js';
import { Changes, EventRepository, InMemoryRepository, insights, ItemUUID, Query, User } from '../index.js';

const LAMP = { id: 'Lamp', type: 'product' };
const search = (query, total, more = {}) => ({ type: 'search', query, total, filters: {}, at: 0, ...more });
const click = (query, more = {}) => ({ type: 'click', query, id: '1', position: 1, at: 0, ...more });

test('subscribers hear of what succeeded, in order', async () => {
  const events = [];
  const repository = new InMemoryRepository({ subscribers: [(event) => events.push(event)] });
  repository.addItem(product('Lamp'));
  await repository.flush();
  await repository.query(Query.create('lamp', 1, 5).byUser(new User('7')));
  await expect(repository.query(Query.create('', 1, -1))).rejects.toThrow('size');
  await repository.addInteraction({ type: 'cli', item_uuid: LAMP });
  await repository.updateItems(Query.createMatchAll(), Changes.create().addChange('metadata.a', 1));
  await repository.configureIndex('default', { language: 'en' });
  repository.deleteItem(ItemUUID.createFromArray(LAMP));
  await repository.flush();
  await repository.reset();
  expect(events.map(({ name }) => name).join()).toBe(
    'ItemsWereAdded,QueryWasMade,InteractionWasAdded,ItemsWereUpdated,IndexWasConfigured,ItemsWereDeleted,IndexWasReset',
  );
  expect(events[1]).toMatchObject({
    app: 'default',
    index: 'default',
    payload: { text: 'lamp', size: 5, uuids: [LAMP], user: { id: '7' }, milliseconds: expect.any(Number) },
  });
});

test('a subscriber that throws, rejects or meddles fails nothing', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const { repository, find } = await openShop(['Lamp']);
  const handle = vi.fn();
  repository.subscribe(({ payload }) => (payload.uuids[0].id = payload.missing.key));
  repository.subscribe(({ payload }) => Promise.reject((payload.uuids[0].id = 'changed')));
  repository.subscribe({ shouldHandleEvent: ({ name }) => name === 'IndexWasReset', handle });
  const stop = repository.subscribe({ handle });
  expect(await find('lamp')).toEqual(['Lamp']);
  stop();
  await find('lamp');
  expect(handle).toHaveBeenCalledOnce();
  expect(logged).toHaveBeenCalledTimes(4);
});

test('the log keeps the latest events, each hash chained to the one before', () => {
  const log = new EventRepository({ capacity: 3 });
  for (let at = 1; at <= 5; at++) log.record(search(`q${at}`, 1, { at }), at % 2 ? 'odd' : 'even');
  const [third, { name, key, payload, occurredOn, consistencyHash }] = log.all();
  const hashed = JSON.stringify([third.consistencyHash, name, key, payload, occurredOn]);
  expect(consistencyHash).toBe(createHash('sha256').update(hashed).digest('hex'));
  const ids = (...args) => log.all(...args).map(({ id }) => id);
  expect([
    ids(),
    ids('odd'),
    ids(null, 'click'),
    ids(null, 'search', 3, 5),
    ids(null, null, null, null, 1, 1),
  ]).toEqual([[3, 4, 5], [3, 5], [], [3, 4], [4]]);
});

test('insights count searches, empty ones and click-through, from events or from their log', () => {
  const events = [
    search('Lamp', 4, { searchId: 'a' }),
    search('lamp ', 4, { searchId: 'b' }),
    click('lamp', { searchId: 'a' }),
    click('lamp', { searchId: 'a' }),
    search('sofa', 0),
    search('', 9),
    click('', { source: 'recommendations' }),
    { type: 'conversion', id: '1', query: 'lamp', at: 0 },
  ];
  const sofa = { query: 'sofa', count: 1, clickThrough: 0 };
  expect(insights(events)).toEqual({
    searchCount: 4,
    clickThrough: 0.25,
    conversionCount: 1,
    topSearches: [{ query: 'lamp', count: 2, clickThrough: 0.5 }, sofa],
    searchesWithoutResults: [sofa],
  });
  const log = new EventRepository();
  for (const event of events) log.record(event);
  expect(insights(log.all())).toEqual(insights(events));
});

test('insights fall back on queries and interactions', async () => {
  const { repository, find } = await openShop(['Lamp']);
  const log = new EventRepository();
  repository.subscribe(log);
  await find('lamp');
  await find('sofa');
  await repository.addInteraction({ type: 'cli', item_uuid: LAMP, query_string: 'lamp' });
  expect(insights(log.all())).toMatchObject({
    clickThrough: 0.5,
    searchesWithoutResults: [{ query: 'sofa' }],
  });
});

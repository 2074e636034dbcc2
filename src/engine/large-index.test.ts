// The short cuts that only a large index takes: long gaps in postings, wide codes, the grid of places.
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { ItemUUID } from '../apisearch/uuid.js';
import { InMemoryRepository } from '../repository/in-memory-repository.js';
import { ask } from './testing/expect-plain-answer.js';
import { passes } from './testing/plain-filters.js';
import { idsOf, openShop, product } from './testing/shop.js';

const COUNT = 70_000;
/** Spreads item numbers evenly but in no order. */
const scatter = (n, step) => (n * step) % 1;
const entries = Array.from({ length: COUNT }, (_, n) => ({
  id: String(n),
  title: n === 3 || n === COUNT - 2 ? 'Rare bird' : 'Plain',
  serial: n % 50 === 0 ? undefined : (n * 7919) % COUNT,
  shelf: n % 9,
  coordinate:
    n % 7 === 0
      ? undefined
      : { lat: 30 + 20 * scatter(n, 0.7548776662), lon: -10 + 40 * scatter(n, 0.569840291) },
}));
let shop;

beforeAll(async () => {
  shop = await openShop(entries);
}, 60_000);

test('a word is found across a gap of more than 65,535 items', async () => {
  expect(await shop.find('rare bird')).toEqual(['3', String(COUNT - 2)]);
});

test('a field of more than 65,535 values filters, sorts and survives a snapshot', async () => {
  const query = {
    filters: { serial: { field: 'serial', filter_type: 'range', values: ['69990..'] } },
    sort: [{ field: 'serial', order: 'desc' }],
  };
  const expected = entries.filter(({ serial }) => serial >= 69_990).sort((a, b) => b.serial - a.serial);
  const reopened = await InMemoryRepository.fromSnapshot(await shop.repository.snapshot());
  for (const repository of [shop.repository, reopened]) {
    expect(idsOf(await ask(repository, query))).toEqual(expected.map(({ id }) => id));
  }
});

const SHELVES = [[0], [1, 2], [3], [0, 1, 2, 3, 4, 5, 6], [7], [4, 8], [5]];

test.each(SHELVES.map((shelves) => [shelves]))('the bounds of shelves %j are exact', async (shelves) => {
  const serials = entries.flatMap(({ shelf, serial }) =>
    shelves.includes(shelf) && serial !== undefined ? [serial] : [],
  );
  const { aggregations } = await shop.answer('', {
    filters: { shelf: { field: 'shelf', values: shelves } },
    aggregations: { serial: { field: 'serial', filter_type: 'range_min_max' } },
  });
  serials.sort((a, b) => a - b);
  expect(aggregations.aggregations.serial.metadata).toEqual({ min: serials[0], max: serials.at(-1) });
});

test('shapes hold the items that the plain evaluator finds, also after writes', async () => {
  const between = (min, max) => fc.noBias(fc.integer({ min: min * 997, max: max * 997 })).map((n) => n / 997);
  const point = fc.record({ lat: between(28, 52), lon: between(-12, 32) });
  const shape = fc.oneof(
    fc
      .array(point, { minLength: 3, maxLength: 7 })
      .map((coordinates) => ({ type: 'Polygon', data: { coordinates } })),
    fc.record({ top_left: point, bottom_right: point }).map((data) => ({ type: 'Square', data })),
    point.map((coordinate) => ({ type: 'CoordinateAndDistance', data: { coordinate, distance: '400km' } })),
  );
  const some = entries.slice(0, 6000);
  const { repository } = await openShop(some);
  for (const [round, values] of fc.sample(shape, { seed: 1, numRuns: 60 }).entries()) {
    if (round % 20 === 19) {
      repository.deleteItem(new ItemUUID(some.pop().id, 'product'));
      repository.addItem(
        product((some[round] = { ...some[round], coordinate: { lat: 51 + round / 10, lon: 5 } })),
      );
      await repository.flush();
    }
    const area = { field: 'coordinate', filter_type: 'geo', values };
    const expected = some.filter((entry) => passes(entry, area)).map(({ id }) => id);
    const found = idsOf(await ask(repository, { filters: { area }, size: some.length, fields: ['uuid'] }));
    expect(found.join(), JSON.stringify(values)).toBe(expected.join());
  }
});

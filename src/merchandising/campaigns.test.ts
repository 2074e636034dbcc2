import { afterEach, expect, test, vi } from 'vitest';
import { openShop } from '../engine/testing/shop.js';
import { Query } from '../apisearch/query.js';
import { ItemUUID } from '../apisearch/uuid.js';

const ENTRIES = [
  { title: 'Red lamp', maker: 'alba', price: 5 },
  { title: 'Large red lamp', maker: 'norvik', price: 8 },
  { title: 'Bulb', maker: 'norvik', price: 1 },
];
const BOOST = { filter: { field: 'maker', values: ['norvik'] }, factor: 10 };

async function withCampaign(campaign) {
  const shop = await openShop(ENTRIES);
  await shop.repository.putCampaign({ uid: { id: 'sale' }, boosting_filters: [BOOST], ...campaign });
  return { ...shop, applies: async (text, more?) => (await shop.find(text, more))[0] === 'Large red lamp' };
}

afterEach(() => vi.useRealTimers());

test('a campaign runs from its start up to its end', async () => {
  const { applies } = await withCampaign({ from: 1000, to: 2000 });
  for (const [seconds, expected] of [
    [999, false],
    [1000, true],
    [1999, true],
    [2000, false],
  ]) {
    vi.setSystemTime(seconds * 1000);
    expect(await applies('lamp'), `at ${seconds}`).toBe(expected);
  }
});

test.each([
  ['exact', 'rug, LAMP', 'lamp ', 'red lamp'],
  ['similar', 'lamps', 'lamp', 'lam'],
  ['includes_exact', 'lamp', 'red lamp', 'red lam'],
  ['includes_similar', 'lamp', 'red lam', 'red la'],
])('a criterion of type %s on "%s" holds for "%s" and not for "%s"', async (type, text, yes, no) => {
  const { applies } = await withCampaign({ match_criteria: [{ type, text }] });
  expect([await applies(yes), await applies(no)]).toEqual([true, false]);
});

test('a criterion’s range must hold the shopper’s own', async () => {
  const price = (range) => ({ field: 'price', filter_type: 'range', values: [range] });
  const { applies } = await withCampaign({ match_criteria: [{ filters: [price('0..10')] }] });
  expect(await applies('lamp', { filters: { price: price('2..9') } })).toBe(true);
  expect(await applies('lamp', { filters: { price: price('2..11') } })).toBe(false);
});

test('a boost may add hits, but never widens a deletion', async () => {
  const { find, repository } = await withCampaign({
    boosting_filters: [{ ...BOOST, matching_main_query: false }],
  });
  expect(await find('lamp')).toEqual(['Large red lamp', 'Bulb', 'Red lamp']);
  await repository.deleteItemsByQuery(Query.create('lamp'));
  expect(await find('')).toEqual(['Bulb']);
});

test('boosted hits are told from promoted ones, and the result carries the banner', async () => {
  const { repository } = await withCampaign({ banner: { title: 'Norvik week', url: '/norvik' } });
  const result = await repository.query(
    Query.create('lamp').promoteUUID(new ItemUUID('Red lamp', 'product')),
  );
  const marks = result.getItems().map((item) => [item.isPromoted(), item.isBoosted()]);
  expect(marks).toEqual([
    [true, false],
    [false, true],
  ]);
  expect(result.toArray().items[1].boosts).toEqual([{ campaign: 'sale', factor: 10 }]);
  expect(result.getMetadata()).toEqual({
    campaigns: ['sale'],
    banners: [{ campaign: 'sale', title: 'Norvik week', url: '/norvik' }],
  });
});

test('a malformed campaign is refused by key and changes nothing', async () => {
  const { repository, applies } = await withCampaign({});
  const broken = { uid: { id: 'sale' }, boosting_filters: [{ ...BOOST, factor: 'much' }] };
  await expect(repository.putCampaign(broken)).rejects.toThrow('boosting_filters[0].factor');
  expect(await applies('lamp')).toBe(true);
  await repository.deleteCampaign('sale');
  expect(await applies('lamp')).toBe(false);
  expect(await repository.getCampaign('sale')).toBeNull();
});

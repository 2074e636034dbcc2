import { expect, test } from 'vitest';
import { EMPTY_STATE } from '../../state/search-state.js';
import { search } from '../../state/search.js';
import { openShop } from '../../state/testing/shop.js';
import { explain } from './explain.js';

async function explainAll(state, campaign?) {
  const { repository, profile } = await openShop();
  const ranked = { ...profile, ranking: [{ field: 'rating', order: 'desc' }] };
  if (campaign) await repository.putCampaign(campaign);
  const answer = await search(repository, ranked, { ...EMPTY_STATE, ...state });
  return answer.items.map((item, at) => ({ id: item.uuid.id, ...explain(answer, at, ranked) }));
}

test("a hit's text score is what it scores with no campaign, and nothing if it was brought in", async () => {
  const boosting_filters = [
    { filter: { field: 'brand', values: ['Brook'] }, factor: 2 },
    { filter: { field: 'id', values: ['mug'] }, factor: 9, matching_main_query: false },
  ];
  const plain = (await explainAll({ text: 'wool' })).find(({ id }) => id === 'rug');
  expect(await explainAll({ text: 'wool' }, { uid: 'sale', boosting_filters })).toMatchObject([
    { id: 'mug', textScore: 0, matches: [], boosts: [{ campaign: 'sale', factor: 9 }] },
    { id: 'rug', textScore: expect.closeTo(plain.score), matches: [{ field: 'title', words: ['Wool'] }] },
    { id: 'blanket', position: 3, boosts: [], placing: undefined },
  ]);
});

test('a tie, or another sort, is named with the values that decided', async () => {
  const [, fourth] = await explainAll({ count: 2, page: 2 });
  expect(fourth).toMatchObject({
    position: 4,
    placing: 'Ties with no. 3: higher rating first (4.2 to 4.5).',
  });
  const [cheapest] = await explainAll({ sort: 'price:asc' });
  expect(cheapest.placing).toContain('Sorted by price (2.49)');
});

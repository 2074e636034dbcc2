import { expect, test } from 'vitest';
import { EMPTY_STATE } from './search-state.js';
import { search } from './search.js';
import { openShop } from './testing/shop.js';
import { describeTextScore, explainHit } from './explain-hit.js';

async function explainAll(state, campaign?) {
  const { repository, profile } = await openShop();
  const ranked = { ...profile, ranking: [{ field: 'rating', order: 'desc' }] };
  if (campaign) await repository.putCampaign(campaign);
  const answer = await search(repository, ranked, { ...EMPTY_STATE, ...state }, { explain: true });
  return [...answer.items, ...(answer.closeMatches ?? [])].map((item) => {
    const why = explainHit(answer, item, ranked);
    return { id: item.uuid.id, ...why, reasons: describeTextScore(why, ranked) };
  });
}

test("a hit's text score is what it scores with no campaign, and nothing if it was brought in", async () => {
  const boosting_filters = [
    { filter: { field: 'brand', values: ['Brook'] }, factor: 2 },
    { filter: { field: 'id', values: ['mug'] }, factor: 9, matching_main_query: false },
  ];
  const plain = (await explainAll({ text: 'wool' })).find(({ id }) => id === 'rug');
  expect(await explainAll({ text: 'wool' }, { uid: 'sale', boosting_filters })).toMatchObject([
    { id: 'mug', textScore: 0, reasons: ['No word matches'], boosts: [{ campaign: 'sale', factor: 9 }] },
    {
      id: 'rug',
      textScore: expect.closeTo(plain.score),
      reasons: expect.arrayContaining(['“wool” is in title (weight 1.6)']),
    },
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

test('a close match has no position, and names the word that it lacks', async () => {
  const [hit, close] = await explainAll({ text: 'steel spade' });
  expect(hit).toMatchObject({ id: 'spade', position: 1 });
  expect(hit.reasons).toContain('The words stand side by side');
  expect(close).toMatchObject({ id: 'trowel', position: undefined });
  expect(close.reasons).toContain('“steel” is missing');
});

test('a hit is not said to lack a dropped or an optional word', async () => {
  const [hit] = await explainAll({ text: 'cheap velvet rug' });
  expect(hit.words).toMatchObject([{ text: 'rug', field: 'title' }]);
});

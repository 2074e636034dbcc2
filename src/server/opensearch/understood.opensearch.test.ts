// Understood searches on OpenSearch are held to the engine's. Only the order of hits may differ.
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { InMemoryRepository, type QueryJson, type Repository } from '../../index.js';
import type { SearchState } from '../../state/search-state.js';
import { openSearch, removeIndices } from '../testing/opensearch.js';
import { ask, idsIn, product, write } from '../testing/serve.js';
import { shop, stockStore } from '../testing/storefront.js';

const engine = new InMemoryRepository();
const remote = openSearch();
beforeAll(() => stockStore([engine, remote], 2000));
afterAll(async () => {
  await remote.close();
  await removeIndices();
});

function openApp(app: string, config = {}) {
  const repository = openSearch({ app, config });
  onTestFinished(() => repository.close());
  return repository;
}

const titled = (...titles: string[]) =>
  titles.map((title) => product(title, title, {}, { suggest: [title] }));
const understood = (q: string, more: QueryJson = {}): QueryJson => ({
  q,
  understand: {},
  size: 100,
  ...more,
});

async function summarize(repository: Repository, text: string, state?: Partial<SearchState>) {
  const aggregations = [{ name: 'color', field: 'indexed_metadata.color' }];
  const answer = await shop(
    repository,
    text,
    { sort: 'price:asc', ...state },
    { aggregations, explain: true },
  );
  return {
    total: answer.total,
    prices: answer.items.map((item) => item.indexed_metadata?.price),
    colours: answer.aggregations.color?.counters,
    plan: answer.plan,
    hasCloseMatches: Boolean(answer.closeMatches),
    alternatives: answer.alternatives.map(({ text, total }) => [text, total]),
    relaxations: answer.relaxations,
  };
}

test.each([
  ...['jackets', 'mens coats', 'couch', 'pants', 'sun glasses', 'glasses', 't shirt', 'tshirt', 'coa', 'j'],
  ...['red sneekers', 'sandles', 'jaket', 'hedphones wireless', 'fryingpan', 'nike shoes', 'xqzzy', '!!!'],
  ...['jacket under 50', 'cheap red jacket', 'sofa in stock', 'boots on sale', 'hoodie medium', 'under 20'],
  ...['purple leather unicorn boots', 'lamp for the desk', 'red dress', 'wool sofa helicopter', 'large pan'],
  'red) OR *:* AND "\\/{ .* [x]+ | <> @ ~ & jacket',
])('"%s" means the same as in the engine', async (text) => {
  expect(await summarize(remote, text)).toEqual(await summarize(engine, text));
});

test('filters that hide every match leave the same ways out', async () => {
  const state = { filters: { color: ['Red'], price: ['..1'] } };
  const expected = await summarize(engine, 'sneekers', state);
  expect(expected.relaxations).not.toEqual([]);
  expect(await summarize(remote, 'sneekers', state)).toEqual(expected);
});

test('suggestions lead to results, and the top hits do not follow the sort', async () => {
  const requests = { suggestions: 5, topHits: 3 };
  const { suggestions, topItems } = await shop(remote, 'jac', { sort: 'price:desc' }, requests);
  expect(suggestions[0]).toBe((await shop(engine, 'jac', {}, requests)).suggestions[0]);
  for (const text of suggestions) expect((await shop(remote, text)).total, text).toBeGreaterThan(0);
  expect(topItems).toEqual((await shop(remote, 'jac')).items.slice(0, 3));
});

test.each([{}, { language: 'en', synonyms: [{ words: ['tube', 'pipe'] }] }])(
  'fractions, signs, stop words and compounds find what the engine finds, with the config %j',
  async (config) => {
    const app = `marks${Object.keys(config).length}`;
    const [local, other] = [new InMemoryRepository({ config }), openApp(app, config)];
    const items = titled(
      ...['Copper pipe 1/2"', 'Copper pipe 1-1/2 in', 'Copper pipe 2"', 'TV 55" stand', 'TV 55 inch'],
      ...['Galaxy S24+', 'Galaxy S24', 'The Who poster', 'Chest of drawers', 'Drawers chest', 'Raincoat'],
      ...['Made in stock pot', 'Rain boots', 'Rug 4x6', '保温杯', 'کیف چرمی ۱۲', 'a|b splitter'],
    );
    for (const repository of [local, other]) await write(repository, items);
    const texts = [
      '1/2 pipe',
      '1 1/2 tube',
      '2 inch pipe',
      '55 inch tv',
      's24+',
      's24 plus',
      'the who',
      'dresser',
    ];
    for (const text of [
      ...texts,
      'coat',
      'rainboots',
      '4 x 6 rug',
      '温杯',
      'كيف 12',
      'in stock pot',
      'a|b',
    ]) {
      const query = understood(text, { sort: [{ field: 'id' }], understand: { stock_field: 'available' } });
      expect(await idsIn(other, query), text).toEqual(await idsIn(local, query));
    }
    // Marked terms start with a control character, which is one edit.
    for (const q of ['the', 'who', 'of', 'poster', '12', 'tv']) {
      const query = { q, fuzziness: 1, size: 100, sort: [{ field: 'id' }] };
      expect(await idsIn(other, query), q).toEqual(await idsIn(local, query));
    }
  },
);

test('a title that is about the thing leads one that mentions it', async () => {
  const repository = openApp('heads');
  await write(repository, titled('Case for phone', 'Phone case', 'Big grey phone'));
  expect(await idsIn(repository, understood('phone'))).toEqual([
    'Big grey phone',
    'Phone case',
    'Case for phone',
  ]);
});

test("a plan follows another server's writes", async () => {
  const [one, two] = [openApp('fresh'), openApp('fresh')];
  const correct = async () => (await ask(one, understood('zorblat'))).metadata?.corrected_text;
  await write(one, titled('Zorblax lamp', 'Desk'));
  expect(await correct()).toBe('zorblax');
  await write(two, [product('Zorblax lamp', 'Zorblan lamp')]);
  expect(await correct()).toBe('zorblan');
  two.deleteItem(product('Zorblax lamp', '').getUUID());
  await two.flush();
  expect(await correct()).toBeUndefined();
});

test('one plan serves several indices', async () => {
  const [home, wear] = ['home', 'wear'].map((index) => openSearch({ app: 'several', index }));
  onTestFinished(async () => void (await Promise.all([home.close(), wear.close()])));
  await write(home, titled('Linen sofa', 'Oak table'));
  await write(wear, titled('Linen trousers'));
  const find = async (text: string) =>
    (await idsIn(home, understood(text, { index_uuid: { id: 'home,wear' } }))).sort();
  expect(await find('linnen')).toEqual(['Linen sofa', 'Linen trousers']);
  expect(await find('oak linen pants')).toEqual(['Linen trousers']);
});

test('a word that only an unsearched field has is neither found nor offered as a correction', async () => {
  const repository = openApp('hidden');
  await write(repository, [
    product('1', 'Coat', {}, { searchable_metadata: { title: 'Coat', maker: 'Zorblax' } }),
  ]);
  const hiding = { searchable_fields: ['*', '!searchable_metadata.maker'] };
  expect((await ask(repository, understood('zorblat'))).total_hits).toBe(1);
  expect(JSON.stringify(await ask(repository, understood('zorblat', hiding)))).not.toMatch(
    /zorblax|"items"/i,
  );
});

test('the longest text on many fields stays within the limit on clauses', async () => {
  const words = 'sofas couch pants grey tshirt sneakers sunglasses jackets'.split(' ');
  const text = 'sofa couch trousers pants gray grey t-shirt sneakers trainers sun glasses sunglasses jacket';
  const fields = Array.from({ length: 40 }, (_, at) => [`field${at}`, text]);
  const repository = openApp('wide');
  await write(repository, [product('1', '', {}, { searchable_metadata: Object.fromEntries(fields) })]);
  const searchable_fields = fields.map(([name], at) => `searchable_metadata.${name}^${1 + at}`);
  const q = Array.from({ length: 64 }, (_, at) => words[at % words.length]).join(' ');
  expect(await idsIn(repository, understood(q, { searchable_fields }))).toEqual(['1']);
});

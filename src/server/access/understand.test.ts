// What an understood query adds is held to the token as the rest is.
import { expect, test } from 'vitest';
import { metadataFields, queryMapper, type QueryJson, type TokenJson } from '../../index.js';
import type { ServerOptions } from '../create-server.js';
import { ask, idsIn, product, serveItems } from '../testing/serve.js';
import { shop } from '../testing/storefront.js';

const item = (id: string, title: string, indexed: object, supplier = 'Acme') =>
  product(
    id,
    title,
    { cost: 4242, shelf: 'open', ...indexed },
    { searchable_metadata: { title, supplier }, suggest: [title, supplier] },
  );
const ITEMS = [
  item('1', 'Wool coat', { price: 90, size: 'M', available: true, sale: true, was: 99 }, 'Woolzebra Ltd'),
  item('2', 'Rain coat', { price: 20, size: 'L', available: false }),
  item('3', 'Wool hat', { price: 5 }),
  item('4', 'Quorvex lamp', { price: 30, shelf: 'trade' }),
];
const RESTRICTED = { restricted_fields: ['cost', 'supplier'] };
const EXTRAS = { close_matches: 5, top_hits: 2, alternative_hits: 2, explain: true };

async function connectWith(metadata: TokenJson['metadata'], options?: Partial<ServerOptions>) {
  const { admin, connect } = await serveItems(ITEMS, options);
  await admin.addToken({ uuid: { id: 'key' }, metadata });
  return { admin, user: connect('key') };
}

const idsOf = (items: { uuid: { id: string } }[] = []) => items.map(({ uuid }) => uuid.id);

test.each([
  ['coat under 50', { price_field: 'price' }, 'price'],
  ['coat size m', { size_fields: ['size'] }, 'size'],
  ['coat in stock', { stock_field: 'available' }, 'available'],
  ['coat on sale', { sale_field: 'sale' }, 'sale'],
  ['coat on sale', { old_price_field: 'was' }, 'was'],
])('"%s" with %j filters nothing when the field is hidden', async (q, understand, field) => {
  for (const metadata of [{ restricted_fields: [field] }, { allowed_fields: ['title'] }]) {
    const { admin, user } = await connectWith(metadata);
    expect(await idsIn(admin, { q, understand })).toHaveLength(1);
    const withoutField = await idsIn(admin, { q, understand: {} });
    const { subresults } = await ask(user, { subqueries: { one: { q, understand } } });
    for (const result of [await ask(user, { q, understand }), subresults!.one])
      expect([idsOf(result.items), result.metadata?.plan?.phrases]).toEqual([withoutField, []]);
  }
});

test('a hidden field does not reach the search, and a visible price still filters', async () => {
  const seen: QueryJson[] = [];
  const plugins = [queryMapper({ query: (query) => void seen.push(query.toArray()) })];
  const { user } = await connectWith(RESTRICTED, { plugins });
  const understand = { old_price_field: 'cost', price_field: 'price' };
  expect(await idsIn(user, { q: 'coat under 50', understand })).toEqual(['2']);
  expect(JSON.stringify(seen[0].understand)).not.toMatch(/cost/);
});

test('close matches, top hits and alternatives are stripped, and keep to the fields asked for', async () => {
  const { admin, user } = await connectWith(RESTRICTED);
  const queries = [
    { q: 'wool coat', sort: [{ field: 'price' }], understand: EXTRAS },
    { q: 'wool helicopter', understand: EXTRAS },
  ];
  const [found, none] = await Promise.all(queries.map((query) => ask(user, query)));
  expect([idsOf(found.close_matches).sort(), idsOf(found.top_hits)]).toEqual([['2', '3'], ['1']]);
  expect(none.alternatives).toMatchObject([{ text: 'wool', total: 2 }]);
  expect(found.items?.[0].explanation?.words[0]).toMatchObject({ field: 'title', written: 'Wool' });
  for (const query of queries) {
    expect(JSON.stringify(await ask(admin, query))).toMatch(/4242/);
    expect(JSON.stringify(await ask(user, query))).not.toMatch(/"cost"|zebra|acme|supplier/i);
    expect(JSON.stringify(await ask(user, { ...query, fields: ['metadata.*'] }))).not.toMatch(/"price"/);
  }
});

test.each([RESTRICTED, { allowed_fields: ['title', 'suggest'] }])(
  'with %j, no correction, term or suggestion tells of a word in a hidden field',
  async (metadata) => {
    const { admin, user } = await connectWith(metadata);
    for (const q of ['woolzebre', 'woolz', 'zebra', 'woo', 'coat woolzerba']) {
      const query = { q, understand: EXTRAS, number_of_suggestions: 9, results_enabled: false };
      expect(JSON.stringify(await ask(admin, query)), q).toMatch(/woolzebra/);
      expect(JSON.stringify(await ask(user, query)), q).not.toMatch(/woolzebra/);
    }
    const { suggests } = await ask(user, { q: 'woo', understand: {}, number_of_suggestions: 9 });
    expect(suggests).toContain('wool coat');
  },
);

test('a token that may not read `suggest` gets no suggestions', async () => {
  const { admin, user } = await connectWith({ restricted_fields: ['suggest'] });
  const query = { q: 'co', understand: {}, number_of_suggestions: 5, autocomplete_enabled: true };
  expect((await ask(admin, query)).autocomplete).toBe('coat');
  const { suggests, autocomplete, total_hits } = await ask(user, query);
  expect([suggests, autocomplete, total_hits]).toEqual([undefined, undefined, 2]);
});

test("a plugin's universe filter holds for corrections and for the extra hits", async () => {
  const plugins = [queryMapper({ query: (query) => query.filterUniverseBy('shelf', ['open']) })];
  const [open, limited] = [await connectWith({}), await connectWith({}, { plugins })];
  for (const q of ['quorvax', 'wool lamp', 'lamp helicopter']) {
    const query = { q, understand: EXTRAS };
    expect(JSON.stringify(await ask(open.user, query)), q).toMatch(/quorvex/i);
    expect(JSON.stringify(await ask(limited.user, query)), q).not.toMatch(/quorvex/i);
  }
});

test('fresh fields reach the extra hits', async () => {
  const plugins = [
    metadataFields((items) => Object.fromEntries(items.map((one) => [one.getId(), { price: 1 }]))),
  ];
  const { user } = await connectWith({}, { plugins });
  const { close_matches = [], alternatives = [] } = await ask(user, {
    q: 'wool helicopter',
    understand: EXTRAS,
  });
  const prices = [...close_matches, ...alternatives[0].items].map((one) => one.indexed_metadata?.price);
  expect(prices).toEqual([1, 1, 1, 1]);
});

test("the extra hits count towards a token's limit on items", async () => {
  const { user } = await connectWith({});
  const query = { q: 'coat', size: 1, group_by: 'group', group_size: 100 };
  expect(await idsIn(user, { ...query, understand: { close_matches: 99 } })).toHaveLength(1);
  for (const understand of [{ close_matches: 100 }, { top_hits: 100 }, { alternative_hits: 20 }])
    await expect(ask(user, { ...query, understand })).rejects.toThrow(/items to return/);
});

test('a storefront with a restricted token is understood in one request', async () => {
  const paths: string[] = [];
  const { user } = await connectWith(RESTRICTED, { log: ({ path }) => paths.push(path) });
  paths.length = 0;
  const answer = await shop(user, 'cheap coatz under 50');
  expect([idsOf(answer.items), answer.phrases?.map(({ text }) => text)]).toEqual([['2'], ['under 50']]);
  expect(paths.filter((path) => !path.endsWith('/profile'))).toHaveLength(1);
});

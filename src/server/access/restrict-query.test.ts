import { expect, test } from 'vitest';
import { Changes, ForbiddenError, Query, type QueryJson, type TokenJson } from '../../index.js';
import { readQuery } from '../../wire/read-query.js';
import { ask, idsIn, product, serveItems } from '../testing/serve.js';
import { Restrictions } from './restrict-query.js';
import { Visibility } from './visibility.js';

const ITEM = product(
  '1',
  'Wool coat',
  {
    price: 10,
    cost: 4242,
    supplier: { id: 'zebra', name: 'Zebra Ltd' },
    brand: [{ id: 'n', name: 'Norvik', margin: 4242 }, 'id##a~~name##Alder~~margin##4242'],
  },
  {
    coordinate: { lat: 42.42, lon: 0 },
    searchable_metadata: { title: 'Wool coat', supplier: 'Zebra Ltd' },
    exact_matching_metadata: ['Zebra Ltd', 'W-1'],
  },
);
const RESTRICTED = {
  restricted_fields: ['cost', 'metadata.supplier', 'indexed_metadata.brand.margin', 'coordinate'],
};

async function connectWith(metadata: TokenJson['metadata']) {
  const { admin, connect, call } = await serveItems([ITEM, product('2', 'Wool hat', { price: 5 })]);
  await admin.addToken({ uuid: { id: 'key' }, metadata });
  const post = (path: string, body: unknown) => call('POST', path, body, { 'Apisearch-Token-Id': 'key' });
  return { admin, post, user: connect('key') };
}

test('whatever reads a restricted field is refused, in subqueries too', async () => {
  const { post } = await connectWith(RESTRICTED);
  const scored = (strategy: object) => ({ score_strategies: { score_strategies: [strategy] } });
  const origin = { lat: 0, lon: 0 };
  const circle = {
    filter_type: 'geo',
    values: { type: 'CoordinateAndDistance', data: { coordinate: origin, distance: '1km' } },
  };
  const readers = (field: string) => {
    const filter = { field, values: ['1'] };
    const script = `1 + doc["${field}"].value`;
    return [
      { filters: [filter] },
      { universe_filters: { a: { any_of: [{ field, filter_type: 'range', values: ['1..'] }] } } },
      { aggregations: { a: { field } } },
      { aggregations: { a: { field, filter_type: 'range_min_max' } } },
      { group_by: field },
      { sort: [{ field }] },
      { sort: [{ type: 'nested', field: 'price', filter }] },
      { sort: [{ type: 'function', function: script }] },
      { sort: [{ type: 'filters', scores: [[{ filter }]] }] },
      scored({ type: 'weight', filters: [filter] }),
      scored({ type: 'field_value', configuration: { field } }),
      scored({ type: 'decay', configuration: { type: 'exp', field, origin: 0, scale: 1 } }),
      scored({ type: 'custom_function', configuration: { function: script } }),
    ];
  };
  const queries = [
    ...['indexed_metadata.cost', 'supplier.name', 'supplier_id', 'supplier_data', 'brand.margin'].flatMap(
      readers,
    ),
    { sort: [{ type: 'function', function: "doc['brand'].value + '' < 'x'" }] },
    { filters: { circle } },
    { coordinate: origin, sort: [{ type: 'distance' }] },
    { aggregations: { a: { filter_type: 'geo', grid: { zoom: 1 } } } },
    { subqueries: { a: { subqueries: [{ sort: [{ field: 'cost' }] }] } } },
  ];
  for (const query of queries) expect((await post('I', query)).status, JSON.stringify(query)).toBe(403);
  for (const query of readers('price'))
    expect((await post('I', query)).status, JSON.stringify(query)).toBe(200);
});

test('no answer holds a restricted value, and no text finds one', async () => {
  const { admin, user, post } = await connectWith(RESTRICTED);
  const everything: QueryJson = {
    q: 'wool zebra',
    highlight_enabled: true,
    fields: ['*', 'indexed_metadata.cost'],
    aggregations: { a: { field: 'brand' }, b: { field: 'brand_data', application_type: 5 } },
    filters: { b: { field: 'brand', values: ['n'] } },
  };
  const SECRETS = /4242|42\.42|zebra|cost|supplier"|margin/i;
  expect(JSON.stringify(await ask(admin, everything))).toMatch(SECRETS);
  const result = await ask(user, everything);
  expect(result.items).toMatchObject([
    { exact_matching_metadata: ['W-1'], highlights: { title: '<em>Wool</em> coat' } },
  ]);
  expect(result.aggregations?.aggregations?.a?.counters?.map(({ values }) => values.name)).toEqual([
    'Alder',
    'Norvik',
  ]);
  const profile = await user.getProfile();
  const answers = [
    result,
    await ask(user, { subqueries: { a: everything } }),
    await ask(user, { fields: ['exact_matching_metadata'] }),
    profile,
    (await post('I/profile', {})).json,
    (await post('I/similar-items', { items_uuid: [{ id: '2', type: 'product' }] })).json.items[0],
  ];
  expect(JSON.stringify(answers)).not.toMatch(SECRETS);

  const match = { terms: [{ alternatives: [{ words: ['zebra'] }] }] };
  for (const query of [
    { q: 'zeb' },
    { q: 'zebru', fuzziness: 1, searchable_fields: ['searchable_metadata.supplier^2'] },
    { match },
  ])
    expect([await idsIn(admin, query), await idsIn(user, query)]).toEqual([['1'], []]);
  const copy = Changes.create().addChange('metadata.x', 'indexed_metadata.cost', 'TYPE_LITERAL');
  await expect(user.updateItems(Query.createMatchAll(), copy)).rejects.toThrow(ForbiddenError);
  await expect(user.getTokens()).rejects.toThrow(/whole app/);
});

test("with allowed fields, a query's own fields can only narrow", async () => {
  const { user } = await connectWith({ allowed_fields: ['metadata.title', 'indexed_metadata.price'] });
  const found = async (query: QueryJson) =>
    (await ask(user, query)).items?.map(({ uuid, score, app_uuid, index_uuid, ...rest }) => rest);
  expect(await found({ q: 'coat', fields: ['*'], sort: [{ field: 'price' }] })).toEqual([
    { metadata: { title: 'Wool coat' }, indexed_metadata: { price: 10 } },
  ]);
  expect(await found({ q: 'coat', fields: ['indexed_metadata.*'] })).toEqual([
    { indexed_metadata: { price: 10 } },
  ]);
  expect([await found({ q: 'zebra' }), await found({ q: 'W-1', query_operator: 'and' })]).toEqual([
    undefined,
    undefined,
  ]);
  await expect(found({ sort: [{ field: 'cost' }] })).rejects.toThrow(ForbiddenError);
});

test('a key of Query that is not known here is refused', () => {
  const restrictions = new Restrictions(new Visibility(RESTRICTED));
  const query = Object.assign(readQuery({}), { novelty: 'cost' });
  expect(() => restrictions.restrict({}, query)).toThrow(/cannot use novelty/);
});

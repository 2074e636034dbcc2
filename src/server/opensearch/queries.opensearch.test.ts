// OpenSearch is held to the engine's answers.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { InMemoryRepository, InvalidFormatError, type QueryJson, type ResultJson } from '../../index.js';
import { openSearch, removeIndices } from '../testing/opensearch.js';
import { ask, idsIn, write } from '../testing/serve.js';
import { shopItems } from '../testing/shop.js';

const config = { language: 'en', synonyms: [{ words: ['coat', 'parka'] }] };
const engine = new InMemoryRepository({ config });
const remote = openSearch({ config });
beforeAll(async () => {
  for (const repository of [engine, remote]) await write(repository, shopItems(240));
});
afterAll(async () => {
  await remote.close();
  await removeIndices();
});

/** Scores differ between the two, and sums in their last digits. */
const comparable = (result: ResultJson): unknown =>
  JSON.parse(JSON.stringify(result), (key, value) => {
    if (key === 'score' || key === 'query_uuid') return undefined;
    return typeof value === 'number' ? Number(value.toPrecision(10)) : value;
  });

const only = (filter: object): QueryJson => ({ filters: { one: filter } });
const range = (field: string, ...values: string[]) => ({ field, values, filter_type: 'range' as const });
const area = (type: string, data: object) => only({ filter_type: 'geo', values: { type, data } });
const at = (lat: number, lon: number) => ({ lat, lon });
const store = { field: 'stores', values: ['s1'] };
const FACETS: QueryJson['aggregations'] = {
  colour: { field: 'colour', limit: 2 },
  size: { field: 'size', sort: ['_term', 'asc'], promoted: ['XL'] },
  found: { field: 'colour', search: 'ecr' },
  levels: { field: 'category', application_type: 5 },
  tree: { field: 'category_data', parents: ['Home'] },
  bands: { field: 'price', filter_type: 'range', subgroup: ['100..', '..0', '0..100]', '..', '900..'] },
  price: { field: 'price', filter_type: 'range_min_max', histogram: 8 },
  released: { field: 'released', filter_type: 'date_range_min_max' },
  none: { field: 'unknown', filter_type: 'range_min_max', histogram: 8 },
  map: { filter_type: 'geo', grid: { zoom: 2 } },
  pacific: { filter_type: 'geo', grid: { zoom: 4, bounds: { south: -50, north: 50, west: 150, east: 220 } } },
};
const REFINED = {
  colour: { field: 'colour', values: ['Red', 'Écru'] },
  levels: { field: 'category', values: ['Wear'], application_type: 5 },
  price: range('price', '0..150'),
};
const BY_ID = [{ field: 'id' }];
const scoredBy = (score_mode: 'sum' | 'multiply' | 'avg' | 'max' | 'min', ...score_strategies: object[]) => ({
  score_strategies: { score_mode, score_strategies },
});
const boost = { type: 'weight', weight: 3, filter: REFINED.colour };

const QUERIES: Record<string, QueryJson> = {
  'mixed types': only({ field: 'size', values: ['10', 'true'] }),
  'all of': only({ field: 'size', values: [8, 'S'], application_type: 4 }),
  'none of': only({ field: 'stores_id', values: ['s0'], application_type: 16 }),
  'any of, in any case': only({
    any_of: [{ field: 'colour', values: ['éCRU'], ignore_case: true }, range('price', '..0')],
  }),
  'an odd key': only({ field: 'odd key.*', values: [1] }),
  ranges: only(range('price', '..-5', '9.75..30.25]')),
  dates: only({ field: 'released', filter_type: 'date_range', values: ['2026-02-01..2026-03-15]'] }),
  'a box over 180°': area('Square', { top_left: at(50, 150), bottom_right: at(-50, 200) }),
  'a circle': area('CoordinateAndDistance', { coordinate: at(10, 170), distance: '4000km' }),
  'a polygon that crosses itself': area('Polygon', {
    coordinates: [at(-60, 100), at(60, 260), at(-60, 260), at(60, 100)],
  }),
  facets: { aggregations: FACETS, filters: REFINED, universe_filters: { store } },
  'grouped facets': { aggregations: FACETS, filters: REFINED, group_by: 'group', sort: [{ field: 'price' }] },
  'several of each group': { group_by: 'group', group_size: 2, size: 5, page: 2 },
  'numbers, descending': { sort: [{ field: 'price', order: 'desc' }] },
  'mixed sorts': { sort: [{ field: 'size' }, { field: 'colour', order: 'desc' }, { field: 'unknown' }] },
  distance: { coordinate: at(5, 5), sort: [{ type: 'distance', unit: 'mi' }] },
  'chosen objects': {
    sort: [{ type: 'nested', field: 'stores.stock', filter: store, mode: 'sum', order: 'desc' }],
  },
  'a script': {
    sort: [
      {
        type: 'function',
        function:
          "doc['colour'].value == 'Red' && !false ? Math.abs(doc['price'].value) % 7 : -doc['size'].size()",
      },
    ],
  },
  promoted: { items_promoted: ['p9', 'p3'].map((id) => ({ id, type: 'product' })), fields: ['metadata.*'] },
  'stock in one store': scoredBy('sum', {
    type: 'field_value',
    filter: store,
    configuration: { field: 'stores.stock', modifier: 'sqrt' },
  }),
  'a decay': scoredBy('multiply', boost, {
    type: 'decay',
    configuration: { type: 'linear', field: 'price', origin: 500, scale: 400 },
  }),
  'an average': scoredBy('avg', boost, { type: 'weight', weight: 0.5, filter: store }),
  'a negative weight': scoredBy('sum', { ...boost, weight: -2 }),
  'added hits': {
    ...only(store),
    ...scoredBy('sum', { ...boost, configuration: { match_main_query: false } }),
  },
  highlights: { q: 'parka ECRU was', query_operator: 'and', highlight_enabled: true, sort: BY_ID },
  'codes and measures': {
    q: 'tshirt chefs 500ml 温杯',
    sort: BY_ID,
    aggregations: { colour: { field: 'colour' } },
  },
  typos: { q: 'cnadlestik', fuzziness: 'AUTO', sort: BY_ID },
  'fields left out': {
    q: 'wash red sku-2',
    sort: BY_ID,
    searchable_fields: ['*', '!searchable_metadata.notes', '!exact_matching_metadata'],
  },
  'an exact value': { q: 'sku-17' },
  'query syntax as text': { q: 'red) OR *:* AND "\\/{', sort: BY_ID },
  'a long text': {
    q: Array.from({ length: 63 }, (_, n) => `coat${'s'.repeat(n % 9)}`).join(' '),
    fuzziness: 1,
    sort: BY_ID,
  },
  suggestions: { q: 'red c', number_of_suggestions: 3, autocomplete_enabled: true, results_enabled: false },
  'suggestions by word': {
    q: 'kni',
    number_of_suggestions: 9,
    suggestion_mode: 'words',
    universe_filters: { store },
    size: 0,
  },
  terms: {
    sort: BY_ID,
    match: {
      terms: [
        {
          alternatives: [
            { words: ['wool', 'co'], prefix: true },
            { words: ['candel'], typos: 1 },
          ],
        },
        { alternatives: [{ words: ['red'] }], presence: 'excluded' },
      ],
    },
  },
};

test.each(Object.entries(QUERIES))('%s', async (_name, given) => {
  const query = { size: 300, ...given };
  const expected = await ask(engine, query);
  expect(expected.total_hits).toBeGreaterThan(0);
  expect(comparable(await ask(remote, query))).toEqual(comparable(expected));
});

test('a whole word leads a prefix, and a prefix a typo', async () => {
  const { items = [] } = await ask(remote, { q: 'candle', fuzziness: 2, size: 300 });
  const things = items.map(({ metadata }) => String(metadata?.title).split(' ')[1]);
  expect(things.filter((thing, place) => thing !== things[place - 1]).slice(0, 2)).toEqual([
    'candle',
    'candlestick',
  ]);
});

test('what cannot be translated is refused by name', async () => {
  await expect(idsIn(remote, { group_by: 'colour' })).rejects.toThrow(
    /group_by cannot be indexed_metadata.colour/,
  );
  await expect(idsIn(remote, { sort: [{ type: 'function', function: 'System.exit(0)' }] })).rejects.toThrow(
    InvalidFormatError,
  );
});

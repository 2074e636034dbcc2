import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indexOf, named } from './testing/index-of.js';

const CRITERIA = ['typo', 'geo', 'words', 'filters', 'proximity', 'attribute', 'exact', 'custom'];
const at = (lat: number, lng = 0) => ({ _geoloc: { lat, lng } });

test.each([
  ['typo', named('lump', 'lamp'), { query: 'lamp' }, { nbTypos: 1 }],
  ['geo', [at(1), at(0)], { aroundLatLng: '0,0' }, { geoDistance: 111195, geoPrecision: 1 }],
  ['words', named('hat', 'red hat'), { query: 'red hat', optionalWords: ['red'] }, { words: 1 }],
  ['filters', named('x', 'y'), { optionalFilters: ['name:y<score=3>', 'name:x'] }, { filters: 1 }],
  ['proximity', named('red big old hat', 'red hat'), { query: 'red hat' }, { proximityDistance: 3 }],
  ['proximity', named('hat red', 'red hat'), { query: 'red hat' }, { proximityDistance: 2 }],
  ['proximity', named(['red', 'hat'], 'red 1 2 3 4 5 6 hat'), { query: 'red hat' }, { proximityDistance: 8 }],
  [
    'attribute',
    [{ brand: 'big hat' }, { name: 'big old hat' }],
    { query: 'hat' },
    { firstMatchedWord: 1001 },
  ],
  ['attribute', named('old hat', 'hat stand'), { query: 'hat' }, { firstMatchedWord: 1 }],
  ['exact', named('red hats', 'red hat'), { query: 'red hat' }, { nbExactWords: 1 }],
  ['custom', [{}, { sales: -1 }], {}, { userScore: 0 }],
])('%s puts the second record first, and nothing else does', async (criterion, records, params, loser) => {
  const { ids, search } = await indexOf(records, {
    searchableAttributes: ['name', 'brand'],
    customRanking: ['desc(sales)'],
  });
  expect(await ids({ ...params, ranking: [criterion] })).toBe('ba');
  expect(await ids({ ...params, ranking: [] })).toBe('ab');
  const { hits } = await search({ ...params, getRankingInfo: true });
  expect(hits[1]).toMatchObject({ objectID: 'a', _rankingInfo: loser });
  expect(hits[0]._rankingInfo).not.toMatchObject(loser);
});

test('unordered ignores the place of a word', async () => {
  const { ids } = await indexOf(named('old hat', 'hat stand'), { searchableAttributes: ['unordered(name)'] });
  expect(await ids({ query: 'hat' })).toBe('ab');
});

test('scores in an OR count the best, or their sum; a negative filter demotes', async () => {
  const { ids } = await indexOf([{ tag: ['x', 'y'] }, { tag: 'z' }]);
  const filters = 'tag:x<score=2> OR tag:y<score=2> OR tag:z<score=3>';
  expect([await ids({ filters }), await ids({ filters, sumOrFiltersScores: true })]).toEqual(['ba', 'ab']);
  expect(await ids({ optionalFilters: ['tag:-x'] })).toBe('ba');
});

test('any page, grouped or not, is that part of the hits in the order of their own ranking info', async () => {
  const words = fc
    .array(fc.constantFrom('red', 'reds', 'lamp', 'lump', 'lamps', 'old'), { maxLength: 5 })
    .map((all) => all.join(' '));
  const record = fc.record({ name: words, brand: words, sales: fc.nat(2), model: fc.nat(5), tag: fc.nat(1) });
  const property = fc.asyncProperty(
    fc.array(record, { minLength: 10, maxLength: 26 }),
    fc.shuffledSubarray(
      CRITERIA.filter((name) => name !== 'geo'),
      { minLength: 3 },
    ),
    fc.record({
      query: fc.constantFrom('lamp', 'red lamp', 'old red lam'),
      page: fc.nat(2),
      distinct: fc.nat(2),
    }),
    async (records, ranking, { query, page, distinct }) => {
      const settings = {
        ranking,
        searchableAttributes: ['name', 'brand'],
        customRanking: ['desc(sales)'],
        attributeForDistinct: 'model',
      };
      const { ids, search } = await indexOf(records, settings);
      const params = { query, optionalWords: ['old'], optionalFilters: ['tag:1'] };
      const { hits } = await search({ ...params, hitsPerPage: 26, getRankingInfo: true });
      const keysOf = ({ _rankingInfo: info, sales }) => ({
        typo: info.nbTypos,
        words: -info.words,
        filters: -info.filters,
        proximity: info.proximityDistance,
        attribute: info.firstMatchedWord,
        exact: -info.nbExactWords,
        custom: -sales,
      });
      const sorted = hits.toSorted(
        (a, b) =>
          ranking.reduce((order, name) => order || keysOf(a)[name] - keysOf(b)[name], 0) ||
          a.objectID.localeCompare(b.objectID),
      );
      const groups = distinct
        ? [...new Set(sorted.map(({ model }) => model))].map((model) =>
            sorted.filter((hit) => hit.model === model).slice(0, distinct),
          )
        : sorted.map((hit) => [hit]);
      const expected = groups
        .slice(2 * page, 2 * page + 2)
        .flat()
        .map(({ objectID }) => objectID);
      expect(await ids({ ...params, page, distinct, hitsPerPage: 2 })).toBe(expected.join(''));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test('replicas are sorts of the same records, and any other name is the default index', async () => {
  const records = [
    { old_price: 2, price: 1 },
    { old_price: 1, price: 3 },
    { old_price: 3, price: 2 },
  ];
  const described = await indexOf(records, {
    replicas: { dear: { ranking: ['desc(price)'] }, 'virtual(cheap)': { customRanking: ['asc(price)'] } },
  });
  expect(await Promise.all(['dear', 'cheap', 'other'].map((name) => described.ids({}, name)))).toEqual([
    'bca',
    'acb',
    'abc',
  ]);
  const { ids } = await indexOf(records, { replicas: ['my_shop_old_price_asc', 'best'] });
  expect(await ids({}, 'my_shop_old_price_asc')).toBe('bac');
  await expect(ids({}, 'best')).rejects.toThrow('"best" does not say how it sorts');
});

test('areas, radii and precision', async () => {
  const places = [
    at(0.02),
    at(0.011),
    at(1, 1),
    {
      _geoloc: [
        { lat: 50, lng: 50 },
        { lat: 0.001, lng: 0 },
      ],
    },
    {},
  ];
  const { ids, search } = await indexOf(places);
  const around = { aroundLatLng: '0, 0' };
  expect(await ids({ ...around, aroundRadius: 2000 })).toBe('db');
  expect(await ids({ ...around, aroundRadius: 'all' })).toBe('dbace');
  expect(await ids({ ...around, aroundRadius: 9000, aroundPrecision: 3000 })).toBe('abd');
  expect(await ids({ ...around, aroundRadius: 9000, aroundPrecision: [{ from: 1000, value: 5000 }] })).toBe(
    'dab',
  );
  expect(await ids({ insideBoundingBox: '2,2,0.5,0.5' })).toBe('c');
  expect(await ids({ insideBoundingBox: [0.5, 0.5, 2, 2, 49, 49, 51, 51] })).toBe('cd');
  const insidePolygon = [
    [0.015, -1, 0.015, 1, 0.5, 0],
    [49, 49, 49, 51, 52, 50],
  ];
  expect(await ids({ ...around, aroundRadius: 1, insidePolygon })).toBe('ad');
  expect(await ids({ insidePolygon, insideBoundingBox: [[0.5, 0.5, 2, 2]] })).toBe('c');
  const { hits } = await search({ ...around, getRankingInfo: true });
  expect(hits[0]._rankingInfo.matchedGeoLocation).toEqual({ lat: 0.001, lng: 0, distance: 111 });
});

test('the automatic radius reaches a thousand hits, and no less than the minimum', async () => {
  const { search } = await indexOf(
    Array.from({ length: 1100 }, (_, step) => ({ objectID: step, ...at(step / 1000) })),
  );
  expect(await search({ aroundLatLng: '0,0' })).toMatchObject({ nbHits: 1000, automaticRadius: '111084' });
  expect(await search({ aroundLatLng: '0,0', minimumAroundRadius: 200_000 })).toMatchObject({
    nbHits: 1100,
    automaticRadius: '200000',
  });
});

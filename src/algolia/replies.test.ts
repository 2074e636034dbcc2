import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InMemoryRepository, readCatalog } from '../index.js';
import * as entry from './index.js';
import { DEFAULTS, IGNORED } from './parameters.js';
import { indexOf, named } from './testing/index-of.js';

const SHIRTS = [
  { model: 'polo', color: 'Red', price: 10, cost: 1, maker: { name: 'Norvik', code: 7 } },
  { model: 'polo', color: 'Red', price: 20 },
  { model: 'polo', color: 'Dark blue', price: 30 },
  { model: 'tee', color: 'Red', price: [5, 15] },
];

async function clientFor(catalog, settings = {}) {
  const { items, profile, ...report } = await readCatalog(catalog, { mapping: {} });
  const repository = new InMemoryRepository();
  repository.addItems(items);
  await repository.flush();
  await repository.putProfile(profile);
  const client = entry.createSearchClient(repository, settings);
  return {
    ...report,
    profile,
    search: async (params) => (await client.search([{ indexName: 'shop', params }])).results[0],
  };
}

test('the entry exports the promised names and no others', () => {
  expect(Object.keys(entry).sort()).toEqual(['createSearchClient', 'recordToItem']);
});

test('every parameter and setting in the types of algoliasearch works or is ignored, and the docs name it', () => {
  const types = readFileSync('node_modules/@algolia/client-search/dist/node.d.ts', 'utf8');
  const blocks = types.match(
    /^type (BaseSearchParamsWithoutQuery|IndexSettingsAsSearchParams|BaseIndexSettings|SearchParams(?!String)\w+) = \{$[^]*?^\};/gm,
  );
  const names = blocks.flatMap((block) => block.match(/(?<=^ {4})\w+(?=\?:)/gm));
  expect(names.length).toBeGreaterThan(90);
  const known = [...Object.keys(DEFAULTS), ...IGNORED];
  expect(names.filter((name) => !known.includes(name))).toEqual([]);
  const docs = readFileSync('docs/algolia.md', 'utf8');
  expect(known.filter((name) => !docs.includes(`\`${name}\``))).toEqual([]);
});

test.each([
  [{ hitsPerPge: 1 }, 'Unknown parameter: hitsPerPge'],
  [{ customRanking: [] }, 'Unknown parameter: customRanking'],
  [{ page: -1 }, 'page must be'],
  [{ length: 1001 }, 'length must be'],
  [{ maxFacetHits: 101 }, 'maxFacetHits must be'],
  [{ minProximity: 8 }, 'minProximity must be'],
  [{ responseFields: ['hitz'] }, 'responseFields[0] must be'],
  [{ queryType: 'prefix' }, 'queryType must be'],
  [{ facetFilters: ['brand'] }, 'facetFilters[0] must be attribute:value'],
  [{ numericFilters: ['price>'] }, 'numericFilters[0] must be'],
  [{ aroundLatLng: '91,0' }, 'aroundLatLng'],
  [{ insideBoundingBox: '1,2,3' }, 'insideBoundingBox must be'],
  [{ insidePolygon: [[1, 2, 3, 4]] }, 'insidePolygon must be'],
  [{ restrictSearchableAttributes: ['color'] }, '"color" is not in searchableAttributes'],
  [{ query: 'x'.repeat(513) }, 'the limit is 512'],
])('%j is a 400', async (params, message) => {
  const { search } = await indexOf(SHIRTS, { searchableAttributes: ['model'] });
  await expect(search(params)).rejects.toMatchObject({
    status: 400,
    message: expect.stringContaining(message),
  });
});

test('pages, offsets and their limit', async () => {
  const { search, ids } = await indexOf(SHIRTS, { hitsPerPage: 2, paginationLimitedTo: 3 });
  expect(await search({ page: 1 })).toMatchObject({
    hits: [{ objectID: 'c' }],
    nbHits: 4,
    page: 1,
    nbPages: 2,
    hitsPerPage: 2,
    index: 'shop',
    params: 'page=1',
  });
  expect(await search({ page: 2 })).toMatchObject({
    hits: [],
    message: expect.stringContaining('first 3 hits'),
  });
  expect(await ids({ offset: 1, length: 1 })).toBe('b');
  expect(await ids('hitsPerPage=1&page=2')).toBe('c');
  expect(await search({ responseFields: ['nbHits'] })).toEqual({ nbHits: 4 });
});

test('attributes are retrieved as asked, and unretrievable ones show nowhere', async () => {
  const { search } = await indexOf(SHIRTS, {
    unretrievableAttributes: ['cost', 'maker.code'],
    userData: [1],
    renderingContent: { facetOrdering: {} },
  });
  const first = async (attributesToRetrieve) =>
    (await search({ attributesToRetrieve, attributesToHighlight: [] })).hits[0];
  expect(await first(['maker.name', 'cost'])).toEqual({ objectID: 'a', maker: { name: 'Norvik' } });
  expect(await first(['*', '-price', '-model'])).toEqual({
    objectID: 'a',
    color: 'Red',
    maker: { name: 'Norvik' },
  });
  const reply = await search({ attributesToHighlight: ['*'], attributesToSnippet: ['*'] });
  expect(JSON.stringify(reply.hits)).not.toMatch(/cost|code/);
  expect(reply).toMatchObject({ userData: [1], renderingContent: { facetOrdering: {} } });
});

test('any record comes back as it was written', async () => {
  const property = fc.asyncProperty(
    fc.dictionary(
      fc.constantFrom('name', 'title', 'uuid', 'id', 'constructor', 'a.b', ''),
      fc.jsonValue({ maxDepth: 3 }),
    ),
    async (given) => {
      const record = JSON.parse(JSON.stringify(given));
      const { hits } = await (await indexOf([record])).search({ attributesToHighlight: [] });
      expect(hits).toEqual([{ ...record, objectID: 'a' }]);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

describe('facets', () => {
  const settings = {
    attributesForFaceting: ['searchable(color)', 'price', 'filterOnly(model)'],
    attributeForDistinct: 'model',
  };

  test('are counted and measured under all filters', async () => {
    const { search } = await indexOf(SHIRTS, settings);
    const { facets, facets_stats } = await search({ facets: ['*', 'cost'], filters: 'price < 25' });
    expect(facets).toEqual({ color: { Red: 3 }, price: { 5: 1, 10: 1, 15: 1, 20: 1 } });
    expect(facets_stats).toEqual({ price: { min: 5, max: 20, avg: 12.5, sum: 50 } });
    const top = { facets: 'color', maxValuesPerFacet: 1 };
    expect((await search(top)).facets).toEqual({ color: { Red: 3 } });
    expect((await search({ ...top, sortFacetValuesBy: 'alpha' })).facets).toEqual({
      color: { 'Dark blue': 1 },
    });
  });

  test('count records under distinct, unless told otherwise', async () => {
    const { search, ids } = await indexOf(SHIRTS, settings);
    expect([await ids({ distinct: true }), await ids({ distinct: 2 }), await ids()]).toEqual([
      'ad',
      'abd',
      'abcd',
    ]);
    const params = { distinct: true, facets: ['color'] };
    expect(await search(params)).toMatchObject({ nbHits: 2, facets: { color: { Red: 3 } } });
    expect((await search({ ...params, facetingAfterDistinct: true })).facets.color.Red).toBe(2);
    const after = await indexOf(SHIRTS, {
      ...settings,
      attributesForFaceting: ['afterDistinct(searchable(color))'],
    });
    expect((await after.search(params)).facets.color.Red).toBe(2);
    expect(await (await indexOf(SHIRTS)).ids(params)).toBe('abcd');
  });

  test('are searched through either method, when searchable', async () => {
    const { client } = await indexOf(SHIRTS, settings);
    const ask = async (params) =>
      (await client.searchForFacetValues([{ indexName: 'shop', params }]))[0].facetHits;
    expect(await ask({ facetName: 'color', facetQuery: 'bl' })).toEqual([
      { value: 'Dark blue', highlighted: 'Dark <em>bl</em>ue', count: 1 },
    ]);
    expect(await ask({ facetName: 'color', query: 'polo', maxFacetHits: 1 })).toEqual([
      { value: 'Red', highlighted: 'Red', count: 2 },
    ]);
    await expect(ask({ facetName: 'price' })).rejects.toThrow('searchable(price)');
    const { results } = await client.search({
      requests: [{ type: 'facet', facet: 'color', indexName: 'shop', facetQuery: 'r' }],
    });
    expect(results[0].facetHits).toMatchObject([{ value: 'Red' }]);
  });
});

describe('highlights', () => {
  const synonyms = [{ objectID: '1', type: 'synonym', synonyms: ['sofa', 'love seat'] }];

  test.each([
    ['cre', 'Crème <b>', {}, '<em>Crè</em>me <b>'],
    ['jakc', 'Jackets', {}, '<em>Jack</em>ets'],
    ['lump red', 'red Lamp', { highlightPreTag: '[', highlightPostTag: ']' }, '[red] [Lamp]'],
    ['tshi', 'T-shirt', {}, '<em>T-shi</em>rt'],
    ['notebook', 'note book', {}, '<em>note book</em>'],
    ['sofa', 'A Love Seat', {}, 'A <em>Love Seat</em>'],
    ['sofa', 'A Love Seat', { replaceSynonymsInHighlight: true }, 'A <em>sofa</em>'],
    ['東京', '東京タワー', {}, '<em>東京</em>タワー'],
    [
      'c# elem',
      'C# getElement',
      { separatorsToIndex: '#', camelCaseAttributes: ['name'] },
      '<em>C#</em> get<em>Elem</em>ent',
    ],
  ])('%j in %j', async (query, name, settings, value) => {
    const { hits } = await (await indexOf(named(name), { synonyms, ...settings })).search({ query });
    expect(hits[0]._highlightResult.name.value).toBe(value);
  });

  test('mirror the record', async () => {
    const { search } = await indexOf([{ name: 'Red hat', tags: ['old', 'red'], maker: { year: 1999 } }], {
      searchableAttributes: ['name', 'tags'],
    });
    const of = async (params) => (await search({ query: 'red ha', ...params })).hits[0]._highlightResult;
    const red = {
      value: '<em>red</em>',
      matchLevel: 'partial',
      matchedWords: ['red'],
      fullyHighlighted: true,
    };
    expect(await of({})).toEqual({
      name: {
        value: '<em>Red</em> <em>ha</em>t',
        matchLevel: 'full',
        matchedWords: ['red', 'ha'],
        fullyHighlighted: false,
      },
      tags: [{ value: 'old', matchLevel: 'none', matchedWords: [] }, red],
    });
    expect((await of({ restrictHighlightAndSnippetArrays: true })).tags).toEqual([red]);
    expect((await of({ attributesToHighlight: ['*'] })).maker.year.value).toBe('1999');
    expect(await of({ attributesToHighlight: [] })).toBeUndefined();
  });

  test('a snippet is a window around the match', async () => {
    const { search } = await indexOf(named('a b c d e f g hat i j k l'));
    const of = async (params) =>
      (await search({ query: 'hat', attributesToSnippet: ['name:3'], ...params })).hits[0]._snippetResult
        .name;
    expect(await of({})).toEqual({ value: '… g <em>hat</em> i …', matchLevel: 'full' });
    expect((await of({ snippetEllipsisText: '~', query: '' })).value).toBe('a b c ~');
    expect((await of({ attributesToSnippet: ['name'] })).value).toBe('… c d e f g <em>hat</em> i j k l');
  });
});

test('a file of records is a catalog, and keeps their names and values', async () => {
  const record = {
    objectID: '1',
    name: 'Hat',
    tree: { lvl0: 'A', lvl1: 'A > B' },
    note: null,
    _geoloc: { lat: 1, lng: 2 },
  };
  const file = [record, { objectID: '2', _geoloc: { lat: 99, lng: 0 } }]
    .map((line) => JSON.stringify(line))
    .join('\n');
  const { format, problems, profile, search } = await clientFor(file);
  expect(profile.fields.category.kind).toBe('tree');
  expect({ format, problems }).toEqual({
    format: 'Algolia records',
    problems: [{ line: 2, message: expect.stringContaining('_geoloc.lat') }],
  });
  const { hits, facets } = await search({ query: 'hat', facets: ['tree.lvl1'], attributesToHighlight: [] });
  expect({ hits, facets }).toEqual({ hits: [record], facets: { 'tree.lvl1': { 'A > B': 1 } } });
  await expect((await clientFor(file, { separatorsToIndex: '+' })).search({})).rejects.toThrow(
    'the same settings',
  );
});

test('a file of records loses its private attributes, as other formats do', async () => {
  const { privateData, search } = await clientFor(
    '[{"objectID":1,"cost":3,"offers":[{"price":9,"wholesalePrice":4}]}]',
  );
  expect(privateData).toEqual(['the attribute "cost"', 'the attribute "offers.wholesalePrice"']);
  expect((await search({ attributesToHighlight: [] })).hits).toEqual([
    { objectID: '1', offers: [{ price: 9 }] },
  ]);
});

test('any other catalog reads as flat records, with its trees by level', async () => {
  const { search } = await clientFor(
    'id,title,category,price\n1,Hat,Men > Hats,5\n2,Cap,Men > Caps,6\n3,Bag,Women > Bags,7',
  );
  expect(await search({ query: 'hat', filters: '"category.lvl0":Men' })).toMatchObject({
    hits: [{ objectID: '1', title: 'Hat', price: 5, category: { lvl0: 'Men', lvl1: 'Men > Hats' } }],
  });
  expect((await search({ facets: ['category.lvl0', 'category.lvl1'], maxValuesPerFacet: 1 })).facets).toEqual(
    {
      'category.lvl0': { Men: 2 },
      'category.lvl1': { 'Men > Caps': 1 },
    },
  );
});

test('a name that the repository knows is that index', async () => {
  const { repository, ids } = await indexOf(SHIRTS);
  expect(await ids({}, 'blog')).toBe('abcd');
  await repository.createIndex('blog');
  expect(await ids({}, 'blog')).toBe('');
});

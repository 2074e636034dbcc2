import { describe, expect, test } from 'vitest';
import { indexOf, named } from './testing/index-of.js';

const TWO_FIELDS = [
  { name: 'x', brand: 'lamp' },
  { name: 'lamp', brand: 'x' },
];
const SYNONYMS = [
  { objectID: '1', type: 'synonym', synonyms: ['sofa', 'couch', 'love seat'] },
  { objectID: '2', type: 'oneWaySynonym', input: 'tablet', synonyms: ['ipad'] },
  { objectID: '3', type: 'altCorrection1', word: 'pants', corrections: ['jeans'] },
  { objectID: '4', type: 'altcorrection2', word: 'pants', corrections: ['shorts'] },
  { objectID: '5', type: 'placeholder', placeholder: '<model>', replacements: ['14', '15'] },
];

describe('a parameter changes the hits', () => {
  // The records, the query, the hits by default, the parameter, and the hits with it.
  test.each([
    [named('lamp', 'lump'), 'lamp', 'ab', { typoTolerance: false }, 'a'],
    [named('keybaord', 'keyboard', 'keybaorb'), 'keyboard', 'bac', { typoTolerance: 'min' }, 'b'],
    [named('keybaord', 'keyboard', 'keybaorb'), 'keyboard ', 'bac', { typoTolerance: 'strict' }, 'ba'],
    [named('cat', 'cut'), 'cat', 'a', { minWordSizefor1Typo: 3 }, 'ab'],
    [named('cat', 'cut'), 'cat', 'a', { minWordSizeForApprox1: 3 }, 'ab'],
    [named('jacket', 'jokket'), 'jacket', 'a', { minWordSizefor2Typos: 6 }, 'ab'],
    [named('75001', '75002'), '75001', 'ab', { allowTyposOnNumericTokens: false }, 'a'],
    [TWO_FIELDS, 'lump', 'ab', { disableTypoToleranceOnAttributes: ['brand'] }, 'b'],
    [TWO_FIELDS, 'lamp', 'ab', { disableExactOnAttributes: ['brand'] }, 'ba'],
    [TWO_FIELDS, 'lamp', 'ab', { restrictSearchableAttributes: ['name'] }, 'b'],
    [named('baby', 'babies'), 'babies', 'b', { ignorePlurals: true }, 'ab'],
    [named('cheval'), 'chevaux', '', { ignorePlurals: ['fr'] }, 'a'],
    [named('red hat'), 'the hat', '', { removeStopWords: true }, 'a'],
    [named('chapeau'), 'le chapeau', '', { removeStopWords: true, queryLanguages: ['fr'] }, 'a'],
    [named('chapeau'), 'le chapeau', '', { naturalLanguages: ['fr'] }, 'a'],
    [named('red hat'), 're ha', '', { queryType: 'prefixAll' }, 'a'],
    [named('red hat'), 'red ha', 'a', { queryType: 'prefixNone' }, ''],
    [named('hat', 'red hat', 'red'), 'red hat', 'b', { optionalWords: ['red'] }, 'ba'],
    [named('hat', 'red hat', 'cap'), 'red hat', 'b', { optionalWords: 'red hat' }, 'ba'],
    [named('hat', 'red'), 'red old hat', '', { removeWordsIfNoResults: 'lastWords' }, 'b'],
    [named('hat', 'red'), 'red old hat', '', { removeWordsIfNoResults: 'firstWords' }, 'a'],
    [named('hat', 'red', 'cap'), 'red old hat', '', { removeWordsIfNoResults: 'allOptional' }, 'ab'],
    [named('red lamp', 'lamp red', 'red lump'), '"red lamp"', 'abc', { advancedSyntax: true }, 'a'],
    [named('red hat', 'old hat'), 'hat -red', 'a', { advancedSyntax: true }, 'b'],
    [
      named('red hat', 'hat red'),
      '"red hat"',
      'ab',
      { advancedSyntax: true, advancedSyntaxFeatures: ['excludeWords'] },
      'ab',
    ],
    [named('hats', 'old hat', ['x', 'hat']), 'hat', 'cab', { exactOnSingleWordQuery: 'word' }, 'bca'],
    [named('hats', 'old hat', 'hat'), 'hat', 'cab', { exactOnSingleWordQuery: 'none' }, 'abc'],
    [named('red old hat', 'red hat'), 'red hat', 'ba', { minProximity: 2 }, 'ab'],
    [named('cap', 'hat', 'old red hat'), '', 'abc', { similarQuery: 'the red hat' }, 'cb'],
  ])('%j, %j: %s, but with %j: %s', async (records, query, before, params, after) => {
    const { ids } = await indexOf(records);
    expect([await ids({ query }), await ids({ query, ...params })]).toEqual([before, after]);
  });
});

describe('a setting changes the hits', () => {
  test.each([
    [TWO_FIELDS, 'lamp', 'ab', { searchableAttributes: ['name'] }, 'b'],
    [TWO_FIELDS, 'lamp', 'ab', { attributesToIndex: ['name', 'brand'] }, 'ba'],
    [TWO_FIELDS, 'lamp', 'ab', { searchableAttributes: ['name,brand'] }, 'ab'],
    [TWO_FIELDS, 'lam', 'ab', { disablePrefixOnAttributes: ['brand'] }, 'b'],
    [TWO_FIELDS, 'b', '', { searchableAttributes: ['objectID'] }, 'b'],
    [named('lamp', 'lump'), 'lamp', 'ab', { disableTypoToleranceOnWords: ['Lamp'] }, 'a'],
    [named('c++ book', 'c# book', 'c book'), 'c++', 'abc', { separatorsToIndex: '+#' }, 'a'],
    [named('getHTMLElement'), 'element', '', { camelCaseAttributes: ['name'] }, 'a'],
    [named('<no> Main St'), '12 main', '', { placeholders: { '<no>': ['12'] } }, 'a'],
  ])('%j, %j: %s, but with %j: %s', async (records, query, before, settings, after) => {
    const [plain, set] = [await indexOf(records), await indexOf(records, settings)];
    expect([await plain.ids({ query }), await set.ids({ query })]).toEqual([before, after]);
  });
});

test.each([
  ['CRÈME', 'Creme', 0],
  ['jcaket', 'jacket', 1],
  ['jaket', 'jacket', 1],
  ['jaccket', 'jacket', 1],
  ['jacket', 'packet', undefined],
  ['keyboard', 'heyboard', 2],
  ['keyboard', 'eyboard', 2],
  ['keyboard', 'heybaord', undefined],
  ['notebook', 'note book', 0],
  ['notebook', 'book note', undefined],
  ['note book', 'notebook', 0],
  ['tshirt', 'T-shirt', 0],
  ['t-shirt', 'tshirt', 0],
  ['東京', '東京タワー', 0],
])('%j finds %j with %s typos', async (query, name, typos) => {
  const { hits } = await (await indexOf(named(name))).search({ query, getRankingInfo: true });
  expect(hits[0]?._rankingInfo.nbTypos).toBe(typos);
});

test('only hits set the typo levels, and facets follow them', async () => {
  const { search } = await indexOf([
    { name: 'lamp', n: 1 },
    { name: 'lump', n: 2 },
  ]);
  const params = { query: 'lamp', typoTolerance: 'min', facets: ['n'] };
  expect((await search(params)).facets).toEqual({ n: { 1: 1 } });
  expect((await search({ ...params, filters: 'n > 1' })).facets).toEqual({ n: { 2: 1 } });
});

test('a stop word that is a prefix stays, and removed words are reported', async () => {
  const { ids, search } = await indexOf(named('hat', 'hat theme'));
  expect(await ids({ query: 'hat the', removeStopWords: true })).toBe('b');
  expect(
    await search({ query: 'Hat old', removeWordsIfNoResults: 'lastWords', getRankingInfo: true }),
  ).toMatchObject({
    queryAfterRemoval: 'hat <em>old</em>',
    parsedQuery: 'hat old',
  });
});

test('an index with a language, which holds no stop words, is still found by them', async () => {
  const { ids } = await indexOf(named('Lord of the Rings', 'land'), {}, { language: 'en' });
  expect(await ids({ query: 'lord of the rin' })).toBe('a');
  expect(await ids({ query: '"lord of the rings"', advancedSyntax: true })).toBe('a');
  expect(await ids({ query: 'island' })).toBe('');
});

test('the five kinds of synonym', async () => {
  const records = named(
    'couch',
    'love seat',
    'seat of love',
    'ipad',
    'tablet',
    'shorts',
    'jeans',
    'pants',
    'case <model>',
    'sofa',
  );
  const { ids } = await indexOf(records, { synonyms: SYNONYMS });
  const found = await Promise.all(
    ['love seat', 'tablet', 'ipad', 'pants', 'jeans', 'case 15', 'case 16'].map((query) => ids({ query })),
  );
  expect(found).toEqual(['bajc', 'de', 'd', 'hgf', 'g', 'i', '']);
  expect(await ids({ query: 'sofa', synonyms: false })).toBe('j');
  expect(await ids({ query: 'sofa' })).toBe('ajb');
  expect(await ids({ query: 'sofa', alternativesAsExact: [] })).toBe('jab');
  expect(await ids({ query: 'sofa', alternativesAsExact: ['multiWordsSynonym'] })).toBe('bja');
});

test('a plural is exact only as alternativesAsExact says', async () => {
  const { ids } = await indexOf(named('baby', 'babies'), { ignorePlurals: true });
  expect(await ids({ query: 'babies', alternativesAsExact: [] })).toBe('ba');
});

test('a query of signs alone matches all', async () => {
  expect(await (await indexOf(named('x', 'y'))).ids({ query: ' ?! ' })).toBe('ab');
});

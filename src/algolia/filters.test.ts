import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InvalidFormatError } from '../wire/errors.js';
import { MAX_FILTERS_LENGTH, parseFilters } from './filter-grammar.js';
import { indexOf } from './testing/index-of.js';

const RECORDS = [
  { brand: 'Norvik', type: 'AND', price: 5, _tags: ['new'], sale: true, uuid: 'u1' },
  { brand: "Chef's Own", type: 'a:b', price: [-5, 20], _tags: ['new', 'eco'], sale: false },
  { brand: '-5', price: 10, shop: { city: 'Oslo' } },
];
const { ids } = await indexOf(RECORDS);

test.each([
  [{ filters: 'brand:NORVIK' }, 'a'],
  [{ filters: `brand:"Chef's Own" OR shop.city:Oslo` }, 'bc'],
  [{ filters: String.raw`brand:'Chef\'s Own'` }, 'b'],
  [{ filters: 'type:"AND" OR NOT brand:-5' }, 'ab'],
  [{ filters: 'price > 5' }, 'bc'],
  [{ filters: 'price>=5 AND price<10' }, 'ab'],
  [{ filters: 'price <= -5 OR price = 10' }, 'bc'],
  [{ filters: 'price != 5' }, 'bc'],
  [{ filters: 'price:5 TO 10' }, 'ac'],
  [{ filters: 'NOT price:5 TO 10' }, 'b'],
  [{ filters: '(new OR _tags:x) AND (NOT eco AND sale:true)' }, 'a'],
  [{ filters: 'sale = 0' }, 'b'],
  [{ filters: 'NEW' }, ''],
  [{ filters: 'objectID:A OR objectID:b OR uuid:u1' }, 'ab'],
  [{ filters: Array.from({ length: 999 }, (_, id) => `NOT objectID:${id || 'a'}`).join(' AND ') }, 'bc'],
  [{ facetFilters: [['brand:norvik', 'type:a:b'], 'sale:-true'] }, 'b'],
  [{ facetFilters: [String.raw`brand:\-5`] }, 'c'],
  [{ facetFilters: '(brand:norvik,type:a:b),sale:true' }, 'a'],
  [{ facetFilters: '[["brand:norvik"],[]]' }, 'a'],
  [{ numericFilters: ['price>=5', ['price:1 TO 6', 'price = 20']] }, 'ab'],
  [{ tagFilters: 'new,eco' }, 'b'],
  [{ tagFilters: [['eco', '-new']] }, 'bc'],
  [
    { filters: 'price > 0', facetFilters: 'brand:-norvik', numericFilters: 'price<99', tagFilters: ['new'] },
    'b',
  ],
])('filter %#', async (params, expected) => {
  expect(await ids(params)).toBe(expected);
});

test.each([
  ['a:x AND', 'expected a filter, but found the end at position 7'],
  ['a:x b:y', 'found "b" at position 4'],
  ['a:x and b:y', 'found "and" at position 4'],
  ['(a:x', 'position 4'],
  ['a:"x', 'a quote is not closed at position 2'],
  ['a > b', 'expected a number, but found "b" at position 4'],
  ['a:x OR (b:y AND c:z)', 'AND is not allowed inside OR at position 7'],
  ['NOT (a:x OR a:y)', 'NOT cannot apply to a group at position 4'],
  ['a:x OR b > 1', 'OR cannot mix numeric, facet and tag filters at position 7'],
  ['('.repeat(9999), 'brackets nest more than 32 deep at position 32'],
  ['x'.repeat(MAX_FILTERS_LENGTH + 1), 'the limit is 100000'],
])('bad filters %# are a 400', async (filters, message) => {
  await expect(ids({ filters })).rejects.toMatchObject({
    status: 400,
    message: expect.stringContaining(message),
  });
});

test('settings say what may be filtered', async () => {
  const strict = await indexOf(RECORDS, {
    attributesForFaceting: ['filterOnly(brand)', 'shop'],
    numericAttributesForFiltering: ['equalOnly(price)'],
  });
  expect(await strict.ids({ filters: 'brand:-5 AND shop.city:oslo AND objectID:c AND price = 10' })).toBe(
    'c',
  );
  await expect(strict.ids({ filters: 'type:x' })).rejects.toThrow('"type": add it to attributesForFaceting');
  await expect(strict.ids({ filters: 'price > 1' })).rejects.toThrow('equalOnly');
  await expect(strict.ids({ filters: 'sale = 1' })).rejects.toThrow('numericAttributesForFiltering');
});

test('any text is either parsed, or refused with a position inside it', () => {
  const part = fc.oneof(
    fc.constantFrom(...`a b:c 1 -2.5 ( ) : < <= = != ! > " ' \\ AND OR NOT TO <score=1>`.split(' ')),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const property = fc.property(fc.array(part, { maxLength: 12 }), fc.constantFrom('', ' '), (parts, gap) => {
    const source = parts.join(gap);
    try {
      expect(parseFilters(source).every(({ length }) => length > 0)).toBe(true);
    } catch (error) {
      expect(error).toBeInstanceOf(InvalidFormatError);
      expect(Number(/at position (\d+)\.$/.exec(error.message)[1])).toBeLessThanOrEqual(source.length);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test('any well-formed filters keep the records that a loop keeps', async () => {
  const values = ['x', 'OR', 'a "b"', '(y\\'];
  const records = Array.from({ length: 24 }, (_, at) => ({
    n: (at % 5) - 2,
    a: values[at % 4],
    b: values.slice(at % 3, at % 5),
  }));
  const index = await indexOf(records, { hitsPerPage: 24 });
  const COMPARE = {
    '<': (a, b) => a < b,
    '<=': (a, b) => a <= b,
    '=': (a, b) => a === b,
    '!=': (a, b) => a !== b,
    '>=': (a, b) => a >= b,
    '>': (a, b) => a > b,
  };
  const numeric = fc
    .tuple(fc.constantFrom(...Object.keys(COMPARE)), fc.integer({ min: -2, max: 2 }))
    .map(([operator, number]) => ({
      text: `n ${operator} ${number}`,
      holds: ({ n }) => COMPARE[operator](n, number),
    }));
  const facet = fc.tuple(fc.constantFrom('a', 'b'), fc.constantFrom(...values)).map(([name, value]) => ({
    text: `${name}:${JSON.stringify(value)}`,
    holds: (record) => [record[name]].flat().includes(value),
  }));
  const group = fc.oneof(
    ...[numeric, facet].map((term) => fc.array(fc.tuple(fc.boolean(), term), { minLength: 1, maxLength: 3 })),
  );
  const property = fc.asyncProperty(fc.array(group, { maxLength: 3 }), async (groups) => {
    const filters = groups
      .map((terms) => `(${terms.map(([not, { text }]) => (not ? `NOT ${text}` : text)).join(' OR ')})`)
      .join(' AND ');
    const passes = (record) =>
      groups.every((terms) => terms.some(([not, { holds }]) => holds(record) !== not));
    expect(await index.ids({ filters })).toBe(
      records.map((record, at) => (passes(record) ? String.fromCharCode(97 + at) : '')).join(''),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

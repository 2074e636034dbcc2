import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EMPTY_PROFILE, mergeProfile } from '../wire/profile.js';
import { parseArea, toShape } from './area.js';
import { EMPTY_STATE, setText } from './search-state.js';
import { formatSearch, parseSearch } from './url.js';

const profile = mergeProfile(EMPTY_PROFILE, {
  located: true,
  sites: ['es', 'fr'],
  fields: {
    id: {},
    brand: {},
    page: {},
    ['__proto__']: {},
    category: { kind: 'tree' },
    price: { kind: 'range' },
    released: { kind: 'date' },
    available: { kind: 'toggle' },
  },
});
const read = (search) => parseSearch(search, profile);

test.each([
  '?q=coat&brand=A&brand=B&category=Men+>+Tops&price=10..30&sort=price:asc&page=2&area=box:1,2,3,4',
  '?area=polygon:1,2,3,4,5,-6.5',
  '?sort=distance&area=near:48.85,2.35,5km',
  '?price=10..&released=2026-01-01..2026-06-30&available=true',
  '?price=-5..-1.5&not.brand=C&count=48&site=es',
  '?f.page=12&page=3',
  '?__proto__=constructor',
])('%s is written as it was read', (search) => {
  expect(formatSearch(read(search), { profile })).toBe(search);
});

test('a query string becomes text, filters, sort and page', () => {
  expect(read('?q=red+coat&brand=A&brand=B&not.brand=C&f.page=7&sort=price:desc&page=2')).toEqual({
    text: 'red coat',
    filters: { brand: ['A', 'B'], page: ['7'] },
    excluded: { brand: ['C'] },
    sort: 'price:desc',
    page: 2,
  });
});

test.each([
  'page=-3',
  'page=1.5',
  'count=0',
  'count=1e9',
  'sort=weight:asc',
  'sort=price:up',
  'price=30..10',
  'price=cheap',
  'price=..',
  'price=1..2..3',
  'released=2026-02-31..',
  'available=maybe',
  'area=box:1,2,3',
  'area=box:91,0,92,1',
  'area=polygon:1,2,3,4',
  'area=near:1,2,far',
  'site=de',
  'id=7',
  '%',
  '%E0%A4%A=1',
])('U4: %s is ignored, and the rest applies', (bad) => {
  expect(read(`?${bad}&brand=A`)).toEqual({ ...EMPTY_STATE, filters: { brand: ['A'] } });
});

test('U2: parameters of others are kept as they were written', () => {
  const current = '?utm_source=a%20b&brand=A&id=7&flag&q=old';
  expect(formatSearch({ ...EMPTY_STATE, text: 'new' }, { profile, current })).toBe(
    '?utm_source=a%20b&id=7&flag&q=new',
  );
});

test('under a prefix, only prefixed keys are read and written', () => {
  const current = '?q=host&s.q=rug&s.brand=A';
  const state = parseSearch(current, profile, 's.');
  expect(state).toEqual({ ...EMPTY_STATE, text: 'rug', filters: { brand: ['A'] } });
  expect(formatSearch({ ...state, filters: {} }, { profile, prefix: 's.', current })).toBe('?q=host&s.q=rug');
});

test('F3, U3: any text and any number of values survive the URL', () => {
  const text = fc.string({ unit: 'grapheme', minLength: 1 });
  fc.assert(
    fc.property(text, fc.uniqueArray(text, { minLength: 1, maxLength: 200, size: 'max' }), (typed, brand) => {
      const state = { ...EMPTY_STATE, text: typed, filters: { brand } };
      expect(read(new URL(formatSearch(state, { profile }), 'https://shop.test').search)).toEqual(state);
    }),
    { seed: 1, numRuns: 30 },
  );
});

describe('an area as a shape', () => {
  const longitudes = (text) => toShape(parseArea(text)).data.coordinates.map(({ lon }) => lon);

  test('a box is the same whichever latitude comes first', () => {
    expect(toShape(parseArea('box:50,2,40,9')).data).toEqual({
      top_left: { lat: 50, lon: 2 },
      bottom_right: { lat: 40, lon: 9 },
    });
  });

  test('a polygon takes the short way across 180°, unless it is simply wide', () => {
    expect(longitudes('polygon:0,175,0,-175,5,-175')).toEqual([175, 185, 185]);
    expect(longitudes('polygon:0,-120,10,0,0,120')).toEqual([-120, 0, 120]);
  });
});

test('a picked product is read and written before the profile is known, and the page’s own id is kept', () => {
  const search = '?id=7&q=Tin+Mug&q.id=cup%7Eproduct';
  const state = parseSearch(search, undefined);
  expect(state.filters).toEqual({ id: ['cup~product'] });
  expect(formatSearch(state, { profile, current: '?id=7' })).toBe(search);
  expect(formatSearch(setText(state, 'Tin'), { profile: undefined, current: search })).toBe('?id=7&q=Tin');
});

import { beforeAll, expect, test } from 'vitest';
import { InvalidFormatError } from '../wire/errors.js';
import { LIMITS } from '../wire/limits.js';
import { ask } from './testing/expect-plain-answer.js';
import { openShop } from './testing/shop.js';

const filter = (json) => ({ filters: { f: { field: 'price', values: ['1'], ...json } } });
const geo = (values) => filter({ field: 'coordinate', filter_type: 'geo', values });
const script = (source) => ({ sort: [{ type: 'function', function: source }] });
const repeat = (count, value) => Array.from({ length: count }, () => value);
const nested = (depth) => (depth === 0 ? {} : { subqueries: { inner: nested(depth - 1) } });
const HERE = { lat: 1, lon: 1 };

let repository;
beforeAll(async () => {
  ({ repository } = await openShop([{ title: 'Lamp', price: 1, coordinate: HERE }]));
});

test.each([
  ['q', { q: ['lamp'] }],
  ['size', { size: -1 }],
  ['page', { page: 'two' }],
  ['query_operator', { query_operator: 'xor' }],
  ['fuzziness', { fuzziness: 'lots' }],
  ['searchable_fields[0]', { searchable_fields: ['searchable_metadata.title^much'] }],
  ['filters', { filters: 'red' }],
  ['filters.f', { filters: { f: 3 } }],
  ['filters.f.application_type', filter({ application_type: 7 })],
  ['filters.f.filter_type', filter({ filter_type: 'colour' })],
  ['filters.f.values[0]', filter({ values: [{}] })],
  ['filters.f.values[0]', filter({ filter_type: 'range', values: ['cheap..dear'] })],
  ['filters.f.values[0]', filter({ filter_type: 'date_range', values: ['2026-02-31..'] })],
  ['filters.f.values.type', geo({ type: 'Star', data: {} })],
  ['filters.f.values.data.coordinates', geo({ type: 'Polygon', data: { coordinates: [HERE, HERE] } })],
  [
    'filters.f.values.data.distance',
    geo({ type: 'CoordinateAndDistance', data: { coordinate: HERE, distance: 'far' } }),
  ],
  ['filters.f.any_of[0]', filter({ any_of: [3] })],
  ['filters.f.application_type', filter({ any_of: [{}], application_type: 4 })],
  ['filters.f.application_type', filter({ ignore_case: true, application_type: 4 })],
  ['match.terms', { match: { terms: repeat(LIMITS.words + 1, { alternatives: [] }) } }],
  ['match.terms', { match: { terms: [{ alternatives: repeat(129, { words: ['lamp'], typos: 1 }) }] } }],
  [
    'match.terms[0].alternatives[0].typos',
    { match: { terms: [{ alternatives: [{ words: [], typos: 3 }] }] } },
  ],
  ['sort[0].bands[0].width', { sort: [{ type: 'distance', coordinate: HERE, bands: [{ width: 0 }] }] }],
  ['group_size', { group_size: 0 }],
  ['offset', { offset: -1 }],
  ['coordinate.lat', { coordinate: { lat: 91, lon: 0 } }],
  ['aggregations.a.limit', { aggregations: { a: { field: 'price', limit: -2 } } }],
  ['aggregations.a.sort', { aggregations: { a: { field: 'price', sort: 7 } } }],
  ['sort', { sort: 'price' }],
  ['sort[0].order', { sort: [{ field: 'price', order: 'up' }] }],
  ['sort[0]', { sort: [{ type: 'distance' }] }],
  ['sort[0].function', script('process.exit(1)')],
  ['sort[0].function', script('"".constructor.constructor("return 1")()')],
  ['sort[0].function', script('1 +')],
  [
    'score_strategies.score_strategies[0].type',
    { score_strategies: { score_strategies: [{ type: 'luck' }] } },
  ],
  ['items_promoted[0]', { items_promoted: ['4'] }],
  ['subqueries.one.size', { subqueries: { one: { size: 'big' } } }],
])('a fault in %s is named (%#)', async (key, query) => {
  const error = await ask(repository, query).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InvalidFormatError);
  expect(error.message).toContain(key);
});

test.each([
  ['words', (count) => ({ q: repeat(count, 'a').join(' ') })],
  ['textLength', (count) => ({ q: 'a'.repeat(count) })],
  ['filterValues', (count) => filter({ values: repeat(count, 'a') })],
  ['ranges', (count) => filter({ filter_type: 'range', values: repeat(count, '1..2') })],
  ['polygonCorners', (count) => geo({ type: 'Polygon', data: { coordinates: repeat(count, HERE) } })],
  ['scriptLength', (count) => script('1'.padEnd(count))],
  ['entries', (count) => ({ sort: repeat(count, { field: 'price' }) })],
  ['nesting', (count) => script(`${'('.repeat(count)}1${')'.repeat(count)}`)],
  ['nesting', nested],
])('the limit on %s is reached, and refused beyond (%#)', async (name, create) => {
  await expect(ask(repository, create(LIMITS[name]))).resolves.toHaveProperty('query_uuid');
  await expect(ask(repository, create(LIMITS[name] + 1))).rejects.toThrow(String(LIMITS[name]));
});

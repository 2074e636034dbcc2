import fc from 'fast-check';
import type { QueryJson } from '../../wire/types.js';
import { AT_LEAST_ONE, EXCLUDE, MUST_ALL, WITH_LEVELS } from './plain-filters.js';
import {
  BRANCHES,
  BRAND_IDS,
  DATES,
  EXACT_VALUES,
  LATITUDES,
  listOf,
  LONGITUDES,
  NUMBERS,
  objectOf,
  oneOf,
  SHOPS,
  TAGS,
  TYPES,
  uuidUpTo,
  WORDS,
} from './random-items.js';

const NODE_IDS = [...new Set(BRANCHES.flat())];
const VALUES_BY_FIELD: Record<string, unknown[]> = {
  color: TAGS,
  'indexed_metadata.tags': TAGS,
  price: NUMBERS,
  serial: [0, 1, 2],
  mixed: [...NUMBERS, 'apple'],
  brand: BRAND_IDS,
  brand_id: BRAND_IDS,
  brand_data: BRAND_IDS,
  'brand.name': ['Acme', 'Élan'],
  author: BRAND_IDS,
  author_id: BRAND_IDS,
  category: NODE_IDS,
  'offers.shop': SHOPS,
  type: TYPES,
  id: [1, '2', '3', '10'],
  _id: ['1~product', '2~book', '3~product'],
  unknown: TAGS,
};
const NUMBER_FIELDS = [
  'price',
  'indexed_metadata.price',
  'sizes',
  'serial',
  'mixed',
  'offers.price',
  'unknown',
];
const SORT_FIELDS = [
  ...NUMBER_FIELDS,
  'color',
  'tags',
  'released',
  'brand.name',
  'brand.rank',
  'id',
  'uuid.type',
];

const just = fc.constant;
const distinct = (value: fc.Arbitrary<unknown>, maxLength = 3) =>
  fc.uniqueArray(value, { minLength: 1, maxLength, selector: String });
const application = oneOf([AT_LEAST_ONE, AT_LEAST_ONE, MUST_ALL, WITH_LEVELS, EXCLUDE]);
const order = oneOf(['asc', 'desc']);

function rangeOver(ends: unknown[]) {
  const end = fc.option(fc.nat(ends.length - 1), { freq: 4 });
  return fc.tuple(end, end, oneOf(['', ']'])).map(([a, b, bracket]) => {
    const [from, to] = a !== null && b !== null && a > b ? [b, a] : [a, b];
    return `${from === null ? '' : ends[from]}..${to === null ? '' : `${ends[to]}${bracket}`}`;
  });
}

/** Off the items' grid, so that rounding never decides a tie or the side of an edge. */
const offGrid = (longitudes: number[]) =>
  objectOf({
    lat: oneOf([-89, -18, -17, -1, 40, 41, 42, 43, 88]).map((lat) => lat + Math.SQRT2 - 1),
    lon: oneOf(longitudes).map((lon) => lon + Math.PI - 3),
  });
const place = offGrid(LONGITUDES.slice(0, -1));

const square = fc
  .tuple(oneOf(LATITUDES), oneOf(LATITUDES), oneOf(LONGITUDES), oneOf(LONGITUDES), oneOf([0, 0, 360, -720]))
  .map(([a, b, west, east, shift]) => ({
    top_left: { lat: Math.max(a, b), lon: west + shift },
    bottom_right: { lat: Math.min(a, b), lon: east + shift },
  }));
const corners = fc.array(offGrid([-400, -182, -179, -4, 0, 3, 177, 181, 183, 365]), {
  minLength: 3,
  maxLength: 7,
});
const distance = oneOf(['50km', '120.5km', '200mi', '300000m', '9000km', '25000km']);
const shape = fc.oneof(
  objectOf({ type: just('Square'), data: square }),
  objectOf({ type: just('Polygon'), data: objectOf({ coordinates: corners }) }),
  objectOf({ type: just('CoordinateAndDistance'), data: objectOf({ coordinate: place, distance }) }),
);

/** A filter and an aggregation over one field. Either may be missing. */
function facetOver(field: string, values: unknown[]) {
  const ids = distinct(oneOf(values).map(String), 4);
  const rarely = (value: fc.Arbitrary<unknown>) => fc.oneof(just(undefined), value);
  return objectOf(
    {},
    {
      filter: objectOf(
        { field: just(field), values: fc.oneof(distinct(oneOf(values), 1), listOf(oneOf(values))) },
        { application_type: application },
      ),
      aggregation: objectOf(
        { field: just(field) },
        {
          application_type: field === 'category' ? fc.oneof(just(WITH_LEVELS), application) : application,
          sort: fc.tuple(oneOf(['_count', '_term']), order),
          limit: fc.nat(4),
          count_items: fc.boolean(),
          promoted: rarely(ids),
          subgroup: rarely(ids),
          search: rarely(rarely(oneOf(['a', 'ECL', 'pie ap', 'node a1', '1']))),
          parents: field === 'category' ? listOf(oneOf(NODE_IDS)) : just(undefined),
        },
      ),
    },
    2,
  );
}

function rangeFacetOver(fields: string[], type: string, ends: unknown[]) {
  const ranges = distinct(rangeOver(ends));
  const field = oneOf(fields);
  const options = { application_type: oneOf([AT_LEAST_ONE, MUST_ALL, EXCLUDE]) };
  return objectOf(
    {},
    {
      filter: objectOf({ field, filter_type: oneOf([type, `${type}_min_max`]), values: ranges }, options),
      aggregation: fc.oneof(
        objectOf({ field, filter_type: just(type), subgroup: ranges }, { ...options, limit: fc.nat(2) }),
        objectOf(
          { field, filter_type: oneOf([`${type}_min_max`, 'range_min_max']), subgroup: just(['..']) },
          { ...options, totals: fc.boolean() },
        ),
      ),
    },
    2,
  );
}

const plainFacet = fc.oneof(
  { weight: 6, arbitrary: fc.oneof(...Object.entries(VALUES_BY_FIELD).map((entry) => facetOver(...entry))) },
  { weight: 2, arbitrary: facetOver('category', NODE_IDS) },
  { weight: 3, arbitrary: rangeFacetOver(NUMBER_FIELDS, 'range', NUMBERS) },
  { weight: 1, arbitrary: rangeFacetOver(['released'], 'date_range', DATES) },
  {
    weight: 2,
    arbitrary: objectOf({
      filter: objectOf({ field: just('coordinate'), filter_type: just('geo'), values: shape }),
    }),
  },
);

const anyOrNone = { application_type: oneOf([AT_LEAST_ONE, EXCLUDE]) };
const anyOf = (member: fc.Arbitrary<unknown>) =>
  objectOf({ any_of: fc.array(member, { minLength: 1, maxLength: 3 }) }, anyOrNone);
const inAnyCase = fc.oneof(
  ...Object.entries(VALUES_BY_FIELD).map(([field, values]) => {
    const shouted = oneOf(values).map((value) => String(value).toUpperCase());
    return objectOf({ field: just(field), values: distinct(shouted, 2), ignore_case: just(true) }, anyOrNone);
  }),
);
const member = fc.oneof(inAnyCase, plainFacet.map(({ filter }) => filter).filter(Boolean));
const facet = fc.oneof(
  { weight: 6, arbitrary: plainFacet },
  { weight: 1, arbitrary: objectOf({ filter: fc.oneof(inAnyCase, anyOf(member), anyOf(anyOf(member))) }) },
);

const NAMES = ['first', 'second', 'constructor', '__proto__'];

function named(facets: Record<string, unknown>[], part: 'filter' | 'aggregation') {
  const entries = facets.map((entry, index) => [NAMES[index], entry[part]]).filter(([, value]) => value);
  return Object.fromEntries(
    entries.map(([name, value]) => [name, part === 'filter' ? value : { name, ...value }]),
  );
}

const typedWord = fc.oneof(
  oneOf(WORDS),
  fc.tuple(oneOf(WORDS), fc.integer({ min: 1, max: 5 })).map(([word, length]) => word.slice(0, length)),
  oneOf([
    'cnadle',
    'candel',
    'acndle',
    'kandlestik',
    'lmap',
    'crem',
    'pinnata',
    'rde',
    'andle',
    '2033',
    'zorvic',
  ]),
  oneOf(EXACT_VALUES),
);
const edits = oneOf([0, 1, '1', 2, 5, 'AUTO', 'auto']);
const searchedField = oneOf([
  ...[
    'searchable_metadata.title^3',
    'searchable_metadata.text',
    'searchable_metadata.*',
    'searchable_metadata.ti*',
  ],
  ...['exact_matching_metadata^5', 'exact_matching_metadata.*', 'searchable_metadata.unknown'],
]);
/** Numbers go last, because a letter after one may be read as its unit. */
const numbersLast = (a: unknown, b: unknown) => Number(/\d/.test(String(a))) - Number(/\d/.test(String(b)));
const text = objectOf(
  { q: distinct(typedWord).map((words) => words.sort(numbersLast).join(' ')) },
  {
    query_operator: oneOf(['and', 'and', 'or']),
    fuzziness: fc.oneof(edits, edits, objectOf({ 'searchable_metadata.title': edits })),
    searchable_fields: distinct(searchedField),
  },
);

const offerFilter = fc.oneof(
  objectOf(
    { field: just('offers.shop'), values: distinct(oneOf(SHOPS), 2) },
    { application_type: application },
  ),
  objectOf({
    field: just('offers.price'),
    filter_type: just('range'),
    values: distinct(rangeOver(NUMBERS), 1),
  }),
);
const sortEntry = fc.oneof(
  {
    weight: 4,
    arbitrary: objectOf({ field: oneOf(SORT_FIELDS) }, { order: oneOf(['asc', 'desc', 'DESC']) }, 3),
  },
  objectOf(
    { type: just('nested'), field: just('offers.price'), order },
    { mode: oneOf(['avg', 'sum', 'min', 'max', 'median']), filter: offerFilter },
  ),
  just({ type: 'score' }),
  objectOf({ type: just('distance'), unit: oneOf(['km', 'mi']), order }),
);

const presentation = objectOf(
  { coordinate: place, page: oneOf([1, 1, 1, 2, 3]), size: oneOf([1, 3, 10, 1000]) },
  {
    sort: fc.uniqueArray(sortEntry, { maxLength: 3, selector: (sort) => sort.type ?? sort.field }),
    group_by: oneOf(['model', 'indexed_metadata.model', 'serial', 'unknown']),
    group_size: oneOf([1, 2, 3]),
    offset: fc.nat(4),
    items_promoted: listOf(uuidUpTo(20), 4),
    min_score: oneOf([0, 0, 0.7, 2]),
    results_enabled: oneOf([true, true, true, true, false]),
    aggregations_enabled: oneOf([true, true, true, true, false]),
  },
);

/** The part of a query that chooses its hits. */
export const selection = fc
  .tuple(fc.oneof(just({}), text), listOf(facet, NAMES.length), fc.oneof(just([]), listOf(facet, 2)))
  .map(([typed, facets, universe]): QueryJson => ({
    ...typed,
    filters: named(facets, 'filter'),
    aggregations: named(facets, 'aggregation'),
    universe_filters: named(universe, 'filter'),
  }));

export const query = fc.tuple(selection, presentation).map((parts): QueryJson => Object.assign({}, ...parts));

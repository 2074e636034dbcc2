// Items draw on small pools of values, so that filters, counters and ties really meet.
import fc from 'fast-check';
import type { ItemJson } from '../../wire/types.js';

export const WORDS = [
  ...['candle', 'candlestick', 'handle', 'candy', 'can', 'cane', 'canal', 'sandal', 'lamp', 'palm', 'clamp'],
  ...['café', 'cafe', 'Crème', 'cream', 'piñata', 'RED', 'reed', 'bred', 'constructor', '2031', '2032'],
];
export const EXACT_VALUES = ['zorvik', 'Zórvik', 'zorvik lamp', 'red cane', 'candle'];
export const TAGS = [
  'red',
  'Red',
  'éclair',
  'apple pie',
  'Nuts, Seeds',
  '__proto__',
  '10',
  10,
  2,
  true,
  'true',
  false,
];
export const NUMBERS = [-5, -0.25, 0, 1, 2.5, 9.75, 10, 20, 300, 70_000];
export const DATES = [
  ...['1969-12-31', '2026-03-01', '2026-03-01T00:00:00Z', '2026-03-01T12:30:00'],
  ...['2026-03-01T23:59:59.999Z', '2026-03-02', '2026-03-02T01:00:00+02:00', '2027-01-15'],
];
export const BRAND_IDS = [1, '1', 2, 10, 'acme', 'constructor'];
export const SHOPS = ['north', 'south', 'web'];
export const TYPES = ['product', 'book'];
export const LATITUDES = [-90, -17, -16, 0, 41, 42, 43, 89];
export const LONGITUDES = [-180, -179, -178, -3, 0, 1, 2, 178, 179, 180];
export const BRANCHES = [
  ['A'],
  ['A', 'A1'],
  ['A', 'A1', 'A1x'],
  ['A', 'A1', 'A1y'],
  ['A', 'A2'],
  ['B', 'B1', 'B1x'],
];

export const oneOf = <T>(values: readonly T[]) => fc.constantFrom(...values);
export const listOf = <T>(value: fc.Arbitrary<T>, maxLength = 3) => fc.array(value, { maxLength });

/** An object with the `required` keys, and with each `optional` one `often` times out of `often + 1`. */
export function objectOf(required: object, optional: Record<string, fc.Arbitrary<unknown>> = {}, often = 1) {
  const sometimes = Object.entries(optional).map(([key, value]) => [
    key,
    fc.option(value, { nil: undefined, freq: often + 1 }),
  ]);
  return fc
    .record({ ...required, ...Object.fromEntries(sometimes) })
    .map((object) => Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)));
}

const oneOrList = <T>(value: fc.Arbitrary<T>) => fc.oneof(value, listOf(fc.option(value)));
const phrase = (maxLength: number) => listOf(oneOf(WORDS), maxLength).map((words) => words.join(' '));
const brand = objectOf(
  { id: oneOf(BRAND_IDS) },
  { name: oneOf(['Acme', 'Élan', 'zed']), rank: oneOf(NUMBERS) },
  3,
);

function nodesOf(branch: string[]) {
  return branch.map((id, depth) => ({
    id,
    name: `Node ${id}`,
    level: depth + 1,
    parent: branch[depth - 1] ?? null,
  }));
}

const indexedMetadata = objectOf(
  {},
  {
    color: oneOf(TAGS),
    tags: oneOrList(oneOf(TAGS)),
    price: oneOf(NUMBERS),
    stock: oneOf([1, 2, 7, 40]),
    sizes: oneOrList(oneOf([...NUMBERS, '10', '2.5'])),
    // Enough values for the larger catalogs to outgrow one byte a code.
    serial: fc.noBias(fc.integer({ min: 0, max: 2000 })),
    mixed: oneOrList(oneOf([...NUMBERS, '10', '9', 'apple', 'Éclair', 'Zest'])),
    released: oneOrList(oneOf(DATES)),
    brand: fc.oneof(brand, fc.tuple(brand, fc.oneof(brand, oneOf(BRAND_IDS)))),
    author: oneOrList(oneOf(['id##1~~name##Ann~~level##1', 'id##2~~name##Bo~~level##2', 'id##10~~name##Al'])),
    author_id: oneOf([2, 'acme']),
    category: listOf(oneOf(BRANCHES), 2).map((branches) => branches.flatMap(nodesOf)),
    offers: listOf(objectOf({}, { shop: oneOf(SHOPS), price: oneOf([...NUMBERS, '10']) }, 5), 4),
    model: oneOf([1, '1', 2, 3, 'x', 'y', '1~product']),
  },
  3,
);

export const uuidUpTo = (max: number) =>
  objectOf({ id: fc.noBias(fc.integer({ min: 1, max })).map(String), type: oneOf(TYPES) });

export function itemUpTo(maxId: number) {
  return objectOf(
    { uuid: uuidUpTo(maxId) },
    {
      coordinate: objectOf({ lat: oneOf(LATITUDES), lon: oneOf(LONGITUDES) }),
      metadata: objectOf(
        {},
        { title: phrase(2), note: oneOf([null, '', false, 0.1, [[]], { a: [null, 1] }]) },
      ),
      indexed_metadata: indexedMetadata,
      searchable_metadata: objectOf({}, { title: phrase(3), text: oneOrList(phrase(6)) }, 4),
      exact_matching_metadata: listOf(oneOf(EXACT_VALUES), 2),
      suggest: listOf(phrase(2), 2),
    },
    6,
  ) as fc.Arbitrary<ItemJson>;
}

/** Ids repeat, so some items replace earlier ones. */
export const smallCatalog = fc.array(itemUpTo(20), { maxLength: 30, size: 'max' });
export const largeCatalog = fc.array(itemUpTo(1000), { minLength: 300, maxLength: 600, size: 'max' });

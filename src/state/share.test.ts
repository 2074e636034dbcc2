import { expect, test } from 'vitest';
import { isEqual, share } from './share.js';

test.each([
  [{ a: [1, { b: NaN }] }, { a: [1, { b: NaN }] }, true],
  [{ a: undefined }, {}, true],
  [{ a: 1 }, {}, false],
  [{ a: null }, {}, false],
  [[1], [1, 2], false],
  [[], {}, false],
  [new Date(0), new Date(1), false],
  [JSON.parse('{"__proto__":{}}'), {}, false],
])('%j and %j are equal: %s', (a, b, expected) => {
  expect([isEqual(a, b), isEqual(b, a)]).toEqual([expected, expected]);
});

test('what did not change keeps its identity', () => {
  const before = { hits: [{ id: 1 }, { id: 2 }], facets: { brand: ['Alder'] } };
  const next = { hits: [{ id: 1 }, { id: 3 }], facets: { brand: ['Alder'] } };
  const after = share(before, next);
  expect(after).toEqual(next);
  expect(after.facets).toBe(before.facets);
  expect(after.hits[0]).toBe(before.hits[0]);
  expect(share(after, next)).toBe(after);
});

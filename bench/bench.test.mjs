import { describe, expect, test } from 'vitest';
import { createBruteForce, findFault } from './brute-force.mjs';
import { createProducts } from './catalogs/products.mjs';
import { refine } from './engines/loop.mjs';
import { createWorkload, KINDS, MAX_ROUNDS } from './workload.mjs';

const catalog = createProducts(1000);
const { schema, rows } = catalog;
const { first, warmUp, rounds, writes } = createWorkload(catalog, MAX_ROUNDS);
const bruteForce = createBruteForce(catalog);

describe('the workload', () => {
  test('never repeats a query', () => {
    const requests = [first, ...warmUp.flat(), ...rounds.flat(), ...writes.map(({ request }) => request)];
    expect(new Set(requests.map((request) => JSON.stringify(request))).size).toBe(requests.length);
  });

  test('has every kind in every round', () => {
    for (const round of rounds) expect([...new Set(round.map(({ kind }) => kind))]).toEqual(KINDS);
  });
});

describe('the check against brute force', () => {
  test("passes the peers' loop", () => {
    for (const request of rounds.flat().filter(({ text }) => !text)) {
      expect(findFault(refine(schema, rows, request), bruteForce(request), schema)).toBeUndefined();
    }
  });

  const request = { page: 1, range: [10, 50], order: 'asc', filters: { color: ['Black'] } };
  const outsider = rows.find(({ color }) => color !== 'Black');

  test.each([
    [/total/, (answer) => answer.total++],
    [/bounds/, (answer) => answer.bounds[1]++],
    [/counts/, (answer) => answer.facets.color[1][1]++],
    [/lacks a top value/, (answer) => answer.facets.brand.shift()],
    [/does not match/, (answer) => (answer.hits[0] = outsider)],
    [/19 hits shown/, (answer) => answer.hits.pop()],
    [/out of order/, (answer) => answer.hits.reverse()],
  ])('reports %s', (fault, spoil) => {
    const answer = refine(schema, rows, request);
    spoil(answer);
    expect(findFault(answer, bruteForce(request), schema)).toMatch(fault);
  });
});

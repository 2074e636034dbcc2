import { expect, test } from 'vitest';
import { reportStorefront } from './report.mjs';
import { createVisits, SHOP_SEARCHES } from './searches.mjs';

const { warmUp, measured } = createVisits(SHOP_SEARCHES);

test('a search is typed letter by letter, and a space asks nothing new', () => {
  expect(measured[0]).toEqual({
    kind: 'keystroke',
    texts: ['w', 'wo', 'woo', 'wool', 'wool c', 'wool co', 'wool coa', 'wool coat'],
  });
});

test('no search is made twice, and every typo differs from what was meant', () => {
  const finished = [...warmUp, ...measured].map(({ texts }) => texts.at(-1));
  expect(new Set(finished).size).toBe(finished.length);
  expect(measured.filter(({ kind }) => kind === 'typo').length).toBeGreaterThan(400);
});

test("the report divides this build's time by the baseline's", () => {
  const run = (ms) => ({
    warmUp: [{ ms }],
    times: [
      { kind: 'keystroke', ms, total: 1 },
      { kind: 'typo', ms: 4, total: 0 },
    ],
  });
  const report = reportStorefront({ size: 1000, catalogs: [{ catalog: 'shop', runs: [run(3), run(2)] }] });
  expect(report).toContain('| shop: keystroke, p95 | 3 ms | 2 ms | 1.5 |');
  expect(report).toContain('| shop: typos with results | 0 of 1 | 0 of 1 | – |');
});

import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readJudgedSet } from './judged-set.mjs';
import { ndcg, scoreSearch } from './score.mjs';
import { PEERS } from './searches.mjs';

const SAMPLE = fileURLToPath(new URL('sample', import.meta.url));
const { products, queries } = readJudgedSet(SAMPLE);

describe('nDCG@10', () => {
  const grades = { best: 3, fair: 1, wrong: 0 };
  const ideal = 7 + 1 / Math.log2(3);

  test.each([
    ['is 1 for the best order', ['best', 'fair', 'wrong'], 1],
    ['discounts by place', ['fair', 'best'], (1 + 7 / Math.log2(3)) / ideal],
    ['counts an unjudged product as 0', ['constructor', 'wrong', 'best'], 3.5 / ideal],
    ['counts a repeated product once', ['best', 'best'], 7 / ideal],
    ['stops at the tenth place', [...'abcdefghij', 'best'], 0],
    ['is 0 for an empty page', [], 0],
  ])('%s', (_, ids, expected) => {
    expect(ndcg(ids, grades)).toBeCloseTo(expected, 10);
  });
});

test('each kind of variant weighs the same, over the queries that have it', async () => {
  const pages = { teapot: ['teapot'], desklamp: ['desk-lamp', 'floor-lamp'], raincaot: ['hanger'] };
  const { clean, variants, byKind } = await scoreSearch((text) => pages[text] ?? [], queries);
  expect(clean).toEqual({ ndcg: 1 / 4, empty: 3 / 4 });
  expect(Object.fromEntries(byKind)).toEqual({
    typo: { ndcg: 0, empty: 2 / 3 },
    plural: { ndcg: 0, empty: 1 },
    space: { ndcg: 1 / 2, empty: 1 / 2 },
  });
  expect(variants).toEqual({ ndcg: expect.closeTo(1 / 6), empty: expect.closeTo(13 / 18) });
});

test.each(Object.keys(PEERS))('%s is set up for plurals, stop words and extra words', async (name) => {
  const search = await PEERS[name](products);
  for (const text of ['Teapots', 'the teapot', 'cheap teapot'])
    expect((await search(text))[0]).toBe('teapot');
});

describe("a set's folder", () => {
  function copySample() {
    const folder = mkdtempSync(join(tmpdir(), 'aisle-judged-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    cpSync(SAMPLE, folder, { recursive: true });
    return folder;
  }

  test('may have its products gzipped', () => {
    const folder = copySample();
    const plain = join(folder, 'products.jsonl');
    writeFileSync(`${plain}.gz`, gzipSync(readFileSync(plain)));
    rmSync(plain);
    expect(readJudgedSet(folder).products).toEqual(products);
  });

  test.each([
    ['tuning.jsonl', '\n{"text":"mug","grades":{"a":"good"}}', 'tuning.jsonl, line 2: "grades" must map'],
    ['tuning.jsonl', '{"text":"mug","grades":{"a":0}}', 'has no grade above 0'],
    ['products.jsonl', '{"title":"Mug"}', 'line 1: a product needs an "id"'],
    ['set.json', '[]', 'set.json: it must be a JSON object'],
  ])('is refused when %s holds %j', (name, content, message) => {
    const folder = copySample();
    writeFileSync(join(folder, name), content);
    expect(() => readJudgedSet(folder)).toThrow(message);
  });
});

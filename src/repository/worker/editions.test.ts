import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LAZY_AIDS } from '../infer-lazily.js';
import { reportProblems } from '../status.js';
import { Editions } from './editions.js';

test('a snapshot from an older release is renewed once, so that the cache spares later visits the indexing', async () => {
  const editions = new Editions({ cache: true }, LAZY_AIDS, new AbortController().signal);
  const open = (bytes) =>
    editions.open({ bytes, report: reportProblems([]), privateData: [] }, 'https://shop.test/shop.aisle');
  const old = await open(
    new Uint8Array(readFileSync(new URL('../fixtures/version-1.aisle', import.meta.url))),
  );
  const again = await open(old.renewed);
  const ask = ({ handler }) =>
    handler.handle({ type: 'Query', index: 'default', query: { UUID: 'q', size: 50 } });
  expect(again.renewed).toBeUndefined();
  expect(await ask(again)).toEqual(await ask(old));
});

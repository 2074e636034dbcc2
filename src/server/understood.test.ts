import { expect, test } from 'vitest';
import { InMemoryRepository } from '../index.js';
import { ask, product, serveItems } from './testing/serve.js';
import { shop, stockStore } from './testing/storefront.js';

test('a server on disk understands a shopper as the engine does', async () => {
  const { admin } = await serveItems([]);
  const engine = new InMemoryRepository();
  await stockStore([engine, admin], 600);
  const comparable = async (repository: typeof admin | typeof engine, text: string) => {
    const answer = await shop(repository, text, { sort: 'price:asc' }, { suggestions: 5, topHits: 3 });
    return JSON.parse(JSON.stringify(answer), (key, value) => (key.endsWith('_uuid') ? undefined : value));
  };
  for (const text of ['jaket', 'couch', 'cheap boots under 90', 'unicorn jacket', 'red helicopter', 'coa']) {
    const expected = await comparable(engine, text);
    expect(expected.total + expected.alternatives.length, text).toBeGreaterThan(0);
    expect(await comparable(admin, text), text).toEqual(expected);
  }
}, 30_000);

test('an understood query sees all of a batch or none', async () => {
  const { admin } = await serveItems([product('first', 'Zorblax')]);
  const batch = Array.from({ length: 5000 }, (_, at) => product(String(at), `Zorblax ${at}`));
  const count = async () => (await ask(admin, { q: 'zorblat', understand: { language: 'de' } })).total_hits;
  const totals = new Set();
  let isWritten = false;
  admin.addItems(batch);
  const writing = admin.flush(batch.length).finally(() => (isWritten = true));
  while (!isWritten) totals.add(await count());
  await writing;
  expect([...totals.add(await count())].filter((total) => total !== 1)).toEqual([5001]);
}, 30_000);

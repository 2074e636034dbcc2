import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { generateProducts } from '../../../demo/catalogs/products.mjs';
import { Item } from '../../apisearch/item.js';
import { Query } from '../../apisearch/query.js';
import { largeCatalog, smallCatalog } from '../../engine/testing/random-items.js';
import { query } from '../../engine/testing/random-queries.js';
import { strategies } from '../../engine/testing/random-strategies.js';
import { buildQuery } from '../../state/build-query.js';
import { getInitialResults } from '../../state/initial-results.js';
import { buildOpeningQuery } from '../../state/opening-query.js';
import { EMPTY_STATE } from '../../state/search-state.js';
import { search } from '../../state/search.js';
import { InMemoryRepository } from '../in-memory-repository.js';
import { unpackHead } from './head.js';
import { openSplit, splitUp } from './testing/open-split.js';

const ask = async (repository, json, signal?) => {
  const { query_uuid, ...result } = (
    await repository.query(Query.createFromArray(json), { signal })
  ).toArray();
  return result;
};
const outcome = (promise) => promise.catch((error) => error.message);

async function holding(items, config?) {
  const repository = new InMemoryRepository({ config });
  repository.addItems(items.map(Item.createFromArray));
  await repository.flush();
  return repository;
}

/** Delivers each file after a number of turns that the seed decides, so that they arrive out of order. */
const late = (files, delays: number[]) => {
  let next = 0;
  return async (name) => {
    for (let turn = delays[next++ % delays.length]; turn > 0; turn--)
      await new Promise((resolve) => setImmediate(resolve));
    return files.get(name);
  };
};
const delays = fc.array(fc.nat(4), { minLength: 1 });

describe('a split index answers as the whole one does', () => {
  const ordered = query.filter((json) => !JSON.stringify(json).includes('random'));
  const queries = fc.array(fc.tuple(ordered, fc.option(strategies, { nil: undefined, freq: 2 })), {
    minLength: 6,
    maxLength: 12,
  });
  const config = fc.constantFrom(undefined, {
    language: 'en',
    synonyms: [{ words: ['lamp', 'red candle'] }],
  });

  test.each([
    ['small', smallCatalog, 40],
    ['large', largeCatalog, 8],
  ])('on %s catalogs, with queries at once and files out of order', async (_, catalog, numRuns) => {
    const property = fc.asyncProperty(
      catalog,
      config,
      queries,
      delays,
      async (items, config, asked, delays) => {
        const whole = await holding(items, config);
        const build = await splitUp(whole);
        const { repository } = openSplit(build, late(build.files, delays));
        const all = asked.flatMap(([json, score_strategies]) => [
          { ...json, score_strategies },
          { ...json, understand: { close_matches: 3 } },
        ]);
        const answersOf = (index) => Promise.all(all.map((json) => outcome(ask(index, json))));
        expect(await answersOf(repository)).toEqual(await answersOf(whole));
      },
    );
    await fc.assert(property, { seed: 1, numRuns, endOnFailure: true });
  });
});

const products = generateProducts({ count: 1500 });
const shop = await InMemoryRepository.fromCatalog(products);
const profile = await shop.getProfile();
const build = await splitUp(shop);
const storefront = (repository, text) =>
  search(repository, profile, { ...EMPTY_STATE, text }, { suggestions: 5 });

describe('the storefront', () => {
  test.each([
    'c',
    'wool co',
    'couch',
    'red sneekers',
    'sun glasses',
    'glasses',
    'tshirt medium',
    'nike shoes under 80',
    'yoga mat',
    products[7].sku,
  ])('finds for "%s" what it finds in the whole index', async (text) => {
    expect(await storefront(openSplit(build).repository, text)).toEqual(await storefront(shop, text));
  });

  test('opens from the head alone', async () => {
    const { repository, rounds } = openSplit(build);
    expect(await getInitialResults(repository)).toEqual(await getInitialResults(shop));
    expect(rounds).toEqual([]);
  });

  test.each([
    ['wool coat', 2],
    ['wool caot', 4],
  ])('gets the hits of "%s" in %i rounds after the head', async (text, most) => {
    const { repository, rounds } = openSplit(build);
    expect((await storefront(repository, text)).total).toBeGreaterThan(9);
    expect(rounds.length).toBeLessThanOrEqual(most);
  });

  test('may have its hits before its counts, which are then exact', async () => {
    const { repository } = openSplit(build);
    const json = { ...buildOpeningQuery(profile), q: 'wool' };
    const { aggregations, ...hits } = await ask(shop, json);
    expect(await ask(repository, { ...json, defer_counts: true })).toEqual({
      ...hits,
      metadata: { counts_deferred: true },
    });
    expect(await ask(repository, json)).toEqual({ ...hits, aggregations });
    expect((await ask(repository, { ...json, defer_counts: true })).aggregations).toEqual(aggregations);
  });
});

describe('a file that is not what its name promises', () => {
  const json = buildQuery(profile, { ...EMPTY_STATE, text: 'wool' });

  test.each([
    ['a web page', () => new TextEncoder().encode('<!doctype html>'), /web page/],
    ['cut short', (bytes) => bytes.subarray(0, -1), /cut short or damaged/],
  ])('is refused when it is %s, and asked for again', async (_, spoil, message) => {
    let isBroken = true;
    const { repository } = openSplit(build, (name) =>
      isBroken ? spoil(build.files.get(name)) : build.files.get(name),
    );
    await expect(ask(repository, json)).rejects.toThrow(message);
    isBroken = false;
    expect(await ask(repository, json)).toEqual(await ask(shop, json));
  });

  test('never gives a wrong answer when it is from another build', async () => {
    const other = await splitUp(
      await InMemoryRepository.fromCatalog(products.map((one) => ({ ...one, price: one.price + 1 }))),
    );
    const slotOf = (name) => name.replace(/-.*/, '');
    const bySlot = new Map([...other.files].map(([name, bytes]) => [slotOf(name), bytes]));
    const wanted = await ask(shop, json);
    const property = fc.asyncProperty(fc.infiniteStream(fc.nat(9)), async (dice) => {
      const { repository } = openSplit(build, (name) =>
        dice.next().value === 0 ? bySlot.get(slotOf(name)) : build.files.get(name),
      );
      expect([wanted, expect.stringMatching(/damaged/)]).toContainEqual(await outcome(ask(repository, json)));
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });
});

test('a cut head is refused', () => {
  expect(() => unpackHead(build.head.subarray(0, -5))).toThrow(/cut short or damaged/);
});

test('a query that was given up on fetches nothing more', async () => {
  const stop = new AbortController();
  const { repository, rounds } = openSplit(build, (name) => (stop.abort(), build.files.get(name)));
  await expect(ask(repository, { q: 'wool' }, stop.signal)).rejects.toThrow();
  await new Promise((resolve) => setTimeout(resolve, 20));
  expect(rounds).toHaveLength(1);
});

test('two changed prices change only their items’ files, the prices and the list of items', async () => {
  const changed = products.map((one, at) => (at === 500 || at === 900 ? { ...one, price: 1.23 } : one));
  const { files } = await splitUp(await InMemoryRepository.fromCatalog(changed));
  expect([...files.keys()].filter((name) => !build.files.has(name)).length).toBeLessThanOrEqual(5);
});

test('it lists every file, and keeps within the most that are allowed', async () => {
  expect((await openSplit(build).repository.handler.listFiles()).sort()).toEqual(
    [...build.files.keys()].sort(),
  );
  expect((await splitUp(shop, { maxFiles: 40 })).files.size).toBeLessThan(40);
  await expect(splitUp(shop, { maxFiles: 5 })).rejects.toThrow(/needs at least \d+ files/);
});

test('a write takes in every item, and loses none', async () => {
  const { repository } = openSplit(build);
  repository.addItem(Item.createFromArray({ uuid: { id: 'new', type: 'product' } }));
  await repository.flush();
  expect((await ask(repository, {})).total_hits).toBe(products.length + 1);
});

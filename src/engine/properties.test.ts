// To search harder: PROPERTY_EFFORT=50 PROPERTY_SEED=7 npx vitest run src/engine/properties
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Changes } from '../apisearch/changes.js';
import { Item } from '../apisearch/item.js';
import { Query } from '../apisearch/query.js';
import { ItemUUID } from '../apisearch/uuid.js';
import { InMemoryRepository } from '../repository/in-memory-repository.js';
import { ask, expectPlainAnswer, expectPlainScores } from './testing/expect-plain-answer.js';
import { PlainIndex } from './testing/plain-index.js';
import {
  itemUpTo,
  largeCatalog,
  listOf,
  NUMBERS,
  oneOf,
  smallCatalog,
  uuidUpTo,
} from './testing/random-items.js';
import { query, selection } from './testing/random-queries.js';
import { strategies } from './testing/random-strategies.js';

const EFFORT = Number(process.env.PROPERTY_EFFORT ?? 1);
const SEED = Number(process.env.PROPERTY_SEED ?? 1);

// Shrinking a failure on a large catalog would otherwise run for hours.
const check = (property, runs) =>
  fc.assert(property, {
    seed: SEED,
    numRuns: runs * EFFORT,
    interruptAfterTimeLimit: 50_000 * EFFORT,
    markInterruptAsFailure: true,
  });
const queries = (maxLength) => fc.array(query, { minLength: 1, maxLength, size: 'max' });
const reopen = async (repository) => InMemoryRepository.fromSnapshot(await repository.snapshot());

async function build(items, config?) {
  const repository = new InMemoryRepository({ config });
  repository.addItems(items.map(Item.createFromArray));
  await repository.flush();
  const plain = new PlainIndex();
  plain.add(items);
  return { repository, plain };
}

/** Each write is done to both sides of a pair. */
const WRITES = {
  async add({ repository, plain }, items) {
    repository.addItems(items.map(Item.createFromArray));
    await repository.flush();
    plain.add(items);
  },
  async delete({ repository, plain }, uuids) {
    repository.deleteItems(uuids.map(ItemUUID.createFromArray));
    await repository.flush();
    plain.delete(uuids);
  },
  async deleteByQuery({ repository, plain }, json) {
    await repository.deleteItemsByQuery(Query.createFromArray(json));
    plain.delete(plain.hits(json).map(({ uuid }) => uuid));
  },
  async reprice({ repository, plain }, [json, price]) {
    const changes = Changes.create().addChange('indexed_metadata.price', price);
    await repository.updateItems(Query.createFromArray(json), changes);
    plain.add(
      plain.hits(json).map((item) => ({ ...item, indexed_metadata: { ...item.indexed_metadata, price } })),
    );
  },
  async reopen(pair) {
    pair.repository = await reopen(pair.repository);
  },
};

/** Writes, each followed by some queries or by none. */
function history(maxId, maxLength) {
  const step = (weight, kind, input) => ({
    weight,
    arbitrary: fc.record({ kind: fc.constant(kind), input, asked: listOf(query, 2) }),
  });
  const steps = fc.oneof(
    step(6, 'add', listOf(itemUpTo(maxId), 5)),
    step(4, 'delete', listOf(uuidUpTo(maxId), 6)),
    step(1, 'deleteByQuery', selection),
    step(1, 'reprice', fc.tuple(selection, oneOf(NUMBERS))),
    step(2, 'reopen', fc.constant(null)),
  );
  return fc.array(steps, { minLength: 1, maxLength, size: 'max' });
}

describe.each([
  { size: 'small', catalog: smallCatalog, maxId: 20, runs: { reading: 200, writing: 60 } },
  { size: 'large', catalog: largeCatalog, maxId: 1000, runs: { reading: 6, writing: 3 } },
])('on $size catalogs', { timeout: 60_000 * EFFORT }, ({ catalog, maxId, runs }) => {
  test('answers equal the plain evaluator’s, and survive a snapshot', async () => {
    const property = fc.asyncProperty(catalog, queries(20), async (items, asked) => {
      const { repository, plain } = await build(items);
      const reopened = await reopen(repository);
      for (const json of asked) {
        await expectPlainAnswer(repository, plain, json);
        expect(await ask(reopened, json)).toEqual(await ask(repository, json));
      }
    });
    await check(property, runs.reading);
  });

  test('score strategies give the plain evaluator’s scores', async () => {
    const asked = listOf(fc.tuple(selection, strategies), 10);
    const property = fc.asyncProperty(catalog, asked, async (items, pairs) => {
      const { repository, plain } = await build(items);
      for (const [json, score_strategies] of pairs) {
        await expectPlainScores(repository, plain, { ...json, score_strategies });
      }
    });
    await check(property, runs.writing);
  });

  test('answers between writes equal the plain evaluator’s', async () => {
    const property = fc.asyncProperty(catalog, history(maxId, 20), async (items, steps) => {
      const pair = await build(items);
      for (const { kind, input, asked } of steps) {
        await WRITES[kind](pair, input);
        for (const json of asked) await expectPlainAnswer(pair.repository, pair.plain, json);
      }
      await expectPlainAnswer(pair.repository, pair.plain, { size: 1000 });
    });
    await check(property, runs.writing);
  });

  test('D1: after writes, scores, highlights and suggestions equal a fresh build’s', async () => {
    const extras = { highlight_enabled: true, autocomplete_enabled: true, number_of_suggestions: 5 };
    const config = oneOf([{}, { language: 'en', synonyms: [{ words: ['lamp', 'red candle'] }] }]);
    const property = fc.asyncProperty(catalog, history(maxId, 20), config, async (items, steps, settings) => {
      const pair = await build(items, settings);
      for (const { kind, input, asked } of steps) {
        // The plain evaluator knows no language, so it cannot say which items such a query changes.
        if (settings.language && (kind === 'deleteByQuery' || kind === 'reprice')) continue;
        await WRITES[kind](pair, input);
        if (asked.length === 0) continue;
        const fresh = await build(pair.plain.items(), settings);
        for (const [index, json] of asked.entries()) {
          const full = { ...json, ...extras, suggestion_mode: index === 0 ? 'words' : 'start' };
          expect(await ask(pair.repository, full)).toEqual(await ask(fresh.repository, full));
        }
      }
    });
    await check(property, runs.writing);
  });
});

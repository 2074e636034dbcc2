import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { largeCatalog } from '../../engine/testing/random-items.js';
import { query } from '../../engine/testing/random-queries.js';
import { InMemoryRepository, Item, type ResultJson } from '../../index.js';
import { openSearch, removeIndices } from '../testing/opensearch.js';
import { ask, write } from '../testing/serve.js';

const summaryOf = ({ items = [], total_items, aggregations }: ResultJson) => ({
  hits: items.map(({ uuid }) => `${uuid.id}~${uuid.type}`).sort(),
  total_items,
  counted: Object.values(aggregations?.aggregations ?? {}).map(({ total_elements }) => total_elements),
});

test("random queries find and count the engine's items", async () => {
  const [engine, remote] = [new InMemoryRepository(), openSearch()];
  onTestFinished(() => remote.close().then(removeIndices));
  const [items] = fc.sample(largeCatalog, { seed: 1, numRuns: 1 });
  for (const repository of [engine, remote]) await write(repository, items.map(Item.createFromArray));
  // OpenSearch has its own scores, groups only by the profile's field, and ignores `locations`.
  const translatable = query.filter((json) => !JSON.stringify(json).includes('"locations"'));
  for (const { min_score, group_by, offset, ...json } of fc.sample(translatable, { seed: 1, numRuns: 250 })) {
    const whole = { ...json, page: 1, size: items.length };
    expect(summaryOf(await ask(remote, whole)), JSON.stringify(whole)).toEqual(
      summaryOf(await ask(engine, whole)),
    );
  }
});

import { expect } from 'vitest';
import { Query } from '../../apisearch/query.js';
import type { CounterJson, QueryJson, ResultAggregationJson, ResultJson } from '../../wire/types.js';
import type { Repository } from '../../repository/repository.js';
import { AT_LEAST_ONE } from './plain-filters.js';
import type { PlainIndex } from './plain-index.js';
import { finalScore } from './plain-strategies.js';
import { keyOf } from './plain-values.js';

export async function ask(repository: Repository, query: QueryJson): Promise<ResultJson> {
  return (await repository.query(Query.createFromArray({ ...query, UUID: 'fixed' }))).toArray();
}

/** Asks for the text alone. That its scores hold under any filter, sort and page is part of the test. */
async function textScores(repository: Repository, plain: PlainIndex, query: QueryJson) {
  const { q, query_operator, fuzziness, searchable_fields } = query;
  const text = { q, query_operator, fuzziness, searchable_fields };
  const { items = [] } = await ask(repository, { ...text, size: plain.items().length + 1 });
  expect(items.map(keyOf).sort(), 'items that match the text').toEqual(plain.hits(text).map(keyOf).sort());
  const scores = items.map(({ score }) => Number(score));
  expect(scores, 'scores').toEqual(scores.filter((score) => score > 0).sort((a, b) => b - a));
  return new Map(items.map((item) => [keyOf(item), Number(item.score)]));
}

function withDefaults(aggregation: ResultAggregationJson): ResultAggregationJson {
  const { counters = [], active_elements = [], metadata = {} } = aggregation;
  const withUsed = (counter: CounterJson) => ({ used: false, ...counter });
  return {
    application_type: AT_LEAST_ONE,
    total_elements: 0,
    highest_active_level: 0,
    ...aggregation,
    counters: counters.map(withUsed),
    active_elements,
    metadata,
  };
}

export async function expectPlainAnswer(repository: Repository, plain: PlainIndex, query: QueryJson) {
  const expected = plain.answer(query, query.q ? await textScores(repository, plain, query) : undefined);
  const { total_items = 0, total_hits = 0, items = [], aggregations } = await ask(repository, query);

  expect({ total_items, total_hits }).toEqual({
    total_items: expected.total_items,
    total_hits: expected.total_hits,
  });
  expect(items.map(keyOf), 'order of the hits').toEqual(expected.items.map(keyOf));
  expect(items.map(({ app_uuid, index_uuid, ...item }) => item)).toEqual(
    expected.items.map(({ distance, ...item }) =>
      distance === undefined ? item : { ...item, distance: expect.closeTo(distance, 4) },
    ),
  );
  expect(Object.values(aggregations?.aggregations ?? {}).map(withDefaults)).toEqual(expected.aggregations);
  if (expected.aggregations.length > 0) expect(aggregations?.total_elements ?? 0).toBe(expected.total_items);
}

/** `query` has score strategies, and no sort, groups or least score. */
export async function expectPlainScores(repository: Repository, plain: PlainIndex, query: QueryJson) {
  const scores = await textScores(repository, plain, query);
  const hits = new Set(plain.hits(query).map(keyOf));
  const expected = plain.hits({ universe_filters: query.universe_filters }).flatMap((item) => {
    const textScore = hits.has(keyOf(item)) ? scores.get(keyOf(item)) : undefined;
    const score = finalScore(item, textScore, query.score_strategies ?? {});
    return score === undefined
      ? []
      : [[keyOf(item), expect.closeTo(score, 4 - Math.log10(1 + Math.abs(score)))]];
  });

  const { items = [], total_hits = 0, aggregations } = await ask(repository, { ...query, size: 1000 });
  expect(Object.fromEntries(items.map((item) => [keyOf(item), item.score]))).toEqual(
    Object.fromEntries(expected),
  );
  expect(total_hits).toBe(expected.length);
  expect(items).toEqual(items.toSorted((a, b) => Number(b.score) - Number(a.score)));
  expect(Object.values(aggregations?.aggregations ?? {}).map(withDefaults)).toEqual(
    plain.answer(query).aggregations,
  );
}

// The names of some hits, which an understood query's suggestions are drawn from.
import type { PlannedQuery } from '../../engine/index.js';
import type { Dsl, Found } from './cluster.js';
import { allOf, NOTHING, perIndex } from './dsl/compose.js';
import { toNamedFilter } from './dsl/planned.js';
import type { Matches } from './matches.js';

/** Undefined when no sample is wanted. The seed is fixed, so that a text always gets the same suggestions. */
export function toSampleSearch({ targets, hits }: Matches, { planned }: PlannedQuery): Dsl | undefined {
  if (!planned?.sampleSize) return undefined;
  const named = perIndex(
    targets.map(({ record, plan }) => [record.alias, plan ? toNamedFilter(plan, planned) : NOTHING]),
  );
  const random_score = { seed: 1, field: 'seq' };
  return {
    query: { function_score: { query: allOf([hits, named]), random_score, boost_mode: 'replace' } },
    size: planned.sampleSize,
    track_total_hits: false,
    stored_fields: '_none_',
    docvalue_fields: ['suggested'],
  };
}

export const readSamples = ({ hits }: Found): string[][] =>
  hits.hits.map(({ fields }) => JSON.parse(fields?.suggested?.[0] ?? '[]') as string[]);

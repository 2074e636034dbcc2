import { getOwn, setOwn, type JsonObject } from '../wire/json.js';
import type { AggregationJson, ResultJson } from '../wire/types.js';
import type { Attributes } from './attributes.js';
import type { Options } from './parameters.js';

/** As in Algolia, a name that is not declared as a facet is left out of the reply. */
export function facetNames({ facets }: Options, attributes: Attributes): string[] {
  const names = new Set(facets.flatMap((name) => (name === '*' ? attributes.facets : name)));
  return [...names].filter((name) => attributes.faceting(name)?.includes('filterOnly') === false);
}

export function countValues(
  name: string,
  limit: number,
  options: Options,
  attributes: Attributes,
): AggregationJson {
  const { field, level } = attributes.locate(name);
  return {
    field,
    // The levels of a tree share one field, so its counters are cut once they are told apart.
    limit: level ? 0 : limit,
    sort: options.sortFacetValuesBy === 'alpha' ? ['_term', 'asc'] : ['_count', 'desc'],
    count_items: !options.facetingAfterDistinct && !attributes.faceting(name)?.includes('afterDistinct'),
  };
}

export function toAggregations(
  names: string[],
  options: Options,
  attributes: Attributes,
): Record<string, AggregationJson> {
  const aggregations: Record<string, AggregationJson> = {};
  for (const name of names) {
    const values = countValues(name, options.maxValuesPerFacet || 1, options, attributes);
    aggregations[`values ${name}`] = values;
    const kind = getOwn(attributes.profile?.fields, name)?.kind ?? 'range';
    if (kind === 'range' && !attributes.locate(name).level)
      aggregations[`stats ${name}`] = { field: values.field, filter_type: 'range_min_max', totals: true };
  }
  return aggregations;
}

export function countsOf(
  result: ResultJson,
  name: string,
  limit: number,
  attributes: Attributes,
): [value: string, count: number][] {
  const { level } = attributes.locate(name);
  const counters = result.aggregations?.aggregations?.[`values ${name}`]?.counters ?? [];
  return counters
    .filter(({ values }) => !level || values.level === level)
    .slice(0, limit)
    .map(({ values, n }) => [values.id, n]);
}

export function facetsReply(
  result: ResultJson,
  names: string[],
  options: Options,
  attributes: Attributes,
): JsonObject {
  const facets: JsonObject = {};
  const stats: JsonObject = {};
  for (const name of names) {
    const counts = countsOf(result, name, options.maxValuesPerFacet, attributes);
    if (counts.length > 0) setOwn(facets, name, Object.fromEntries(counts));
    const { min, max, sum = 0, count } = result.aggregations?.aggregations?.[`stats ${name}`]?.metadata ?? {};
    if (count) setOwn(stats, name, { min, max, avg: sum / count, sum });
  }
  return {
    facets,
    ...(Object.keys(stats).length > 0 && { facets_stats: stats }),
    exhaustiveFacetsCount: true,
  };
}

import { getOwn, mapValues } from '../../wire/json.js';
import type { QueryJson, ResultJson } from '../../wire/types.js';

/** A query without what the widgets add to Apisearch's. */
export function toPlainQuery(query: QueryJson): QueryJson {
  const {
    defer_counts,
    group_by,
    suggestion_mode,
    understand,
    aggregations = {},
    subqueries,
    ...plain
  } = query;
  const kept = Object.entries(aggregations).filter(([, { filter_type }]) => filter_type !== 'geo');
  return {
    ...plain,
    aggregations: mapValues(Object.fromEntries(kept), ({ search, parents, histogram, ...rest }) => rest),
    subqueries: subqueries && mapValues(subqueries, toPlainQuery),
  };
}

/** Whether a server has taken a text word for word, although the query asked it to understand. */
export function lacksPlan(query: QueryJson, result: ResultJson | undefined): boolean {
  if (!result) return false;
  const subqueries = Object.entries(query.subqueries ?? {});
  if (subqueries.length > 0)
    return subqueries.some(([name, one]) => lacksPlan(one, getOwn(result.subresults, name)));
  return Boolean(query.understand && !query.match && String(query.q ?? '').trim() && !result.metadata?.plan);
}

import { mapValues } from '../../wire/json.js';
import type { QueryJson } from '../../wire/types.js';

/** A query without what the widgets add to Apisearch's. */
export function toPlainQuery(query: QueryJson): QueryJson {
  const { group_by, suggestion_mode, aggregations = {}, subqueries, ...plain } = query;
  const kept = Object.entries(aggregations).filter(([, { filter_type }]) => filter_type !== 'geo');
  return {
    ...plain,
    aggregations: mapValues(Object.fromEntries(kept), ({ search, parents, histogram, ...rest }) => rest),
    subqueries: subqueries && mapValues(subqueries, toPlainQuery),
  };
}

/** Well above real use. A query or item past one of these is refused before any work is done. */
export const LIMITS = {
  /** Characters in a query's text. */
  textLength: 2000,
  words: 64,
  /** Hits returned for one group. */
  groupSize: 100,
  /** Close matches, top hits and the hits of an alternative. */
  extraHits: 100,
  /** Filters, aggregations, sort entries, strategies, subqueries or changes in one list. */
  entries: 256,
  /** Values in one filter, subgroup or list of promoted items. */
  filterValues: 100_000,
  /** Ranges in one filter or aggregation. */
  ranges: 1000,
  polygonCorners: 10_000,
  scriptLength: 2000,
  /** Levels of brackets in a script, of subqueries in a query, and of objects and lists in an item. */
  nesting: 32,
  histogramBars: 200,
  gridZoom: 26,
} as const;

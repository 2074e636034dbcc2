// What widgets need in order to draw themselves. None of it changes the hits.
import { INDEXED } from '../wire/field-path.js';
import { FILTER_AT_LEAST_ONE, FILTER_MUST_ALL } from '../wire/filter-types.js';
import { LIMITS } from '../wire/limits.js';
import type { FieldProfile } from '../wire/profile.js';
import type { AggregationJson, GridJson } from '../wire/types.js';
import type { Side } from './search-state.js';
import { ancestorsOf } from './tree.js';
import { filterKey } from './url.js';
import { isRanged, limitText, toWireRange } from './values.js';

/** An aggregation counts without the filter that shares its `name`, if its type is the default. */
export type AggregationRequest = AggregationJson & { name: string };

export interface WidgetRequest {
  aggregations?: readonly AggregationRequest[];
  suggestions?: number;
  /** The hits of the earlier pages too, for an endless list. */
  earlierPages?: boolean;
  /** This many of the best hits, whatever the page and the sort. */
  topHits?: number;
  /** The text's plan, and why each hit ranks where it does. */
  explain?: boolean;
}

export const LIST_LIMIT = 8;
export const RATING_BUCKETS = ['4..', '3..', '2..', '1..'];
/** Ordering by name takes every value; past this many, only the most common are ordered. */
export const MAX_ORDERED = 1000;
const HISTOGRAM_BARS = 28;

/** Sizes too long to be drawn as tiles are still sizes. */
export const isSizeField = (name: string, field: FieldProfile | undefined) =>
  field?.display === 'size' || /(^|[\s_-])sizes?$/i.test(name);

export const boundsKey = (name: string) => `f.bounds.${name}`;

export interface ListOptions {
  selected: readonly string[];
  /** 0 for every value. */
  limit: number;
  side?: Side;
  search?: string;
}

export function listRequest(name: string, field: FieldProfile, options: ListOptions): AggregationRequest {
  const { selected, limit, side = 'filters', search = '' } = options;
  return {
    name: filterKey(name, side),
    field: INDEXED + name,
    application_type: field.match === 'all' && side === 'filters' ? FILTER_MUST_ALL : FILTER_AT_LEAST_ONE,
    // One more than is shown tells whether there are more.
    limit: limit && limit + selected.length + 1,
    promoted: [...selected],
    search: limitText(search) || undefined,
  };
}

/** The roots, and the children of each open node and of its ancestors. With no `open`, the whole tree. */
export function treeRequest(name: string, open?: readonly string[]): AggregationRequest {
  const parents = open && [...new Set(open.flatMap((id) => [...ancestorsOf(id), id]))];
  return { name: filterKey(name), field: INDEXED + name, parents };
}

export function boundsRequest(name: string, field: FieldProfile): AggregationRequest {
  return {
    name: boundsKey(name),
    field: INDEXED + name,
    filter_type: field.kind === 'date' ? 'date_range_min_max' : 'range_min_max',
    subgroup: ['..'],
    histogram: field.kind === 'date' ? undefined : HISTOGRAM_BARS,
  };
}

/** With no `grid`, the engine lowers the zoom to suit the results, so a map that fits itself to them need not ask again. */
export function mapRequest(grid: GridJson = { zoom: LIMITS.gridZoom }): AggregationRequest {
  return { name: 'f.map', field: 'coordinate', filter_type: 'geo', grid };
}

/** Counts for a few known values or ranges. */
export function bucketsRequest(
  name: string,
  field: FieldProfile,
  values: readonly string[],
): AggregationRequest {
  const request = { name: filterKey(name), field: INDEXED + name };
  if (!isRanged(field)) return request;
  return {
    ...request,
    filter_type: field.kind === 'date' ? 'date_range' : 'range',
    subgroup: values.map(toWireRange),
  };
}

/** Serves two widgets that count the same field with one aggregation that holds what both need. */
function mergeAggregations(a: AggregationRequest, b: AggregationRequest): AggregationRequest {
  const union = (x?: string[], y?: string[]) => x && y && [...new Set([...x, ...y])];
  const areAlike = a.search === b.search;
  return {
    ...a,
    ...b,
    limit: areAlike && a.limit && b.limit ? Math.max(a.limit, b.limit) : 0,
    search: areAlike ? a.search : undefined,
    subgroup: union(a.subgroup, b.subgroup),
    parents: union(a.parents, b.parents),
    promoted: union(a.promoted ?? [], b.promoted ?? []),
  };
}

export function mergeRequests(requests: Iterable<WidgetRequest>): WidgetRequest {
  const byName = new Map<string, AggregationRequest>();
  let suggestions = 0;
  let topHits = 0;
  let earlierPages = false;
  let explain = false;
  for (const request of requests) {
    suggestions = Math.max(suggestions, request.suggestions ?? 0);
    topHits = Math.max(topHits, request.topHits ?? 0);
    explain ||= request.explain ?? false;
    earlierPages ||= request.earlierPages ?? false;
    for (const aggregation of request.aggregations ?? []) {
      const other = byName.get(aggregation.name);
      byName.set(aggregation.name, other ? mergeAggregations(other, aggregation) : aggregation);
    }
  }
  // In a fixed order, so that equal needs are one entry in the cache.
  const aggregations = [...byName.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  return { aggregations: aggregations.slice(0, LIMITS.entries), suggestions, topHits, earlierPages, explain };
}

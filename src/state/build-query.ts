import { COMPOSED_UUID, INDEXED } from '../wire/field-path.js';
import {
  FILTER_AT_LEAST_ONE,
  FILTER_EXCLUDE,
  FILTER_MUST_ALL,
  FILTER_MUST_ALL_WITH_LEVELS,
} from '../wire/filter-types.js';
import { LIMITS } from '../wire/limits.js';
import type { FieldProfile, Profile, SortProfile } from '../wire/profile.js';
import type { FilterJson, QueryJson, SortJson } from '../wire/types.js';
import { toShape } from './area.js';
import type { WidgetRequest } from './requests.js';
import {
  DISTANCE_SORT,
  getOrigin,
  getValues,
  PICKED,
  type SearchState,
  type Selections,
  type Side,
} from './search-state.js';
import { filterKey } from './url.js';
import { getField, isRanged, keepValid, limitText, MAX_COUNT, parseSort, toWireRange } from './values.js';

export interface SearchRequests extends WidgetRequest {
  /** Fixed filters that the shopper neither sees nor changes. A field's values are alternatives. */
  scope?: Selections;
}

/** An endless list stops here, so that a link to page 9,999 cannot ask for the whole catalog. */
export const MAX_LOADED = 2400;

function applicationType(field: FieldProfile, side: Side): number {
  if (side === 'excluded') return FILTER_EXCLUDE;
  if (field.kind === 'tree' && field.match !== 'any') return FILTER_MUST_ALL_WITH_LEVELS;
  return field.match === 'all' ? FILTER_MUST_ALL : FILTER_AT_LEAST_ONE;
}

function toFilter(name: string, field: FieldProfile | undefined, values: readonly string[]): FilterJson {
  if (!field || !isRanged(field)) return { field: INDEXED + name, values: [...values] };
  const type = field.kind === 'date' ? 'date_range' : 'range';
  return { field: INDEXED + name, filter_type: type, values: values.map(toWireRange) };
}

function buildFilters(profile: Profile, state: SearchState): Record<string, FilterJson> {
  const filters: [string, FilterJson][] = [];
  if (state.area)
    filters.push(['area', { field: 'coordinate', filter_type: 'geo', values: toShape(state.area) }]);
  for (const side of ['filters', 'excluded'] as const) {
    for (const [name, chosen] of Object.entries(state[side])) {
      const field = getField(profile, name);
      const values = field ? keepValid(field, chosen) : [];
      if (!field || values.length === 0) continue;
      const filter = { ...toFilter(name, field, values), application_type: applicationType(field, side) };
      filters.push([filterKey(name, side), filter]);
    }
  }
  return Object.fromEntries(filters.slice(0, LIMITS.entries));
}

function buildSort(profile: Profile, state: SearchState): SortJson[] {
  const byField = ({ field, order }: SortProfile): SortJson => ({ field: INDEXED + field, order });
  const relevance: SortJson[] = [{ type: 'score' }, ...profile.ranking.map(byField)];
  const coordinate = getOrigin(state);
  if (state.sort === DISTANCE_SORT && coordinate)
    return [{ type: 'distance', unit: 'km', coordinate }, ...relevance];
  const chosen = parseSort(profile, state.sort);
  return chosen ? [byField(chosen), ...relevance] : relevance;
}

export const getPageSize = (profile: Profile, state: SearchState) =>
  Math.min(state.count ?? profile.pageSize, MAX_COUNT);

/** The one query that answers a state and serves every widget. */
export function buildQuery(profile: Profile, state: SearchState, requests: SearchRequests = {}): QueryJson {
  const { aggregations = [], suggestions, earlierPages, scope = {} } = requests;
  const [picked] = getValues(state, PICKED);
  const q = picked === undefined ? limitText(state.text) : '';
  const pageSize = getPageSize(profile, state);
  const isEndless = earlierPages && state.page * pageSize <= MAX_LOADED;
  const boosted = Object.entries(profile.searchable).map(
    ([key, boost]) => `searchable_metadata.${key}^${boost}`,
  );
  const universe = Object.entries(scope).map(
    ([name, values]) => [name, toFilter(name, getField(profile, name), values)] as const,
  );
  return {
    q,
    query_operator: 'and',
    searchable_fields: [
      ...(boosted.length ? boosted : ['searchable_metadata.*']),
      'exact_matching_metadata^5',
    ],
    universe_filters: {
      ...Object.fromEntries(universe),
      ...(picked !== undefined && { [COMPOSED_UUID]: { field: COMPOSED_UUID, values: [picked] } }),
    },
    filters: buildFilters(profile, state),
    aggregations: Object.fromEntries(aggregations.map((aggregation) => [aggregation.name, aggregation])),
    coordinate: getOrigin(state),
    sort: buildSort(profile, state),
    page: isEndless ? 1 : state.page,
    size: isEndless ? state.page * pageSize : pageSize,
    highlight_enabled: q !== '',
    number_of_suggestions: q ? suggestions : undefined,
    suggestion_mode: 'words',
    group_by: profile.group && INDEXED + profile.group,
    metadata: state.site ? { site: state.site } : undefined,
  };
}

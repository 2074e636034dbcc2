// Apisearch's reduced query: a flat body in, ids and counts out. The command line and the server share it.
import { InvalidFormatError } from '../wire/errors.js';
import { escapeHtml } from '../wire/escape.js';
import { getOwn, isObject, type Json, type JsonObject } from '../wire/json.js';
import { LIMITS } from '../wire/limits.js';
import type { Profile } from '../wire/profile.js';
import type { ItemJson, ResultAggregationJson } from '../wire/types.js';
import type { Repository } from '../repository/repository.js';
import { splitWords } from '../text/parts.js';
import { findAlternatives } from './alternatives.js';
import { parseArea } from './area.js';
import { createAsk, totalOf } from './ask.js';
import { buildQuery } from './build-query.js';
import { boundsRequest, listRequest, type AggregationRequest } from './requests.js';
import { DISTANCE_SORT, EMPTY_STATE, getOrigin, getValues, type SearchState } from './search-state.js';
import { parseFilterKey } from './url.js';
import {
  getField,
  isRanged,
  isValidValue,
  joinRange,
  MAX_COUNT,
  MAX_PAGE,
  parseSort,
  parseWhole,
} from './values.js';

export interface ProfileAnswer<Entry = string> {
  items: Entry[];
  n: number;
  /** Per facet of the profile, its values' counts; for numbers and dates, their `min` and `max`. */
  aggregations: Record<string, Record<string, number>>;
  /** Only when a text of three or more words finds nothing. */
  alternatives?: Record<string, { formatted_query: string; items: Entry[]; n: number }>;
}

export interface ProfileQueryOptions<Entry> {
  /** By default the repository's. */
  profile?: Profile;
  /** What stands for an item in the answer. By default its id. */
  toEntry?: (item: ItemJson) => Entry;
  signal?: AbortSignal;
}

function refuse(key: string, expected: string, value: unknown): never {
  throw new InvalidFormatError(`"${key}" must be ${expected}, not ${JSON.stringify(value)?.slice(0, 80)}.`);
}

function readText(key: string, value: Json | undefined): string {
  if (value === undefined || value === null) return '';
  return typeof value === 'object' ? refuse(key, 'text or a number', value) : String(value);
}

function readWhole(key: string, value: Json | undefined, max: number): number | undefined {
  if (value === undefined || value === null) return undefined;
  return parseWhole(value, max) ?? refuse(key, `a whole number from 1 to ${max}`, value);
}

function readSort(profile: Profile, value: Json | undefined): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (!isObject(value)) return refuse('sort', 'an object such as {"field": "price", "order": "asc"}', value);
  const field = readText('sort.field', value.field);
  if (field === 'score') return undefined;
  const order = readText('sort.order', value.order).toLowerCase() || 'asc';
  if (order !== 'asc' && order !== 'desc') refuse('sort.order', 'asc or desc', value.order);
  if (parseSort(profile, `${field}:${order}`)) return `${field}:${order}`;
  return field === DISTANCE_SORT
    ? field
    : refuse('sort.field', 'score or a field of the catalog', value.field);
}

function readValues(profile: Profile, key: string, given: Json | undefined): string[] {
  const field = getField(profile, parseFilterKey(key).field);
  if (!field) {
    throw new InvalidFormatError(
      `"${key}" is not a field to filter by. The fields are: ${Object.keys(profile.fields).join(', ')}.`,
    );
  }
  const values = (Array.isArray(given) ? given : [given]).flatMap((value) => {
    if (!isObject(value) || !isRanged(field)) return readText(key, value) || [];
    if (Object.keys(value).some((end) => end !== 'from' && end !== 'to'))
      refuse(key, 'a range with "from" and "to"', value);
    return joinRange(readText(`${key}.from`, value.from), readText(`${key}.to`, value.to));
  });
  const limit = isRanged(field) ? LIMITS.ranges : LIMITS.filterValues;
  if (values.length > limit) refuse(key, `at most ${limit} values`, values.length);
  const bad = values.find((value) => !isValidValue(field, value));
  const expected = { toggle: 'true or false', date: 'an ISO date or a rising range of them' }[
    field.kind as string
  ];
  return bad === undefined ? values : refuse(key, expected ?? 'a number or a rising range', bad);
}

/** The state that a body means. Unlike a URL, a body with a bad part is refused. */
export function readProfileQuery(profile: Profile, body: unknown): SearchState {
  if (!isObject(body)) return refuse('body', 'an object', body);
  const { site, q, sort, page, count, area, ...filters }: JsonObject = body;
  const selections = (wanted: string) =>
    Object.fromEntries(
      Object.entries(filters).flatMap(([key, given]) => {
        const { field, side } = parseFilterKey(key);
        const values = side === wanted ? readValues(profile, key, given) : [];
        return values.length > 0 ? [[field, values] as const] : [];
      }),
    );
  const areaText = readText('area', area);
  const state: SearchState = {
    ...EMPTY_STATE,
    text: readText('q', q),
    filters: selections('filters'),
    excluded: selections('excluded'),
    area: areaText
      ? (parseArea(areaText) ??
        refuse('area', 'box:south,west,north,east, polygon:lat,lon,… or near:lat,lon,5km', area))
      : undefined,
    sort: readSort(profile, sort),
    page: readWhole('page', page, MAX_PAGE) ?? 1,
    count: readWhole('count', count, MAX_COUNT),
    site: profile.sites?.find((known) => known === site),
  };
  if (profile.sites?.length && !state.site)
    refuse('site', `one of ${profile.sites.join(', ')}`, site ?? null);
  if (state.sort === DISTANCE_SORT && !getOrigin(state))
    refuse('area', 'near:lat,lon,5km to sort by distance', area ?? null);
  return state;
}

/** An aggregation's counts by value, or the `min` and `max` of a number or date. */
export function toCounts({ counters = [], metadata }: Partial<ResultAggregationJson> = {}): Record<
  string,
  number
> {
  const { min, max } = metadata ?? {};
  if (typeof min === 'number' && typeof max === 'number') return { min, max };
  return Object.fromEntries(counters.map(({ values, n }) => [values.id, n]));
}

export async function profileQuery<Entry = string>(
  repository: Repository,
  body: unknown,
  { signal, toEntry = (item) => item.uuid.id as Entry, ...options }: ProfileQueryOptions<Entry> = {},
): Promise<ProfileAnswer<Entry>> {
  const stored = options.profile ?? (await repository.getProfile({ signal }));
  const state = readProfileQuery(stored, body);
  // Here a list of values always means any of them, whatever the widgets would make of it.
  const fields = Object.entries(stored.fields).map(
    ([name, field]) =>
      [name, getValues(state, name).length > 1 ? { ...field, match: 'any' as const } : field] as const,
  );
  const profile = { ...stored, fields: Object.fromEntries(fields) };
  const requests = new Map<string, AggregationRequest>();
  for (const name of profile.facets) {
    const field = getField(profile, name);
    if (field)
      requests.set(
        name,
        isRanged(field) ? boundsRequest(name, field) : listRequest(name, field, { selected: [], limit: 0 }),
      );
  }

  const ask = createAsk(repository, signal);
  const query = {
    ...buildQuery(profile, state, { aggregations: [...requests.values()] }),
    highlight_enabled: false,
  };
  const result = await ask(query);
  const answer: ProfileAnswer<Entry> = {
    items: (result.items ?? []).map(toEntry),
    n: totalOf(result),
    aggregations: Object.fromEntries(
      [...requests].map(([facet, { name }]) => [
        facet,
        toCounts(getOwn(result.aggregations?.aggregations, name)),
      ]),
    ),
  };
  if (answer.n > 0 || splitWords(query.q).length <= 2) return answer;

  const byScore = buildQuery(profile, { ...state, sort: undefined }).sort;
  const alternatives = (await findAlternatives(ask, { ...query, sort: byScore })).map(
    ({ text, parts, items, total }) => {
      const marked = parts.map((part) =>
        part.isDropped ? `<del>${escapeHtml(part.text)}</del>` : escapeHtml(part.text),
      );
      return [text, { formatted_query: marked.join(' '), items: items.map(toEntry), n: total }] as const;
    },
  );
  return { ...answer, alternatives: Object.fromEntries(alternatives) };
}

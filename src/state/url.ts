import type { Profile } from '../wire/profile.js';
import { formatArea, parseArea } from './area.js';
import {
  DISTANCE_SORT,
  getValues,
  PICKED,
  type SearchState,
  type Selections,
  type Side,
} from './search-state.js';
import { getField, keepValid, MAX_COUNT, MAX_PAGE, parseSort, parseWhole, respell } from './values.js';

/** Not `id`, which many pages use for themselves. */
const PICKED_KEY = 'q.id';
const RESERVED_KEYS = ['q', PICKED_KEY, 'sort', 'page', 'count', 'area', 'site'];

/** A filter's key in the URL, and its name in a query. */
export function filterKey(field: string, side: Side = 'filters'): string {
  if (side === 'excluded') return `not.${field}`;
  return RESERVED_KEYS.includes(field) || /^(f|not)\./.test(field) ? `f.${field}` : field;
}

export function parseFilterKey(key: string): { field: string; side: Side } {
  return { field: key.replace(/^(f|not)\./, ''), side: key.startsWith('not.') ? 'excluded' : 'filters' };
}

/** Whether a key, with no prefix, is reserved or names a field that can be filtered. */
export function isOwnKey(key: string, profile: Profile | undefined): boolean {
  return RESERVED_KEYS.includes(key) || getField(profile, parseFilterKey(key).field) !== undefined;
}

/** The state in a query string. Bad parts are left out, and so is all that needs a profile if none is given. */
export function parseSearch(search: string, profile: Profile | undefined, prefix = ''): SearchState {
  const params = new URLSearchParams(search);
  const get = (key: string) => params.get(prefix + key) ?? '';

  function readSelections(wanted: Side): Selections {
    const selections = new Map<string, string[]>();
    for (const name of new Set(params.keys())) {
      const key = name.slice(prefix.length);
      const { field, side } = parseFilterKey(key);
      const known = getField(profile, field);
      if (!known || side !== wanted || !name.startsWith(prefix) || RESERVED_KEYS.includes(key)) continue;
      const given = params.getAll(name).map((value) => respell(known, value));
      const values = keepValid(known, [...(selections.get(field) ?? []), ...given]);
      if (values.length > 0) selections.set(field, values);
    }
    return Object.fromEntries(selections);
  }

  const picked = get(PICKED_KEY);
  const sort = get('sort');
  const isSortKnown = profile && (sort === DISTANCE_SORT ? profile.located : parseSort(profile, sort));
  return {
    text: get('q'),
    filters: { ...readSelections('filters'), ...(picked && { [PICKED]: [picked] }) },
    excluded: readSelections('excluded'),
    area: profile?.located ? parseArea(get('area')) : undefined,
    sort: isSortKnown ? sort : undefined,
    page: parseWhole(get('page'), MAX_PAGE) ?? 1,
    count: parseWhole(get('count'), MAX_COUNT),
    site: profile?.sites?.find((site) => site === get('site')),
  };
}

/** Form encoding, less the escapes that only make a link harder to read. */
function encodePair(key: string, value: string): string {
  return new URLSearchParams([[key, value]]).toString().replace(/%(3A|2C|3E|2F)/g, decodeURIComponent);
}

export interface UrlContext {
  profile: Profile | undefined;
  prefix?: string;
  /** The query string to start from. What Aisle does not own in it is kept as written. */
  current?: string;
}

/** The query string of a state: `?q=coat&brand=A`, or '' when there is nothing to say. */
export function formatSearch(state: SearchState, { profile, prefix = '', current = '' }: UrlContext): string {
  const selections = (['filters', 'excluded'] as const).flatMap((side) =>
    Object.entries(state[side]).flatMap(([field, values]) =>
      getField(profile, field) ? values.map((value) => [filterKey(field, side), value] as const) : [],
    ),
  );
  const pairs = [
    ['q', state.text],
    [PICKED_KEY, getValues(state, PICKED)[0]],
    ...selections,
    ['sort', state.sort],
    ['page', state.page > 1 && state.page],
    ['count', state.count],
    ['area', state.area && formatArea(state.area)],
    ['site', state.site],
  ] as const;
  // Until the profile is known the rest cannot be read, so it must not be overwritten.
  const owns = (key: string) =>
    profile ? isOwnKey(key, profile) : ['q', PICKED_KEY, 'page', 'count'].includes(key);
  const foreign = current
    .replace(/^\?/, '')
    .split('&')
    .filter((pair) => {
      const [key] = new URLSearchParams(pair).keys();
      return key !== undefined && !(key.startsWith(prefix) && owns(key.slice(prefix.length)));
    });
  const own = pairs.flatMap(([key, value]) =>
    value && owns(key) ? encodePair(prefix + key, `${value}`) : [],
  );
  const search = [...foreign, ...own].join('&');
  return search && `?${search}`;
}

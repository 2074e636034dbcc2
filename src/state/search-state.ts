import { getOwn, mapValues } from '../wire/json.js';
import type { PhraseJson } from '../wire/plan-types.js';
import type { Profile } from '../wire/profile.js';
import type { CoordinateJson } from '../wire/types.js';
import type { Area } from './area.js';
import { cutWords } from './cut-words.js';
import { getField, respell } from './values.js';

/** Per field, its values as the URL writes them: `Norvik`, `Men > Tops`, `10..30`, `true`. */
export type Selections = Readonly<Record<string, readonly string[]>>;

/** What the shopper asked for. The profile says what it means. */
export interface SearchState {
  text: string;
  filters: Selections;
  excluded: Selections;
  area?: Area;
  /** `price:asc`, or `distance`. Relevance when absent. */
  sort?: string;
  /** From 1. */
  page: number;
  /** Hits a page, when not the profile's. */
  count?: number;
  site?: string;
  /** Where the shopper is. It is private, so it never goes into the URL. */
  location?: CoordinateJson;
}

export type Side = 'filters' | 'excluded';

export const EMPTY_STATE: SearchState = { text: '', filters: {}, excluded: {}, page: 1 };
export const DISTANCE_SORT = 'distance';
/** The filter that holds one picked product, as `id~type`. No profile has this field. */
export const PICKED = 'id';

const NO_VALUES: readonly string[] = [];

export function getValues(state: SearchState, field: string, side: Side = 'filters'): readonly string[] {
  return getOwn(state[side], field) ?? NO_VALUES;
}

/** Any change but turning the page starts again from the first one. */
export function refine(state: SearchState, changes: Partial<SearchState>): SearchState {
  return { ...state, page: 1, ...changes };
}

/** A new text leaves a picked product behind. */
export function setText(state: SearchState, text: string): SearchState {
  return text === state.text
    ? state
    : refine(state, { text, filters: withValues(state.filters, PICKED, []) });
}

/** Shows one product alone. Its title is the text, though it is not searched for. */
export function pickItem(state: SearchState, item: { id: string; type: string; title: string }): SearchState {
  return setValues(setText(state, item.title), PICKED, [`${item.id}~${item.type}`]);
}

function withValues(selections: Selections, field: string, values: readonly string[]): Selections {
  const entries = Object.entries({ ...selections, [field]: [...new Set(values)] });
  return Object.fromEntries(entries.filter(([, kept]) => kept.length > 0));
}

export function respellSelections(profile: Profile | undefined, selections: Selections): Selections {
  return mapValues(selections, (values, name) => [
    ...new Set(values.map((value) => respell(getField(profile, name), value))),
  ]);
}

/** A value is either wanted or excluded, so setting it on one side takes it off the other. */
export function setValues(
  state: SearchState,
  field: string,
  values: readonly string[],
  side: Side = 'filters',
): SearchState {
  const other = side === 'filters' ? 'excluded' : 'filters';
  const opposed = getValues(state, field, other).filter((value) => !values.includes(value));
  return refine(state, {
    [side]: withValues(state[side], field, values),
    [other]: withValues(state[other], field, opposed),
  });
}

export function toggleValue(state: SearchState, field: string, value: string, side?: Side): SearchState {
  const values = getValues(state, field, side);
  const toggled = values.includes(value) ? values.filter((other) => other !== value) : [...values, value];
  return setValues(state, field, toggled, side);
}

/** The point that distances are measured from. */
export function getOrigin({ area, location }: SearchState): CoordinateJson | undefined {
  return area?.type === 'near' ? area.centre : location;
}

export function setArea(state: SearchState, area: Area | undefined): SearchState {
  const next = refine(state, { area });
  return next.sort === DISTANCE_SORT && !getOrigin(next) ? { ...next, sort: undefined } : next;
}

/** Keeps the sort, and the text but for the given phrases. */
export function clearFilters(state: SearchState, phrases: readonly PhraseJson[] = []): SearchState {
  // From the end, so that the places of the others hold.
  const cut = [...phrases].sort((a, b) => b.start - a.start).reduce(removePhrase, state);
  return { ...setArea(cut, undefined), filters: {}, excluded: {} };
}

/** The phrase may come from the answer to an earlier text, so its words count for more than its place. */
function removePhrase(state: SearchState, { text, start }: PhraseJson): SearchState {
  return setText(state, cutWords(state.text.trim(), text, start));
}

/** One field's values on one side, or the area, which has no field. */
export interface FilterGroup {
  side: Side | 'area';
  field: string;
  values: readonly string[];
  /** Set when words of the text made this filter. Removing it takes them out. */
  phrase?: PhraseJson;
}

export function listFilters(state: SearchState): FilterGroup[] {
  const groups: FilterGroup[] = (['filters', 'excluded'] as const).flatMap((side) =>
    Object.entries(state[side]).map(([field, values]) => ({ side, field, values })),
  );
  return state.area ? [...groups, { side: 'area', field: '', values: [''] }] : groups;
}

export function removeFilter(state: SearchState, { side, field, values, phrase }: FilterGroup): SearchState {
  if (phrase) return removePhrase(state, phrase);
  if (side === 'area') return setArea(state, undefined);
  const kept = getValues(state, field, side).filter((value) => !values.includes(value));
  return setValues(state, field, kept, side);
}

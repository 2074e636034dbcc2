import { isObject, type Json, type JsonObject } from '../wire/json.js';
import type { Profile } from '../wire/profile.js';
import type { ItemJson } from '../wire/types.js';

const covers = (names: string[], path: string) =>
  names.some((name) => path === name || path.startsWith(`${name}.`));

function leavesOf(value: Json | undefined): string[] {
  if (value === undefined || value === null) return [];
  return typeof value === 'object' ? Object.values(value).flatMap(leavesOf) : [String(value)];
}

/** An item without these fields, and without their values among its exact values and suggestions. */
export function restrictItem(item: ItemJson, names: string[]): ItemJson {
  const removed = new Set<string>();
  function strip(value: Json | undefined, prefix: string): Json | undefined {
    if (Array.isArray(value)) return value.map((inner) => strip(inner, prefix) ?? null);
    if (!isObject(value)) return value;
    return Object.fromEntries(
      Object.entries(value).flatMap(([key, inner]) => {
        if (!covers(names, prefix + key)) return [[key, strip(inner, `${prefix}${key}.`)]];
        for (const leaf of leavesOf(inner)) removed.add(leaf);
        return [];
      }),
    );
  }
  const json = { ...item };
  for (const map of ['metadata', 'indexed_metadata', 'searchable_metadata'] as const) {
    json[map] = strip(json[map], '') as JsonObject | undefined;
  }
  for (const list of ['exact_matching_metadata', 'suggest'] as const) {
    json[list] = json[list]?.filter((value) => !leavesOf(value).some((leaf) => removed.has(leaf)));
  }
  if (names.includes('coordinate')) json.coordinate = undefined;
  return json;
}

export function restrictProfile(profile: Profile, names: string[]): Profile {
  const isKept = (name: string) => !covers(names, name);
  const keep = <T>(map: Record<string, T>) =>
    Object.fromEntries(Object.entries(map).filter(([name]) => isKept(name)));
  return {
    ...profile,
    searchable: keep(profile.searchable),
    fields: keep(profile.fields),
    facets: profile.facets.filter(isKept),
    details: profile.details.filter(isKept),
    sorts: profile.sorts.filter(({ field }) => isKept(field)),
    ranking: profile.ranking.filter(({ field }) => isKept(field)),
    group: profile.group && isKept(profile.group) ? profile.group : undefined,
    located: (isKept('coordinate') && profile.located) || undefined,
    pictured: (isKept('image') && profile.pictured) || undefined,
  };
}

// A file's values that differ only in spelling are indexed as one. Filters may still use any of them.
import { INDEXED } from './field-path.js';
import { FILTER_AT_LEAST_ONE, FILTER_EXCLUDE } from './filter-types.js';
import { getOwn, mapValues } from './json.js';
import type { Profile } from './profile.js';
import type { CheckedAggregation } from './read-aggregation.js';
import type { CheckedFilter } from './read-filter.js';

type Spellings = Record<string, string>;

function spellingsAt(profile: Profile, path: string): Spellings | undefined {
  const name = path.startsWith(INDEXED) ? path.slice(INDEXED.length) : '';
  // A tree's nodes are also filtered as `category_id` and the like.
  return (getOwn(profile.fields, name) ?? getOwn(profile.fields, name.replace(/[._](id|data)$/, '')))
    ?.spellings;
}

function respellPart(part: CheckedFilter | CheckedAggregation, spellings: Spellings, keepsGiven: boolean) {
  const all = (values: string[], given: string[] = []) => [
    ...new Set([...given, ...values.map((value) => getOwn(spellings, value) ?? value)]),
  ];
  if (part.kind === 'values') {
    const { subgroup, promoted, parents } = part;
    return {
      ...part,
      subgroup: all(subgroup, subgroup),
      promoted: all(promoted),
      parents: parents && all(parents, parents),
    };
  }
  if (part.kind !== 'field') return part;
  const lowered = new Set(part.ignoresCase ? part.values.map((value) => value.toLowerCase()) : []);
  const alike =
    lowered.size > 0 ? Object.keys(spellings).filter((one) => lowered.has(one.toLowerCase())) : [];
  // An item that was written by hand since may hold the very spelling that is asked for.
  const isAny = part.applicationType === FILTER_AT_LEAST_ONE || part.applicationType === FILTER_EXCLUDE;
  return { ...part, values: all([...part.values, ...alike], keepsGiven && isAny ? part.values : []) };
}

/**
 * A checked query or campaign whose filters and aggregations, at any depth, use the spellings of the indices
 * that have these profiles. A campaign's criteria are compared with filters, so they keep no other spelling.
 */
export function withSpellings<T>(checked: T, profiles: readonly (Profile | undefined)[]): T {
  function visit(value: unknown, profile: Profile, keepsGiven: boolean): unknown {
    if (Array.isArray(value)) return value.map((inner) => visit(inner, profile, keepsGiven));
    if (typeof value !== 'object' || !value || Object.getPrototypeOf(value) !== Object.prototype)
      return value;
    const part = value as CheckedFilter | CheckedAggregation;
    const spellings = 'applicationType' in part && spellingsAt(profile, part.field);
    if (spellings) return respellPart(part, spellings, keepsGiven);
    return mapValues(value as Record<string, unknown>, (inner, key) =>
      key === 'json' ? inner : visit(inner, profile, keepsGiven && key !== 'criteria'),
    );
  }
  return profiles.reduce(
    (changed, profile) =>
      profile && Object.values(profile.fields).some(({ spellings }) => spellings)
        ? (visit(changed, profile, true) as T)
        : changed,
    checked,
  );
}

import { getOwn, mapValues } from './json.js';
import type { Order } from './types.js';

export type FacetKind = 'list' | 'tree' | 'range' | 'date' | 'toggle';

/** A field of `indexed_metadata` that can be filtered. */
export interface FieldProfile {
  kind: FacetKind;
  label: string;
  /** Whether an item needs any or all of the chosen values. Lists default to any, trees to all. */
  match?: 'any' | 'all';
  /** How values are written and drawn. `plain` is a number with no separators, such as a year. */
  display?: 'currency' | 'rating' | 'color' | 'size' | 'plain';
  /** This field's ISO 4217 code, when it is not the catalog's. */
  currency?: string;
  /** Written after a number: `kg`, `sq ft`. */
  unit?: string;
  /** The smallest difference between two numbers: 1 for whole numbers. */
  step?: number;
  /** Other spellings of values, each with the one that items hold. A filter may use either. */
  spellings?: Record<string, string>;
  /** Whether underscores in values are shown as spaces. */
  spaced?: boolean;
}

export interface SortProfile {
  field: string;
  order: Order;
  /** Replaces the wording that the sort menu makes from the field's label. */
  label?: string;
}

/** How `aisle build` read a snapshot's catalog, which is how it reads a later feed. */
export interface BuiltFor {
  site?: string;
  group?: string;
  baseUrl?: string;
  restrictedFields?: string[];
  keep?: string[];
  /** Digests of the names of the columns that were left out. */
  withheld?: string[];
  /** Columns whose names alone do not say what they hold, by their meaning or field. */
  mapping?: Record<string, string>;
  /** A split index's limits, where they are not the defaults. */
  maxFiles?: number;
  extension?: string;
}

/** What a search state means for one catalog. It is inferred from the data and travels in the snapshot. */
export interface Profile {
  /** Keys of `searchable_metadata` and their boosts. Empty searches them all alike. */
  searchable: Record<string, number>;
  /** Every field that can be filtered, shown or not. */
  fields: Record<string, FieldProfile>;
  /** The fields that `Storefront` shows as filters, in order. */
  facets: string[];
  /** The choices of the sort menu, after relevance. */
  sorts: SortProfile[];
  /** Breaks ties in relevance, and so orders an empty search: priority, then sales. */
  ranking: SortProfile[];
  /** The fields that the default card shows under the title, most telling first. */
  details: string[];
  pageSize: number;
  /** The field that variants of one product share. */
  group?: string;
  /** Whether items have coordinates. */
  located?: boolean;
  /** Whether items have pictures. */
  pictured?: boolean;
  /** The sites of a multisite catalog. */
  sites?: string[];
  /** The catalog's ISO 4217 code. Without one, prices are plain numbers. */
  currency?: string;
  /** BCP 47, for numbers and dates. */
  locale?: string;
  /** The code of the language that the items are written in, or `none` for one that has no rules here. */
  language?: string;
  /** False turns off the synonyms that come with the language. */
  builtInSynonyms?: boolean;
  builtFor?: BuiltFor;
}

export interface ProfileOverrides extends Partial<Omit<Profile, 'fields'>> {
  fields?: Record<string, Partial<FieldProfile>>;
}

export const EMPTY_PROFILE: Profile = {
  searchable: {},
  fields: {},
  facets: [],
  sorts: [],
  ranking: [],
  details: [],
  pageSize: 24,
};

/**
 * Boosts that put a title before a brand before a description, yet stay close enough
 * for a whole word anywhere to come before a prefix.
 */
export const BOOSTS = { title: 1.6, label: 1.25, text: 1 } as const;

export const isColourField = (name: string): boolean =>
  /^(colou?rs?|farbe|couleur|colore|cor|kleur)$/i.test(name);

/** Fields merge one by one; every other key is replaced. */
export function mergeProfile(base: Profile, overrides: ProfileOverrides = {}): Profile {
  const given = Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined));
  const fields = mapValues(overrides.fields, (field, name): FieldProfile => ({
    kind: 'list',
    label: name,
    ...getOwn(base.fields, name),
    ...field,
  }));
  return { ...base, ...given, fields: { ...base.fields, ...fields } };
}

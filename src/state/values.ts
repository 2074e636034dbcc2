// What a profile allows in a state. The URL, the profile query and the query builder all ask here.
import { parseInstant } from '../wire/date.js';
import { getOwn } from '../wire/json.js';
import { LIMITS } from '../wire/limits.js';
import type { FieldProfile, Profile, SortProfile } from '../wire/profile.js';
import { toNumber } from '../wire/quantity.js';

export const MAX_COUNT = 1000;
export const MAX_PAGE = 1_000_000;

export function getField(profile: Profile | undefined, field: string): FieldProfile | undefined {
  return field === 'id' ? undefined : getOwn(profile?.fields, field);
}

export const isRanged = ({ kind }: FieldProfile) => kind === 'range' || kind === 'date';

/** The ends of `10..30`, `10..` or `10`, where an open end is ''. */
export function splitRange(value: string): [string, string] {
  const [from = '', to = from] = value.split('..');
  return [from, to];
}

/** The values of a filter between two ends: none when both are open. */
export function joinRange(from: string | number = '', to: string | number = ''): string[] {
  return from === '' && to === '' ? [] : [`${from}..${to}`];
}

/** Shoppers' ranges include both ends; on the wire that takes a bracket. */
export function toWireRange(value: string): string {
  const [from, to] = splitRange(value);
  return to ? `${from}..${to}]` : `${from}..`;
}

/** Where an end of a range lies. NaN for one that is open or cannot be read. */
export const placeOf = (field: FieldProfile, end: string) =>
  field.kind === 'date' ? parseInstant(end) : toNumber(end);

export function isValidValue(field: FieldProfile, value: string): boolean {
  if (field.kind === 'toggle') return value === 'true' || value === 'false';
  if (!isRanged(field)) return value !== '';
  const ends = splitRange(value).filter(Boolean);
  const numbers = ends.map((end) => placeOf(field, end));
  const [from = NaN, to = from] = numbers;
  return value.split('..').length <= 2 && Number.isFinite(from) && Number.isFinite(to) && from <= to;
}

/** A value as items hold it, which a link or a page may spell as another row of the file did. */
export const respell = (field: FieldProfile | undefined, value: string) =>
  getOwn(field?.spellings, value) ?? value;

/** The values that can filter this field, once each and within the limits of a query. */
export function keepValid(field: FieldProfile, values: readonly string[]): string[] {
  const valid = [...new Set(values)].filter((value) => isValidValue(field, value));
  return valid.slice(0, isRanged(field) ? LIMITS.ranges : LIMITS.filterValues);
}

export const formatSort = ({ field, order }: SortProfile) => `${field}:${order}`;

/** Reads `price:asc`. Undefined when the catalog cannot be sorted so. */
export function parseSort(profile: Profile, sort = ''): SortProfile | undefined {
  const [, field = '', order] = /^(.+):(asc|desc)$/s.exec(sort) ?? [];
  const isKnown =
    getField(profile, field) ?? [...profile.sorts, ...profile.ranking].some((known) => known.field === field);
  return isKnown && (order === 'asc' || order === 'desc') ? { field, order } : undefined;
}

/** A whole number from 1 to `max`, or undefined. */
export function parseWhole(value: unknown, max: number): number | undefined {
  const number = toNumber(value);
  return Number.isInteger(number) && number >= 1 && number <= max ? number : undefined;
}

const PIECE =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}]|\p{N}+|\p{L}[\p{sc=Latn}\p{sc=Cyrl}\p{sc=Grek}\p{sc=Arab}\p{sc=Hebr}\p{sc=Hang}\p{sc=Deva}\p{M}]*/gu;

/** The start of a pasted essay. Half the word limit leaves room for the engine to split words further. */
export function limitText(text: string): string {
  const start = text.slice(0, LIMITS.textLength);
  return start.slice(0, [...start.matchAll(PIECE)][LIMITS.words / 2]?.index).trim();
}

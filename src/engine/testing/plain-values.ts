// The `plain-*` files answer queries slowly, straight from the rules. They share no code with the engine.
import type { Json, JsonObject } from '../../wire/json.js';
import type { CounterValues, ItemJson } from '../../wire/types.js';

const INDEXED = 'indexed_metadata.';
const ISO_DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(?<zone>Z|[+-]\d\d:\d\d)?)?$/;

export const keyOf = ({ uuid }: Pick<ItemJson, 'uuid'>) => `${uuid.id}~${uuid.type}`;

function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function prune(value: unknown, isText: boolean): unknown {
  if (typeof value !== 'object')
    return isText && (value === '' || typeof value === 'boolean') ? undefined : value;
  const kept = Object.entries(value ?? {})
    .map(([key, inner]) => [key, prune(inner, isText)])
    .filter(([, inner]) => inner !== undefined);
  if (kept.length === 0) return undefined;
  return Array.isArray(value) ? kept.map(([, inner]) => inner) : Object.fromEntries(kept);
}

/** What indexing keeps of an item. */
export function indexedForm(item: ItemJson): ItemJson {
  const textKeys = ['searchable_metadata', 'exact_matching_metadata', 'suggest'];
  const parts = Object.entries(item).map(([key, value]) => [key, prune(value, textKeys.includes(key))]);
  return Object.fromEntries(parts.filter(([, value]) => value !== undefined));
}

export function resolve(field = 'uuid.type'): string {
  if (field === 'id' || field === 'type') return `uuid.${field}`;
  if (['_id', 'uuid', `${INDEXED}uuid`].includes(field)) return '_id';
  return field.startsWith(INDEXED) || field.startsWith('uuid.') ? field : INDEXED + field;
}

export function descend(value: unknown, keys: string[]): Json[] {
  if (Array.isArray(value)) return value.flatMap((inner) => descend(inner, keys));
  const [key, ...rest] = keys;
  if (key === undefined) return [value as Json];
  return isObject(value) && Object.hasOwn(value, key) ? descend(value[key], rest) : [];
}

function unpack(value: Json): Json {
  if (typeof value !== 'string' || !value.includes('##')) return value;
  return Object.fromEntries(value.split('~~').map((pair) => pair.split('##')));
}

/** Scalars, and objects that have an id. */
export function valuesAt(item: ItemJson, field: string | undefined): Json[] {
  const path = resolve(field);
  if (path === '_id') return [keyOf(item)];
  const read = (from: string) =>
    descend(item, from.split('.'))
      .map(unpack)
      .filter((value) => !isObject(value) || value.id !== undefined);
  const [, base, view] = /^(.+)_(id|data)$/.exec(path) ?? [];
  const aliased = base === undefined ? [] : read(base);
  return [...read(path), ...(view === 'id' ? aliased.map(idOf) : aliased)];
}

export const idOf = (value: Json) => String(isObject(value) ? value.id : value);

export function counterValuesOf(value: Json): CounterValues {
  if (!isObject(value)) return { id: String(value), name: String(value) };
  return { ...value, id: idOf(value), ...(value.level !== undefined && { level: Number(value.level) }) };
}

export function instantOf(value: Json): number | undefined {
  const match = typeof value === 'string' && ISO_DATE.exec(value);
  if (!match) return undefined;
  return Date.parse(value.includes('T') && !match.groups?.zone ? `${value}Z` : value);
}

/** Numbers, numeric strings and dates, as ranges, bounds and nested sorts read them. */
export function numbersAt(item: ItemJson, field: string | undefined): number[] {
  return valuesAt(item, field).flatMap((value) => {
    if (typeof value === 'number') return value;
    return typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value)
      ? Number(value)
      : (instantOf(value) ?? []);
  });
}

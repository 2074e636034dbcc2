// What a path means inside one item's indexed metadata.
import { getOwn, isObject, type Json, type JsonObject } from './json.js';
import { unpackMetadata } from './packed-metadata.js';
import type { CounterValues } from './types.js';

const PACKED = /(^|~~)id##/;
const ALIAS = /^(.+)_(id|data)$/s;

function unpack(value: Json): Json {
  return typeof value === 'string' && value.includes('##') && PACKED.test(value)
    ? unpackMetadata(value)
    : value;
}

/** What filters compare: a scalar as text, or an object's id. */
export function idOf(value: Json): string | undefined {
  const id = isObject(value) ? value.id : value;
  return id === undefined || typeof id === 'object' ? undefined : String(id);
}

export function counterValuesOf(value: Json, id: string): CounterValues {
  if (!isObject(value)) return { id, name: id };
  const level = typeof value.level === 'string' ? Number(value.level) : NaN;
  return Number.isFinite(level) ? { ...value, id, level } : { ...value, id };
}

/** Each way to read the start of a path as one key, since keys may hold dots, and what is then left. */
function splits(path: string): [key: string, rest: string | undefined][] {
  const found: [string, string | undefined][] = [[path, undefined]];
  for (let dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
    found.push([path.slice(0, dot), path.slice(dot + 1)]);
  }
  return found;
}

/** The top-level keys that a path can draw values from. */
export function keysOfPath(path: string): string[] {
  const aliased = ALIAS.exec(path)?.[1];
  return [...splits(path).map(([key]) => key), ...(aliased ? [aliased] : [])];
}

function collectAlias(map: JsonObject, path: string, found: Json[]): void {
  const [, key = '', view] = ALIAS.exec(path) ?? [];
  const values = view ? valuesAt(getOwn(map, key), undefined) : [];
  if (!values.some((value) => isObject(value) && idOf(value) !== undefined)) return;
  for (const value of values) {
    const shown = view === 'id' && isObject(value) ? value.id : value;
    if (shown !== undefined) found.push(shown);
  }
}

/** The values at a path, through objects and lists. With no path, the value's own elements. */
export function valuesAt(value: Json | undefined, path: string | undefined, found: Json[] = []): Json[] {
  if (value === undefined || value === null) return found;
  if (Array.isArray(value)) {
    for (const element of value) valuesAt(element, path, found);
    return found;
  }
  const unpacked = unpack(value);
  if (path === undefined) {
    found.push(unpacked);
  } else if (isObject(unpacked)) {
    for (const [key, rest] of splits(path)) valuesAt(getOwn(unpacked, key), rest, found);
    collectAlias(unpacked, path, found);
  }
  return found;
}

/**
 * One copy of `map` per object of the lists that a path goes through, each holding that object alone.
 * A filter applied to the copies then chooses among objects, not among items.
 */
export function narrowAlong(map: JsonObject, path: string): JsonObject[] {
  const step = splits(path).find(([key, rest]) => rest !== undefined && getOwn(map, key) !== undefined);
  const aliased = step ? undefined : ALIAS.exec(path)?.[1];
  const [key, rest] = step ?? [aliased && getOwn(map, aliased) !== undefined ? aliased : path, undefined];
  const objects = valuesAt(getOwn(map, key), undefined).filter(isObject);
  if (objects.length === 0) return [map];
  const narrowed = rest === undefined ? objects : objects.flatMap((object) => narrowAlong(object, rest));
  return narrowed.map((object) => ({ ...map, [key]: object }));
}

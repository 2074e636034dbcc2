export type Scalar = string | number | boolean;
export type Json = Scalar | null | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json | undefined;
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Reads a key that users chose, so that `constructor` finds nothing inherited. */
export function getOwn<T>(map: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return map && Object.hasOwn(map, key) ? map[key] : undefined;
}

/** Writes a key that users chose, so that `__proto__` is a key like any other. */
export function setOwn<T>(map: Record<string, T>, key: string, value: T): void {
  if (key === '__proto__') {
    Object.defineProperty(map, key, { value, enumerable: true, writable: true, configurable: true });
  } else {
    map[key] = value;
  }
}

export function mapValues<T, U>(
  map: Readonly<Record<string, T>> | undefined,
  convert: (value: T, key: string) => U,
): Record<string, U> {
  const converted: Record<string, U> = {};
  if (map) for (const key of Object.keys(map)) setOwn(converted, key, convert(map[key] as T, key));
  return converted;
}

export function cloneJson<T extends Json | undefined>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(cloneJson) as T;
  const copy: JsonObject = { ...value };
  for (const key in copy) {
    const inner = copy[key];
    if (typeof inner === 'object') copy[key] = cloneJson(inner);
  }
  return copy as T;
}

function isEmpty(value: unknown): boolean {
  if (value === undefined || value === null) return true;
  if (typeof value !== 'object') return false;
  if (Array.isArray(value)) return value.length === 0;
  for (const key in value) if (Object.hasOwn(value, key)) return false;
  return true;
}

/** The wire form of an object: without the keys that are null, empty or at their default. */
export function compact<T extends object>(wire: T, defaults?: Partial<T>): T {
  const kept: Partial<T> = {};
  for (const key in wire) {
    const value = wire[key];
    if (!isEmpty(value) && value !== defaults?.[key]) kept[key] = value;
  }
  return kept as T;
}

/** Lets a function take either varargs or one array. */
export function listOf<T>(args: readonly (T | readonly T[])[]): T[] {
  return args.flat() as T[];
}

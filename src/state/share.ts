import { getOwn, setOwn } from '../wire/json.js';

type Plain = Record<string, unknown>;

function isPlain(value: unknown): value is Plain {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Every widget asks this at each change of the store, so it makes no copy and stops at the first difference. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((value, index) => isEqual(value, b[index]));
  if (!isPlain(a) || !isPlain(b)) return false;
  for (const key in b) if (!isEqual(getOwn(a, key), b[key])) return false;
  for (const key in a) if (a[key] !== undefined && !Object.hasOwn(b, key)) return false;
  return true;
}

/**
 * `next`, made of the parts of `previous` that equal it, so that what did not change keeps its identity.
 * Unlike react-query's own, it takes `__proto__` as a key and an undefined value as a missing one.
 */
export function share<T>(previous: unknown, next: T): T {
  if (isEqual(previous, next)) return previous as T;
  if (Array.isArray(previous) && Array.isArray(next))
    return next.map((value: unknown, index) => share(previous[index], value)) as T;
  if (!isPlain(previous) || !isPlain(next)) return next;
  const copy: Plain = {};
  for (const key in next) setOwn(copy, key, share(getOwn(previous, key), next[key]));
  return copy as T;
}

import { getOwn, setOwn } from '../model/json.js';

type Plain = Record<string, unknown>;

function isPlain(value: unknown): value is Plain {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/**
 * `next`, made of the parts of `previous` that equal it, so that what did not change keeps its identity.
 * Unlike react-query's own, it takes `__proto__` as a key and an undefined value as a missing one.
 */
export function share<T>(previous: unknown, next: T): T {
  if (previous === next) return next;
  if (Array.isArray(previous) && Array.isArray(next)) {
    const list = next.map((value: unknown, index) => share(previous[index], value));
    const isSame = list.length === previous.length && list.every((value, index) => value === previous[index]);
    return (isSame ? previous : list) as T;
  }
  if (!isPlain(previous) || !isPlain(next)) return next;
  const copy: Plain = {};
  let isSame = Object.keys(previous).every((key) => previous[key] === undefined || Object.hasOwn(next, key));
  for (const key of Object.keys(next)) {
    const before = getOwn(previous, key);
    const value = share(before, next[key]);
    setOwn(copy, key, value);
    isSame &&= Object.is(value, before);
  }
  return (isSame ? previous : copy) as T;
}

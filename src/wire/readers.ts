// Small readers that check untrusted JSON, fill in defaults, and name the key at fault.
import { InvalidFormatError } from './errors.js';
import { isObject, type JsonObject } from './json.js';
import { LIMITS } from './limits.js';

export type Reader<T> = (value: unknown, key: string) => T;

const SHOWN_CHARACTERS = 60;

function show(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (isObject(value)) return 'an object';
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return shown.length > SHOWN_CHARACTERS ? `${shown.slice(0, SHOWN_CHARACTERS)}…` : shown;
}

export function refuse(key: string, expected: string, value: unknown): never {
  throw new InvalidFormatError(`${key} must be ${expected}, not ${show(value)}.`);
}

export function checkLimit(key: string, size: number, limit: number, things: string): void {
  if (size > limit) throw new InvalidFormatError(`${key} has ${size} ${things}; the limit is ${limit}.`);
}

export const text: Reader<string> = (value, key) =>
  typeof value === 'string' ? value : refuse(key, 'text', value);

/** Text, or a number or boolean as text. */
export const scalarText: Reader<string> = (value, key) =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? String(value)
    : refuse(key, 'text, a number or a boolean', value);

export const flag: Reader<boolean> = (value, key) =>
  typeof value === 'boolean' ? value : refuse(key, 'true or false', value);

/** A finite number, which may be written as a string. */
export const number: Reader<number> = (value, key) => {
  const parsed = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return typeof parsed === 'number' && Number.isFinite(parsed) ? parsed : refuse(key, 'a number', value);
};

export function whole(min: number, max = Infinity): Reader<number> {
  const expected =
    max === Infinity ? `a whole number from ${min} up` : `a whole number from ${min} to ${max}`;
  return (value, key) => {
    const parsed = number(value, key);
    return Number.isInteger(parsed) && parsed >= min && parsed <= max ? parsed : refuse(key, expected, value);
  };
}

/** One of some words, in any letter case. */
export function oneOf<const T extends string>(...choices: T[]): Reader<T> {
  return (value, key) =>
    (typeof value === 'string' && choices.find((choice) => choice === value.toLowerCase())) ||
    refuse(key, `one of ${choices.join(', ')}`, value);
}

/** An object; PHP writes an empty one as `[]`. */
export const object: Reader<JsonObject> = (value, key) => {
  if (isObject(value)) return value;
  return Array.isArray(value) && value.length === 0 ? {} : refuse(key, 'an object', value);
};

export function list<T>(element: Reader<T>, limit: number = LIMITS.entries): Reader<T[]> {
  return (value, key) => {
    if (!Array.isArray(value)) return refuse(key, 'a list', value);
    checkLimit(key, value.length, limit, 'entries');
    return Array.from(value, (entry, index) => element(entry, `${key}[${index}]`));
  };
}

/** A map, or a list standing for one, as named entries. */
export function named<T extends object>(element: Reader<T>): Reader<(T & { name: string })[]> {
  return (value, key) => {
    if (typeof value !== 'object' || value === null) return refuse(key, 'an object', value);
    const entries: [string, unknown][] = Object.entries(value);
    checkLimit(key, entries.length, LIMITS.entries, 'entries');
    return entries.map(([name, entry]) => {
      const ownName = Array.isArray(value) && isObject(entry) && typeof entry.name === 'string' && entry.name;
      return Object.assign(element(entry, `${key}.${name}`), { name: ownName || name });
    });
  };
}

export interface Keys {
  /** Reads a key that must be there. */
  <T>(name: string, reader: Reader<T>): T;
  /** Reads a key that may be absent or null. */
  <T, Fallback = T>(name: string, reader: Reader<T>, fallback: Fallback): T | Fallback;
}

/** Opens an object for reading key by key. */
export function keysOf(value: unknown, key: string): Keys {
  const json = object(value, key || 'The value');
  return <T>(name: string, reader: Reader<T>, ...fallback: T[]) => {
    const inner = json[name];
    if ((inner === undefined || inner === null) && fallback.length > 0) return fallback[0];
    return reader(inner, key ? `${key}.${name}` : name);
  };
}

export const language: Reader<string> = (value, key) => {
  const tag = text(value, key).replaceAll('_', '-');
  return tag === 'none' || /^[a-z]{2,3}(-[a-z\d]{2,8})*$/i.test(tag)
    ? tag
    : refuse(key, 'a language code such as en or pt-BR, or none', value);
};

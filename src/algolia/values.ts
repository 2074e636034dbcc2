// Readers for parameters, which come as JSON or, from a URL, as text.
import { InvalidFormatError } from '../wire/errors.js';
import { flag, list, refuse, text, type Reader } from '../wire/readers.js';

const MAX_ENTRIES = 1000;

/** A URL writes lists and objects as JSON. */
export function fromJsonText(value: unknown, key: string): unknown {
  if (typeof value !== 'string' || !/^\s*[[{]/.test(value)) return value;
  try {
    return JSON.parse(value);
  } catch {
    throw new InvalidFormatError(`${key} starts like JSON, but is not valid JSON.`);
  }
}

export const isSwitch = (value: unknown): boolean => [true, false, 'true', 'false'].includes(value as string);

export const onOff: Reader<boolean> = (value, key) =>
  isSwitch(value)
    ? String(value) === 'true'
    : value === 0 || value === 1 || value === '0' || value === '1'
      ? Number(value) === 1
      : flag(value, key);

export function choice<const T extends string>(...choices: T[]): Reader<T> {
  return (value, key) =>
    choices.find((one) => one === value) ?? refuse(key, `one of ${choices.join(', ')}`, value);
}

/** A list, which may be written with commas. */
export function listOf<T>(element: Reader<T>): Reader<T[]> {
  return (value, key) => {
    const parsed = fromJsonText(value, key);
    const entries =
      typeof parsed === 'string'
        ? parsed
            .split(',')
            .map((entry) => entry.trim())
            .filter(Boolean)
        : parsed;
    return list(element, MAX_ENTRIES)(entries, key);
  };
}

export const texts = listOf(text);

export function fitting(pattern: RegExp, expected: string): Reader<string> {
  return (value, key) => (pattern.test(text(value, key)) ? (value as string) : refuse(key, expected, value));
}

/** Takes `searchable(brand)` apart, into its modifiers and its attribute. */
export function unwrap(entry: string): { name: string; modifiers: string[] } {
  const modifiers: string[] = [];
  let name = entry.trim();
  for (
    let parts;
    (parts =
      /^(searchable|filterOnly|afterDistinct|unordered|ordered|equalOnly|virtual|asc|desc)\((.+)\)$/s.exec(
        name,
      ));
  ) {
    modifiers.push(parts[1]!);
    name = parts[2]!;
  }
  return { name, modifiers };
}

/** Whether an attribute's name stands for a path: its own, or that of something inside it. */
export const covers = (name: string, path: string): boolean =>
  name === '*' || path === name || path.startsWith(name.endsWith('.*') ? name.slice(0, -1) : `${name}.`);

export const anyCovers = (names: readonly string[], path: string): boolean =>
  names.some((name) => covers(name, path));

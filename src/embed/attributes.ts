import { InvalidFormatError } from '../wire/errors.js';

/** Turns an attribute's text into a prop. Its error completes "The attribute must be…". */
export type Reader<Value = unknown> = (text: string) => Value;

/** For some of the props, each one's reader. Its attribute is its name in kebab-case. */
export type Attributes<Props = Record<string, unknown>> = { [Name in keyof Props]?: Reader };

function expected(what: string): never {
  throw new InvalidFormatError(what);
}

export const text: Reader<string> = (value) => value;

/** `"false"` is off, so that what is on by default can be turned off, and templates can write either. */
export const flag: Reader<boolean> = (value) => value !== 'false';

export const number: Reader<number> = (value) =>
  value.trim() !== '' && Number.isFinite(Number(value)) ? Number(value) : expected('a number');

export const json: Reader = (value) => {
  try {
    if (/^\s*[[{]/.test(value)) return JSON.parse(value) as unknown;
  } catch {
    // Reported below.
  }
  return expected('a JSON object or list, with its names and texts in double quotes');
};

export const oneOf =
  (...choices: string[]): Reader =>
  (value) =>
    choices.includes(value) ? value : expected(`one of ${choices.join(', ')}`);

/** Values between commas, or JSON for those that are more than a word. */
export const listOf =
  (read: Reader): Reader =>
  (value) =>
    /^\s*\[/.test(value)
      ? json(value)
      : value.split(',').flatMap((part) => (part.trim() ? read(part.trim()) : []));

export const flagOr =
  (read: Reader): Reader =>
  (value) =>
    ['', 'true', 'false'].includes(value) ? flag(value) : read(value);

export const toKebabCase = (name: string) => name.replace(/[A-Z]/g, '-$&').toLowerCase();

export function readAttributes(element: Element, attributes: Attributes): Record<string, unknown> {
  const props: Record<string, unknown> = {};
  for (const [prop, read] of Object.entries(attributes)) {
    const name = toKebabCase(prop);
    const value = element.getAttribute(name);
    try {
      if (value !== null) props[prop] = read?.(value);
    } catch (error) {
      throw new InvalidFormatError(`${name}="${value}" must be ${(error as Error).message}.`);
    }
  }
  return props;
}

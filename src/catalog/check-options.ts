import type { CatalogOptions } from '../wire/catalog.js';
import { InvalidFormatError } from '../wire/errors.js';
import { isObject } from '../wire/json.js';
import { readProfile } from '../wire/read-profile.js';

const isText = (value: unknown) => typeof value === 'string';

function isWebAddress(value: unknown): boolean {
  try {
    return isText(value) && /^https?:\/\/[^?#@]+$/i.test(value) && new URL(value).host !== '';
  } catch {
    return false;
  }
}

const RULES: [keyof CatalogOptions, expected: string, test: (value: unknown) => boolean][] = [
  [
    'mapping',
    'an object of column names',
    (value) => isObject(value) && Object.values(value).every((name) => name === null || isText(name)),
  ],
  ['omit', 'a list of column names', (value) => Array.isArray(value) && value.every(isText)],
  ['keep', 'a list of column names', (value) => Array.isArray(value) && value.every(isText)],
  ['baseUrl', 'an address such as https://shop.example', isWebAddress],
  ['currency', 'a currency code such as EUR', (value) => isText(value) && /^[a-z]{3}$/i.test(value)],
  ['encoding', 'an encoding label', isText],
  ['decimal', '"." or ","', (value) => value === '.' || value === ','],
  ['dateOrder', '"dmy" or "mdy"', (value) => value === 'dmy' || value === 'mdy'],
  ['site', 'text', isText],
  ['group', 'text', isText],
  ['profile', 'an object', isObject],
];

/** Options come from attributes and config files, where no type checker has seen them. */
export function checkOptions(options: CatalogOptions): void {
  for (const [name, expected, test] of RULES) {
    const value = options[name];
    if (value !== undefined && !test(value)) {
      throw new InvalidFormatError(`The "${name}" option must be ${expected}, not ${JSON.stringify(value)}.`);
    }
  }
  if (options.profile) readProfile(options.profile);
}

import { nameKey } from '../columns/names.js';
import { isGap } from '../columns/values.js';
import { quote, type Reading } from '../reading.js';
import { parseDate, parseSerialDate, type DateOrder, type WrittenDate } from '../values/dates.js';
import type { Cells } from './flatten.js';
import type { Row } from './rows.js';

const DAY_MS = 86_400_000;

export interface Entry {
  row: Row;
  line: number;
}

/** A shop export's header. Columns are asked for by their {@link nameKey}, so case and spacing never matter. */
export class Header {
  /** The places of the columns that were asked for. The others are not published. */
  readonly used = new Set<number>();
  readonly #places = new Map<string, number>();

  /** A translated header is given the `keys` of the English one. */
  constructor(
    readonly names: string[],
    readonly keys = names.map(nameKey),
  ) {
    for (const [at, key] of keys.entries()) if (!this.#places.has(key)) this.#places.set(key, at);
  }

  has(...keys: string[]): boolean {
    return keys.every((key) => this.#places.has(key));
  }

  hasAny(...keys: string[]): boolean {
    return keys.some((key) => this.#places.has(key));
  }

  matching(pattern: RegExp): string[] {
    return this.keys.filter((key) => pattern.test(key));
  }

  /** The numbers in keys such as `option1name`, which the pattern captures. */
  numbers(pattern: RegExp): string[] {
    return this.keys.flatMap((key) => pattern.exec(key)?.[1] ?? []);
  }

  /** The first of these columns, as the file spells it. */
  nameOf(...keys: string[]): string {
    return keys.map((key) => this.names[this.#places.get(key) ?? -1]).find(Boolean) ?? '';
  }

  /** A whole number that names a row. Tools that store a column with gaps as fractions write 12 as `12.0`. */
  getId(row: Row, key: string): string {
    return this.get(row, key).replace(/^(\d+)[.,]0+$/, '$1');
  }

  /** The first of these columns that has a value in the row, or `''`. */
  get(row: Row, ...keys: string[]): string {
    for (const key of keys) {
      const at = this.#places.get(key);
      if (at === undefined) continue;
      this.used.add(at);
      const cell = row[at] ?? '';
      // Four decimals cannot be mistaken for thousands.
      if (cell !== '')
        return typeof cell === 'number' && /\.\d{3}$/.test(String(cell)) ? `${cell}0` : String(cell);
    }
    return '';
  }
}

export function splitList(text: string, separator: string | RegExp): string[] {
  return text
    .split(separator)
    .map((part) => part.trim())
    .filter((part) => part !== '');
}

function isNowBetween(dates: (WrittenDate | undefined)[], order: DateOrder): boolean {
  const [start, end] = dates.map((date) => (order === 'mdy' && date?.monthFirstValue) || date?.value);
  const now = Date.now();
  return (
    !(start && now < Date.parse(start)) && !(end && now > Date.parse(end) + (end.includes('T') ? 0 : DAY_MS))
  );
}

/** Whether now is within a sale's dates. A missing end is open, and an end with no time covers its day. */
export function isSaleOn(from: string, to: string, line: number, reading: Reading): boolean {
  const texts = [from, to].map((text) => (isGap(text) ? '' : text));
  if (texts.every((text) => text === '')) return true;
  const dates = texts.map((text) => parseDate(text) ?? parseSerialDate(text));
  const unread = texts.find((text, at) => text !== '' && !dates[at]);
  if (unread !== undefined) {
    reading.report(line, `The sale date ${quote(unread)} is not a date, so the regular price is used.`);
    return false;
  }
  const known = reading.options.dateOrder ?? dates.find((date) => date?.order)?.order;
  const [order, other]: [DateOrder, DateOrder] = reading.delimiter === ';' ? ['dmy', 'mdy'] : ['mdy', 'dmy'];
  const isOn = isNowBetween(dates, known ?? order);
  if (!known && isOn !== isNowBetween(dates, other)) {
    reading.report(
      line,
      `The sale dates ${quote(texts.filter(Boolean).join(' to '))} are ambiguous, and the sale was taken as ${isOn ? 'on' : 'off'}. If that is wrong, set the "dateOrder" option to "${other}".`,
    );
  }
  return isOn;
}

const OWN_FIELDS =
  /^(id|title|description|price|sale_price|old_price|available|category|tags|sku|ean|url|image|group)$/;

/** Gives options and attributes one column each, however their names are capitalised. */
export class Attributes {
  readonly #names = new Map<string, string>();

  constructor(private readonly reading: Reading) {}

  /** `isOption` marks an attribute by which variants differ. Its values are always text. */
  set(cells: Cells, name: string, values: string[], isOption: boolean): void {
    if (name === '' || values.length === 0) return;
    const key = name.normalize('NFKC').toLowerCase();
    if (!this.#names.has(key)) this.#names.set(key, OWN_FIELDS.test(name) ? `${name} option` : name);
    const column = this.#names.get(key)!;
    if (isOption) this.reading.hints.set(column, { type: 'text', isOption });
    cells.set(column, values.length === 1 ? values[0] : values);
  }
}

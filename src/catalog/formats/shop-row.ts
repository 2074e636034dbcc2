import { nameKey } from '../columns/names.js';
import { isPrivateName } from '../columns/privacy.js';
import { quote, type Reading } from '../reading.js';
import { parseDate } from '../values/dates.js';
import type { Cells } from './flatten.js';
import type { Row } from './rows.js';

const DAY_MS = 86_400_000;

/** A shop export's header. Columns are asked for by their {@link nameKey}, so case and spacing never matter. */
export class Header {
  readonly keys: string[];
  readonly #places = new Map<string, number>();
  readonly #privatePlaces: number[];

  constructor(readonly names: string[]) {
    this.keys = names.map(nameKey);
    this.#privatePlaces = names.flatMap((name, at) => (isPrivateName(name) ? [at] : []));
    for (const [at, key] of this.keys.entries()) if (!this.#places.has(key)) this.#places.set(key, at);
  }

  has(...keys: string[]): boolean {
    return keys.every((key) => this.#places.has(key));
  }

  notePrivateCells(row: Row, reading: Reading): void {
    for (const at of this.#privatePlaces) {
      if ((row[at] ?? '') !== '') reading.privateData.add(`the column ${quote(this.names[at])}`);
    }
  }

  /** The first of these columns that has a value in the row, or `''`. */
  get(row: Row, ...keys: string[]): string {
    for (const key of keys) {
      const cell = row[this.#places.get(key) ?? -1] ?? '';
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

/** Whether now is within a sale's dates. A missing end is open, and an end with no time covers its day. */
export function isSaleOn(from: string, to: string, reading: Reading): boolean {
  const [start, end] = [from, to].map((text) => {
    const date = parseDate(text);
    const isDayFirst = (reading.options.dateOrder ?? (reading.delimiter === ';' ? 'dmy' : 'mdy')) === 'dmy';
    return isDayFirst ? date?.value : (date?.monthFirstValue ?? date?.value);
  });
  const now = Date.now();
  return (
    !(start && now < Date.parse(start)) && !(end && now > Date.parse(end) + (end.includes('T') ? 0 : DAY_MS))
  );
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
    const key = name.toLowerCase();
    if (!this.#names.has(key)) this.#names.set(key, OWN_FIELDS.test(name) ? `${name} option` : name);
    const column = this.#names.get(key)!;
    if (isOption) this.reading.hints.set(column, { type: 'text', isOption });
    cells.set(column, values.length === 1 ? values[0] : values);
  }
}

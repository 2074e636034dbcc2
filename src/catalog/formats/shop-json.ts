// What the readers of shops' JSON share. Any value may be of any type, since scripts rewrite these files.
import { isObject, type Json, type JsonObject } from '../../wire/json.js';
import { isPrivateName } from '../columns/privacy.js';
import { quote, type Reading } from '../reading.js';
import { flatten, type Cells } from './flatten.js';

type Value = Json | undefined;

const HIDDEN_STATUS = /^((auto-)?draft|archived|unlisted|pending|private|future|trash)$/i;

export function textOf(value: Value): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
}

/** The first of these values that has a text, or `''`. */
export const firstText = (...values: Value[]) => values.map(textOf).find(Boolean) ?? '';

export const objectOf = (value: Value): JsonObject => (isObject(value) ? value : {});

/** A list, a GraphQL connection or a single value, as a list. */
export function listOf(value: Value): Json[] {
  const list = isObject(value) ? (value.edges ?? value.nodes ?? value) : value;
  return [list ?? []].flat().map((element) => (isObject(element) ? (element.node ?? element) : element));
}

export const objectsOf = (value: Value) => listOf(value).filter(isObject);

/** The texts of a list whose elements are texts, or objects that have one under some of these keys. */
export function textsOf(value: Value, ...keys: string[]): string[] {
  return listOf(value)
    .map((element) => (isObject(element) ? firstText(...keys.map((key) => element[key])) : textOf(element)))
    .filter(Boolean);
}

/** An API's `"12.500"` is never twelve thousand. Other texts are left for the column to settle or report. */
export function amountOf(value: Value, minorDigits = 0): number | string {
  const text = textOf(value);
  return /^\d{1,15}(\.\d+)?$/.test(text) ? Number(`${text}e-${minorDigits}`) : text;
}

function isEmpty(value: Value): boolean {
  return isObject(value) ? Object.keys(value).length === 0 : listOf(value).length === 0 || value === '';
}

/** Adds a shop's rows, and accounts for the keys of its objects that no row holds. */
export class ShopRows {
  readonly #readKeys: Set<string>;
  readonly #seenKeys = new Set<string>();
  readonly #named: string[];

  /** `readKeys` are those that the reader maps, and `privateKeys` those that are the shop's own business. */
  constructor(
    private readonly reading: Reading,
    readKeys: string,
    private readonly privateKeys?: RegExp,
  ) {
    this.#readKeys = new Set(readKeys.split(/\s+/));
    const { mapping = {}, keep = [] } = reading.options;
    this.#named = [...Object.values(mapping).filter((name) => name !== null), ...keep];
    reading.isShopFormat = reading.hasVariants = true;
  }

  /** Whether the options ask for a key, or for what holds it, that the reader would leave out. */
  isNamed(key: string): boolean {
    return this.#named.some((name) => key === name || key.startsWith(`${name}.`));
  }

  /** Whether a status keeps its product from shoppers. One that is not known does, and is reported. */
  hasHiddenStatus({ status }: JsonObject, line: number): boolean {
    const text = textOf(status);
    if (/^(active|publish(ed)?)?$/i.test(text)) return false;
    if (!HIDDEN_STATUS.test(text))
      this.reading.report(line, `Skipped: the status ${quote(text)} does not say that it is published.`);
    return true;
  }

  /** `sources` are the objects that the cells were taken from, the product before its variant. */
  add(cells: Cells, sources: JsonObject[], line: number): void {
    for (const source of sources) this.#noteKeys(source);
    if (this.#named.length > 0) {
      const given = flatten(Object.assign({}, ...sources) as JsonObject, line);
      for (const [name, cell] of given) if (!cells.has(name) && this.isNamed(name)) cells.set(name, cell);
    }
    if (cells.get('title')) this.reading.addRow(cells, line);
    else this.reading.report(line, 'Skipped: the product has no name.');
  }

  #noteKeys(source: JsonObject): void {
    for (const key of Object.keys(source)) {
      if (this.#readKeys.has(key) || this.#seenKeys.has(key) || isEmpty(source[key])) continue;
      this.#seenKeys.add(key);
      if (this.isNamed(key)) continue;
      this.reading.leaveOut(key, isPrivateName(key) || this.privateKeys?.test(key) ? 'private' : 'unused');
    }
  }
}

import { isMeaning } from '../columns/meanings.js';
import { nameKey, plainName } from '../columns/names.js';
import { isPrivateName } from '../columns/privacy.js';
import { quote, type Reading } from '../reading.js';
import { parseAvailability, parseBoolean } from '../values/booleans.js';
import { parseNumber } from '../values/numbers.js';
import type { Cells } from './flatten.js';
import type { Row } from './rows.js';
import { Attributes, type Entry, type Header } from './shop-row.js';

/** A metafield's namespace, or a column that only those who pack and buy need. */
const BACK_OFFICE =
  /^(internal|private|admin)\.|\b(warehouse|bin (location|picking)|default vendor|reserve price|custom label)\b/i;

const isOwnBusiness = (name: string) =>
  isPrivateName(name) || [name, plainName(name)].some((text) => BACK_OFFICE.test(text));

/** Stock that is not counted (an empty cell, "Unlimited") is for sale. */
export const isInStock = (stock: string) => parseAvailability(parseNumber(stock)?.value ?? stock) !== false;

export const roundMoney = (amount: number) => Math.round(amount * 100 + 1e-6) / 100;

/** What the readers of shops' tables share. A column that a reader never asks for is not published. */
export class ShopExport {
  readonly attributes: Attributes;
  readonly #filled = new Set<number>();
  readonly #privateCodes = new Map<string, boolean>();
  /** The file's own columns that the `mapping` option asks for. */
  readonly #mapped: { field: string; key: string; name: string }[];

  constructor(
    readonly header: Header,
    readonly reading: Reading,
  ) {
    this.attributes = new Attributes(reading);
    this.#mapped = Object.entries(reading.options.mapping ?? {}).flatMap(([field, wanted]) => {
      const at = header.names.findIndex((name) => wanted !== null && nameKey(name) === nameKey(wanted));
      return at === -1 ? [] : [{ field, key: header.keys[at]!, name: header.names[at]! }];
    });
    reading.hasVariants = true;
    reading.isShopFormat = true;
    reading.hints.set('parent_sku', { type: 'code', isUnlisted: true, label: 'Parent SKU' });
  }

  /** Notes which columns have values, for {@link ShopExport.reportUnused}. */
  see(row: Row): void {
    for (let at = 0; at < row.length; at++) if (row[at] !== '') this.#filled.add(at);
  }

  reportUnused(): void {
    for (const [at, name] of this.header.names.entries()) {
      if (this.#filled.has(at) && !this.header.used.has(at))
        this.reading.leaveOut(name, isOwnBusiness(name) ? 'private' : 'unused');
    }
  }

  hide({ line }: Entry): false {
    this.reading.hideRow(line);
    return false;
  }

  /**
   * Whether a cell lets the shop show its row: it is empty, a yes, or one of the `shown` words.
   * A row that is not shown is recorded, and reported too when the cell cannot be read.
   */
  isShown(entry: Entry, keys: string[], shown?: RegExp, hidden?: RegExp): boolean {
    const text = this.header.get(entry.row, ...keys);
    const answer = hidden?.test(text) ? false : text === '' || shown?.test(text) || parseBoolean(text);
    if (answer !== undefined) return answer || this.hide(entry);
    this.reading.report(
      entry.line,
      `Skipped: ${quote(text)} in ${quote(this.header.nameOf(...keys))} does not say whether the shop shows it.`,
    );
    return false;
  }

  /** A number to calculate with. A price that needs no calculation is better passed on as written. */
  amount(text: string): number | undefined {
    const written = parseNumber(text);
    const { options, delimiter } = this.reading;
    const isComma = options.decimal ? options.decimal === ',' : delimiter === ';' && text.includes(',');
    return isComma ? (written?.commaValue ?? written?.value) : written?.value;
  }

  /** The lowest of some prices, as written. */
  lowest(prices: string[]): string {
    const amountOf = (price: string) => this.amount(price) ?? Infinity;
    return prices.reduce((low, price) => (amountOf(price) < amountOf(low) ? price : low), '');
  }

  /**
   * Sets a field that the shop made up, when the file does not say whether its pages show it. Its name
   * and values are judged later, like any column's. Here its `code` is, which may say more.
   */
  setCustom(cells: Cells, name: string, values: string[], code = name): void {
    if (values.length === 0) return;
    if (!this.#privateCodes.has(code)) {
      const { keep = [], mapping = {} } = this.reading.options;
      const isAskedFor = [...keep, ...Object.values(mapping)].includes(name);
      this.#privateCodes.set(code, !isAskedFor && !isPrivateName(name) && isOwnBusiness(code));
    }
    if (this.#privateCodes.get(code)) this.reading.leaveOut(name, 'private');
    else this.attributes.set(cells, name, values, false);
  }

  /** Lets a product's own SKU find the variants that have another. */
  setSku(cells: Cells, sku: string, parentSku: string): void {
    cells.set('sku', sku || parentSku);
    if (sku !== '' && sku !== parentSku) cells.set('parent_sku', parentSku);
  }

  /** Adds an item. `parent` is the row of the product whose variant it is. */
  add(cells: Cells, { row, line }: Entry, parent = row): void {
    for (const { field, key, name } of this.#mapped) {
      if ([...cells.keys()].some((own) => nameKey(own) === nameKey(name))) continue;
      if (isMeaning(field)) cells.delete(field);
      if (field === 'price') cells.delete('sale_price');
      // Variants have no page of their own.
      const [first, second] = field === 'url' ? [parent, row] : [row, parent];
      cells.set(name, this.header.get(first, key) || this.header.get(second, key));
    }
    this.reading.addRow(cells, line);
  }
}

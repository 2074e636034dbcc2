import { quote, type Importer } from '../reading.js';
import { parseBoolean } from '../values/booleans.js';
import { decodeEntities } from '../values/html.js';
import type { Cells } from './flatten.js';
import type { Row } from './rows.js';
import type { ShopExport } from './shop-export.js';
import { isSaleOn, splitList, type Entry, type Header } from './shop-row.js';

const TYPE = /^(simple|variable|variation|grouped|external)(, ?(downloadable|virtual))*$/;
const VISIBILITY = /^(visible|catalog|search|hidden)$/;
/** Published is 1, or 0 for private, -1 for a draft and 2 while a review is pending. */
const UNPUBLISHED = /^((-1|2)([.,]0+)?|draft|private|pending|future|trash)$/i;

export function isWooCommerce(header: Header): boolean {
  return (
    header.has('type', 'name', 'regularprice') &&
    header.hasAny('visibilityincatalog', 'parent', 'attribute1name', 'isfeatured', 'published')
  );
}

/** The places, or -1, of the columns whose values are English in every language. Plugins add types. */
export function findOwnWords(names: string[], sample: Row[]): { type: number; visibility: number } {
  const find = (words: RegExp) =>
    names.findIndex(
      (_, at) => sample.filter((row) => words.test(String(row[at]))).length * 2 > sample.length,
    );
  return { type: find(TYPE), visibility: find(VISIBILITY) };
}

/** WooCommerce parts values with commas, and writes a comma inside one as `\,`. */
function splitValues(text: string): string[] {
  return splitList(text, /(?<!\\),/).map((value) => decodeEntities(value.replaceAll('\\,', ',')));
}

/** The exporter puts `'` before what a spreadsheet would take for a formula. */
const unguard = (cell: Row[number]) =>
  typeof cell === 'string' && /^'[=+\-@\t\r]/.test(cell) ? cell.slice(1).trim() : cell;

/** Variations name their parent, which may come anywhere in the file, by SKU or as `id:12`. */
export class WooCommerceImporter implements Importer<Row> {
  readonly #products: Entry[] = [];
  readonly #variations = new Map<string, Entry[]>();
  readonly #byReference = new Map<string, Entry>();
  /** For each product that the shop shows, the rows that become its items. */
  readonly #shown = new Map<Entry, Entry[]>();
  readonly #attributeNumbers: string[];

  constructor(private readonly shop: ShopExport) {
    this.#attributeNumbers = shop.header.numbers(/^attribute(\d+)name$/);
  }

  add(guarded: Row, line: number): void {
    const { header } = this.shop;
    const row = guarded.map(unguard);
    const entry = { row, line };
    if (!/variation\b/i.test(header.get(row, 'type'))) {
      this.#products.push(entry);
      for (const reference of this.#referencesTo(row)) this.#byReference.set(reference, entry);
      return;
    }
    const parent = header.get(row, 'parent');
    const siblings = this.#variations.get(parent);
    if (siblings) siblings.push(entry);
    else this.#variations.set(parent, [entry]);
  }

  finish(): void {
    for (const product of this.#products.filter((entry) => this.#isShown(entry))) {
      const shown = this.#variationsOf(product).filter((entry) => this.#isShown(entry));
      this.#shown.set(product, shown.length > 0 ? shown : [product]);
    }
    for (const [product, entries] of this.#shown) {
      const choices = this.#choicesOf(product);
      for (const entry of entries) this.#addItem(entry, product, choices);
    }
    for (const [parent, entries] of this.#variations) {
      if (this.#byReference.has(parent)) continue;
      for (const { line } of entries)
        this.shop.reading.report(line, `Skipped: its parent ${quote(parent)} is not in the file.`);
    }
  }

  #referencesTo(row: Row): string[] {
    const { header } = this.shop;
    const [id, sku] = [header.getId(row, 'id'), header.get(row, 'sku')];
    return [id && `id:${id}`, sku].filter(Boolean);
  }

  #variationsOf({ row }: Entry): Entry[] {
    return this.#referencesTo(row).flatMap((reference) => this.#variations.get(reference) ?? []);
  }

  /** The attributes that a shopper picks a variation by, which the page shows even when they are not "visible". */
  #choicesOf(product: Entry): Set<string> {
    const namesIn = ({ row }: Entry) =>
      this.#attributeNumbers.map((number) =>
        this.shop.header.get(row, `attribute${number}name`).toLowerCase(),
      );
    return new Set(this.#variationsOf(product).flatMap(namesIn));
  }

  #isShown(entry: Entry): boolean {
    return (
      this.shop.isShown(entry, ['published'], /^publish(ed)?$/i, UNPUBLISHED) &&
      this.shop.isShown(
        entry,
        ['visibilityincatalog'],
        /^(visible|catalog|search)$/i,
        /^(hidden|invisible)$/i,
      )
    );
  }

  #pricesOf({ row, line }: Entry): [regular: string, sale: string] {
    const get = (key: string) => this.shop.header.get(row, key);
    const isOn =
      get('saleprice') !== '' &&
      isSaleOn(get('datesalepricestarts'), get('datesalepriceends'), line, this.shop.reading);
    return [get('regularprice'), isOn ? get('saleprice') : ''];
  }

  /** A grouped product has no price of its own, and shows that of its cheapest member. */
  #lowestPriceIn(row: Row): string {
    const members = splitValues(this.shop.header.get(row, 'groupedproducts'))
      .flatMap((reference) => this.#byReference.get(reference) ?? [])
      .flatMap((member) => this.#shown.get(member) ?? []);
    return this.shop.lowest(members.flatMap((member) => this.#pricesOf(member)));
  }

  #addItem(entry: Entry, { row: parent, line: parentLine }: Entry, choices: Set<string>): void {
    const { header, reading, attributes } = this.shop;
    const { row, line } = entry;
    const inherited = (...keys: string[]) => header.get(row, ...keys) || header.get(parent, ...keys);
    const description =
      header.get(parent, 'description', 'shortdescription') || header.get(row, 'description');
    const [regular, sale] = this.#pricesOf(entry);
    const cells: Cells = new Map();
    cells.set('id', header.getId(row, 'id') || header.get(row, 'sku') || `line-${line}`);
    cells.set('group', header.getId(parent, 'id') || header.get(parent, 'sku') || `line-${parentLine}`);
    cells.set('title', decodeEntities(header.get(parent, 'name')));
    // The exporter writes line breaks as \n.
    cells.set('description', description.replaceAll('\\n', ' '));
    cells.set('brand', splitValues(header.get(parent, 'brands')));
    cells.set('category', splitValues(header.get(parent, 'categories')));
    cells.set('tags', splitValues(header.get(parent, 'tags')));
    cells.set('price', regular || sale || this.#lowestPriceIn(row));
    cells.set('sale_price', sale);
    cells.set('available', parseBoolean(inherited('instock')) !== false);
    this.shop.setSku(cells, header.get(row, 'sku'), header.get(parent, 'sku'));
    cells.set('ean', header.get(row, 'gtinupceanorisbn'));
    cells.set('image', inherited('images'));
    const id = header.getId(parent, 'id');
    const external = /external/i.test(header.get(parent, 'type')) && header.get(parent, 'externalurl');
    cells.set('url', external || (id && `/?p=${encodeURIComponent(id)}`));
    // A variation that leaves an attribute empty comes in all of its parent's values.
    for (const source of new Set([parent, row])) {
      for (const number of this.#attributeNumbers) {
        const get = (part: string) => header.get(source, `attribute${number}${part}`);
        const [name, values, visible] = [get('name'), splitValues(get('values')), get('visible')];
        if (visible === '' || parseBoolean(visible) === true || choices.has(name.toLowerCase()))
          attributes.set(cells, name, values, choices.size > 0);
        else if (name !== '' && values.length > 0) reading.leaveOut(name, 'private');
      }
    }
    this.shop.add(cells, entry, parent);
  }
}

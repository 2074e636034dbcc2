import { quote, type Importer, type Reading } from '../reading.js';
import { parseBoolean } from '../values/booleans.js';
import { decodeEntities } from '../values/html.js';
import { parseNumber } from '../values/numbers.js';
import type { Cells } from './flatten.js';
import type { Row } from './rows.js';
import { Attributes, isSaleOn, splitList, type Header } from './shop-row.js';

interface Entry {
  row: Row;
  line: number;
}

export function isWooCommerce(header: Header): boolean {
  const ownColumns = ['visibilityincatalog', 'parent', 'attribute1name', 'isfeatured', 'published'];
  return header.has('type', 'name', 'regularprice') && ownColumns.some((key) => header.has(key));
}

/** WooCommerce parts values with commas, and writes a comma inside one as `\,`. */
function splitValues(text: string): string[] {
  return splitList(text, /(?<!\\),/).map((value) => decodeEntities(value.replaceAll('\\,', ',')));
}

/** Variations name their parent, which may come anywhere in the file, by SKU or as `id:12`. */
export class WooCommerceImporter implements Importer<Row> {
  readonly #products: Entry[] = [];
  readonly #variations = new Map<string, Entry[]>();
  readonly #byReference = new Map<string, Entry>();
  readonly #attributes: Attributes;
  readonly #attributeNumbers: string[];

  constructor(
    private readonly header: Header,
    private readonly reading: Reading,
  ) {
    this.#attributes = new Attributes(reading);
    this.#attributeNumbers = header.keys.flatMap((key) => /^attribute(\d+)name$/.exec(key)?.[1] ?? []);
    reading.hasVariants = true;
  }

  add(row: Row, line: number): void {
    const { header, reading } = this;
    header.notePrivateCells(row, reading);
    const entry = { row, line };
    if (!/\bvariation\b/i.test(header.get(row, 'type'))) {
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
    const { reading } = this;
    for (const product of this.#products) {
      const all = this.#referencesTo(product.row).flatMap(
        (reference) => this.#variations.get(reference) ?? [],
      );
      const shown = all.filter(({ row }) => !this.#isHidden(row));
      const isHidden = this.#isHidden(product.row);
      if (isHidden || shown.length < all.length) reading.privateData.add('draft or hidden products');
      if (isHidden) continue;
      for (const entry of shown.length > 0 ? shown : [product]) this.#addItem(entry, product, all.length > 0);
    }
    for (const [parent, entries] of this.#variations) {
      if (this.#byReference.has(parent)) continue;
      for (const { line } of entries)
        reading.report(line, `Skipped: its parent ${quote(parent)} is not in the file.`);
    }
  }

  #referencesTo(row: Row): string[] {
    const [id, sku] = [this.header.getId(row, 'id'), this.header.get(row, 'sku')];
    return [id && `id:${id}`, sku].filter(Boolean);
  }

  /** Published is 1, or 0 for private and -1 for a draft. */
  #isHidden(row: Row): boolean {
    const published = this.header.get(row, 'published');
    return (
      (published !== '' && parseBoolean(published) !== true) ||
      /^hidden$/i.test(this.header.get(row, 'visibilityincatalog'))
    );
  }

  #pricesOf({ row, line }: Entry): [regular: string, sale: string] {
    const get = (key: string) => this.header.get(row, key);
    const isOn =
      get('saleprice') !== '' &&
      isSaleOn(get('datesalepricestarts'), get('datesalepriceends'), line, this.reading);
    return [get('regularprice'), isOn ? get('saleprice') : ''];
  }

  /** A grouped product has no price of its own, and shows that of its cheapest member. */
  #lowestPriceIn(row: Row): string {
    const members = splitValues(this.header.get(row, 'groupedproducts')).flatMap(
      (reference) => this.#byReference.get(reference) ?? [],
    );
    const prices = members
      .filter((member) => !this.#isHidden(member.row))
      .flatMap((member) => this.#pricesOf(member).filter(Boolean));
    return prices.sort((a, b) => (parseNumber(a)?.value ?? 0) - (parseNumber(b)?.value ?? 0))[0] ?? '';
  }

  #addItem({ row, line }: Entry, { row: parent, line: parentLine }: Entry, isVariable: boolean): void {
    const { header } = this;
    const inherited = (...keys: string[]) => header.get(row, ...keys) || header.get(parent, ...keys);
    const description =
      header.get(parent, 'description', 'shortdescription') || header.get(row, 'description');
    const [regular, sale] = this.#pricesOf({ row, line });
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
    cells.set('sku', inherited('sku'));
    cells.set('ean', header.get(row, 'gtinupceanorisbn'));
    cells.set('image', inherited('images'));
    const id = header.getId(parent, 'id');
    cells.set('url', header.get(parent, 'externalurl') || (id && `/?p=${encodeURIComponent(id)}`));
    // A variation that leaves an attribute empty comes in all of its parent's values.
    for (const source of new Set([parent, row])) {
      for (const number of this.#attributeNumbers) {
        const values = splitValues(header.get(source, `attribute${number}values`));
        this.#attributes.set(cells, header.get(source, `attribute${number}name`), values, isVariable);
      }
    }
    this.reading.addRow(cells, line);
  }
}

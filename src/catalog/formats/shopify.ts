import { quote, type Importer, type Reading } from '../reading.js';
import { parseBoolean } from '../values/booleans.js';
import type { Cells } from './flatten.js';
import type { Row } from './rows.js';
import { isInStock, type ShopExport } from './shop-export.js';
import { splitList, type Entry, type Header } from './shop-row.js';

interface Product {
  line: number;
  /** The first row that has a title, and so the fields that the variants share. */
  main?: Row;
  image: string;
  variants: Entry[];
}

const OPTIONS = [1, 2, 3];
// Each pair is the classic name of a column and its name in newer exports.
const HANDLE = ['handle', 'urlhandle'];
const PRICE = ['variantprice', 'price'];
const SKU = ['variantsku', 'sku'];
const BARCODE = ['variantbarcodes', 'barcodes', 'variantbarcode', 'barcode'];
const METAFIELD = /^(.+?) ?\(product\.metafields\.([^.]+\..+)\)$/i;
/** Namespaces that steer search engines, sales channels and recommendations, and that no page shows. */
const UNSHOWN_METAFIELD = /^(global|seo|mm[-_].*|mc[-_].*|shopify--.*|app--.*)\./i;
const REVIEW_FIELDS = new Map([
  ['reviews.rating', 'rating'],
  ['reviews.rating_count', 'reviews'],
]);

/** The newer column lists several codes, each of which may start with its type. */
function barcodesOf(text: string): string | string[] {
  const codes = splitList(text, /[;,|\n]/).map((code) => code.replace(/^'?([a-z]+:\s*)?/i, ''));
  return codes.length === 1 ? codes[0]! : codes;
}

export function isShopify(header: Header): boolean {
  return HANDLE.some((key) => header.has(key)) && (header.has('variantprice') || header.has('option1value'));
}

/** A product's rows share a handle: the first describes it, and later ones add variants or images. */
export class ShopifyImporter implements Importer<Row> {
  readonly #products = new Map<string, Product>();
  readonly #metafields: { key: string; label: string; path: string }[];
  private readonly header: Header;
  private readonly reading: Reading;

  constructor(private readonly shop: ShopExport) {
    const { header, reading } = shop;
    this.header = header;
    this.reading = reading;
    this.#metafields = header.names.flatMap((name, at) => {
      const [, label, path] = METAFIELD.exec(name) ?? [];
      return label && path ? [{ key: header.keys[at]!, label, path }] : [];
    });
    reading.hints.set('type', { type: 'text' });
  }

  add(row: Row, line: number): void {
    const { header } = this;
    const handle = header.get(row, ...HANDLE);
    if (handle === '') return this.reading.report(line, 'Skipped: it has no handle.');
    let product = this.#products.get(handle);
    if (!product) this.#products.set(handle, (product = { line, image: '', variants: [] }));
    if (header.get(row, 'title') !== '') product.main ??= row;
    product.image ||= header.get(row, 'imagesrc', 'productimageurl');
    if (header.get(row, 'option1value', ...PRICE, ...SKU) !== '') product.variants.push({ row, line });
  }

  finish(): void {
    const { reading } = this;
    for (const [handle, product] of this.#products) {
      const { main, line } = product;
      if (!main) reading.report(line, `Skipped: no row of the handle ${quote(handle)} has a title.`);
      else if (this.#isShown({ row: main, line })) this.#addProduct(handle, product, main);
    }
  }

  #isShown(main: Entry): boolean {
    const { header, shop } = this;
    const isKeptFromSearch = this.#metafields.some(
      ({ key, path }) => path === 'seo.hidden' && parseBoolean(header.get(main.row, key)),
    );
    if (isKeptFromSearch) return shop.hide(main);
    return (
      shop.isShown(main, ['status'], /^(active|published)$/i, /^(draft|archived|unlisted)$/i) &&
      shop.isShown(main, ['published', 'publishedononlinestore'])
    );
  }

  #addProduct(handle: string, { variants, line, image }: Product, main: Row): void {
    const { header } = this;
    const shared = this.#sharedCells(handle, main);
    const ids = new Set<string>();
    for (const variant of variants.length > 0 ? variants : [{ row: main, line }]) {
      const { row } = variant;
      const values = OPTIONS.map((number) => header.get(row, `option${number}value`));
      // Handles and options are unique where SKUs need not be, and outlast a change in the order of rows.
      const id = variants.length > 1 ? [handle, ...values.filter(Boolean)].join('/') : handle;
      const cells: Cells = new Map(shared);
      cells.set('id', ids.has(id) && !values.some(Boolean) ? `${id}/${ids.size + 1}` : id);
      ids.add(id);
      cells.set('price', header.get(row, ...PRICE));
      cells.set('old_price', header.get(row, 'variantcompareatprice', 'compareatprice'));
      cells.set('available', this.#isAvailable(row));
      cells.set('sku', header.get(row, ...SKU));
      cells.set('ean', barcodesOf(header.get(row, ...BARCODE)));
      cells.set('image', header.get(row, 'variantimage', 'variantimageurl') || image);
      values.forEach((value, at) => {
        const name = header.get(main, `option${at + 1}name`);
        // "Title: Default Title" is how Shopify writes a product with no options.
        if (value === '' || /^default( title)?$/i.test(value)) return;
        this.shop.attributes.set(cells, /^(title)?$/i.test(name) ? 'Variant' : name, [value], true);
      });
      this.shop.add(cells, variant, main);
    }
  }

  #sharedCells(handle: string, main: Row): Cells {
    const { header } = this;
    const type = header.get(main, 'type', 'producttype');
    const category = header
      .get(main, 'productcategory', 'standardizedproducttype')
      .replace(/^uncategorized$/i, '');
    const hasCategories = header.has('productcategory') || header.has('standardizedproducttype');
    const cells: Cells = new Map();
    cells.set('group', handle);
    cells.set('title', header.get(main, 'title'));
    cells.set('description', header.get(main, 'bodyhtml', 'description'));
    cells.set('brand', header.get(main, 'vendor'));
    cells.set('category', splitList(category || type, '\n'));
    if (hasCategories) cells.set('type', type);
    cells.set('tags', splitList(header.get(main, 'tags'), ','));
    cells.set('url', `/products/${encodeURIComponent(handle)}`);
    for (const { key, label, path } of this.#metafields) {
      if (UNSHOWN_METAFIELD.test(path)) continue;
      const text = header.get(main, key);
      const field = REVIEW_FIELDS.get(path);
      if (field) cells.set(field, /"value": ?"?([\d.]+)/.exec(text)?.[1] ?? text);
      // JSON and references mean nothing until a theme draws them.
      else if (/^(\[?\s*\{|gid:)/.test(text)) this.reading.leaveOut(label);
      else this.shop.setCustom(cells, label, splitList(text, /[;\n]/), path);
    }
    return cells;
  }

  #isAvailable(row: Row): boolean {
    const { header } = this;
    const quantity = header.get(row, 'variantinventoryqty', 'inventoryquantity');
    const trackers = ['variantinventorytracker', 'inventorytracker'];
    const isUntracked = trackers.some((key) => header.has(key)) && header.get(row, ...trackers) === '';
    const policy = header.get(row, 'variantinventorypolicy', 'continuesellingwhenoutofstock');
    return isUntracked || /^(continue|true|yes)$/i.test(policy) || isInStock(quantity);
  }
}

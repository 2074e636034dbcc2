import { quote, type Importer, type Reading } from '../reading.js';
import { parseBoolean } from '../values/booleans.js';
import type { Cells } from './flatten.js';
import type { Row } from './rows.js';
import { Attributes, splitList, type Header } from './shop-row.js';

interface Product {
  line: number;
  /** The first row that has a title, and so the fields that the variants share. */
  main?: Row;
  image: string;
  variants: { row: Row; line: number }[];
}

const OPTIONS = [1, 2, 3];
// Each pair is the classic name of a column and its name in newer exports.
const HANDLE = ['handle', 'urlhandle'];
const PRICE = ['variantprice', 'price'];
const SKU = ['variantsku', 'sku'];
const METAFIELD = /^(.+?)\s*\(product\.metafields\.(?:custom|shopify)\..+\)$/i;

export function isShopify(header: Header): boolean {
  return HANDLE.some((key) => header.has(key)) && (header.has('variantprice') || header.has('option1value'));
}

/** A product's rows share a handle: the first describes it, and later ones add variants or images. */
export class ShopifyImporter implements Importer<Row> {
  readonly #products = new Map<string, Product>();
  readonly #attributes: Attributes;

  constructor(
    private readonly header: Header,
    private readonly reading: Reading,
  ) {
    this.#attributes = new Attributes(reading);
    reading.hasVariants = true;
    reading.hints.set('type', { type: 'text' });
  }

  add(row: Row, line: number): void {
    const { header } = this;
    const handle = header.get(row, ...HANDLE);
    if (handle === '') return this.reading.report(line, 'Skipped: it has no handle.');
    header.notePrivateCells(row, this.reading);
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
      else if (this.#isHidden(main)) reading.privateData.add('draft or hidden products');
      else this.#addProduct(handle, product, main);
    }
  }

  #isHidden(main: Row): boolean {
    const isPublished = parseBoolean(this.header.get(main, 'published', 'publishedononlinestore'));
    return isPublished === false || /^(draft|archived|unlisted)$/i.test(this.header.get(main, 'status'));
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
      cells.set('ean', header.get(row, 'variantbarcode', 'barcode').replace(/^'/, ''));
      cells.set('image', header.get(row, 'variantimage', 'variantimageurl') || image);
      values.forEach((value, at) => {
        const name = header.get(main, `option${at + 1}name`);
        // "Title: Default Title" is how Shopify writes a product with no options.
        if (value === '' || /^default( title)?$/i.test(value)) return;
        this.#attributes.set(cells, /^(title)?$/i.test(name) ? 'Variant' : name, [value], true);
      });
      this.reading.addRow(cells, variant.line);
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
    header.names.forEach((name, at) => {
      const label = METAFIELD.exec(name)?.[1];
      const values = label ? splitList(String(main[at] ?? ''), /[;\n]/) : [];
      if (label) this.#attributes.set(cells, label, values, false);
    });
    return cells;
  }

  #isAvailable(row: Row): boolean {
    const { header } = this;
    const quantity = header.get(row, 'variantinventoryqty', 'inventoryquantity');
    const trackers = ['variantinventorytracker', 'inventorytracker'];
    const isUntracked = trackers.some((key) => header.has(key)) && header.get(row, ...trackers) === '';
    const policy = header.get(row, 'variantinventorypolicy', 'continuesellingwhenoutofstock');
    return isUntracked || quantity === '' || /^(continue|true)$/i.test(policy) || parseFloat(quantity) > 0;
  }
}

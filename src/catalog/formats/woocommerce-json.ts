import { isObject, type Json, type JsonObject } from '../../wire/json.js';
import { quote, type Importer, type Reading } from '../reading.js';
import { currencyOf } from '../values/currencies.js';
import { htmlToText } from '../values/html.js';
import type { Cells } from './flatten.js';
import { amountOf, firstText, objectOf, objectsOf, ShopRows, textOf, textsOf } from './shop-json.js';
import { Attributes, splitList } from './shop-row.js';

interface Entry {
  product: JsonObject;
  line: number;
}

const READ_KEYS = `id name title type status catalog_visibility permalink external_url description short_description
  sku global_unique_id price prices regular_price sale_price on_sale price_html currency stock_status in_stock
  is_in_stock categories tags brands images image attributes variation variations parent parent_id average_rating
  rating_count review_count`;
const PRIVATE_KEYS = /^(meta_data|purchase_note|downloads|total_sales|stock_quantity|low_stock_\w+)$/;

const namesOf = (terms: Json | undefined) => textsOf(terms, 'name').map(htmlToText);

/** The REST API names a variation's product in `parent_id`, or before that only in a link. */
function parentOf(product: JsonObject): string | undefined {
  const linked = /\/products\/(\d+)$/.exec(textsOf(objectOf(product._links).up, 'href')[0] ?? '')?.[1];
  const parent = firstText(product.parent_id || product.parent || linked);
  // Old versions gave the members of a grouped product a parent too.
  return parent && (product.type ?? 'variation') === 'variation' ? parent : undefined;
}

function isHidden(product: JsonObject): boolean {
  return (
    product.catalog_visibility === 'hidden' ||
    product.visible === false ||
    product.is_password_protected === true ||
    textOf(product.post_password) !== ''
  );
}

function isInStock(product: JsonObject): boolean | undefined {
  const stated = product.is_in_stock ?? product.in_stock;
  if (typeof stated === 'boolean') return stated;
  return product.stock_status ? product.stock_status !== 'outofstock' : undefined;
}

/** A variable product has its old price only in the markup, which writes both prices with the same decimals. */
function struckPriceOf(html: string, price: number): number | undefined {
  const [old, now] = ['del', 'ins'].map((tag) => {
    const [, inner = ''] = new RegExp(`<${tag}\\b[^>]*>(.*?)</${tag}>`, 's').exec(html.slice(0, 2000)) ?? [];
    return Number(htmlToText(inner).replace(/\D/g, ''));
  });
  return old && now ? Number(((price * old) / now).toFixed(2)) : undefined;
}

const signIn = (html: string) => /[A-Z]{0,2}\p{Sc}/u.exec(htmlToText(html))?.[0] ?? '';

function setPrices(cells: Cells, product: JsonObject): void {
  const { prices } = product;
  const html = textOf(product.price_html);
  if (isObject(prices)) {
    const digits = Math.min(Math.abs(Math.trunc(Number(textOf(prices.currency_minor_unit)))) || 0, 20);
    const price = amountOf(objectOf(prices.price_range).min_amount ?? prices.price, digits);
    // The Store API writes 0 for a product that has no price.
    const isUnpriced = price === 0 && (product.price_html === '' || product.is_purchasable === false);
    cells.set('price', isUnpriced ? undefined : price);
    cells.set(
      'old_price',
      product.on_sale === false ? undefined : amountOf(prices.regular_price, digits) || '',
    );
    cells.set('currency', textOf(prices.currency_code));
    return;
  }
  // `price` is what the shop charges now, whatever the dates of its sale.
  const sale = product.on_sale === false ? '' : product.sale_price;
  const price = amountOf(firstText(product.price, sale, product.regular_price));
  const old =
    amountOf(product.regular_price) || (typeof price === 'number' ? struckPriceOf(html, price) : '');
  const sign = htmlToText(/currencySymbol[^>]{0,80}>([^<]*)/.exec(html)?.[1] ?? '') || signIn(html);
  cells.set('price', price);
  cells.set('old_price', product.on_sale === false ? undefined : old);
  cells.set('currency', textOf(product.currency) || currencyOf(sign) || cells.get('currency'));
}

/** Reads the REST API and the Store API. Variations may be inside their product, or anywhere in the list. */
export class WooCommerceJsonImporter implements Importer<JsonObject> {
  readonly #products: Entry[] = [];
  readonly #variations = new Map<string, Entry[]>();
  readonly #attributes: Attributes;
  readonly #rows: ShopRows;

  constructor(private readonly reading: Reading) {
    this.#attributes = new Attributes(reading);
    this.#rows = new ShopRows(reading, READ_KEYS, PRIVATE_KEYS);
  }

  add(object: JsonObject, line: number): void {
    const wrapped = 'id' in object ? undefined : (object.products ?? object.product);
    for (const product of wrapped ? objectsOf(wrapped) : [object]) {
      const parent = parentOf(product);
      if (parent === undefined) this.#products.push({ product, line });
      else if (this.#variations.has(parent)) this.#variations.get(parent)!.push({ product, line });
      else this.#variations.set(parent, [{ product, line }]);
    }
  }

  finish(): void {
    const { reading } = this;
    for (const entry of this.#products) {
      const { product, line } = entry;
      // Unless asked for one by one, variations are only ids, and their product stands for them all.
      const inside = objectsOf(product.variations)
        .filter((variation) => ['price', 'prices', 'regular_price'].some((key) => key in variation))
        .map((variation) => ({ product: variation, line }));
      const all = this.#variations.get(textOf(product.id)) ?? inside;
      this.#variations.delete(textOf(product.id));
      if (this.#isHidden(entry)) {
        reading.hideRow(line);
        continue;
      }
      const shown: Entry[] = [];
      for (const variation of all) {
        // A shop does not offer a variation that has no price.
        if (this.#isHidden(variation) || variation.product.price === '') reading.hideRow(variation.line);
        else shown.push(variation);
      }
      for (const one of shown.length > 0 ? shown : [entry]) this.#addItem(one, product);
    }
    for (const [parent, entries] of this.#variations) {
      for (const { line } of entries)
        reading.report(line, `Skipped: its parent ${quote(parent)} is not in the file.`);
    }
  }

  #isHidden({ product, line }: Entry): boolean {
    return this.#rows.hasHiddenStatus(product, line) || isHidden(product);
  }

  #addItem({ product, line }: Entry, parent: JsonObject): void {
    const sources = [...new Set([parent, product])];
    const idOf = ({ id, sku, slug, name }: JsonObject) => firstText(id, sku, slug, name);
    const pictures = [product.image, product.images, parent.images].flatMap((some) => textsOf(some, 'src'));
    const reviews = Number(firstText(parent.rating_count, parent.review_count));
    const cells: Cells = new Map();
    cells.set('id', idOf(product));
    cells.set('group', idOf(parent));
    cells.set('title', htmlToText(firstText(parent.name, parent.title)));
    cells.set('description', firstText(parent.description, parent.short_description, product.description));
    cells.set('brand', namesOf(parent.brands));
    cells.set(
      'category',
      namesOf(parent.categories).filter((name) => name !== 'Uncategorized'),
    );
    cells.set('tags', namesOf(parent.tags));
    // The product comes first, since only it says the currency.
    for (const source of sources) setPrices(cells, source);
    cells.set('available', isInStock(product) ?? isInStock(parent) ?? true);
    const skus = [...new Set(textsOf([product.sku ?? '', parent.sku ?? '']))];
    cells.set('sku', skus.length > 1 ? skus : skus[0]);
    cells.set('ean', textOf(product.global_unique_id));
    cells.set('image', pictures[0]);
    cells.set('url', firstText(product.permalink, parent.permalink, parent.external_url));
    cells.set('rating', Number(textOf(parent.average_rating)) || undefined);
    cells.set('reviews', reviews || undefined);
    for (const source of sources) this.#setAttributes(cells, source, parent.type === 'variable');
    this.#rows.add(cells, sources, line);
  }

  #setAttributes(cells: Cells, product: JsonObject, isVariable: boolean): void {
    for (const attribute of objectsOf(product.attributes)) {
      const name = htmlToText(textOf(attribute.name));
      const values = namesOf(attribute.option ?? attribute.options ?? attribute.terms ?? attribute.value);
      const isOption =
        'option' in attribute || (isVariable && (attribute.variation ?? attribute.has_variations) === true);
      // Shoppers choose an option from a menu, even when the table of attributes leaves it out.
      if (attribute.visible === false && !isOption && !this.#rows.isNamed(name))
        this.reading.leaveOut(name, 'private');
      else this.#attributes.set(cells, name, values, isOption);
    }
    // The Store API writes a variation's options as "Colour: Red, Size: M".
    for (const option of splitList(htmlToText(textOf(product.variation)), /, (?=[^,:]+: )/)) {
      const [name = '', ...value] = option.split(': ');
      this.#attributes.set(cells, name, textsOf(value.join(': ')), true);
    }
  }
}

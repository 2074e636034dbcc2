import { isObject, type Json, type JsonObject } from '../../wire/json.js';
import { checkNesting } from '../limits.js';
import { quote, type Importer, type Reading } from '../reading.js';
import type { Cells } from './flatten.js';
import { amountOf, firstText, objectOf, objectsOf, ShopRows, textOf, textsOf } from './shop-json.js';
import { Attributes, splitList } from './shop-row.js';

// REST's names are in snake case, and GraphQL's in camel case.
const READ_KEYS = `id title handle url onlineStoreUrl body_html description descriptionHtml bodyHtml vendor
  product_type productType type category collections tags status published published_at publishedAt variants options
  option1 option2 option3 selectedOptions price priceV2 priceRange priceRangeV2 compare_at_price compareAtPrice
  compareAtPriceV2 compareAtPriceRange currency price_currency sku barcode available availableForSale image images
  image_id media featured_image featuredImage featuredMedia product __parentId __typename`;
const PRIVATE_KEYS = /inventory_?(quantity|item$)|totalInventory|quantityAvailable|metafield/i;
const WRAPPERS = ['node', 'product', 'productByHandle', 'products', 'collection', 'data', 'edges', 'nodes'];
/** The list of a product in which each kind of line of a bulk export belongs. */
const BULK_LISTS = new Map([
  ['ProductVariant', 'variants'],
  ['ProductImage', 'images'],
  ['ImageSource', 'images'],
  ['MediaImage', 'media'],
  ['Collection', 'collections'],
  ['Metafield', 'metafields'],
]);

const idOf = ({ id }: JsonObject) => textOf(id).replace(/^gid:\/\/shopify\/\w+\//, '');

function kindOf(object: JsonObject): string | undefined {
  const named = /^gid:\/\/shopify\/(\w+)\//.exec(textOf(object.id))?.[1];
  // A query need not ask for ids.
  if (named || !('__parentId' in object)) return named;
  return 'price' in object ? 'ProductVariant' : pictureOf(object) ? 'MediaImage' : undefined;
}

function pictureOf(value: Json | undefined): string {
  const [first] = objectsOf(value);
  if (!first) return textsOf(value)[0] ?? '';
  const { src, url, originalSrc, transformedSrc } = objectOf(
    first.image ?? objectOf(first.preview).image ?? first,
  );
  return firstText(src, url, originalSrc, transformedSrc);
}

/** A product with no date of publishing, or one still to come, is not in the online store. */
function isHidden(product: JsonObject): boolean {
  const { published, published_at: date = product.publishedAt } = product;
  return published === false || date === null || Date.parse(textOf(date)) > Date.now();
}

function isAvailable(variant: JsonObject, product: JsonObject): boolean {
  const stated = variant.available ?? variant.availableForSale;
  if (typeof stated === 'boolean') return stated;
  const quantity = firstText(
    variant.inventory_quantity,
    variant.inventoryQuantity,
    variant.quantityAvailable,
  );
  const isTracked =
    variant.inventory_management !== null &&
    variant.inventory_management !== '' &&
    objectOf(variant.inventoryItem).tracked !== false &&
    product.tracksInventory !== false;
  const sellsOn = /^continue$/i.test(firstText(variant.inventory_policy, variant.inventoryPolicy));
  if (!isTracked || sellsOn) return true;
  return quantity === '' ? (product.available ?? product.availableForSale) !== false : Number(quantity) > 0;
}

function optionsOf(variant: JsonObject, product: JsonObject): [name: string, value: string][] {
  const selected = objectsOf(variant.selectedOptions);
  if (selected.length > 0) return selected.map(({ name, value }) => [textOf(name), textOf(value)]);
  if (!('option1' in variant)) return [['', textOf(variant.title)]];
  const names = textsOf(product.options, 'name');
  return [1, 2, 3].map((number) => [
    names[number - 1] ?? (number > 1 ? `Option ${number}` : ''),
    textOf(variant[`option${number}`]),
  ]);
}

/** Reads `products.json`, the REST and GraphQL APIs, and the lines of a bulk export. */
export class ShopifyJsonImporter implements Importer<JsonObject> {
  /** GraphQL's products wait for the end, since a bulk export lists their parts on later lines. */
  readonly #waiting = new Map<string, { product: JsonObject; line: number }>();
  readonly #parts = new Map<string, { part: JsonObject; line: number }[]>();
  readonly #attributes: Attributes;
  readonly #rows: ShopRows;

  constructor(private readonly reading: Reading) {
    this.#attributes = new Attributes(reading);
    this.#rows = new ShopRows(reading, READ_KEYS, PRIVATE_KEYS);
    reading.hints.set('type', { type: 'text' });
  }

  add(object: JsonObject, line: number, depth = 1): void {
    checkNesting(depth, line);
    const kind = kindOf(object);
    // A list of variants has each one's product inside it.
    const owner = kind === 'ProductVariant' ? objectOf(object.product) : {};
    if ('title' in owner) this.add(owner, line, depth + 1);
    const parent = firstText(object.__parentId, owner.id);
    const isProduct = kind === 'Product' || 'variants' in object;
    const wrapper = isProduct || parent ? undefined : WRAPPERS.find((key) => key in object);
    if (wrapper) for (const inner of objectsOf(object[wrapper])) this.add(inner, line, depth + 1);
    else if (kind === 'Product') this.#waiting.set(textOf(object.id), { product: object, line });
    else if (parent === '') {
      if (!kind) this.#addProduct(object, line);
    } else if (this.#parts.has(parent)) this.#parts.get(parent)!.push({ part: object, line });
    else this.#parts.set(parent, [{ part: object, line }]);
  }

  finish(): void {
    for (const { product, line } of this.#waiting.values()) {
      const lists: Record<string, Json[]> = {};
      for (const { part } of this.#parts.get(textOf(product.id)) ?? []) {
        const list = BULK_LISTS.get(kindOf(part) ?? '');
        if (list) (lists[list] ??= []).push(part);
      }
      this.#parts.delete(textOf(product.id));
      this.#addProduct({ ...product, ...lists }, line);
    }
    for (const [parent, parts] of this.#parts) {
      for (const { line } of parts.filter(({ part }) => kindOf(part) === 'ProductVariant'))
        this.reading.report(line, `Skipped: its product ${quote(parent)} is not in the file.`);
    }
  }

  #addProduct(product: JsonObject, line: number): void {
    if (this.#rows.hasHiddenStatus(product, line) || isHidden(product)) return this.reading.hideRow(line);
    const shared = this.#sharedCells(product);
    const group = firstText(idOf(product), product.handle, product.title);
    const variants = objectsOf(product.variants);
    const images = objectsOf(product.images);
    (variants.length > 0 ? variants : [{}]).forEach((variant, at) => {
      const cells: Cells = new Map(shared);
      const ownImage = images.find(({ id }) => id !== undefined && id === variant.image_id);
      const pictures = [variant.featured_image, variant.image, variant.media, ownImage].map(pictureOf);
      cells.set('id', idOf(variant) || (variants.length > 1 ? `${group}-${at + 1}` : group));
      cells.set('group', group);
      this.#setPrices(cells, variant, product, line);
      cells.set('available', isAvailable(variant, product));
      cells.set('sku', textOf(variant.sku));
      cells.set('ean', textOf(variant.barcode));
      cells.set('image', pictures.find(Boolean) ?? shared.get('image'));
      for (const [name, value] of optionsOf(variant, product)) {
        // "Title: Default Title" is how Shopify writes a product with no options.
        if (value === '' || value === shared.get('title') || /^default( title)?$/i.test(value)) continue;
        this.#attributes.set(cells, /^(title)?$/i.test(name) ? 'Variant' : name, [value], true);
      }
      this.#rows.add(cells, [product, variant], line);
    });
  }

  #sharedCells(product: JsonObject): Cells {
    const { handle, tags, featured_image, featuredImage, featuredMedia, image, images, media } = product;
    const type = firstText(product.product_type, product.productType, product.type);
    const category = textsOf(product.category, 'fullName', 'name').filter((name) => name !== 'Uncategorized');
    const pictures = [featured_image, featuredImage, featuredMedia, image, images, media].map(pictureOf);
    const path = textOf(handle) && `/products/${encodeURIComponent(textOf(handle).replace(/\p{Cs}/gu, ''))}`;
    const cells: Cells = new Map();
    cells.set('title', textOf(product.title));
    cells.set(
      'description',
      firstText(product.body_html, product.descriptionHtml, product.bodyHtml, product.description),
    );
    cells.set('brand', textOf(product.vendor));
    cells.set('category', category.length > 0 ? category : textsOf(type));
    if ('category' in product) cells.set('type', type);
    cells.set('collections', textsOf(product.collections, 'title'));
    cells.set('tags', typeof tags === 'string' ? splitList(tags, ',') : textsOf(tags));
    cells.set('url', firstText(product.onlineStoreUrl, product.url, path));
    cells.set('image', pictures.find(Boolean));
    return cells;
  }

  #setPrices(cells: Cells, variant: JsonObject, product: JsonObject, line: number): void {
    // The Admin API, which alone gives a status, replaced `priceRange` with `priceRangeV2`.
    const range = objectOf(product.priceRangeV2 ?? product.priceRange).minVariantPrice;
    const isRangeSure = 'priceRangeV2' in product || !('status' in product);
    const own = variant.priceV2 ?? variant.price ?? product.price;
    if (own === undefined && range && !isRangeSure)
      this.reading.report(line, 'The deprecated "priceRange" is not read. Ask Shopify for "priceRangeV2".');
    const price = own ?? (isRangeSure ? range : undefined);
    const old =
      own === undefined
        ? objectOf(product.compareAtPriceRange).minVariantPrice
        : (variant.compare_at_price ?? variant.compareAtPriceV2 ?? variant.compareAtPrice);
    // A theme's `/products/HANDLE.js` counts in hundredths, whatever the currency.
    const digits = 'price_varies' in product && typeof price === 'number' ? 2 : 0;
    const amount = (money: Json | undefined) => amountOf(isObject(money) ? money.amount : money, digits);
    const presented = objectsOf(variant.presentment_prices)
      .map((prices) => objectOf(prices.price))
      .find((money) => amount(money) === amount(price));
    cells.set('price', amount(price));
    cells.set('old_price', amount(old) || undefined);
    cells.set(
      'currency',
      firstText(
        objectOf(price).currencyCode,
        objectOf(range).currencyCode,
        variant.price_currency,
        presented?.currency_code,
        product.currency,
      ),
    );
  }
}

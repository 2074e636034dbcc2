import { isObject, type Json, type JsonObject } from '../../wire/json.js';
import { checkNesting } from '../limits.js';
import type { Importer, Reading } from '../reading.js';
import { decodeEntities } from '../values/html.js';
import { parseNumber } from '../values/numbers.js';
import type { Cells } from './flatten.js';
import { isSchemaProduct } from './json-shops.js';
import { amountOf, firstText, listOf, objectOf, objectsOf, ShopRows, textOf, textsOf } from './shop-json.js';
import { Attributes, splitList } from './shop-row.js';

interface Entry {
  node: JsonObject;
  line: number;
}

const WRAPPERS = '@graph mainEntity itemListElement dataFeedElement hasOfferCatalog item product'.split(' ');
const OPTIONS = ['color', 'size', 'material', 'pattern'];
const DETAILS = `model mpn weight width height depth countryOfOrigin author isbn bookFormat bodyType fuelType
  vehicleTransmission vehicleModelDate mileageFromOdometer`.split(/\s+/);
const GTINS = ['gtin', 'gtin13', 'gtin12', 'gtin14', 'gtin8'];
const READ_KEYS = `@context @type @id name description brand manufacturer category keywords image url
  price priceCurrency availability mainEntityOfPage sku productID offers aggregateRating itemCondition additionalProperty hasVariant isVariantOf
  variesBy productGroupID inProductGroupWithID ${[...OPTIONS, ...DETAILS, ...GTINS].join(' ')}`;
const OLD_PRICE = /^(StrikethroughPrice|ListPrice|MSRP|SRP)$/;
const NOT_FOR_SALE = /^(out ?of ?stock|sold ?out|discontinued|reserved)$/i;

/** `https://schema.org/InStock` gives `InStock`. */
const termOf = (value: Json | undefined) =>
  (textsOf(value, '@id', 'name')[0] ?? '').replace(/^.*[/:]/s, '').replaceAll('_', ' ');

const isOnSale = (offer: JsonObject) => !NOT_FOR_SALE.test(termOf(offer.availability));

/** The prices of an offer for one piece and for any shopper. */
function specificationsOf(offer: JsonObject): JsonObject[] {
  return objectsOf(offer.priceSpecification).filter(
    (one) => !one.validForMemberTier && !/Delivery|Payment/.test(termOf(one['@type'])),
  );
}

function pricesOf(offer: JsonObject) {
  const specifications = specificationsOf(offer);
  const listed = specifications.find(({ priceType }) => OLD_PRICE.test(termOf(priceType)));
  const current = specifications.find(({ priceType }) => !OLD_PRICE.test(termOf(priceType))) ?? listed;
  const price = amountOf(firstText(offer.price, offer.lowPrice, current?.price, current?.minPrice));
  return {
    price,
    size: typeof price === 'number' ? price : (parseNumber(price)?.value ?? Infinity),
    old: amountOf(listed?.price),
    currency: firstText(offer.priceCurrency, current?.priceCurrency),
  };
}

/** Reads the products of JSON-LD, wherever its lists and graphs hold them, and passes over all else. */
export class SchemaOrgImporter implements Importer<JsonObject> {
  readonly #products: Entry[] = [];
  readonly #nodesById = new Map<string, JsonObject>();
  readonly #seen = new Set<string>();
  readonly #ids = new Map<string, number>();
  readonly #attributes: Attributes;
  readonly #rows: ShopRows;

  constructor(private readonly reading: Reading) {
    this.#attributes = new Attributes(reading);
    this.#rows = new ShopRows(reading, READ_KEYS);
  }

  add(node: JsonObject, line: number, depth = 1): void {
    checkNesting(depth, line);
    // A node that has only its id points to one that is described elsewhere.
    if (Object.keys(node).every((key) => key.startsWith('@') && key !== '@graph')) return;
    if (node['@id']) this.#nodesById.set(textOf(node['@id']), node);
    if (isSchemaProduct(node) || ('offers' in node && 'name' in node)) {
      // Markup that was gathered from many pages repeats the products that several of them show.
      const text = JSON.stringify(node);
      if (!this.#seen.has(text)) this.#products.push({ node, line });
      return void this.#seen.add(text);
    }
    for (const item of objectsOf(node.itemOffered)) this.add({ offers: node, ...item }, line, depth + 1);
    // An entry of a list may hold the link of its product.
    const link = termOf(node['@type']) === 'ListItem' && node.url ? { url: node.url } : {};
    for (const inner of WRAPPERS.flatMap((key) => objectsOf(node[key])))
      this.add({ ...link, ...inner }, line, depth + 1);
  }

  finish(): void {
    const groups = new Map<string, JsonObject>();
    const parents = new Map<JsonObject, JsonObject>();
    for (const { node } of this.#products) {
      if (node.productGroupID) groups.set(textOf(node.productGroupID), node);
      for (const variant of this.#variantsOf(node)) parents.set(variant, node);
    }
    for (const { node } of this.#products) {
      const parent = this.#nodesOf(node.isVariantOf)[0] ?? groups.get(textOf(node.inProductGroupWithID));
      if (parent && parent !== node && !parents.has(node)) parents.set(node, parent);
    }
    const withVariants = new Set(parents.values());
    const listed = new Set(this.#products.map(({ node }) => node));
    for (const { node, line } of this.#products) {
      const inside = this.#variantsOf(node).filter((variant) => !listed.has(variant));
      const group = this.#groupOf(parents.get(node) ?? node);
      for (const variant of inside) this.#addItem(variant, node, group, line);
      if (!withVariants.has(node)) this.#addItem(node, parents.get(node), group, line);
    }
  }

  /** A page links to the variants of other pages by their address alone. */
  #variantsOf({ hasVariant }: JsonObject): JsonObject[] {
    return this.#nodesOf(hasVariant).filter((one) => ['name', 'sku', 'offers'].some((key) => key in one));
  }

  #nodesOf(value: Json | undefined): JsonObject[] {
    return this.#resolve(value).filter(isObject);
  }

  #resolve(value: Json | undefined): Json[] {
    return listOf(value).map((one) => this.#nodesById.get(textOf(objectOf(one)['@id'])) ?? one);
  }

  /** Texts, which may be names of things, amounts with a unit, or tagged with a language. */
  #wordsOf(value: Json | undefined): string[] {
    const wordsOf = (node: JsonObject) =>
      firstText(node['@value'], [node.value, node.unitText].map(textOf).join(' '), node.name);
    return textsOf(this.#resolve(value).map((one) => (isObject(one) ? wordsOf(one) : one))).map(
      decodeEntities,
    );
  }

  #groupOf(node: JsonObject): string {
    return firstText(node.productGroupID, node.inProductGroupWithID, this.#nameOf(node));
  }

  #nameOf(node: JsonObject): string {
    const codes = [node.sku, node.productID, ...GTINS.map((key) => node[key])];
    return firstText(...codes, node['@id'], node.url, this.#wordsOf(node.name)[0]);
  }

  /** Nothing in JSON-LD has to be unique, so a product whose name is taken gets a number. */
  #idOf(node: JsonObject, group: string): string {
    const name = this.#nameOf(node) || group;
    const count = (this.#ids.get(name) ?? 0) + 1;
    this.#ids.set(name, count);
    return count > 1 ? `${name}-${count}` : name;
  }

  /** The cheapest offer that can be bought, or else the cheapest. */
  #bestOffer(offers: Json | undefined): JsonObject {
    const all = this.#nodesOf(offers).flatMap(({ offers: inner, ...offer }) => {
      const priced = this.#nodesOf(inner).filter((one) => pricesOf(one).price !== '');
      return priced.length > 0 ? priced.map((one) => ({ ...offer, lowPrice: null, ...one })) : [offer];
    });
    const isBetter = (a: JsonObject, b: JsonObject) =>
      isOnSale(a) === isOnSale(b) ? pricesOf(a).size < pricesOf(b).size : isOnSale(a);
    return all.reduce((best, offer) => (isBetter(offer, best) ? offer : best), all[0] ?? {});
  }

  #addItem(own: JsonObject, parent: JsonObject | undefined, group: string, line: number): void {
    const node = { ...parent, ...own };
    // Files that people write often put the price on the product itself.
    const ownOffer = this.#bestOffer(own.offers ?? own);
    const offer = { ...this.#bestOffer(parent?.offers), ...ownOffer };
    const { price, old } = pricesOf(pricesOf(ownOffer).price === '' ? offer : ownOffer);
    const { ratingValue, bestRating, reviewCount, ratingCount } =
      this.#nodesOf(node.aggregateRating)[0] ?? {};
    const rating = (5 * Number(textOf(ratingValue).replace(',', '.'))) / (Number(textOf(bestRating)) || 5);
    const pages = textsOf([node.mainEntityOfPage ?? '', node['@id'] ?? ''], '@id', 'url');
    const page = pages.find((address) => /^https?:/.test(address))?.replace(/#.*/s, '');
    const skus = [...new Set(textsOf([own.sku ?? offer.sku ?? '', parent?.sku ?? '']))];
    const id = this.#idOf(own, group);
    const cells: Cells = new Map();
    cells.set('id', id);
    cells.set('group', parent || own.inProductGroupWithID ? group || id : id);
    cells.set('title', this.#wordsOf(parent?.name ?? own.name)[0]);
    cells.set('description', textsOf(node.description, '@value')[0]);
    cells.set('brand', this.#wordsOf(node.brand ?? node.manufacturer)[0]);
    cells.set('category', this.#wordsOf(node.category ?? offer.category));
    cells.set(
      'tags',
      this.#wordsOf(node.keywords).flatMap((words) => splitList(words, ',')),
    );
    cells.set('price', price);
    cells.set('old_price', old);
    cells.set('currency', pricesOf(offer).currency);
    cells.set('available', offer.availability ? isOnSale(offer) : undefined);
    cells.set('sku', skus.length > 1 ? skus : skus[0]);
    cells.set('ean', firstText(...GTINS.map((key) => own[key] ?? offer[key])));
    cells.set('image', textsOf(this.#resolve(node.image), 'contentUrl', 'url')[0]);
    cells.set('url', firstText(own.url, offer.url, node.url, page));
    cells.set('rating', Number(rating.toFixed(2)) || undefined);
    cells.set('reviews', amountOf(reviewCount ?? ratingCount));
    cells.set('condition', termOf(node.itemCondition ?? offer.itemCondition).replace(/Condition$/, ''));
    for (const key of [...OPTIONS, ...DETAILS])
      this.#attributes.set(cells, key, this.#wordsOf(node[key]), Boolean(parent) && OPTIONS.includes(key));
    for (const { name, value, unitText } of [parent, own].flatMap((one) =>
      objectsOf(one?.additionalProperty),
    )) {
      const values = typeof value === 'boolean' ? [String(value)] : this.#wordsOf(value);
      const withUnit = values.map((text) => `${text} ${textOf(unitText)}`.trim());
      this.#attributes.set(cells, textOf(name), withUnit, false);
    }
    this.#rows.add(cells, [node], line);
  }
}

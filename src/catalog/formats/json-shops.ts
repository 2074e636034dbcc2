// Tells a shop's JSON from any other. The readers themselves are loaded only when needed.
import { isObject, type Json, type JsonObject } from '../../wire/json.js';
import type { Importer, Reading } from '../reading.js';

interface JsonShop {
  name: string;
  /** The keys through which a document leads to its products. */
  wrappers: string[];
  isProduct: (object: JsonObject) => boolean;
  load: () => Promise<new (reading: Reading) => Importer<JsonObject>>;
}

const MAX_WRAPPERS = 8;
const hasAny = (object: JsonObject, ...keys: string[]) => keys.some((key) => key in object);

function isShopifyProduct(product: JsonObject): boolean {
  const { variants, admin_graphql_api_id: id = product.id } = product;
  if (!('title' in product)) return false;
  // A script that flattens the API's products keeps their ids, but moves the price up from the variants.
  if (typeof id === 'string' && id.startsWith('gid://shopify/Product/'))
    return typeof variants === 'object' || !Object.keys(product).some((key) => /price(?!Range)/i.test(key));
  const variant: Json | undefined = Array.isArray(variants) ? variants[0] : undefined;
  if (!isObject(variants))
    return (
      isObject(variant) &&
      'price' in variant &&
      hasAny(product, 'handle', 'body_html') &&
      ('body_html' in product || hasAny(variant, 'option1', 'inventory_policy', 'selectedOptions'))
    );
  return 'handle' in product && hasAny(variants, 'edges', 'nodes');
}

const isStoreApiProduct = ({ prices }: JsonObject) => isObject(prices) && 'currency_minor_unit' in prices;

const isRestApiProduct = (product: JsonObject) =>
  hasAny(product, 'regular_price', 'price_html', 'permalink') &&
  hasAny(product, 'name', 'title') &&
  (hasAny(product, 'catalog_visibility', 'purchase_note', 'price_html') ||
    Array.isArray(product.meta_data) ||
    (['permalink', 'stock_status', 'type'].every((key) => key in product) && Array.isArray(product.images)));

export const isSchemaProduct = (node: JsonObject) =>
  [node['@type']]
    .flat()
    .some(
      (type) =>
        typeof type === 'string' &&
        /^(schema:|https?:\/\/schema\.org\/)?(Product(Group|Model)?|IndividualProduct|SomeProducts)$/i.test(
          type,
        ),
    );

const SHOPS: JsonShop[] = [
  {
    name: 'Shopify',
    wrappers: 'data products product productByHandle collection edges nodes node'.split(' '),
    isProduct: isShopifyProduct,
    load: async () => (await import('./shopify-json.js')).ShopifyJsonImporter,
  },
  {
    name: 'WooCommerce',
    wrappers: ['products', 'product'],
    isProduct: (product) => isStoreApiProduct(product) || isRestApiProduct(product),
    load: async () => (await import('./woocommerce-json.js')).WooCommerceJsonImporter,
  },
  {
    name: 'schema.org',
    wrappers:
      '@graph mainEntity itemListElement dataFeedElement hasOfferCatalog item itemOffered product'.split(' '),
    isProduct: isSchemaProduct,
    load: async () => (await import('./schema-org.js')).SchemaOrgImporter,
  },
];

function holdsProduct(shop: JsonShop, value: unknown, depth = 0): boolean {
  if (depth > MAX_WRAPPERS) return false;
  if (Array.isArray(value)) return value.some((inner) => holdsProduct(shop, inner, depth + 1));
  if (!isObject(value) || 'objectID' in value || isObject(value.uuid)) return false;
  return shop.isProduct(value) || shop.wrappers.some((key) => holdsProduct(shop, value[key], depth + 1));
}

/** The shop whose products these values are, or hold. */
export function findJsonShop(values: unknown[]): JsonShop | undefined {
  return SHOPS.find((shop) => holdsProduct(shop, values));
}

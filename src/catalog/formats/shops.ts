import type { Importer, Reading } from '../reading.js';
import { isMerchantSheet, MerchantImporter } from './google-merchant.js';
import { isMagento, MagentoImporter } from './magento.js';
import type { Row } from './rows.js';
import { Header } from './shop-row.js';
import { isShopify, ShopifyImporter } from './shopify.js';
import { isWooCommerce, WooCommerceImporter } from './woocommerce.js';

function merchantRows({ names }: Header, reading: Reading): Importer<Row> {
  const merchant = new MerchantImporter(reading);
  return { add: (row, line) => merchant.add(new Map(names.map((name, at) => [name, row[at] ?? ''])), line) };
}

const SHOPS: [
  name: string,
  test: (header: Header) => boolean,
  (header: Header, reading: Reading) => Importer<Row>,
][] = [
  ['Shopify', isShopify, (header, reading) => new ShopifyImporter(header, reading)],
  ['WooCommerce', isWooCommerce, (header, reading) => new WooCommerceImporter(header, reading)],
  ['Magento', isMagento, (header, reading) => new MagentoImporter(header, reading)],
  ['Google Merchant', isMerchantSheet, merchantRows],
];

/** The importer for a table whose header is that of a known shop's export. */
export function findShopImporter(names: string[], reading: Reading): Importer<Row> | undefined {
  const header = new Header(names);
  const [name, , createImporter] = SHOPS.find(([, test]) => test(header)) ?? [];
  if (!createImporter) return undefined;
  reading.format = `${name} ${reading.format}`;
  return createImporter(header, reading);
}

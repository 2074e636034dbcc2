// The readers that are loaded only when their export is met. `shops.ts` knows each by its header.
import type { Reading } from '../reading.js';
import { readBigCommerce } from './bigcommerce.js';
import { readEbay } from './ebay.js';
import { readMagento } from './magento.js';
import { translatePrestaShop } from './prestashop-languages.js';
import { readPrestaShop, readPrestaShopList } from './prestashop.js';
import { ShopExport } from './shop-export.js';
import type { Entry, Header } from './shop-row.js';
import { readSquare } from './square.js';
import { readSquarespace } from './squarespace.js';
import { readWix } from './wix.js';
import { WooCommerceImporter } from './woocommerce.js';

export { translateWooCommerce } from './woocommerce-languages.js';

function readWooCommerce(entries: Entry[], shop: ShopExport): void {
  const importer = new WooCommerceImporter(shop);
  for (const { row, line } of entries) importer.add(row, line);
  importer.finish();
}

const READERS = {
  BigCommerce: readBigCommerce,
  eBay: readEbay,
  Magento: readMagento,
  PrestaShop: readPrestaShop,
  'PrestaShop list': readPrestaShopList,
  Square: readSquare,
  Squarespace: readSquarespace,
  Wix: readWix,
  WooCommerce: readWooCommerce,
};

export type RareShop = keyof typeof READERS;

export function readRareShop(name: RareShop, header: Header, entries: Entry[], reading: Reading): void {
  reading.format = `${name} ${reading.format}`;
  const shop = new ShopExport(name === 'PrestaShop' ? translatePrestaShop(header) : header, reading);
  for (const { row } of entries) shop.see(row);
  READERS[name](entries, shop);
  shop.reportUnused();
}

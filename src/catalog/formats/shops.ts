import type { Importer, Reading } from '../reading.js';
import { isMerchantSheet, MerchantImporter } from './google-merchant.js';
import type { RareShop } from './rare-shops.js';
import type { Row } from './rows.js';
import { ShopExport } from './shop-export.js';
import { Header, type Entry } from './shop-row.js';
import { isShopify, ShopifyImporter } from './shopify.js';
import { findOwnWords, isWooCommerce, WooCommerceImporter } from './woocommerce.js';

/** An importer whose code may have to be loaded before it can finish. */
export interface TableImporter {
  add(row: Row, line: number): void;
  finish?(): void | Promise<void>;
}

const PRICE_WITH_OR_WITHOUT_TAX =
  /tax|base|final|ht$|ttc$|imp|iva|netto|brutto|mwst|btw|[ie][nx]cl|kdv|vergi|tass/;

/** The back office translates the names of this list's columns, but keeps their order. */
function isPrestaShopList(header: Header): boolean {
  const [id = '', , , , category = '', net = '', gross = '', quantity = ''] = header.keys;
  return (
    header.has('productid', 'name', 'reference', 'pricetaxexcl', 'pricetaxincl') ||
    (/^(product)?id$/.test(id) &&
      /^[ck]ategor/.test(category) &&
      [net, gross].every((key) => PRICE_WITH_OR_WITHOUT_TAX.test(key)) &&
      /^(quanti|cantidad|menge|aantal|hoeveelheid|ilosc|miktar|adet)/.test(quantity))
  );
}

const RARE_SHOPS: [RareShop, (header: Header, sample: Row[]) => boolean][] = [
  [
    'Magento',
    (header) =>
      header.has('sku', 'producttype') &&
      header.hasAny('attributesetcode', 'additionalattributes', 'configurablevariations', 'productonline'),
  ],
  ['Wix', (header) => header.has('fieldtype', 'name') && header.hasAny('handleid', 'handle')],
  [
    'Squarespace',
    (header) =>
      header.has('title') &&
      (header.hasAny('productidnoneditable', 'producttypenoneditable', 'variantidnoneditable') ||
        header.has('hostedimageurls', 'producturl')),
  ],
  [
    'Square',
    (header) =>
      header.has('itemname') &&
      (header.has('squareonlineitemvisibility') ||
        (header.has('variationname') && header.hasAny('token', 'referencehandle'))),
  ],
  [
    'PrestaShop',
    (header) =>
      header.matching(
        /^[ck]ategor\w+xyz$|url.*xyz$|^(activ[eo]|actif|aktywny|attivo|aktiv)0(lub)?1$|^taxrules?id$/,
      ).length > 0 &&
      header.hasAny('name', 'nazwa', 'nom', 'nombre', 'nome') &&
      header.matching(/^price(tax|$)|^(cena|prix|precio|prezzo|preis|preco).*(tto|ht|ttc|[ck]l|iva)/).length >
        0,
  ],
  ['PrestaShop list', isPrestaShopList],
  [
    'eBay',
    (header) =>
      header.hasAny('title', 'itemtitle') &&
      (header.matching(/^actionsiteid/).length > 0 ||
        (header.hasAny('itemnumber', 'itemid', 'action') &&
          (header.hasAny('variationdetails', 'ebaycategory1name', 'categoryleafname') ||
            (header.hasAny('startprice', 'currentprice') &&
              header.hasAny('customlabelsku', 'customlabel', 'relationshipdetails', 'listingsite'))))),
  ],
  [
    'BigCommerce',
    (header, sample) =>
      header.has('productname', 'productcodesku') ||
      header.has('name', 'calculatedprice', 'productvisible') ||
      (header.has('item', 'name') &&
        sample.some((row) => /^(product|variant|image)$/i.test(header.get(row, 'item'))) &&
        header.hasAny(
          'inventorytracking',
          'isvisible',
          'imageurlimport',
          'internalimageurlexport',
          'options',
        )),
  ],
];

function merchantRows({ names }: Header, reading: Reading): Importer<Row> {
  const merchant = new MerchantImporter(reading);
  return { add: (row, line) => merchant.add(new Map(names.map((name, at) => [name, row[at] ?? ''])), line) };
}

function shopRows(shop: ShopExport, importer: Required<Importer<Row>>): Importer<Row> {
  return {
    add(row, line) {
      shop.see(row);
      importer.add(row, line);
    },
    finish() {
      importer.finish();
      shop.reportUnused();
    },
  };
}

/** Holds the rows, as any reader that joins variants must, until the rarer readers are loaded. */
function heldRows(
  read: (readers: typeof import('./rare-shops.js'), entries: Entry[]) => void,
): TableImporter {
  const entries: Entry[] = [];
  return {
    add: (row, line) => void entries.push({ row, line }),
    finish: async () => read(await import('./rare-shops.js'), entries),
  };
}

/** A few columns cut from an export are none: its reader would skip their rows, or fill in what they lack. */
const isWholeExport = (header: Header) =>
  (isMerchantSheet(header) && header.has('title', 'link')) ||
  header.keys.length >= 25 ||
  header.keys.some((key) => /descri|^body|beschreibung/.test(key));

/** The importer for a table that is a known shop's export, by its header or its first rows. */
export function findShopImporter(
  names: string[],
  sample: Row[],
  reading: Reading,
  asPlainTable: () => Importer<Row>,
): TableImporter | undefined {
  const header = new Header(names);
  if (reading.isPatch && !isWholeExport(header)) return undefined;
  const Common = isShopify(header)
    ? ShopifyImporter
    : isWooCommerce(header)
      ? WooCommerceImporter
      : undefined;
  if (Common) {
    reading.format = `${Common === ShopifyImporter ? 'Shopify' : 'WooCommerce'} ${reading.format}`;
    const shop = new ShopExport(header, reading);
    return shopRows(shop, new Common(shop));
  }
  const [rare] = RARE_SHOPS.find(([, test]) => test(header, sample)) ?? [];
  if (rare) return heldRows(({ readRareShop }, entries) => readRareShop(rare, header, entries, reading));
  if (isMerchantSheet(header)) {
    reading.format = `Google Merchant ${reading.format}`;
    reading.isShopFormat = true;
    return merchantRows(header, reading);
  }
  const { type, visibility } = findOwnWords(names, sample);
  if (type === -1 && visibility === -1) return undefined;
  return heldRows(({ readRareShop, translateWooCommerce }, entries) => {
    const translated = translateWooCommerce(names, sample);
    if (translated) return readRareShop('WooCommerce', translated, entries, reading);
    const plain = asPlainTable();
    for (const { row, line } of entries) plain.add(row, line);
    plain.finish?.();
  });
}

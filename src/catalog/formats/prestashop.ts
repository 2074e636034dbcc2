import { parseBoolean } from '../values/booleans.js';
import type { Cells } from './flatten.js';
import { isInStock, roundMoney, type ShopExport } from './shop-export.js';
import { pathOf } from './shop-families.js';
import { isSaleOn, splitList, type Entry } from './shop-row.js';

/** The root of every shop's categories, which is no choice for a shopper. */
const ROOT = /^(home|accueil|inicio|início|startseite|strona główna)( > |$)/i;

/** This address works whatever the shop's friendly URLs are. */
const linkOf = (id: string) => (/^\d+$/.test(id) ? `/index.php?controller=product&id_product=${id}` : '');

/** Categories may be given by their ids, which mean nothing to a shopper. */
const categoriesOf = (paths: string[]) =>
  paths.map((path) => path.replace(ROOT, '')).filter((path) => !/^\d*$/.test(path));

function salePriceOf(price: string, { row, line }: Entry, shop: ShopExport): number | undefined {
  const get = (...keys: string[]) => shop.header.get(row, ...keys);
  const [regular, amount, percent] = [price, get('discountamount'), get('discountpercent')].map((text) =>
    shop.amount(text.replace(/\s*%$/, '')),
  );
  if (!regular || !(amount || percent)) return undefined;
  const [from = '', to = ''] = ['discountfrom', 'discountto'].map((key) =>
    get(`${key}yyyymmdd`, key).replace(/^0000-00-00.*/, ''),
  );
  if (!isSaleOn(from, to, line, shop.reading)) return undefined;
  return roundMoney(amount ? regular - amount : regular * (1 - percent! / 100));
}

/** The layout of the import. Its names end in hints, such as `(x,y,z...)`, that releases word differently. */
export function readPrestaShop(entries: Entry[], shop: ShopExport): void {
  const { header } = shop;
  const starting = (start: string) => header.matching(new RegExp(`^(${start})`));
  const prices = [...starting('pricetaxincl'), ...starting('pricetaxexcl'), 'price'];
  const [showPrice, forOrder, features] = [
    starting('showprice'),
    starting('availablefororder'),
    starting('features?(name|$)'),
  ];
  const [images, whenSoldOut] = [starting('imageurl'), starting('outofstock|actionwhenoutofstock')];
  for (const entry of entries) {
    const isShown =
      shop.isShown(entry, ['active01', 'active']) &&
      shop.isShown(entry, ['visibility'], /^(both|catalog|search|everywhere)$/i, /^(none|nowhere)$/i);
    if (!isShown) continue;
    const get = (...keys: string[]) => header.get(entry.row, ...keys);
    const id = header.getId(entry.row, 'productid') || header.getId(entry.row, 'id');
    const price = parseBoolean(get(...showPrice)) === false ? '' : get(...prices);
    const paths = splitList(get('categoriesxyz', 'categories'), /[,|]/).map((path) => pathOf(path));
    const isForSale = parseBoolean(get(...forOrder)) !== false;
    const cells: Cells = new Map();
    cells.set('id', id || get('reference') || `line-${entry.line}`);
    cells.set('title', get('name'));
    cells.set('description', get('description', 'summary', 'shortdescription'));
    cells.set('brand', get('brand', 'manufacturer').replace(/^\d+$/, ''));
    cells.set('category', categoriesOf(paths));
    cells.set('tags', splitList(get('tagsxyz', 'tags'), ','));
    cells.set('price', price);
    cells.set('sale_price', salePriceOf(price, entry, shop));
    // 1 allows orders when there is no stock.
    cells.set(
      'available',
      isForSale && (isInStock(get('quantity')) || shop.amount(get(...whenSoldOut)) === 1),
    );
    cells.set('sku', get('reference'));
    cells.set('ean', get('ean13', 'upc', 'isbn'));
    cells.set('condition', get('condition'));
    cells.set('image', get(...images));
    cells.set('url', linkOf(id));
    const values = new Map<string, string[]>();
    for (const feature of splitList(get(...features), /[,|](?=[^,|:]+:)/)) {
      const [name = '', value = ''] = feature.split(':').map((part) => part.trim());
      if (value !== '') values.set(name, [...(values.get(name) ?? []), value]);
    }
    for (const [name, list] of values) shop.attributes.set(cells, name, list, false);
    shop.add(cells, entry);
  }
}

const LIST_COLUMNS = 'productid image name reference category pricetaxexcl pricetaxincl quantity'.split(' ');
const STATUS = /^(statu[st]|etat|estado|stato|stan|durum|wyswietlany)$/;

/** The back office's list of products. Where its names are translated, its columns are known by their order. */
export function readPrestaShopList(entries: Entry[], shop: ShopExport): void {
  const { header, reading } = shop;
  const isEnglish = header.has('productid', 'name', 'pricetaxexcl', 'pricetaxincl');
  const [id = '', image = '', name = '', reference = '', category = '', net = '', gross = '', quantity = ''] =
    isEnglish ? LIST_COLUMNS : header.keys;
  const [status = ''] = header.matching(STATUS);
  // From 1.7 to 8, "Status" is the list's warning badge: 1 when there is no stock, whether or not it is enabled.
  const isBadge =
    id === 'productid' &&
    entries.every(
      ({ row }) => parseBoolean(header.get(row, status)) === !isInStock(header.get(row, quantity) || '1'),
    );
  if (entries[0] && (isBadge || status === '')) {
    reading.report(
      entries[0].line,
      'This PrestaShop export does not say which products are disabled, so all are read. Filter the list to enabled products before you export it.',
    );
  }
  for (const entry of entries) {
    if (!isBadge && !shop.isShown(entry, [status])) continue;
    const get = (...keys: string[]) => header.get(entry.row, ...keys);
    const cells: Cells = new Map();
    cells.set('id', header.getId(entry.row, id) || `line-${entry.line}`);
    cells.set('title', get(name));
    cells.set('category', categoriesOf([get(category)]));
    cells.set('price', get(gross, net));
    cells.set('available', isInStock(get(quantity)));
    cells.set('sku', get(reference));
    cells.set('image', get(image));
    cells.set('url', linkOf(header.getId(entry.row, id)));
    shop.add(cells, entry);
  }
}

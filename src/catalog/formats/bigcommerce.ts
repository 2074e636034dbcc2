// Reads BigCommerce's newer export (Product, Variant and Image rows) and its legacy ones (Product, SKU and Rule rows).
import { isObject, type Json } from '../../wire/json.js';
import { parseBoolean } from '../values/booleans.js';
import { decodeEntities } from '../values/html.js';
import type { Cells } from './flatten.js';
import type { Row } from './rows.js';
import { isInStock, roundMoney, type ShopExport } from './shop-export.js';
import { joinInOrder, pathOf, type Family } from './shop-families.js';
import { splitList, type Entry, type Header } from './shop-row.js';

type Pair = [name: string, value: string];

const KIND = ['item', 'itemtype'];
const NAME = ['name', 'productname'];
const SKU = ['sku', 'productcodesku', 'code'];
const VISIBLE = ['isvisible', 'productvisible'];
const STOCK = ['currentstock', 'currentstocklevel', 'stocklevel'];

/** `Type=Swatch|Name=Color|Value=Red[#f00]`, with nothing before the next option, or `[CS]Color=Red:#f00,[RT]Size=M`. */
function optionsOf(row: Row, header: Header): Pair[] {
  const newer = splitList(header.get(row, 'options'), /Type=\w+\|/).map((option) =>
    /^Name=([^|]*)\|Value=(.*)/s.exec(option.replace(/\[(#|https?:)[^[\]]*\]$/, '')),
  );
  const legacy = splitList(header.get(row, ...NAME), /(?:^|,\s*)\[[A-Z]{1,2}\]/).map((option) =>
    /^([^=]*)=(.*)/s.exec(option.replace(/:(#|https?:|\S+\.(png|jpe?g|gif)$).*/, '')),
  );
  return [...newer, ...legacy].flatMap((match) => (match ? [[match[1]!, match[2]!.trim()] as Pair] : []));
}

/** A list in JSON, or in the legacy export `name=value;"name=value"`. */
function customFieldsOf(text: string): Pair[] {
  if (!text.startsWith('[')) {
    const pairs = splitList(text, ';').map((pair) => /^"?([^=]+)=(.*?)"?$/s.exec(pair));
    return pairs.flatMap((match) => (match ? [[match[1]!, match[2]!] as Pair] : []));
  }
  try {
    return (JSON.parse(text) as Json[])
      .filter(isObject)
      .flatMap(({ name, value }) =>
        typeof name === 'string' && typeof value === 'string' ? [[name, value] as Pair] : [],
      );
  } catch {
    return [];
  }
}

/** The newer export gives only the ids of categories, which mean nothing to a shopper. */
function categoriesOf(row: Row, header: Header): string[] {
  const detailed = splitList(header.get(row, 'categorydetails'), '|').map((details) =>
    details.split('Category Path:').at(-1)!,
  );
  const listed = splitList(decodeEntities(header.get(row, 'category', 'categories', 'categorystring')), ';');
  return [...detailed, ...listed].map((path) => pathOf(path)).filter((path) => !/^\d*$/.test(path));
}

/** The picture that is marked as the thumbnail, or else the first, among these rows. */
function imageOf(rows: Row[], header: Header): string {
  const numbers = header.numbers(/^productimage(?:file|url)(\d+)$/);
  const images = rows.flatMap((row) => [
    [
      header.get(row, 'variantimageurl', 'internalimageurlexport', 'imageurlimport'),
      header.get(row, 'imageisthumbnail'),
    ],
    ...numbers.map((at) => [
      header.get(row, `productimageurl${at}`, `productimagefile${at}`),
      header.get(row, `productimageisthumbnail${at}`),
    ]),
    [/Image URL: ([^|,\s]+)/.exec(header.get(row, 'images', 'productimages'))?.[1] ?? ''],
  ]);
  const given = images.filter(([address]) => address !== '');
  const [address = ''] = given.find(([, isThumbnail]) => parseBoolean(isThumbnail)) ?? given[0] ?? [];
  return /^\w\/\d+\//.test(address) ? `/product_images/${address}` : address;
}

/** A rule sets a price, `[FIXED]20`, or changes it: `[ADD]5`, `[REMOVE]10%`. */
function applyRule(price: string | number, rule: string, shop: ShopExport): string | number {
  const [, action = 'FIXED', written = '', percent] = /^(?:\[(\w+)\])?(.*?)(%)?$/s.exec(rule)!;
  const [base, change] = [typeof price === 'number' ? price : shop.amount(price), shop.amount(written)];
  if (!change) return price;
  if (action === 'FIXED') return change;
  if (!base) return price;
  return roundMoney(base + (action === 'REMOVE' ? -1 : 1) * (percent ? (base * change) / 100 : change));
}

function setPrices(cells: Cells, row: Row, product: Row, rules: Row[], shop: ShopExport): void {
  const { header } = shop;
  // An export writes 0.00 for a price that is not set.
  const get = (source: Row, key: string) => header.get(source, key).replace(/^\D?0([.,]0+)?$/, '');
  const priced = get(row, 'price') === '' ? product : row;
  let price: string | number = header.get(priced, 'price', 'calculatedprice');
  let sale: string | number = get(row, 'saleprice') || get(priced, 'saleprice');
  for (const rule of rules) {
    price = applyRule(price, header.get(rule, 'price'), shop);
    if (sale !== '') sale = applyRule(sale, header.get(rule, 'price'), shop);
  }
  cells.set('price', price);
  cells.set('sale_price', sale);
  cells.set('old_price', get(row, 'retailprice') || get(priced, 'retailprice'));
}

function sharedCells(product: Row, shop: ShopExport): Cells {
  const get = (...keys: string[]) => shop.header.get(product, ...keys);
  const cells: Cells = new Map();
  cells.set('title', decodeEntities(get(...NAME)));
  cells.set('description', get('description', 'productdescription').replaceAll('\\n', ' '));
  cells.set('brand', decodeEntities(get('brandname', 'brand')));
  cells.set('category', categoriesOf(product, shop.header));
  cells.set('url', get('producturl'));
  if (parseBoolean(get('showproductcondition'))) cells.set('condition', get('productcondition'));
  for (const [name, value] of customFieldsOf(get('customfields', 'productcustomfields'))) {
    // Themes and apps keep their settings under names that start with an underscore.
    if (name.startsWith('_')) shop.reading.leaveOut(name);
    else shop.setCustom(cells, name, [decodeEntities(value)].filter(Boolean));
  }
  return cells;
}

function addProduct({ product, members }: Family, shop: ShopExport): void {
  const { header } = shop;
  const get = (...keys: string[]) => header.get(product.row, ...keys);
  const ofKind = (kind: RegExp) => members.filter(({ row }) => kind.test(header.get(row, ...KIND)));
  const variants = ofKind(/^(variant|sku)$/i);
  const allRules = ofKind(/^rule$/i).map(({ row }) => ({
    row,
    sku: header.get(row, ...SKU),
    when: optionsOf(row, header),
  }));
  const group =
    header.getId(product.row, 'id') ||
    header.getId(product.row, 'productid') ||
    get(...SKU) ||
    `line-${product.line}`;
  const image = imageOf(
    [product, ...ofKind(/^image$/i)].map(({ row }) => row),
    header,
  );
  const tracking = get('inventorytracking', 'trackinventory', 'productinventoried');
  const isUncounted = /^(none|n)$/i.test(tracking);
  const shared = sharedCells(product.row, shop);
  for (const entry of variants.length > 0 ? variants : [product]) {
    const { row } = entry;
    const sku = header.get(row, ...SKU);
    const options = entry === product ? [] : optionsOf(row, header);
    // A rule names a SKU, or the values that each of some options may have.
    const isChosen = (when: Pair[], wanted: string) =>
      when.some(
        ([name, value]) => name === wanted && options.some((own) => own[0] === name && own[1] === value),
      );
    const rules = allRules
      .filter(({ sku: named, when }) =>
        named ? named === sku : when.length > 0 && when.every(([name]) => isChosen(when, name)),
      )
      .map((rule) => rule.row);
    if (![row, ...rules].every((source) => shop.isShown({ row: source, line: entry.line }, VISIBLE)))
      continue;
    const isForSale = [product.row, row, ...rules].every(
      (source) => parseBoolean(header.get(source, 'allowpurchases')) !== false,
    );
    const cells: Cells = new Map(shared);
    cells.set(
      'id',
      entry === product ? group : `${group}/${sku || options.map(([, value]) => value).join('/')}`,
    );
    cells.set('group', group);
    setPrices(cells, row, product.row, rules, shop);
    const stock = header.get(/product/i.test(tracking) ? product.row : row, ...STOCK);
    cells.set('available', isForSale && (isUncounted || isInStock(stock)));
    shop.setSku(cells, sku, get(...SKU));
    cells.set('ean', header.get(row, 'upcean', 'productupcean', 'globaltradenumber'));
    cells.set('image', (entry !== product && imageOf([row, ...rules], header)) || image);
    for (const [name, value] of options) shop.attributes.set(cells, name, [value], true);
    shop.add(cells, entry, product.row);
  }
}

export function readBigCommerce(entries: Entry[], shop: ShopExport): void {
  const isMember = ({ row }: Entry) =>
    /^(variant|sku|rule|image|video)$/i.test(shop.header.get(row, ...KIND));
  for (const family of joinInOrder(entries, shop, isMember))
    if (shop.isShown(family.product, VISIBLE)) addProduct(family, shop);
}

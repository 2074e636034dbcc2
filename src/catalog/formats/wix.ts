// Reads both of Wix's layouts: the older has `handleId` and surcharges, the newer `handle` and media rows.
import { quote } from '../reading.js';
import { parseBoolean } from '../values/booleans.js';
import { WEB_ADDRESS } from '../values/links.js';
import type { Cells } from './flatten.js';
import type { Row } from './rows.js';
import { isInStock, roundMoney, type ShopExport } from './shop-export.js';
import { nameOfSlug, type Family } from './shop-families.js';
import { splitList, type Entry } from './shop-row.js';

const HANDLE = ['handleid', 'handle'];
const MEDIA = ['productimageurl', 'media'];
/** A swatch's colour comes before its name: `#ffffff:White`. */
const SWATCH = /^(#[\da-f]{3,8}|rgba?\([^)]*\))\s*:\s*/i;

/** Exports name pictures by their id in Wix's media library. */
function imageOf(list: string): string {
  const [first = ''] = splitList(list, ';');
  if (first === '' || WEB_ADDRESS.test(first)) return first;
  return `https://static.wixstatic.com/media/${/^wix:image:\/\/v1\/([^/]+)/.exec(first)?.[1] ?? first}`;
}

function setPrices(cells: Cells, row: Row, product: Row, shop: ShopExport): void {
  const { header } = shop;
  const priced = header.get(row, 'price') === '' ? product : row;
  const written = header.get(priced, 'price');
  const base = shop.amount(written);
  const surcharge = shop.amount(header.get(row, 'surcharge')) ?? 0;
  const discount = shop.amount(header.get(product, 'discountvalue')) ?? 0;
  const isAmount = /^amount$/i.test(header.get(product, 'discountmode'));
  cells.set('price', written);
  cells.set('old_price', header.get(row, 'strikethroughprice') || header.get(priced, 'strikethroughprice'));
  if (base === undefined) return;
  const price = roundMoney(base + surcharge);
  if (surcharge !== 0) cells.set('price', price);
  if (discount > 0)
    cells.set('sale_price', roundMoney(isAmount ? price - discount : price * (1 - discount / 100)));
}

function addProduct(handle: string, { product, members }: Family, shop: ShopExport): void {
  const { header } = shop;
  const get = (...keys: string[]) => header.get(product.row, ...keys);
  const variants = members.filter(({ row }) => /^variant$/i.test(header.get(row, 'fieldtype')));
  const media = [product, ...members].map(({ row }) => header.get(row, ...MEDIA)).find(Boolean) ?? '';
  const options = header.numbers(/^productoptionname(\d+)$/);
  const shared: Cells = new Map();
  shared.set('group', handle);
  shared.set('title', get('name'));
  shared.set('description', get('description', 'plaindescription'));
  shared.set('brand', get('brand'));
  shared.set('category', [
    ...splitList(get('collection'), ';'),
    ...splitList(get('categoryslugs'), ';').map(nameOfSlug),
  ]);
  shared.set('ribbon', get('ribbon'));
  const shown = variants.filter((variant) => shop.isShown(variant, ['visible']));
  for (const entry of variants.length > 0 ? shown : [product]) {
    const { row } = entry;
    const inherited = (...keys: string[]) => header.get(row, ...keys) || get(...keys);
    const cells: Cells = new Map(shared);
    const choices = options.flatMap((number) => {
      const written = inherited(`productoptiondescription${number}`, `productoptionchoices${number}`);
      const values = splitList(written, ';').map((choice) => choice.replace(SWATCH, ''));
      shop.attributes.set(cells, get(`productoptionname${number}`), values, true);
      return values;
    });
    cells.set('id', entry === product ? handle : [handle, ...choices].join('/'));
    setPrices(cells, row, product.row, shop);
    cells.set(
      'available',
      isInStock(inherited('inventory')) || parseBoolean(inherited('preorderenabled')) === true,
    );
    shop.setSku(cells, header.get(row, 'sku'), get('sku'));
    cells.set('ean', header.get(row, 'barcode'));
    cells.set('image', imageOf(header.get(row, ...MEDIA) || media));
    shop.add(cells, entry, product.row);
  }
}

export function readWix(entries: Entry[], shop: ShopExport): void {
  const { header, reading } = shop;
  const isProduct = ({ row }: Entry) => /^product$/i.test(header.get(row, 'fieldtype'));
  const families = new Map<string, Family>();
  for (const product of entries.filter(isProduct)) {
    const handle = header.get(product.row, ...HANDLE) || `line-${product.line}`;
    const earlier = families.get(handle)?.product.line;
    if (earlier)
      reading.report(
        product.line,
        `The handle ${quote(handle)} is repeated, so this row replaces the one on line ${earlier}.`,
      );
    families.set(handle, { product, members: [] });
  }
  for (const entry of entries.filter((other) => !isProduct(other))) {
    const handle = header.get(entry.row, ...HANDLE);
    const family = families.get(handle);
    if (family) family.members.push(entry);
    else reading.report(entry.line, `Skipped: no Product row has the handle ${quote(handle)}.`);
  }
  for (const [handle, family] of families)
    if (shop.isShown(family.product, ['visible'])) addProduct(handle, family, shop);
}

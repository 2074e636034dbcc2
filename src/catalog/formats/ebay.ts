// Reads Seller Hub's report of active listings, and the File Exchange layout that uploads use.
import { quote } from '../reading.js';
import type { Cells } from './flatten.js';
import { isInStock, type ShopExport } from './shop-export.js';
import { joinInOrder, pathOf, type Family } from './shop-families.js';
import { splitList, type Entry } from './shop-row.js';

const ITEM = ['itemnumber', 'itemid'];
const TITLE = ['title', 'itemtitle'];
const DETAILS = ['variationdetails', 'relationshipdetails'];
const PRICE = ['currentprice', 'startprice', 'price', 'buyitnowprice'];
const DOMAINS = Object.entries({
  'co.uk': /^(uk|gb)$/i,
  de: /^(de|germany)$/i,
  fr: /^(fr|france)$/i,
  it: /^(it|italy)$/i,
  es: /^(es|spain)$/i,
  ca: /^(ca|canada)$/i,
  'com.au': /^(au|australia)$/i,
});
/** The other ids mean different things from one category to the next. */
const CONDITIONS = new Map([
  ['1000', 'New'],
  ['3000', 'Used'],
  ['7000', 'For parts or not working'],
]);

/** `Color=Red;Blue|Size=M` */
function choicesOf(details: string): [name: string, values: string[]][] {
  return splitList(details, /[|;](?=[^|;=]+=)/).flatMap((pair) => {
    const at = pair.indexOf('=');
    return at > 0 ? [[pair.slice(0, at).trim(), splitList(pair.slice(at + 1), ';')]] : [];
  });
}

function addListing({ product, members }: Family, shop: ShopExport, settings: string): void {
  const { header, reading } = shop;
  const shared = (...keys: string[]) => header.get(product.row, ...keys);
  const setting = (name: string) => new RegExp(`${name}=(\\w+)`, 'i').exec(settings)?.[1] ?? '';
  const written = shared(...ITEM).replace(/^(\d+)[.,]0+$/, '$1');
  const number = /^\d+$/.test(written) ? written : '';
  if (written !== number)
    reading.report(
      product.line,
      `${quote(written)} is not an item number, so the listing has no link. A spreadsheet may have rounded it.`,
    );
  const group = number || `line-${product.line}`;
  const site = shared('listingsite', 'sitelisted', 'siteid') || setting('SiteID');
  const [domain] = DOMAINS.find(([, names]) => names.test(site)) ?? ['com'];
  const categories = [shared('ebaycategory1name', 'categoryleafname'), shared('ebaycategory2name')];
  // A template ends the path with the category's number.
  const path = pathOf(shared('categoryname').replace(/ \(\d+\)$/, ''));
  const condition = shared('condition', 'conditionid');
  for (const entry of members.length > 0 ? members : [product]) {
    const get = (...keys: string[]) => header.get(entry.row, ...keys);
    const inherited = (...keys: string[]) => get(...keys) || shared(...keys);
    const choices = choicesOf(get(...DETAILS));
    const cells: Cells = new Map();
    cells.set(
      'id',
      entry === product ? group : [group, ...choices.flatMap(([, values]) => values)].join('/'),
    );
    cells.set('group', group);
    cells.set('title', shared(...TITLE));
    cells.set('description', shared('description', 'subtitle'));
    cells.set('category', [...categories, path].filter(Boolean));
    cells.set('price', inherited(...PRICE));
    cells.set('currency', inherited('currency') || setting('Currency'));
    cells.set('available', isInStock(inherited('availablequantity', 'quantityavailable', 'quantity')));
    cells.set('sales', shared('soldquantity', 'purchases'));
    cells.set(
      'condition',
      /^\d+$/.test(condition) ? CONDITIONS.get(condition) : condition.replace(/^\d+-/, ''),
    );
    // Where there is no barcode, sellers write "Does not apply".
    cells.set(
      'ean',
      ['pean', 'pupc', 'pisbn'].map((key) => get(key)).find((code) => /^\d{8,}X?$/.test(code)),
    );
    // A variation's pictures follow its value: `Red=https://…`.
    cells.set('image', inherited('picurl', 'itemphotourl').replace(/^[^=/]*=/, ''));
    cells.set('url', number && `https://www.ebay.${domain}/itm/${number}`);
    for (const [at, name] of header.names.entries()) {
      const specific = /^\*?C:(.+)/.exec(name)?.[1];
      if (specific) shop.attributes.set(cells, specific, splitList(inherited(header.keys[at]!), '|'), false);
    }
    for (const [name, values] of choices) shop.attributes.set(cells, name, values, true);
    shop.add(cells, entry, product.row);
  }
}

/** A listing's row sums up its variations, which follow it. Its custom label and reserve price are the seller's secret. */
export function readEbay(entries: Entry[], shop: ShopExport): void {
  const { header } = shop;
  const action = header.matching(/^action(siteid|$)/);
  const rows = entries.filter(({ row }) => !/^#?info$/i.test(String(row[0])));
  const families = joinInOrder(rows, shop, ({ row }, product) => {
    if (/^(variation|compatibility)$/i.test(header.get(row, 'relationship'))) return true;
    const repeats = (keys: string[]) =>
      ['', header.get(product?.row ?? [], ...keys)].includes(header.get(row, ...keys));
    return header.get(row, ...DETAILS) !== '' && repeats(ITEM) && repeats(TITLE);
  });
  const isLive = (entry: Entry) =>
    !/^(end|delete|draft)/i.test(header.get(entry.row, ...action)) || shop.hide(entry);
  for (const { product, members } of families) {
    // Rows of compatibility list the cars that a part fits.
    const variations = members.filter(({ row }) => !/^compat/i.test(header.get(row, 'relationship')));
    if (isLive(product))
      addListing({ product, members: variations.filter(isLive) }, shop, header.nameOf(...action));
  }
}

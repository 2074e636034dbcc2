import { parseBoolean } from '../values/booleans.js';
import { WEB_ADDRESS } from '../values/links.js';
import type { Cells } from './flatten.js';
import { isInStock, type ShopExport } from './shop-export.js';
import { splitList, type Entry, type Header } from './shop-row.js';

/** Square tells two categories of one name apart by their token: `Drinks (2I7RGOAKS7B3EZAWQDGIRNHS)`. */
function categoriesOf(text: string): string[] {
  return splitList(text, /(?<!\\),/).map((path) =>
    path.replaceAll('\\,', ',').replace(/ ?\([A-Z\d]{24}\)/g, ''),
  );
}

/** An item has no id. Its variations share its name, and a variation's name that comes again starts another item. */
function joinByName(entries: Entry[], { header, reading }: ShopExport): Entry[][] {
  const items: Entry[][] = [];
  const open = new Map<string, Map<string, Entry>>();
  const close = (variations?: Map<string, Entry>) => variations && items.push([...variations.values()]);
  for (const entry of entries) {
    const [name, variation] = [header.get(entry.row, 'itemname'), header.get(entry.row, 'variationname')];
    if (name === '') {
      reading.report(entry.line, 'Skipped: it has no item name.');
      continue;
    }
    if (open.get(name)?.has(variation) ?? true) {
      close(open.get(name));
      open.set(name, new Map());
    }
    open.get(name)!.set(variation, entry);
  }
  for (const variations of open.values()) close(variations);
  return items.sort(([a], [b]) => a!.line - b!.line);
}

const idOf = ({ row, line }: Entry, header: Header) =>
  header.get(row, 'token', 'referencehandle', 'sku') || `line-${line}`;

/** The item library has a row for each variation, and columns for each location. */
export function readSquare(entries: Entry[], shop: ShopExport): void {
  const { header } = shop;
  const options = header.numbers(/^optionname(\d+)$/);
  const quantities = header.matching(/^currentquantity/);
  const localPrices = header.matching(/^price./);
  for (const variations of joinByName(entries, shop)) {
    const first = variations[0]!;
    for (const entry of variations) {
      const get = (...keys: string[]) => header.get(entry.row, ...keys);
      const inherited = (...keys: string[]) => get(...keys) || header.get(first.row, ...keys);
      // A variation's row may leave its item's state empty.
      const stated = (key: string) => (get(key) === '' ? { row: first.row, line: entry.line } : entry);
      const visibility = 'squareonlineitemvisibility';
      const isShown =
        (parseBoolean(inherited('archived')) !== true || shop.hide(entry)) &&
        shop.isShown(stated(visibility), [visibility], /^visible$/i, /^(hidden|unavailable|unindexed)$/i) &&
        shop.isShown(entry, ['sellable']);
      if (!isShown) continue;
      const counted = quantities.map((key) => get(key)).filter(Boolean);
      // "variable" is a price that is typed in at the till.
      const price =
        get('price').replace(/^variable$/i, '') || shop.lowest(localPrices.map((key) => get(key)));
      const cells: Cells = new Map();
      cells.set('id', idOf(entry, header));
      cells.set('group', idOf(first, header));
      cells.set('title', inherited('customerfacingname', 'itemname'));
      cells.set('description', inherited('description'));
      cells.set('category', categoriesOf(inherited('categories', 'category')));
      cells.set('price', price);
      cells.set('sale_price', get('onlinesaleprice'));
      cells.set('available', counted.length === 0 || counted.some(isInStock));
      cells.set('sku', get('sku'));
      cells.set('ean', get('gtin'));
      // A page's address has an id that the export lacks, so a bare permalink leads nowhere.
      if (WEB_ADDRESS.test(inherited('permalink'))) cells.set('url', inherited('permalink'));
      const chosen = options.filter((number) => get(`optionvalue${number}`) !== '');
      for (const number of chosen)
        shop.attributes.set(cells, inherited(`optionname${number}`), [get(`optionvalue${number}`)], true);
      if (chosen.length === 0 && variations.length > 1)
        shop.attributes.set(cells, 'Variation', [get('variationname')].filter(Boolean), true);
      shop.add(cells, entry, first.row);
    }
  }
}

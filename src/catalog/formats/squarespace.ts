import { parseBoolean } from '../values/booleans.js';
import { WEB_ADDRESS } from '../values/links.js';
import type { Cells } from './flatten.js';
import { isInStock, type ShopExport } from './shop-export.js';
import { joinInOrder, nameOfSlug, pathOf } from './shop-families.js';
import { splitList, type Entry } from './shop-row.js';

const PRODUCT_ID = ['productidnoneditable', 'productid'];

/** The export gives the slugs of the store page and of the product. */
function linkOf(page: string, slug: string): string {
  if (WEB_ADDRESS.test(slug)) return slug;
  return page && slug && `/${[...splitList(page, '/'), 'p', ...splitList(slug, '/')].join('/')}`;
}

/** A product's first row is also its first variant. The rows of the others have no title. */
export function readSquarespace(entries: Entry[], shop: ShopExport): void {
  const { header } = shop;
  const options = header.numbers(/^optionname(\d+)$/);
  const families = joinInOrder(entries, shop, ({ row }, product) => {
    const id = header.get(row, ...PRODUCT_ID);
    return id === '' ? header.get(row, 'title') === '' : id === header.get(product?.row ?? [], ...PRODUCT_ID);
  });
  for (const { product, members } of families) {
    if (!shop.isShown(product, ['visible'])) continue;
    const shared = (...keys: string[]) => header.get(product.row, ...keys);
    for (const entry of [product, ...members]) {
      const get = (...keys: string[]) => header.get(entry.row, ...keys);
      const cells: Cells = new Map();
      cells.set('id', get('variantidnoneditable', 'variantid', 'sku') || `line-${entry.line}`);
      cells.set('group', shared(...PRODUCT_ID, 'producturl') || `line-${product.line}`);
      cells.set('title', shared('title'));
      cells.set('description', shared('description'));
      cells.set(
        'category',
        splitList(shared('categories'), ',').map((path) => pathOf(path, nameOfSlug)),
      );
      cells.set('tags', splitList(shared('tags'), ','));
      cells.set('price', get('price'));
      // A sale price stays in the file after its sale is switched off.
      if (parseBoolean(get('onsale') || shared('onsale'))) cells.set('sale_price', get('saleprice'));
      cells.set('available', isInStock(get('stock')));
      cells.set('sku', get('sku'));
      cells.set('ean', get('gtin'));
      cells.set('image', shared('hostedimageurls').split(/\s/, 1)[0]);
      cells.set('url', linkOf(shared('productpage'), shared('producturl')));
      for (const number of options) {
        const name = get(`optionname${number}`) || shared(`optionname${number}`);
        shop.attributes.set(cells, name, [get(`optionvalue${number}`)].filter(Boolean), true);
      }
      shop.add(cells, entry, product.row);
    }
  }
}

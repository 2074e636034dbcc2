import { quote } from '../reading.js';
import { parseBoolean } from '../values/booleans.js';
import { decodeEntities } from '../values/html.js';
import { PATH_SEPARATOR } from '../values/trees.js';
import type { Cells } from './flatten.js';
import type { Row } from './rows.js';
import { roundMoney, type ShopExport } from './shop-export.js';
import { isSaleOn, splitList, type Entry, type Header } from './shop-row.js';

type Pairs = [code: string, values: string[]][];

/** Magento's own bookkeeping among the packed attributes. */
const INTERNAL =
  /^((has|required)_options|options_container|quantity_and_stock_status|(links|samples|msrp|url|ts|meta|custom_design|custom_layout|tax_class|special|news_from|news_to|use_config|gift_message|gift_wrapping)(_.*)?|(price|sku|weight|shipment|giftcard)_type|price_view|(tier|minimal)_price|page_layout|is_returnable|status|visibility)$/;
// The export gives these labels in the language of the back office. Only "Catalog, Search" has a comma.
const NOT_VISIBLE =
  /^(1([.,]0+)?$|(not|nicht|non|no|n[aã]o|niet|nie|ikke|inte|ej)\s|niewid|не )|individ|einzeln|görünm|değil/i;
const VISIBLE =
  /^[234](\.0+)?$|,|[ck]at[aá]l|search|such|recherche|b[uú]s[cq]|ricerca|zoek|pesquis|szuk|arama/i;

/** `size=XS,material=Wool|Nylon`. A comma starts a pair only when a code and `=` follow it. */
function unpack(text: string): Pairs {
  return splitList(text, /,(?=\s*\w+=)/).flatMap((pair) => {
    const at = pair.indexOf('=');
    const values = splitList(pair.slice(at + 1), '|').map((value) =>
      decodeEntities(value.replace(/^"(.*)"$/, '$1')),
    );
    return at > 0 ? [[pair.slice(0, at), values]] : [];
  });
}

const valueIn = (pairs: Pairs, wanted: string) => pairs.find(([code]) => code === wanted)?.[1][0] ?? '';

/** Paths start with the store's root category, which shoppers never see. `\/` is a slash inside a name. */
function pathsOf(text: string): string[] {
  const root = text.split(/[/,]/, 1)[0]!;
  const paths: string[] = [];
  for (const part of text.split(',')) {
    const continuesName = paths.length > 0 && part.startsWith(' ') && !part.trim().startsWith(root);
    if (continuesName) paths[paths.length - 1] += `,${part}`;
    else paths.push(part);
  }
  return paths
    .map((path) =>
      splitList(path, /(?<!\\)\//)
        .slice(1)
        .join(PATH_SEPARATOR)
        .replaceAll('\\/', '/'),
    )
    .filter(Boolean);
}

/** Where `url_key` is empty, Magento makes it from the name. Letters that it would transliterate are not guessed. */
function withUrlKey(row: Row, header: Header): Row {
  const at = header.keys.indexOf('urlkey');
  if (at === -1 || header.get(row, 'urlkey') !== '') return row;
  const name = header.get(row, 'name');
  if (/[^ -~]|[&@]/.test(name)) return row;
  const filled = [...row];
  filled[at] = splitList(name.toLowerCase(), /[^a-z\d]+/).join('-');
  return filled;
}

/** A configurable product lists its variants, which are simple products that are hidden on their own. */
class MagentoReader {
  readonly #entries = new Map<string, Entry>();

  constructor(private readonly shop: ShopExport) {}

  add(entry: Entry): void {
    const { header, reading } = this.shop;
    const { row, line } = entry;
    const sku = header.get(row, 'sku');
    if (sku === '') return reading.report(line, 'Skipped: it has no SKU.');
    const known = this.#entries.get(sku);
    const view = header.get(row, 'storeviewcode');
    if (!known) return void this.#entries.set(sku, entry);
    const knownView = header.get(known.row, 'storeviewcode');
    if (view !== '' && view !== knownView)
      return reading.report(line, `Skipped: it repeats ${quote(sku)} for the store view ${quote(view)}.`);
    if (view === knownView)
      reading.report(
        line,
        `The SKU ${quote(sku)} is repeated, so this row replaces the one on line ${known.line}.`,
      );
    this.#entries.set(sku, entry);
  }

  finish(): void {
    const { shop } = this;
    const variantsOf = new Map<Entry, [Entry, Pairs][]>();
    const children = new Set<Entry>();
    for (const parent of this.#entries.values()) {
      const listed = splitList(shop.header.get(parent.row, 'configurablevariations'), /\|(?=\s*sku=)/);
      const variants: [Entry, Pairs][] = [];
      for (const pairs of listed.map(unpack)) {
        const sku = valueIn(pairs, 'sku');
        const child = this.#entries.get(sku);
        if (!child) shop.reading.report(parent.line, `Its variant ${quote(sku)} is not in the file.`);
        else variants.push([child, pairs.filter(([code]) => !/^(sku|default|price|image)$/.test(code))]);
        if (child) children.add(child);
      }
      if (variants.length > 0) variantsOf.set(parent, variants);
    }
    // `product_online` is 1, or 2 or 0 for a disabled product.
    const isEnabled = (entry: Entry) =>
      shop.isShown(entry, ['productonline'], /^enabled$/i, /^(2([.,]0+)?|disabled)$/i);
    for (const entry of this.#entries.values()) {
      if (children.has(entry) || !isEnabled(entry)) continue;
      if (!shop.isShown(entry, ['visibility'], VISIBLE, NOT_VISIBLE)) continue;
      const parent = withUrlKey(entry.row, shop.header);
      for (const [variant, options] of variantsOf.get(entry) ?? [[entry, []]])
        if (isEnabled(variant)) this.#addItem(variant, parent, options);
    }
  }

  #specialPriceOf({ row, line }: Entry): string {
    const get = (key: string) => this.shop.header.get(row, key);
    const isOn =
      get('specialprice') !== '' &&
      isSaleOn(get('specialpricefromdate'), get('specialpricetodate'), line, this.shop.reading);
    return isOn ? get('specialprice') : '';
  }

  /** What a member of a set or a bundle costs now, or `''` when it is disabled or missing. */
  #priceOfMember(sku: string): string {
    const { header } = this.shop;
    const member = this.#entries.get(sku);
    if (!member || !parseBoolean(header.get(member.row, 'productonline') || true)) return '';
    return this.shop.lowest([header.get(member.row, 'price'), this.#specialPriceOf(member)]);
  }

  /** The least that a bundle can cost: its own price, if that is fixed, and the cheapest of each required option. */
  #priceOfBundle(row: Row): number | undefined {
    const { shop } = this;
    const own = shop.amount(shop.header.get(row, 'price'));
    const isFixed = /^(fixed|1)$/i.test(shop.header.get(row, 'bundlepricetype') || (own ? 'fixed' : ''));
    const required = new Map<string, number>();
    let cheapest = Infinity;
    for (const pairs of splitList(shop.header.get(row, 'bundlevalues'), /\|(?=\s*name=)/).map(unpack)) {
      const get = (code: string) => valueIn(pairs, code);
      const each = shop.amount(isFixed ? get('price') : this.#priceOfMember(get('sku')));
      if (each === undefined) continue;
      const share = isFixed && get('price_type') === 'percent' ? (own ?? 0) / 100 : 1;
      const price = each * share * (Number(get('default_qty')) || 1);
      cheapest = Math.min(cheapest, price);
      if (get('required') === '1')
        required.set(get('name'), Math.min(price, required.get(get('name')) ?? price));
    }
    const parts = [...required.values()].reduce((sum, price) => sum + price, 0);
    if (isFixed) return own === undefined ? undefined : roundMoney(own + parts);
    return cheapest === Infinity ? own || undefined : roundMoney(required.size > 0 ? parts : cheapest);
  }

  #setPrices(cells: Cells, entry: Entry, parent: Row): void {
    const { shop } = this;
    const { row } = entry;
    const type = shop.header.get(row, 'producttype').toLowerCase();
    const special = this.#specialPriceOf(entry);
    if (type === 'bundle') {
      const price = this.#priceOfBundle(row);
      // A bundle's special price is the percentage that is left to pay.
      const percentage = shop.amount(special);
      cells.set('price', price);
      if (price && percentage) cells.set('sale_price', roundMoney((price * percentage) / 100));
      return;
    }
    const members = type === 'grouped' ? splitList(shop.header.get(row, 'associatedskus'), ',') : [];
    const lowest = shop.lowest(members.map((member) => this.#priceOfMember(member.split('=', 1)[0]!)));
    cells.set('price', lowest || shop.header.get(row, 'price') || shop.header.get(parent, 'price'));
    cells.set('sale_price', special);
  }

  #addItem(entry: Entry, parent: Row, options: Pairs): void {
    const { shop } = this;
    const { header } = shop;
    const { row } = entry;
    const inherited = (...keys: string[]) => header.get(row, ...keys) || header.get(parent, ...keys);
    const urlKey = header.get(parent, 'urlkey');
    const image = [row, parent]
      .flatMap((source) =>
        ['baseimage', 'smallimage', 'thumbnailimage'].map((key) => header.get(source, key)),
      )
      .find((path) => path !== '' && path !== 'no_selection');
    const isUncounted = ['managestock', 'useconfigmanagestock'].every(
      (key) => parseBoolean(header.get(row, key)) === false,
    );
    const cells: Cells = new Map();
    cells.set('id', header.get(row, 'sku'));
    cells.set('group', header.get(parent, 'sku'));
    cells.set('title', decodeEntities(header.get(parent, 'name')));
    cells.set(
      'description',
      header.get(parent, 'description', 'shortdescription') || header.get(row, 'description'),
    );
    cells.set('brand', inherited('brand', 'manufacturer'));
    cells.set('category', pathsOf(header.get(parent, 'categories') || header.get(row, 'categories')));
    this.#setPrices(cells, entry, parent);
    cells.set('available', isUncounted || parseBoolean(header.get(row, 'isinstock')) !== false);
    shop.setSku(cells, header.get(row, 'sku'), header.get(parent, 'sku'));
    // Exports give images from the media folder, and pages by their key.
    cells.set('image', image && /^\/\w\/\w\//.test(image) ? `/media/catalog/product${image}` : image);
    cells.set('url', urlKey && `/${urlKey}.html`);
    for (const source of new Set([parent, row])) {
      for (const [code, values] of unpack(header.get(source, 'additionalattributes'))) {
        if (INTERNAL.test(code)) shop.reading.leaveOut(code);
        else shop.setCustom(cells, code, values);
      }
    }
    for (const [code, values] of options) shop.attributes.set(cells, code, values, true);
    shop.add(cells, entry, parent);
  }
}

export function readMagento(entries: Entry[], shop: ShopExport): void {
  const reader = new MagentoReader(shop);
  for (const entry of entries) reader.add(entry);
  reader.finish();
}

import { isPrivateName } from '../columns/privacy.js';
import { quote, type Importer, type Reading } from '../reading.js';
import { parseBoolean } from '../values/booleans.js';
import { decodeEntities } from '../values/html.js';
import { PATH_SEPARATOR } from '../values/trees.js';
import type { Cells } from './flatten.js';
import type { Row } from './rows.js';
import { Attributes, isSaleOn, splitList, type Header } from './shop-row.js';

interface Entry {
  row: Row;
  line: number;
}

/** Magento's own bookkeeping among the packed attributes. */
const INTERNAL =
  /^(has_options|required_options|quantity_and_stock_status|links_.*|samples_title|.*_type|price_view|is_returnable|gift_.*|msrp.*|url_.*|ts_.*)$/;

export function isMagento(header: Header): boolean {
  const ownColumns = ['attributesetcode', 'additionalattributes', 'configurablevariations', 'productonline'];
  return header.has('sku', 'producttype') && ownColumns.some((key) => header.has(key));
}

/** `size=XS,material=Wool|Nylon`. A comma starts a pair only when a code and `=` follow it. */
function unpack(text: string): [code: string, values: string[]][] {
  return splitList(text, /,(?=\s*\w+=)/).flatMap((pair) => {
    const at = pair.indexOf('=');
    const values = splitList(pair.slice(at + 1), '|').map((value) =>
      decodeEntities(value.replace(/^"(.*)"$/, '$1')),
    );
    return at > 0 ? [[pair.slice(0, at), values]] : [];
  });
}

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

/** A configurable product lists its variants, which are simple products that are hidden on their own. */
export class MagentoImporter implements Importer<Row> {
  readonly #entries = new Map<string, Entry>();
  readonly #attributes: Attributes;
  readonly #privateCodes = new Map<string, boolean>();

  constructor(
    private readonly header: Header,
    private readonly reading: Reading,
  ) {
    this.#attributes = new Attributes(reading);
    reading.hasVariants = true;
  }

  add(row: Row, line: number): void {
    const sku = this.header.get(row, 'sku');
    if (sku === '') return this.reading.report(line, 'Skipped: it has no SKU.');
    this.header.notePrivateCells(row, this.reading);
    const known = this.#entries.get(sku);
    const view = this.header.get(row, 'storeviewcode');
    if (!known) return void this.#entries.set(sku, { row, line });
    const knownView = this.header.get(known.row, 'storeviewcode');
    if (view !== '' && view !== knownView) {
      return this.reading.report(
        line,
        `Skipped: it repeats ${quote(sku)} for the store view ${quote(view)}.`,
      );
    }
    if (view === knownView) {
      this.reading.report(
        line,
        `The SKU ${quote(sku)} is repeated, so this row replaces the one on line ${known.line}.`,
      );
    }
    this.#entries.set(sku, { row, line });
  }

  finish(): void {
    const { header, reading } = this;
    const variantsOf = new Map<Entry, [Entry, [string, string[]][]][]>();
    const children = new Set<Entry>();
    for (const parent of this.#entries.values()) {
      const listed = splitList(header.get(parent.row, 'configurablevariations'), /\|(?=\s*sku=)/).map(unpack);
      const variants: [Entry, [string, string[]][]][] = [];
      for (const pairs of listed) {
        const sku = pairs.find(([code]) => code === 'sku')?.[1][0] ?? '';
        const child = this.#entries.get(sku);
        if (!child) reading.report(parent.line, `Its variant ${quote(sku)} is not in the file.`);
        else variants.push([child, pairs.filter(([code]) => !/^(sku|default|price|image)$/.test(code))]);
        if (child) children.add(child);
      }
      if (variants.length > 0) variantsOf.set(parent, variants);
    }
    for (const entry of this.#entries.values()) {
      if (children.has(entry)) continue;
      const isHidden =
        !this.#isEnabled(entry) || /^(not visible|1$)/i.test(header.get(entry.row, 'visibility'));
      for (const [variant, options] of variantsOf.get(entry) ?? [[entry, []]]) {
        if (isHidden || !this.#isEnabled(variant)) reading.privateData.add('disabled or hidden products');
        else this.#addItem(variant, entry.row, options);
      }
    }
  }

  /** `product_online` is 1, or 2 or 0 for a disabled product. */
  #isEnabled({ row }: Entry): boolean {
    const online = this.header.get(row, 'productonline');
    return online === '' || parseBoolean(online) === true;
  }

  #isPrivate(code: string): boolean {
    if (!this.#privateCodes.has(code)) this.#privateCodes.set(code, isPrivateName(code));
    return this.#privateCodes.get(code)!;
  }

  #addItem({ row, line }: Entry, parent: Row, options: [string, string[]][]): void {
    const { header, reading } = this;
    const inherited = (...keys: string[]) => header.get(row, ...keys) || header.get(parent, ...keys);
    const isOn = isSaleOn(
      header.get(row, 'specialpricefromdate'),
      header.get(row, 'specialpricetodate'),
      line,
      reading,
    );
    const urlKey = header.get(parent, 'urlkey');
    const image = inherited('baseimage', 'smallimage', 'thumbnailimage').replace(/^no_selection$/, '');
    const cells: Cells = new Map();
    cells.set('id', header.get(row, 'sku'));
    cells.set('group', header.get(parent, 'sku'));
    cells.set('title', decodeEntities(header.get(parent, 'name')));
    cells.set(
      'description',
      header.get(parent, 'description', 'shortdescription') || header.get(row, 'description'),
    );
    cells.set('category', pathsOf(header.get(parent, 'categories') || header.get(row, 'categories')));
    cells.set('price', inherited('price'));
    cells.set('sale_price', isOn ? header.get(row, 'specialprice') : '');
    cells.set('available', parseBoolean(header.get(row, 'isinstock')) !== false);
    cells.set('sku', header.get(row, 'sku'));
    // Exports give images from the media folder, and pages by their key.
    cells.set('image', /^\/\w\/\w\//.test(image) ? `/media/catalog/product${image}` : image);
    cells.set('url', urlKey && `/${urlKey}.html`);
    for (const source of new Set([parent, row])) {
      for (const [code, values] of unpack(header.get(source, 'additionalattributes'))) {
        if (this.#isPrivate(code)) reading.privateData.add(`the attribute ${quote(code)}`);
        else if (!INTERNAL.test(code)) this.#attributes.set(cells, code, values, false);
      }
    }
    for (const [code, values] of options) this.#attributes.set(cells, code, values, true);
    reading.addRow(cells, line);
  }
}

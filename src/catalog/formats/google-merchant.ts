import { plainName } from '../columns/names.js';
import { isPrivateName } from '../columns/privacy.js';
import { quote, type Importer, type Reading } from '../reading.js';
import type { Cells } from './flatten.js';
import { isSaleOn, splitList, type Header } from './shop-row.js';

const NAMES = new Map([
  ['summary', 'description'],
  ['content', 'description'],
  ['link', 'url'],
  ['image_link', 'image'],
  ['gtin', 'ean'],
  ['availability', 'available'],
  ['item_group_id', 'group'],
  ['product_type', 'category'],
]);
/** Attributes that steer ads and shipping, and mean nothing to a shopper. */
const FOR_GOOGLE =
  /^(shipping|tax|ads_|adwords_|custom_label|additional_image|lifestyle_image|identifier_exists|mobile_link|canonical_link|expiration_date|(ex|in)cluded_destination|shopping_ads|promotion_id|unit_pricing|installment|subscription|loyalty|m(in|ax)_handling|transit_time|guid|updated|pause|sale_price_effective)/;
const OPTIONS = ['color', 'size', 'material', 'pattern'];

export function isMerchantSheet(header: Header): boolean {
  const ownColumns = ['itemgroupid', 'googleproductcategory', 'salepriceeffectivedate'];
  return (
    header.has('id') &&
    (header.has('link', 'imagelink') ||
      header.has('structuredtitle') ||
      (header.has('title') && ownColumns.some((key) => header.has(key))))
  );
}

const STRUCTURED = /^(?:g:)?structured[ _](title|description)(.*)$/is;

/** The text of `<g:content>`, or of a sheet's `trained_algorithmic_media:"Wool: the coat"`. */
function structuredContent(cell: string, subAttribute: string): string | undefined {
  if (subAttribute.startsWith('.')) return subAttribute === '.content' ? cell : undefined;
  const content = cell.replace(/^(trained_algorithmic_media|default)?\s*:\s*/i, '');
  return /^".*"$/s.test(content) ? content.slice(1, -1).replaceAll('""', '"') : content;
}

/** Takes the attributes of one product, from an XML item or from a row. */
export class MerchantImporter implements Importer<Cells> {
  readonly #attributes = new Map<string, string | undefined>();

  constructor(private readonly reading: Reading) {
    reading.isShopFormat = reading.hasVariants = true;
    for (const option of OPTIONS) reading.hints.set(option, { type: 'text', isOption: true });
  }

  add(given: Cells, line: number): void {
    const cells: Cells = new Map();
    const structured = new Map<string, string>();
    let saleDates = '';
    // Atom has an id and a title of its own, which give way to Google's.
    const entries = [...given].sort(([a], [b]) => Number(a.startsWith('g:')) - Number(b.startsWith('g:')));
    for (const [name, cell] of entries) {
      if (cell === '') continue;
      if (typeof cell === 'string' && /effective.?date/i.test(name)) saleDates = cell;
      const [, field, subAttribute = ''] = STRUCTURED.exec(name) ?? [];
      if (field) {
        const content = typeof cell === 'string' && structuredContent(cell, subAttribute);
        if (content) structured.set(field.toLowerCase(), content);
        continue;
      }
      const attribute = this.#attributeOf(name);
      if (attribute !== undefined) cells.set(attribute, cell);
    }
    // Google prefers the plain attribute too.
    for (const [field, content] of structured) if (!cells.has(field)) cells.set(field, content);
    // The dates may hold slashes of their own, so the middle one parts them.
    const parts = saleDates.split('/');
    const half = Math.ceil(parts.length / 2);
    if (
      !isSaleOn(parts.slice(0, half).join('/').trim(), parts.slice(half).join('/').trim(), line, this.reading)
    )
      cells.delete('sale_price');

    const taxonomy = cells.get('google_product_category');
    cells.delete('google_product_category');
    if (!cells.has('category') && typeof taxonomy === 'string' && !/^\d+$/.test(taxonomy))
      cells.set('category', taxonomy);
    // Google's way to give up to three colours or materials.
    for (const name of ['color', 'material']) {
      const value = cells.get(name);
      if (typeof value === 'string' && value.includes('/') && value !== 'N/A')
        cells.set(name, splitList(value, '/'));
    }
    if (!cells.has('group')) cells.set('group', cells.get('id'));
    if (cells.has('id')) this.reading.addRow(cells, line);
    else this.reading.report(line, 'Skipped: it has no id.');
  }

  #attributeOf(name: string): string | undefined {
    if (!this.#attributes.has(name)) {
      const attribute = plainName(name.replace(/^g:/, '')).replaceAll(' ', '_') || name;
      const isPrivate =
        attribute === 'auto_pricing_min_price' || (isPrivateName(attribute) && !FOR_GOOGLE.test(attribute));
      if (isPrivate) this.reading.privateData.add(`the attribute ${quote(attribute)}`);
      this.#attributes.set(
        name,
        isPrivate || FOR_GOOGLE.test(attribute) ? undefined : (NAMES.get(attribute) ?? attribute),
      );
    }
    return this.#attributes.get(name);
  }
}

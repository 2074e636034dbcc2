import { isObject, type JsonObject } from '../../wire/json.js';
import { quote, type Importer, type Reading } from '../reading.js';
import { addRecord, isRecord } from './algolia-records.js';
import { FeedImporter, isFeedChange, isFeedLine } from './apisearch-feed.js';
import { flatten } from './flatten.js';
import { addFeature, isFeature } from './geojson.js';
import { findJsonShop } from './json-shops.js';
import { RowImporter } from './rows.js';
import { addWireItem, isWireItem } from './wire-items.js';

const OBJECTS_TO_FIND_FORMAT = 50;

/** A product that lists its variants gives one row for each. */
function addProduct(product: JsonObject, line: number, reading: Reading): void {
  const { variants, id } = product;
  const hasId = typeof id === 'string' || typeof id === 'number';
  if (!hasId || !Array.isArray(variants) || variants.length === 0 || !variants.every(isObject)) {
    return reading.addRow(flatten(product, line), line);
  }
  reading.hasVariants = true;
  const { options, ...shared } = product;
  const optionNames = Array.isArray(options) ? options.map((option) => isObject(option) && option.name) : [];
  variants.forEach(({ title, name, ...variant }, at) => {
    const cells = flatten({ ...shared, variants: null, ...variant, variant: title ?? name, group: id }, line);
    cells.set('id', flatten({ id: variant.id ?? variant.sku }, line).get('id') ?? `${id}-${at + 1}`);
    optionNames.forEach((optionName, number) => {
      if (typeof optionName !== 'string' || !cells.has(`option${number + 1}`)) return;
      if (optionName !== 'Title') cells.set(optionName, cells.get(`option${number + 1}`));
      cells.delete(`option${number + 1}`);
    });
    reading.addRow(cells, line);
  });
}

/** Tells from the first objects of a list what they are, and imports them all as that. */
export class ObjectImporter {
  #waiting: [value: unknown, line: number][] | undefined = [];
  #feed?: FeedImporter;
  #rows?: RowImporter;
  #shop?: Importer<JsonObject>;

  constructor(private readonly reading: Reading) {}

  add(value: unknown, line: number): void {
    if (this.#waiting) this.#waiting.push([value, line]);
    else this.#import(value, line);
  }

  /** Objects are held until this is called with enough of them, since their reader may have to be loaded. */
  async catchUp(): Promise<void> {
    if (this.#waiting && this.#waiting.length >= OBJECTS_TO_FIND_FORMAT) await this.#start();
  }

  async finish(): Promise<void> {
    await this.#start();
    this.#shop?.finish?.();
    this.#feed?.finish();
    await this.#rows?.finish();
  }

  async #start(): Promise<void> {
    const waiting = this.#waiting ?? [];
    this.#waiting = undefined;
    if (waiting.length === 0) return;
    const first = waiting.slice(0, OBJECTS_TO_FIND_FORMAT).map(([value]) => value);
    const shop = findJsonShop(first);
    if (shop) {
      this.reading.format = `${shop.name} ${this.reading.format}`;
      this.#shop = new (await shop.load())(this.reading);
    } else if (first.some(this.reading.isPatch ? isFeedChange : isFeedLine))
      this.#feed = new FeedImporter(this.reading);
    else if (first.every(Array.isArray)) this.#rows = new RowImporter(this.reading);
    for (const [value, line] of waiting) this.#import(value, line);
  }

  #import(value: unknown, line: number): void {
    const { reading } = this;
    if (this.#rows && Array.isArray(value)) {
      const cells = flatten(value, line);
      return this.#rows.add(
        Array.from(value, (_, at) => cells.get(String(at)) ?? '').map((cell) =>
          typeof cell === 'object' ? JSON.stringify(cell) : cell,
        ),
        line,
      );
    }
    // The pages of an API are often saved as a list of lists.
    if (this.#shop && Array.isArray(value) && value.every(isObject)) {
      for (const product of value) this.#shop.add(product, line);
    } else if (!isObject(value)) {
      const what = Array.isArray(value) ? 'a list' : quote(String(value));
      reading.report(line, `Skipped: ${what} is not an object.`);
    } else if (this.#shop) this.#shop.add(value, line);
    else if (this.#feed) this.#feed.add(value, line);
    else if (isWireItem(value)) addWireItem(value, line, reading);
    else if (isRecord(value, reading)) addRecord(value, line, reading);
    else if (isFeature(value)) addFeature(value, line, reading);
    else if (Object.keys(value).length === 0) reading.report(line, 'Skipped: the object is empty.');
    else addProduct(value, line, reading);
  }
}

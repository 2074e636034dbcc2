import type { Json } from '../../wire/json.js';
import type { ItemJson } from '../../wire/types.js';
import { forEachItem } from '../build-items.js';
import { checkOptions } from '../check-options.js';
import { Fault } from '../columns/convert.js';
import { MEANINGS } from '../columns/meanings.js';
import { nameKey } from '../columns/names.js';
import { planFields, type Field, type Plan } from '../columns/plan.js';
import { describeColumns } from '../describe.js';
import { hideRows, noteHiddenIds } from '../hide-rows.js';
import { readChunks, type ByteSource } from '../input/chunks.js';
import { readFile, type Catalog, type ReadCatalogOptions } from '../read-catalog.js';
import { quote, Reading } from '../reading.js';
import { resolveLinks } from '../resolve-links.js';
import { mergeSpellings } from '../spellings.js';
import type { Column } from '../table.js';
import { isRegularPrice, mapColumns, type PatchBase } from './map-columns.js';

/** `null` is an empty cell, which ends a sale. */
export interface Prices {
  price?: number;
  regular?: number;
  sale?: number | null;
  old?: number | null;
}

export interface PatchRow {
  line: number;
  id?: string;
  /** Only an item in the wire format states one. */
  type?: string;
  sku?: string;
  ean?: string;
  /** The values of Shopify's options, which with a handle name one variant. */
  options: string[];
  prices: Prices;
  stock?: number;
  /** Every other value, laid out as in an item. */
  fields: Omit<ItemJson, 'uuid'>;
}

export interface Patch extends Omit<Catalog, 'items' | 'deletions' | 'profile'> {
  rows: PatchRow[];
  /** The ids or SKUs of the rows that are deleted or hidden. */
  removals: string[];
  currency?: string;
}

/** A catalog's reader would settle these among themselves, where a patch needs the item's own values too. */
const SETTLED_LATER = new Set<string | undefined>(['id', 'price', 'sale_price', 'old_price', 'stock']);
const OPTION_COLUMN = /^option\d(name|value)$/;

const textOf = (value: Json | undefined) => (typeof value === 'string' ? value : undefined);
const numberOf = (value: Json | undefined) => (typeof value === 'number' ? value : undefined);

function readRows(plan: Plan, reading: Reading, mapped: Map<string, Column>, base: PatchBase): PatchRow[] {
  const { table } = reading;
  const isLater = ({ meaning }: Field) => SETTLED_LATER.has(meaning);
  const others: Plan = {
    ...plan,
    fields: plan.fields.map((field) => (isLater(field) ? { ...field, place: undefined } : field)),
    byMeaning: new Map([...plan.byMeaning].filter(([, field]) => !isLater(field))),
  };
  const options = table.columns.filter(({ name }) => /^option\dvalue$/.test(nameKey(name)));
  const price = mapped.get('price');
  const isRegular =
    price &&
    (isRegularPrice(price) ||
      ('sale_price' in base.mapping && !mapped.has('old_price')) ||
      mapped.has('sale_price'));
  // In JSON, a key that one line lacks says nothing of that item. A shop's export states every price.
  const isStated = (meaning: string) =>
    reading.isShopFormat
      ? mapped.has('price')
      : mapped.has(meaning) && !/JSON|feed|XML/i.test(reading.format);
  const rows: PatchRow[] = [];
  forEachItem(others, reading, ({ uuid, ...fields }, line) => {
    const codes = new Map<number, number>();
    table.forEachCell(rows.length, (column, code) => codes.set(column, code));
    const cellOf = (meaning: Field['meaning'] & string) => {
      const field = plan.byMeaning.get(meaning);
      return field?.values[codes.get(field.column.index) ?? -1];
    };
    const valueOf = (meaning: Field['meaning'] & string) => {
      const cell = cellOf(meaning);
      return cell instanceof Fault ? undefined : cell;
    };
    const amountOf = (meaning: 'sale_price' | 'old_price') =>
      isStated(meaning) && cellOf(meaning) === undefined ? null : numberOf(valueOf(meaning));
    rows.push({
      line,
      id: textOf(valueOf('id')),
      sku: textOf(valueOf('sku')),
      ean: textOf(valueOf('ean')),
      options: options.flatMap(({ index, cells }) => textOf(cells[codes.get(index) ?? -1]) ?? []),
      prices: {
        [isRegular ? 'regular' : 'price']: numberOf(valueOf('price')),
        sale: amountOf('sale_price'),
        old: amountOf('old_price'),
      },
      stock: numberOf(valueOf('stock')),
      fields,
    });
  });
  return rows;
}

function readWireRow({ item: { uuid, ...fields }, line }: Reading['wireItems'][number]): PatchRow {
  return { line, id: uuid.id, type: uuid.type, options: [], prices: {}, fields };
}

/** Reads a file of changes. Its rows hold only what the file says, with nothing made up or filled in. */
export async function readPatch(
  source: ByteSource,
  given: ReadCatalogOptions,
  base: PatchBase,
): Promise<Patch> {
  checkOptions(given);
  const options = { ...given };
  const reading = new Reading(options);
  reading.isPatch = true;
  const chunks = readChunks(source, options.onProgress);
  await readFile(chunks, reading).finally(() => chunks.return().catch(() => {}));

  const whole = reading.table;
  const hiddenRows = hideRows(reading);
  const mapped = whole.rowCount > 0 ? mapColumns(reading, base) : new Map<string, Column>();
  const key = mapped.get('id') ?? mapped.get('sku') ?? mapped.get('ean');
  if (key && reading.table !== whole) noteHiddenIds(hiddenRows, whole, reading.table, key);
  const removals = [...reading.deletions.keys(), ...hiddenRows.flatMap(({ ids = [] }) => ids)];
  reading.deletions.clear();

  const used = [...mapped.values()];
  const unused = reading.table.columns.filter((column) => !used.includes(column)).map(({ name }) => name);
  const isIgnored = (name: string) =>
    OPTION_COLUMN.test(nameKey(name)) || hiddenRows.some(({ column }) => column === name);
  options.omit = [
    ...(given.omit ?? []),
    ...unused.filter((name) => base.isWithheld(name) || isIgnored(name)),
  ];
  options.mapping = {
    ...Object.fromEntries(MEANINGS.map((meaning) => [meaning, meaning === 'category' ? undefined : null])),
    ...Object.fromEntries([...mapped].map(([use, { name }]) => [use, name])),
  } as Record<string, string | null>;
  if (options.mapping.category === undefined) delete options.mapping.category;
  const plan = planFields(reading);
  for (const [{ name }, reason] of plan.leftOut)
    if (reason === 'private' || base.isWithheld(name)) reading.privateData.add(`the column ${quote(name)}`);

  const rows = readRows(plan, reading, mapped, base);
  const partial = rows.map(({ fields }) => fields as ItemJson);
  mergeSpellings(partial, plan, options.profile);
  for (const wired of reading.wireItems) rows.push(readWireRow(wired));
  if (options.baseUrl !== undefined)
    for (const { fields } of rows) resolveLinks(fields as ItemJson, options.baseUrl);
  return {
    rows,
    removals,
    currency: plan.currency,
    problems: reading.problems,
    format: reading.format,
    columns: describeColumns(plan, reading),
    privateData: [...reading.privateData],
    hiddenRows,
    droppedColumns: [...reading.droppedColumns].map(([name, reason]) => ({ name, reason })),
  };
}

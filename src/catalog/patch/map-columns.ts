// A patch has too few rows and columns to guess from, so its columns are known by their names alone.
import { InvalidFormatError } from '../../wire/errors.js';
import { findColumn, findColumns } from '../columns/find-meanings.js';
import { isMeaning, MEANINGS, rankName, type Meaning } from '../columns/meanings.js';
import { nameKey } from '../columns/names.js';
import { quote, type Reading } from '../reading.js';
import type { Column } from '../table.js';

/** What is known of the catalog that a patch changes. */
export interface PatchBase {
  fields: string[];
  /** Its columns, by their meaning or field, where the name alone would not tell. */
  mapping: Record<string, string>;
  isWithheld(column: string): boolean;
}

/** Names that are too vague for a whole catalog, but plain in a list of changes. */
const OTHER_NAMES: Partial<Record<Meaning, RegExp>> = {
  id: /^(url)?handle$/,
  stock: /^(qty|quantity|onhand|inventoryqty)$/,
  ean: /^barcodes$/,
};
const SALE_DATES = /^(salepriceeffectivedate|datesaleprice(starts|ends)|specialprice(from|to)date)$/;
const KEYS = ['id', 'sku', 'ean'];
/** These are put to use even where the catalog does not publish them. */
const USED_IF_PRIVATE = [...KEYS, 'stock'];

function rank({ name }: Column, meaning: Meaning): number {
  // Shopify's columns start with "Variant", but a variant's id is no product's.
  const bare = meaning === 'id' ? name : name.replace(/^variant[ _]/i, '');
  return OTHER_NAMES[meaning]?.test(nameKey(bare)) ? 100 : rankName(bare, meaning);
}

/** The column of each meaning and of each of the base's fields. */
export function mapColumns({ table, options }: Reading, base: PatchBase): Map<string, Column> {
  const mapped = new Map<string, Column>();
  const omitted = findColumns(table.columns, options.omit);
  const isPrivate = (column: Column) => omitted.includes(column) || base.isWithheld(column.name);
  const free = () => table.columns.filter((column) => ![...mapped.values()].includes(column));
  function claim(use: string, column: Column | undefined) {
    if (!column || mapped.has(use) || options.mapping?.[use] === null) return;
    if (USED_IF_PRIVATE.includes(use) || !isPrivate(column)) mapped.set(use, column);
  }

  for (const [use, name] of Object.entries({ ...base.mapping, ...options.mapping }))
    if (name !== null) claim(use, findColumn(table.columns, name));
  // A field that had no meaning in the catalog has none here, whatever its name suggests.
  const plain = base.fields.filter((field) => !isMeaning(field));
  const isStock = (column: Column) => rankName(column.name, 'stock') < Infinity;
  for (const field of plain) {
    const column = findColumn(free(), field);
    if (column && !isStock(column)) claim(field, column);
  }
  // "List price" is the price of a catalog with no other, but in a patch it never is.
  const order = ['old_price' as const, ...MEANINGS];
  for (const meaning of order) {
    const fits = (column: Column) =>
      rank(column, meaning) < Infinity &&
      !(meaning === 'old_price' && isRegularPrice(column) && !free().some(isPlainPrice));
    const candidates = free().filter(fits);
    claim(meaning, candidates.sort((a, b) => rank(a, meaning) - rank(b, meaning))[0]);
  }
  const dates = free().find(
    (column) => column.filled > 0 && SALE_DATES.test(nameKey(column.name)) && !isPrivate(column),
  );
  if (dates)
    throw new InvalidFormatError(
      `A patch sets prices as they are now, so it cannot follow the dates in ${quote(dates.name)}. Give the shop's whole export, or leave that column out with --omit.`,
    );
  if (KEYS.some((key) => mapped.has(key))) return mapped;
  const names = table.columns.slice(0, 40).map(({ name }) => name);
  throw new InvalidFormatError(
    `It has no column of ids or SKUs, so the items to change are unknown. Name one with --map id=COLUMN or --map sku=COLUMN. The columns are: ${names.join(', ')}.`,
  );
}

export const isRegularPrice = ({ name }: Column): boolean => nameKey(name) === 'regularprice';
const isPlainPrice = (column: Column) =>
  rank(column, 'price') < Infinity && rank(column, 'old_price') === Infinity;

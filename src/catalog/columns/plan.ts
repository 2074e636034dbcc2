import { getOwn } from '../../wire/json.js';
import { quote, type ColumnType, type Reading } from '../reading.js';
import type { Column } from '../table.js';
import { currencyOf } from '../values/currencies.js';
import { Conventions } from './conventions.js';
import { convertColumn, type Value } from './convert.js';
import { currencyOfName, findColumns, findLevels } from './find-meanings.js';
import { inferType, isLongText } from './infer-type.js';
import { findPathSeparator } from './lists.js';
import type { Meaning } from './meanings.js';
import { plainName } from './names.js';
import { isPictureDetail } from './pictures.js';
import { sampleTexts } from './values.js';
import { judgeColumns, type Verdicts } from './withhold.js';

/** What one column becomes in every item. */
export interface Field {
  column: Column;
  name: string;
  type: ColumnType;
  meaning?: Meaning;
  /** One for each of the column's `cells`. */
  values: Value[];
  /** Undefined for a column that only feeds another, as latitude feeds the coordinate. */
  place?: 'indexed_metadata' | 'metadata';
  isSearched: boolean;
  isExact: boolean;
  currency?: string;
}

export interface Plan extends Pick<Verdicts, 'withheld' | 'doubts' | 'isIdGuessed'> {
  fields: Field[];
  byMeaning: Map<Meaning, Field>;
  /** The fields that together make `category`, from the top. */
  levels: Field[];
  /** The columns that no item holds, and why. */
  leftOut: Map<Column, 'omitted' | 'private' | 'empty'>;
  currency?: string;
}

const TYPES: Record<Meaning, ColumnType> = {
  id: 'code',
  title: 'text',
  description: 'prose',
  brand: 'text',
  price: 'number',
  sale_price: 'number',
  old_price: 'number',
  currency: 'code',
  available: 'boolean',
  stock: 'number',
  category: 'text',
  tags: 'text',
  sku: 'code',
  ean: 'code',
  image: 'link',
  url: 'link',
  rating: 'number',
  reviews: 'number',
  sales: 'number',
  priority: 'number',
  group: 'code',
  latitude: 'number',
  longitude: 'number',
  coordinates: 'number',
};
const FEEDS_ANOTHER = new Set<Meaning | undefined>([
  'id',
  'sale_price',
  'latitude',
  'longitude',
  'coordinates',
]);
const KEEPS_OWN_NAME = new Set<Meaning | undefined>([...FEEDS_ANOTHER, 'stock']);
const ALWAYS_SEARCHED = new Set<Meaning | undefined>([
  'title',
  'description',
  'brand',
  'category',
  'tags',
  'sku',
]);
/** Nobody finds an item by these, and "Mon" or "Sat" would match them all. */
const NOT_SEARCHED = /\b(hours|currency|slug|handle)\b/;
const MAX_SEARCHED_FIELDS = 48;

const TYPES_OF_KINDS = {
  list: 'text',
  tree: 'tree',
  range: 'number',
  date: 'date',
  toggle: 'boolean',
} as const;

/** A kind that the given profile states wins over what the values suggest. */
function typeOf(column: Column, meaning: Meaning | undefined, name: string, reading: Reading): ColumnType {
  if (meaning && meaning !== 'category') return TYPES[meaning];
  let type = reading.hints.get(column.name)?.type ?? inferType(column);
  if (meaning && type !== 'tree' && !reading.hints.has(column.name))
    type = findPathSeparator(sampleTexts(column)) ? 'tree' : 'text';
  const kind = getOwn(reading.options.profile?.fields, meaning ?? name)?.kind;
  return !kind || (kind === 'list' && type === 'code') ? type : TYPES_OF_KINDS[kind];
}

function sampleStrings(values: Value[]): string[] {
  return values.slice(0, 500).flatMap((value) => [value].flat().filter((inner) => typeof inner === 'string'));
}

function placeOf({ type, meaning, values }: Pick<Field, 'type' | 'meaning' | 'values'>): Field['place'] {
  if (FEEDS_ANOTHER.has(meaning)) return undefined;
  const isLong = type === 'text' && !meaning && isLongText(sampleStrings(values));
  return type === 'prose' || type === 'link' || isLong ? 'metadata' : 'indexed_metadata';
}

function isWorthSearching({ column, type, meaning }: Field, reading: Reading): boolean {
  if (meaning) return ALWAYS_SEARCHED.has(meaning);
  if (reading.hints.get(column.name)?.isUnlisted || NOT_SEARCHED.test(plainName(column.name))) return false;
  const isOnEveryRow =
    column.cells.length === 1 && column.filled === reading.table.rowCount && column.filled > 50;
  return !isOnEveryRow && (type === 'text' || type === 'prose' || type === 'tree');
}

/** Known meanings get their names first; a column whose own name is then taken gets a number. */
function nameFields(fields: Field[], reserved: string[]): void {
  const taken = new Set(reserved);
  const isNamedByMeaning = (field: Field) =>
    field.meaning !== undefined && !KEEPS_OWN_NAME.has(field.meaning);
  for (const field of fields.toSorted((a, b) => Number(isNamedByMeaning(b)) - Number(isNamedByMeaning(a)))) {
    if (!field.place) continue;
    const base = field.name;
    if (isNamedByMeaning(field)) field.name = field.meaning!;
    else for (let copy = 2; taken.has(field.name); copy++) field.name = `${base}_${copy}`;
    taken.add(field.name);
  }
}

function findCurrency(
  byMeaning: Plan['byMeaning'],
  written: Set<string>,
  reading: Reading,
): string | undefined {
  const price = byMeaning.get('price');
  if (!price) return undefined;
  const stated = sampleStrings(byMeaning.get('currency')?.values ?? []).map(
    (mark) => currencyOf(mark) || mark.toUpperCase(),
  );
  const named = currencyOfName(price.column);
  const found = [...new Set(stated.length > 0 ? stated : named ? [named] : written)].filter((code) =>
    /^[A-Z]{3}$/.test(code),
  );
  if (found.length < 2) return found[0];
  reading.report(
    reading.table.lines[0]!,
    `${quote(price.column.name)} mixes currencies (${found.join(', ')}), so prices show as plain numbers. Export one currency at a time.`,
  );
  return undefined;
}

/** Decides what each column means, what type it has and where it goes. */
export function planFields(reading: Reading): Plan {
  const { table, options } = reading;
  const leftOut: Plan['leftOut'] = new Map();
  for (const column of findColumns(table.columns, options.omit)) leftOut.set(column, 'omitted');
  const pictureDetails = new Set(table.columns.filter(isPictureDetail));
  for (const { name } of pictureDetails) reading.hints.set(name, { isUnlisted: true });
  const remaining = () => table.columns.filter((column) => !leftOut.has(column));
  const { columns, renamed, isIdGuessed, withheld, doubts } = judgeColumns(reading, remaining());
  for (const column of withheld.keys()) leftOut.set(column, 'private');
  const candidates = remaining();
  const found = options.mapping?.category === null ? [] : findLevels(candidates, columns.get('category'));

  // An id column may also be the SKU or the title, so a column can give two fields.
  const uses: [Column, Meaning | undefined][] = [...columns].map(([meaning, column]) => [column, meaning]);
  const claimed = new Set(columns.values());
  for (const column of candidates) {
    if (column.filled === 0) leftOut.set(column, 'empty');
    else if (renamed.has(column) || !claimed.has(column)) uses.push([column, undefined]);
  }
  const typed = uses
    .sort(([a], [b]) => a.index - b.index)
    .map(([column, meaning]) => ({
      column,
      meaning,
      type: found.includes(column)
        ? 'text'
        : typeOf(column, meaning, renamed.get(column) ?? column.name, reading),
    }));
  const columnsOf = (wanted: ColumnType) =>
    typed.filter(({ type }) => type === wanted).map(({ column }) => column);
  const conventions = new Conventions(reading, columnsOf('number'), columnsOf('date'));

  let priceCurrencies = new Set<string>();
  let searched = 0;
  const fields = typed.map(({ column, meaning, type }): Field => {
    const { values, currencies } = convertColumn(column, type, meaning, conventions);
    if (meaning === 'price') priceCurrencies = currencies;
    const isAboutPicture = pictureDetails.has(column) && !meaning && !renamed.has(column);
    const field: Field = {
      column,
      name: renamed.get(column) ?? column.name,
      type,
      meaning,
      values,
      place: isAboutPicture ? 'metadata' : placeOf({ type, meaning, values }),
      isSearched: false,
      isExact: type === 'code' && !isAboutPicture && (!meaning || meaning === 'sku' || meaning === 'ean'),
      currency: type === 'number' && !meaning ? (currencyOfName(column) ?? [...currencies][0]) : undefined,
    };
    field.isSearched =
      isWorthSearching(field, reading) && (meaning !== undefined || searched++ < MAX_SEARCHED_FIELDS);
    return field;
  });

  const byMeaning: Plan['byMeaning'] = new Map(
    fields.flatMap((field) => (field.meaning ? [[field.meaning, field]] : [])),
  );
  const levels = found.flatMap((column) => fields.find((field) => field.column === column) ?? []);
  for (const level of levels) {
    level.isSearched = false;
    if (level.meaning === 'category') level.place = undefined;
  }
  const derived = [
    ...['id', 'title'],
    ...(levels.length > 0 ? ['category'] : []),
    ...(byMeaning.has('sale_price') ? ['old_price'] : []),
    ...(byMeaning.has('stock') ? ['available'] : []),
  ];
  nameFields(fields, derived);
  const currency = findCurrency(byMeaning, priceCurrencies, reading);
  return { fields, byMeaning, levels, leftOut, withheld, doubts, isIdGuessed, currency };
}

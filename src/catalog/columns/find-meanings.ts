import { InvalidFormatError } from '../../wire/errors.js';
import type { Scalar } from '../../wire/json.js';
import { quote, type Reading } from '../reading.js';
import type { Column } from '../table.js';
import { parseAvailability } from '../values/booleans.js';
import { currencyInName, currencyOf } from '../values/currencies.js';
import { IMAGE_ADDRESS, WEB_ADDRESS } from '../values/links.js';
import { parseNumber } from '../values/numbers.js';
import { parseDegrees, parsePoint } from '../values/points.js';
import { guessId, guessTitle, holdsItemCodes, isLikelyId, isNamedAsDescription } from './guess-columns.js';
import { inferType, isNumber } from './infer-type.js';
import { isMeaning, MEANINGS, rankName, type Meaning } from './meanings.js';
import { nameKey, plainName, splitName } from './names.js';
import { isNamedAsPrice, SELLING, WITH_TAX } from './prices.js';
import { foldName, isBareCost, isPrivateName } from './privacy.js';
import { countPresent, mostlyPasses, sampleTexts, shareOf } from './values.js';

export interface Meanings {
  columns: Map<Meaning, Column>;
  /** Columns that the mapping gives a name of the user's own. */
  renamed: Map<Column, string>;
  /** Set when no column is called the id, so a row that lacks one is no fault. */
  isIdGuessed?: boolean;
}

const NOT_THE_PRICE =
  /\b(shipping|delivery|old|range|level|id)\b|(?<!(incl?|excl?|including|excluding|with|before) )\btax\b(?! (in|ex)cl)/;

const holdsNumbers = (column: Column) => mostlyPasses(column, 0.5, isNumber);
const holds = (test: (value: Scalar) => unknown) => (column: Column) => mostlyPasses(column, 0.1, test);
const holdsDegrees = (column: Column) =>
  mostlyPasses(column, 0.5, (value) => Math.abs(parseDegrees(value) ?? Infinity) <= 360);
const holdsAddresses = (column: Column) =>
  mostlyPasses(column, 0.5, (value) => /[/.:]/.test(String(value)) && !isNumber(value));

/** A name gives a meaning only when the values agree. */
const CHECKS: Partial<Record<Meaning, (column: Column) => boolean>> = {
  title: (column) => /^(title|name)$/i.test(column.name) || !holdsNumbers(column),
  price: holdsNumbers,
  sale_price: holdsNumbers,
  old_price: holdsNumbers,
  stock: holdsNumbers,
  rating: holdsNumbers,
  reviews: holdsNumbers,
  sales: holdsNumbers,
  priority: holdsNumbers,
  currency: holds((value) => /^[a-z]{3}$/i.test(String(value)) || currencyOf(String(value))),
  available: (column) => mostlyPasses(column, 0.25, (value) => parseAvailability(value) !== undefined),
  image: holdsAddresses,
  url: holdsAddresses,
  latitude: holdsDegrees,
  longitude: holdsDegrees,
  coordinates: (column) => shareOf(column.cells.slice(0, 200), parsePoint) >= 0.5,
};

export function currencyOfName({ name }: Column): string | undefined {
  return currencyInName(name, splitName(name));
}

/** The column that an option names, in any letter case and spacing. */
export function findColumn(columns: Column[], name: string): Column | undefined {
  return (
    columns.find((column) => column.name === name) ??
    columns.find((column) => nameKey(column.name) === nameKey(name))
  );
}

/** The columns that a list of names stands for, with those nested in them. */
export function findColumns(columns: Column[], names: string[] = []): Column[] {
  return names.flatMap((name) => [
    ...[findColumn(columns, name) ?? []].flat(),
    ...columns.filter((column) => column.name.startsWith(`${name}.`)),
  ]);
}

function best(columns: Column[], rank: (column: Column) => number, check?: (column: Column) => boolean) {
  return columns
    .map((column) => ({ column, rank: rank(column) }))
    .filter((candidate) => candidate.rank < Infinity)
    .map((candidate) => ({ ...candidate, present: countPresent(candidate.column) }))
    .sort((a, b) => a.rank - b.rank || b.present - a.present)
    .find(({ column }) => check?.(column) ?? true)?.column;
}

function rankAsPrice(column: Column, all: Column[]): number {
  const name = foldName(column.name);
  // Beside a price, even one that is omitted or unreadable, a cost is what the shop pays.
  if (isBareCost(name)) return all.some(isNamedAsPrice) ? Infinity : 3;
  if (isPrivateName(column.name) || NOT_THE_PRICE.test(name)) return Infinity;
  // Of several prices, shoppers pay the selling price, with its tax.
  if (isNamedAsPrice(column)) return 1 - (SELLING.test(name) ? 0.2 : 0) - (WITH_TAX.test(name) ? 0.3 : 0);
  return shareOf(sampleTexts(column, 20), (text) => parseNumber(text)?.currency !== undefined) > 0.5
    ? 2
    : Infinity;
}

function applyMapping(reading: Reading, { columns, renamed }: Meanings): void {
  const all = reading.table.columns;
  for (const [meaning, name] of Object.entries(reading.options.mapping ?? {})) {
    if (name === null) continue;
    const column = findColumn(all, name);
    if (!column) {
      if (reading.mayLackColumns) continue;
      throw new InvalidFormatError(
        `The mapping gives ${quote(name)} as ${meaning}, but there is no such column. The columns are: ${all
          .map((other) => other.name)
          .slice(0, 40)
          .join(', ')}.`,
      );
    }
    if (isMeaning(meaning)) columns.set(meaning, column);
    else renamed.set(column, meaning);
  }
}

/** Decides which column holds each known meaning: by the mapping, then by name, then by its values. */
export function findMeanings(reading: Reading, candidates: Column[]): Meanings {
  const { table, options, hints } = reading;
  const meanings: Meanings = { columns: new Map(), renamed: new Map() };
  const { columns, renamed } = meanings;
  applyMapping(reading, meanings);

  const free = () => {
    const taken = new Set([...columns.values(), ...renamed.keys()]);
    return candidates.filter(
      (column) => column.filled > 0 && !taken.has(column) && !hints.get(column.name)?.isUnlisted,
    );
  };
  const isOpen = (meaning: Meaning) => !columns.has(meaning) && options.mapping?.[meaning] !== null;
  function claim(meaning: Meaning, rank: (column: Column) => number, check = CHECKS[meaning]) {
    if (!isOpen(meaning)) return;
    const column = best(free(), rank, check);
    if (column) columns.set(meaning, column);
  }
  const inPriceCurrency = (column: Column) => {
    const price = columns.get('price');
    const currency = currencyOfName(column);
    return holdsNumbers(column) && (!price || currency === undefined || currency === currencyOfName(price));
  };

  for (const meaning of MEANINGS) {
    const rank = (column: Column) => rankName(column.name, meaning);
    // With no regular price, the sale price is the price; with neither, any column of money is.
    if (meaning === 'sale_price') claim('price', rank);
    if (meaning === 'old_price') claim('price', (column) => rankAsPrice(column, table.columns));
    if (meaning === 'sale_price' && options.mapping?.price !== undefined) continue;
    claim(meaning, rank, meaning.endsWith('_price') ? inPriceCurrency : undefined);
  }
  // A column that is mapped as the id is still what its name says.
  const id = columns.get('id');
  for (const meaning of ['sku', 'ean', 'title'] as const) {
    if (id && isOpen(meaning) && rankName(id.name, meaning) < Infinity) columns.set(meaning, id);
  }
  if (columns.has('latitude') !== columns.has('longitude')) {
    columns.delete('latitude');
    columns.delete('longitude');
  }
  const looksLike = (pattern: RegExp) => (column: Column) =>
    shareOf(sampleTexts(column, 20), (text) => pattern.test(text)) > 0.8 ? column.index : Infinity;
  claim('image', looksLike(IMAGE_ADDRESS));
  claim(
    'url',
    (column) => (/\b(url|link)$/.test(plainName(column.name)) ? looksLike(WEB_ADDRESS)(column) : Infinity),
    (column) => looksLike(IMAGE_ADDRESS)(column) === Infinity,
  );

  if (isOpen('id')) {
    const likely = [columns.get('sku'), ...free().filter(isLikelyId), columns.get('ean')];
    const key = guessId(
      likely.filter((column) => column !== undefined),
      table.rowCount,
    );
    if (key) columns.set('id', key);
    meanings.isIdGuessed = true;
  }
  const named = columns.get('title');
  const description = options.mapping?.description ? undefined : columns.get('description');
  const isCodeAsTitle = named && !options.mapping?.title && holdsItemCodes(named);
  const others = isCodeAsTitle ? free().filter(isNamedAsDescription) : free();
  const title =
    isOpen('title') || isCodeAsTitle ? guessTitle(others, description, table.rowCount) : undefined;
  if (title) columns.set('title', title);
  if (title && title === description) {
    columns.delete('description');
    claim('description', (column) => rankName(column.name, 'description'));
  }
  return meanings;
}

/** Columns that are the levels of one tree, from the top: `Theme` and `Subtheme`, or `category1` to `category3`. */
export function findLevels(candidates: Column[], category: Column | undefined): Column[] {
  const filled = candidates.filter((column) => column.filled > 0);
  const byKey = new Map(filled.map((column) => [nameKey(column.name), column]));
  const numbered = filled
    .map((column) => ({
      column,
      level: /^(?:hierarchical)?(?:categor(?:y|ies)|cat|kategorie)(?:level|lvl|l)?(\d)$/.exec(
        nameKey(column.name),
      )?.[1],
    }))
    .filter(({ level }) => level !== undefined)
    .sort((a, b) => Number(a.level) - Number(b.level));
  if (numbered.length > 1 && !category) return numbered.map(({ column }) => column);

  for (const top of category ? [category] : filled) {
    const levels = [top];
    const key = nameKey(top.name).replace(/^(main|top|master|parent)/, '');
    for (let prefix = 'sub'; byKey.has(prefix + key); prefix += 'sub') levels.push(byKey.get(prefix + key)!);
    if (levels.length > 1 && levels.every((column) => /text|tree/.test(inferType(column)))) return levels;
  }
  return [];
}

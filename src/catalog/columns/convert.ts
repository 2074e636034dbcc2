import type { Json, JsonObject, Scalar } from '../../wire/json.js';
import { quote, type ColumnType } from '../reading.js';
import type { Cell, Column } from '../table.js';
import { parseAvailability, parseBoolean } from '../values/booleans.js';
import { parseDate, parseSerialDate } from '../values/dates.js';
import { htmlToText } from '../values/html.js';
import { firstLink, isSafeLink } from '../values/links.js';
import { parseNumber } from '../values/numbers.js';
import { parseDegrees, parsePoint } from '../values/points.js';
import { Tree } from '../values/trees.js';
import type { Conventions } from './conventions.js';
import { findPathSeparator, findSplitter, pathSplitter } from './lists.js';
import type { Meaning } from './meanings.js';
import { isGap, isMissing, sampleTexts } from './values.js';

/** A cell that cannot be what its column is. */
export class Fault {
  constructor(readonly message: string) {}
}

export type Value = Json | undefined | Fault;

export interface Converted {
  /** One for each of the column's `cells`. */
  values: Value[];
  /** The currencies written beside its numbers. */
  currencies: Set<string>;
}

type Converter = (value: Scalar, code: number) => Value;

/** Meanings that take one value: the first, when a cell lists several. */
const SINGLE = new Set<Meaning | undefined>([
  ...([
    'id',
    'title',
    'price',
    'sale_price',
    'old_price',
    'currency',
    'available',
    'stock',
    'image',
    'url',
  ] as const),
  ...(['rating', 'reviews', 'sales', 'priority', 'group', 'latitude', 'longitude'] as const),
]);

/** Terminal colours and padding that an export picked up. */
const CONTROLS = /\p{Cc}(?<![\t\n\r])(\[[\d;]{1,12}m)?/gu;
const textOf = (value: Scalar) => String(value).replace(CONTROLS, '');

function textConverter(column: Column, type: ColumnType, meaning: Meaning | undefined): Converter {
  if (meaning === 'title') return (value) => (value === 'NA' || value === 'N/A' ? undefined : textOf(value));
  // Among other two-letter codes, NA is Namibia or North America.
  const texts = sampleTexts(column);
  const keepsNA =
    texts.length > 0 &&
    texts.every((text) => /^[A-Z]{2,4}$/.test(text)) &&
    /country|region|continent|iso/i.test(column.name);
  const split = type === 'text' && !SINGLE.has(meaning) ? findSplitter(column) : undefined;
  return (value) => {
    if (isMissing(value) && !(keepsNA && value === 'NA')) return undefined;
    return split ? distinct(split(textOf(value))) : textOf(value);
  };
}

function treeConverter(column: Column): Converter {
  const texts = sampleTexts(column);
  const separator = findPathSeparator(texts) ?? / > /;
  const split = column.cells.some((cell) => typeof cell === 'object')
    ? undefined
    : pathSplitter(texts, separator);
  const tree = new Tree();
  const known = new Map<Scalar, Value>();
  return (value) => {
    if (isMissing(value)) return undefined;
    if (!known.has(value)) {
      const paths = split ? split(String(value)) : [String(value)];
      known.set(value, distinct(paths.flatMap((path) => tree.branch(path.split(separator)))));
    }
    return known.get(value);
  };
}

function distinct<T>(values: T[]): T[] | undefined {
  return values.length === 0 ? undefined : values.length === 1 ? values : [...new Set(values)];
}

function convertList(
  cell: (Scalar | JsonObject)[],
  code: number,
  convert: Converter,
  isSingle: boolean,
): Value {
  const values: Json[] = [];
  for (const element of cell) {
    const value = typeof element === 'object' ? element : convert(element, code);
    if (value === undefined) continue;
    if (value instanceof Fault || isSingle) return value;
    if (!Array.isArray(value)) values.push(value);
    else if (cell.length === 1) return value;
    else for (const inner of value) values.push(inner);
  }
  return distinct(values);
}

/** Parses each distinct cell of a column once. */
export function convertColumn(
  column: Column,
  type: ColumnType,
  meaning: Meaning | undefined,
  conventions: Conventions,
): Converted {
  const currencies = new Set<string>();
  const fault = (value: Cell, expected: string) =>
    typeof value !== 'object' && isGap(value)
      ? undefined
      : new Fault(`${quote(value)} in ${quote(column.name)} is not ${expected}, and was left out.`);

  if (meaning === 'coordinates') {
    const toPair = (cell: Cell) => {
      const point = parsePoint(cell);
      return point ? [point.lat, point.lon] : fault(cell, 'a latitude and a longitude');
    };
    return { values: column.cells.map(toPair), currencies };
  }

  const toNumber: Converter = (value, code) => {
    if (typeof value === 'number') return value;
    const written = parseNumber(String(value));
    if (!written) return fault(value, 'a number');
    if (written.currency) currencies.add(written.currency);
    const isComma =
      written.commaValue !== undefined && conventions.decimalOf(column, String(value), code) === ',';
    return isComma ? written.commaValue : written.value;
  };
  const toDate: Converter = (value, code) => {
    const written = parseDate(String(value)) ?? parseSerialDate(String(value));
    if (!written) return fault(value, 'a date');
    const isMonthFirst =
      written.monthFirstValue && conventions.orderOf(column, String(value), code) === 'mdy';
    return isMonthFirst ? written.monthFirstValue : written.value;
  };
  const toLink: Converter = (value) => {
    if (isMissing(value)) return undefined;
    const address = meaning === 'image' ? firstLink(String(value)) : String(value);
    return isSafeLink(address, meaning !== 'url') ? address : fault(value, 'an http(s) or relative address');
  };

  function chooseConverter(): Converter {
    if (meaning === 'latitude' || meaning === 'longitude')
      return (value) => parseDegrees(value) ?? fault(value, `a ${meaning}`);
    if (meaning === 'available') return (value) => parseAvailability(value) ?? fault(value, 'a stock status');
    if (type === 'number') return toNumber;
    if (type === 'date') return toDate;
    if (type === 'link') return toLink;
    if (type === 'boolean') return (value) => parseBoolean(value) ?? fault(value, 'yes or no');
    if (type === 'prose')
      return (value) => (isMissing(value) ? undefined : htmlToText(String(value)) || undefined);
    return type === 'tree' ? treeConverter(column) : textConverter(column, type, meaning);
  }

  const convert = chooseConverter();
  const isSingle = SINGLE.has(meaning);
  const values = column.cells.map((cell, code) =>
    typeof cell === 'object' ? convertList(cell, code, convert, isSingle) : convert(cell, code),
  );
  return { values, currencies };
}

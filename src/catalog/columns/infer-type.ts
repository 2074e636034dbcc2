import type { Scalar } from '../../wire/json.js';
import type { ColumnType } from '../reading.js';
import type { Column } from '../table.js';
import { parseBoolean } from '../values/booleans.js';
import { parseDate, parseSerialDate } from '../values/dates.js';
import { IMAGE_ADDRESS, WEB_ADDRESS } from '../values/links.js';
import { parseNumber } from '../values/numbers.js';
import { plainName } from './names.js';
import { mostlyPasses, sampleTexts, shareOf } from './values.js';

const CODE_NAME =
  /\b(zip|zipcode|postcode|postal|plz|phone|telephone|tel|fax|mpn|asin|isbn|ean|upc|gtin|sku)\b|\b(id|ids|code|number|no|nr|ref|reference)$/;
const PROSE_NAME = /\b(description|html)\b/;
const DATE_NAME = /\b(date|datum|released|created|updated|published|added|launched)\b/;
const FLAG_NAME = /^(is|has|can|on)\b|\b(flag|featured|active|enabled|new)$/;
const SIZE_NAME = /^((shoe|clothing|dress|eu|uk|us) )?sizes?$/;
/** Leading zeros, or more digits than a number keeps. */
const CODE_DIGITS = /^(0\d+|\+\d{7,}|\d{16,})$/;
/** A few typing slips do not turn a column of numbers or dates into text. */
const TOLERANCE = 0.05;
const LONGEST_LABEL = 60;

export function isNumber(value: Scalar): boolean {
  return typeof value === 'number' || (typeof value === 'string' && parseNumber(value) !== undefined);
}

export function inferType(column: Column): ColumnType {
  const name = plainName(column.name);
  if (column.cells.some((cell) => typeof cell === 'object' && typeof cell[0] === 'object')) return 'tree';
  const texts = sampleTexts(column);
  if (CODE_NAME.test(name) && texts.every((text) => text.length <= LONGEST_LABEL)) return 'code';
  // Shoe sizes are picked from a list, like S, M and L.
  if (SIZE_NAME.test(name) && new Set(texts).size <= 40) return 'text';

  const isFlag = FLAG_NAME.test(name) || column.name.endsWith('?');
  const isYesOrNo = (value: Scalar) => parseBoolean(value) !== undefined && (isFlag || !isNumber(value));
  if (mostlyPasses(column, 0, isYesOrNo)) return 'boolean';
  const isDay = (value: Scalar) => parseSerialDate(String(value)) ?? parseDate(String(value));
  if (DATE_NAME.test(name) && mostlyPasses(column, TOLERANCE, isDay)) return 'date';
  if (mostlyPasses(column, TOLERANCE, isNumber)) {
    const isCode = (value: unknown) => typeof value === 'string' && CODE_DIGITS.test(value);
    return column.cells.some((cell) => (typeof cell === 'object' ? cell.some(isCode) : isCode(cell)))
      ? 'code'
      : 'number';
  }
  if (mostlyPasses(column, TOLERANCE, (value) => parseDate(String(value)))) return 'date';
  if (shareOf(texts, (text) => WEB_ADDRESS.test(text) || IMAGE_ADDRESS.test(text)) > 0.8) return 'link';
  if (PROSE_NAME.test(name)) return 'prose';
  if (shareOf(texts, (text) => /\p{L}.* > \S/u.test(text.slice(0, 100)) && text.length < 300) >= 0.5)
    return 'tree';
  return 'text';
}

/** Whether a text column's values, once lists are split, are too long to filter by. */
export function isLongText(values: string[]): boolean {
  return values.reduce((sum, value) => sum + value.length, 0) > values.length * LONGEST_LABEL;
}

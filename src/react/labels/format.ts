// How a catalog's fields and values are written for a shopper.
import { parseInstant } from '../../wire/date.js';
import type { FieldProfile, Profile } from '../../wire/profile.js';
import { PATH_SEPARATOR } from '../../state/tree.js';
import { getField, isRanged, splitRange } from '../../state/values.js';
import { english } from './english.js';
import type { Translator } from './translator.js';

const COMMON_FIELDS = [
  'fieldTitle',
  'fieldBrand',
  'fieldCategory',
  'fieldPrice',
  'fieldRating',
  'fieldColor',
  'fieldSize',
  'fieldTags',
  'onSale',
  'inStock',
] as const;

/** The profile's label, translated when it is one that the importer gives to a well-known field. */
export function fieldLabel(t: Translator, profile: Profile | undefined, name: string): string {
  const label = getField(profile, name)?.label ?? name;
  const lower = label.toLowerCase();
  const key =
    name === 'title' && lower === name
      ? 'fieldTitle'
      : name === 'available' && lower === name
        ? 'inStock'
        : COMMON_FIELDS.find((common) => english[common].toLowerCase() === lower);
  return key ? t(key) : label;
}

export function currencyOf(profile: Profile | undefined, field: Partial<FieldProfile>): string | undefined {
  const code = field.display === 'currency' ? (field.currency ?? profile?.currency) : undefined;
  return code && /^[a-z]{3}$/i.test(code) ? code : undefined;
}

export function formatNumber(
  t: Translator,
  profile: Profile | undefined,
  field: Partial<FieldProfile>,
  value: number,
): string {
  const currency = currencyOf(profile, field);
  const isWhole = Number.isInteger(value);
  const options: Intl.NumberFormatOptions = currency
    ? { style: 'currency', currency, ...(isWhole && { minimumFractionDigits: 0, maximumFractionDigits: 0 }) }
    : {
        useGrouping: field.display !== 'plain',
        minimumFractionDigits: field.display === 'currency' && !isWhole ? 2 : 0,
        maximumFractionDigits: Math.abs(value) < 1 ? 6 : 3,
      };
  return t.number(value, options) + (field.unit ? `\u00a0${field.unit}` : '');
}

/** A node of a tree with the branch above it. */
export const formatPath = (id: string) => id.replaceAll(PATH_SEPARATOR, ' › ');

/** `North_Ames` as North Ames, in a field whose values are written so. */
export const formatWords = (field: FieldProfile | undefined, text: string) =>
  field?.spaced ? text.replaceAll('_', ' ') : text;

/** One value of a field: a number with its unit, a date, a node's name, yes or no. */
export function formatValue(
  t: Translator,
  profile: Profile | undefined,
  name: string,
  value: string,
): string {
  const field = getField(profile, name);
  if (field?.kind === 'toggle') return value === 'true' ? t('yes') : value === 'false' ? t('no') : value;
  if (field?.kind === 'tree') return formatWords(field, value.split(PATH_SEPARATOR).at(-1) ?? value);
  if (field?.kind === 'date' && !Number.isNaN(parseInstant(value))) return t.date(parseInstant(value));
  const isNumber = field?.kind === 'range' && value !== '' && Number.isFinite(Number(value));
  return isNumber ? formatNumber(t, profile, field, Number(value)) : formatWords(field, value);
}

/** One value of a filter, which for numbers and dates is a range. */
export function formatFilter(
  t: Translator,
  profile: Profile | undefined,
  name: string,
  value: string,
): string {
  const field = getField(profile, name);
  // Two branches may end in the same name.
  if (field?.kind === 'tree') return formatWords(field, formatPath(value));
  if (!field || !isRanged(field)) return formatValue(t, profile, name, value);
  const [from = '', to = ''] = splitRange(value).map((end) => formatValue(t, profile, name, end));
  if (from === to) return from;
  if (from && to) return t('between', { from, to });
  if (field.kind === 'date') return t(from ? 'since' : 'until', { from, to });
  return t(from ? 'atLeast' : 'atMost', { from, to });
}

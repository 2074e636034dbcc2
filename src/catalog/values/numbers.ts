import { currencyOf } from './currencies.js';

export type Decimal = '.' | ',';

export interface WrittenNumber {
  /** With `.` taken as the decimal separator, where the text allows both. */
  value: number;
  /** Set when the text allows both: the value with `,` as the decimal separator. */
  commaValue?: number;
  /** The decimal separator that the text proves. */
  decimal?: Decimal;
  currency?: string;
}

const PLAIN = /^-?\d+(?:\.(?:\d{1,2}|\d{4,}))?$/;
const WRITTEN =
  /^([-−+(]?)\s*([^\d\s.,()+−-]{1,3}\.?)??\s*([-−]?)([.,]?\d(?:[\d.,'’\s]*\d)?)(e[-+]?\d+|E[-+]\d+)?(?:[.,][-–])?\s*([^\d\s.,()+−-]{1,3}\.?)?(\)?)$/;
/** Groups of three, or the Indian 12,34,567. */
const GROUPED = /^(\d+|[1-9]\d{0,2}(_\d{3})+|[1-9]\d?(_\d\d)+_\d{3})$/;

function readDigits(digits: string, decimal: Decimal): number | undefined {
  const [whole = '', fraction = '0', extra] = digits.split(decimal);
  const grouped = whole.replace(/\D/g, '_') || '0';
  if (extra !== undefined || !/^\d+$/.test(fraction) || !GROUPED.test(grouped)) return undefined;
  return Number(`${grouped.replaceAll('_', '')}.${fraction}`);
}

/** Reads a number as people write it: `1.234,50 €`, `$1,299`, `159.00 USD`, `(12.5)`. */
export function parseNumber(text: string): WrittenNumber | undefined {
  if (text.length > 40) return undefined;
  if (PLAIN.test(text)) return { value: Number(text), decimal: text.includes('.') ? '.' : undefined };
  // Full-width digits, and the minus that accounting programs put last.
  const match = WRITTEN.exec(text.normalize('NFKC').replace(/^(.*\d)-$/, '-$1'));
  if (!match) return undefined;
  const [, sign, before, innerSign, digits = '', exponent = '', after, closing] = match;
  const currency = before || after ? currencyOf(after ?? before!) : undefined;
  const hasOtherText = [before, after].some((mark) => mark && currencyOf(mark) === undefined);
  if (hasOtherText || (sign === '(') !== (closing === ')')) return undefined;

  const isNegative = (sign !== '' && sign !== '+') || innerSign !== '';
  const [withPoint, withComma] = (['.', ','] as const).map((decimal) => {
    const size = readDigits(digits, decimal);
    if (size === undefined) return undefined;
    return (isNegative ? -1 : 1) * (exponent ? Number(`${size}${exponent}`) : size);
  });
  const value = withPoint ?? withComma;
  if (value === undefined || !Number.isFinite(value)) return undefined;
  if (withPoint === undefined) return { value, decimal: ',', currency };
  if (withComma === undefined) return { value, decimal: '.', currency };
  return { value, commaValue: withComma === value ? undefined : withComma, currency };
}

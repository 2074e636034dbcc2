import type { Span } from '../text/highlight.js';
import { isUnit } from '../text/units.js';
import { anyOf, perLanguage, WORD_START } from './phrase-patterns.js';
import type { ShopLanguage } from './shop-language.js';

export interface PriceRange extends Span {
  /** As a range filter takes it. */
  range: string;
  /** Whether it names a currency, and so can be nothing but a price. */
  namesMoney: boolean;
}

/** "Around 50" is 40 to 60. */
const LEEWAY = 0.2;

const round = (amount: number) => Math.round(amount * 100) / 100;
const between = (a: number, b: number) => `${round(Math.min(a, b))}..${round(Math.max(a, b))}]`;
const upTo = (amount: number) => `..${amount}]`;
const from = (amount: number) => `${amount}..`;

/** A point or a comma before exactly three digits groups thousands. Any other is the decimal sign. */
function readAmount(written: string): number {
  const digits = written.replace(/[.,](?=\d{3}(?!\d))/g, '').replace(',', '.');
  return parseFloat(digits) * (written.endsWith('k') ? 1000 : 1);
}

const patternsOf = perLanguage(({ talk: { price } }: ShopLanguage) => {
  const sign = String.raw`\p{Sc}`;
  const currency = String.raw`(?:${sign}|${anyOf(price?.currencies)}(?!\p{L}))`;
  const amount = String.raw`(?:${sign}\s?)?(\d+(?:[.,]\d+)*k?)(?:\s?${currency})?`;
  const to = String.raw`(?:\s*[-–]\s*|\s+${anyOf(price?.to)}\s+)`;
  const after = (words?: string) => String.raw`${anyOf(words)}\s*${amount}`;
  const before = (words?: string) => String.raw`${amount}\s+${anyOf(words)}`;
  const kinds: [source: string, toRange: (a: number, b: number) => string, needsMoney?: boolean][] = [
    [`${after(price?.between)}${to}${amount}`, between],
    [`${amount}${to}${amount}`, between, true],
    [after(price?.under), upTo],
    [after(price?.over), from],
    [String.raw`<=?\s*${amount}`, upTo],
    [String.raw`>=?\s*${amount}`, from],
    [before(price?.orLess), upTo],
    [before(price?.orMore), from, true],
    [after(price?.around), (middle) => between(middle * (1 - LEEWAY), middle * (1 + LEEWAY))],
  ];
  const end = String.raw`(?![\p{L}\p{N}"”″'’%/°+]|[.,-]\d|-\p{L})`;
  return {
    currency: new RegExp(String.raw`${sign}|[\d\s]${currency}`, 'u'),
    kinds: kinds.map(([source, toRange, needsMoney]) => ({
      pattern: new RegExp(WORD_START + source + end, 'gu'),
      toRange,
      needsMoney,
    })),
  };
});

/** "Under 50 cm" is no price. "In" is a unit only when nothing follows it. */
function isMeasured(rest: string): boolean {
  const [, word = '', more] = /^\s*(\p{L}+)\.?(\s+\S)?/u.exec(rest) ?? [];
  return word === 'x' || (isUnit(word) && !(word === 'in' && more));
}

/** Every reading of a price in a folded text, the surest first. They may overlap. */
export function findPrices(text: string, language: ShopLanguage): PriceRange[] {
  if (!/\d/.test(text)) return [];
  const { currency, kinds } = patternsOf(language);
  return kinds.flatMap(({ pattern, toRange, needsMoney }) =>
    [...text.matchAll(pattern)].flatMap(({ 0: whole, 1: first = '', 2: second = '', index: start }) => {
      const end = start + whole.length;
      const namesMoney = currency.test(whole);
      if (!namesMoney && (needsMoney || isMeasured(text.slice(end)))) return [];
      if (!(readAmount(first) < 1e15) || readAmount(second) >= 1e15) return [];
      return { start, end, namesMoney, range: toRange(readAmount(first), readAmount(second)) };
    }),
  );
}

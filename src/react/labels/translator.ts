import { getOwn } from '../../wire/json.js';
import { english, type Labels, type Plural } from './english.js';

export interface Translator {
  /** A label with its placeholders filled. Numbers are written for the locale, and `count` picks the plural. */
  (key: keyof Labels, values?: Record<string, string | number>): string;
  /** BCP 47, for numbers, dates and the alphabet. */
  locale: string;
  number(value: number, options?: Intl.NumberFormatOptions): string;
  /** The day of an instant, in UTC as catalogs' dates are. */
  date(epochMs: number): string;
}

/** A catalog or a host may name a locale badly (`en_US`), and Intl would throw on it. */
function validLocale(locale: string): string {
  try {
    return Intl.getCanonicalLocales(locale.replace('_', '-'))[0] ?? 'en';
  } catch {
    return 'en';
  }
}

export function createTranslator(labels: Labels, wantedLocale: string): Translator {
  const locale = validLocale(wantedLocale);
  const plurals = new Intl.PluralRules(validLocale(labels.language));
  // Making a format costs far more than using it.
  const formats = new Map<string, Intl.NumberFormat>();

  function number(value: number, options: Intl.NumberFormatOptions = {}): string {
    const key = JSON.stringify(options);
    const format = formats.get(key) ?? new Intl.NumberFormat(locale, options);
    formats.set(key, format);
    return format.format(value);
  }

  let days: Intl.DateTimeFormat | undefined;
  function date(epochMs: number): string {
    days ??= new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' });
    return days.format(epochMs);
  }

  function translate(key: keyof Labels, values: Record<string, string | number> = {}): string {
    const label: string | Plural = labels[key] ?? english[key];
    const template =
      typeof label === 'string' ? label : (label[plurals.select(Number(values.count))] ?? label.other);
    return template.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      const value = getOwn(values, name) ?? placeholder;
      return typeof value === 'number' ? number(value) : value;
    });
  }

  return Object.assign(translate, { locale, number, date });
}

import { splitName } from '../columns/names.js';

const KNOWN_LABELS = new Map([
  ['available', 'In stock'],
  ['title', 'Name'],
]);
const ACRONYMS =
  /^(id|sku|ean|upc|gtin|isbn|mpn|url|msrp|rrp|usd|eur|gbp|cad|aud|chf|jpy|cpu|gpu|ram|usb|dvd)$/i;
const ABBREVIATIONS = new Map(
  Object.entries({
    amt: 'amount',
    avg: 'average',
    bdrm: 'bedroom',
    bldg: 'building',
    bsmt: 'basement',
    dept: 'department',
    flr: 'floor',
    mfr: 'manufacturer',
    qty: 'quantity',
    yr: 'year',
  }),
);
const UNIT =
  /^(.{2,}?)[\s_]*(?:[([]([^()[\]]{1,8})[)\]]|[\s_](kg|g|lbs?|oz|mm|cm|km|ml|gb|kwh|sf|sq[\s_]?ft|m2|sqm))$/i;
const UNIT_SPELLINGS: [RegExp, string][] = [
  [/^(sf|sq[\s_]?ft)$/i, 'sq ft'],
  [/^(m2|sqm)$/i, 'm²'],
  [/^gb$/i, 'GB'],
];

/** `Year_Built` and `yearBuilt` give "Year built". Of a nested name only the last part is kept. */
export function humanize(name: string): string {
  const known = KNOWN_LABELS.get(name);
  if (known) return known;
  const [leaf = '', parent] = name.split(/\.(?=\p{L})/u).reverse();
  const text =
    parent !== undefined && /^(name|value|text|count|type)$/.test(leaf) ? `${parent} ${leaf}` : leaf;
  const isShouted = text === text.toUpperCase();
  // A name that is already a phrase keeps its punctuation.
  const words = /\s/.test(text) && !text.includes('_') ? text.split(/\s+/) : splitName(text);
  const label = words
    .map((word) => {
      if (ACRONYMS.test(word)) return word.toUpperCase();
      const isAcronym = /^\p{Lu}{2,}$/u.test(word) && (!isShouted || text.length < 4);
      return isAcronym ? word : (ABBREVIATIONS.get(word.toLowerCase()) ?? word.toLowerCase());
    })
    .join(' ');
  return label.charAt(0).toUpperCase() + label.slice(1) || name;
}

/** The label of a number, and the unit that its name ends in: `Weight (kg)`, `width_cm`. */
export function labelWithUnit(name: string): { label: string; unit?: string } {
  const [, rest, bracketed, suffix] = (name.length < 100 && UNIT.exec(name)) || [];
  const unit = bracketed ?? suffix?.toLowerCase();
  if (rest === undefined || unit === undefined) return { label: humanize(name) };
  return { label: humanize(rest), unit: UNIT_SPELLINGS.find(([pattern]) => pattern.test(unit))?.[1] ?? unit };
}

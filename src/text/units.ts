import { AS_WRITTEN } from './marks.js';

/** Each unit's folded spellings, in the languages that have shop talk. */
const UNITS = `in inch inches " zoll pouce pouces pulgada pulgadas, ft foot feet ', yd yard yards,
mm millimeter millimeters millimetre millimetres, cm centimeter centimeters centimetre centimetres zentimeter,
m meter meters metre metres metro metros, km, mg, g gr gram grams gramm gramme grammes gramo gramos,
kg kgs kilo kilos kilogram kilograms kilogramm, lb lbs pound pounds, oz ounce ounces,
ml milliliter milliliters millilitre millilitres, cl, dl, l lt ltr liter liters litre litres litro litros,
gal gallon gallons, qt quart quarts, cc, cu cubic, sq square, kb, mb megabyte megabytes,
gb gig gigs gigabyte gigabytes go, tb terabyte terabytes, mbps, gbps, w watt watts vatios, kw, wh, kwh,
v volt volts voltios, amp amps ampere, ma, mah, ah, hz, khz, mhz, ghz, hp horsepower, mp megapixel megapixels,
px, dpi, db, rpm, psi, btu btus, lm lumen lumens, ga gauge, ct count, pc pcs piece pieces, pk pack,
year years yr yrs ano anos ans jahre, month months meses mois monate`
  .split(/,\s/)
  .map((unit) => unit.split(' '));

const BY_SPELLING = new Map(UNITS.flatMap((unit) => unit.map((spelling) => [spelling, unit] as const)));

/** Units that measure the same thing, each as a multiple of the smallest. */
const SCALES: Record<string, number>[] = [
  { mm: 1, cm: 10, m: 1000 },
  { g: 1, kg: 1000 },
  { ml: 1, cl: 10, l: 1000 },
];
const MIN_START_LENGTH = 3;

export const isUnit = (word: string): boolean => BY_SPELLING.has(word);

/** The unit that a shopper may be typing. */
export function unitStartingWith(start: string): string | undefined {
  if (start.length < MIN_START_LENGTH) return undefined;
  return [...BY_SPELLING.keys()].find((spelling) => spelling.startsWith(start));
}

/** Every term under which an amount of a unit may be indexed: `55in`, `55inch`, `55"`; `500ml`, `0.5l`. */
export function spellMeasure(amount: string, spelling: string): string[] {
  const name = BY_SPELLING.get(spelling)?.[0] ?? spelling;
  const scale = SCALES.find((units) => Object.hasOwn(units, name)) ?? { [name]: 1 };
  return Object.entries(scale).flatMap(([unit, size]) => {
    const same = unit === name ? amount : Number(((Number(amount) * scale[name]!) / size).toPrecision(9));
    return (BY_SPELLING.get(unit) ?? [unit]).map(
      (other) => (other === '"' || other === "'" ? AS_WRITTEN : '') + same + other,
    );
  });
}

import { getOwn } from '../../wire/json.js';
import { fold } from '../../text/fold.js';

/** Softer than the CSS colours of these names, and in the kit's four languages. */
const SHADES: Record<string, string> = {
  'black negro noir schwarz': '#1d1d1f',
  'white blanco blanc weiss': '#fff',
  'gray grey gris grau': '#9499a1',
  'charcoal anthracite graphite': '#45484d',
  'silver plata argent silber': '#c9ccd1',
  'gold dorado dore': '#d4af37',
  'navy marino marine': '#24365f',
  'blue azul bleu blau denim': '#3b76d1',
  'teal turquoise turquesa turkis aqua': '#22a39f',
  'green verde vert grun': '#3d9457',
  'olive khaki oliva kaki': '#7d7f45',
  'yellow amarillo jaune gelb mustard': '#f2c937',
  'orange naranja coral rust': '#ee8434',
  'red rojo rouge rot': '#d63a3a',
  'burgundy maroon wine bordeaux': '#7b2238',
  'pink rosa rose': '#f19cbb',
  'purple violet morado lila plum': '#8457b8',
  'lavender lilac': '#c3b1e1',
  'brown marron braun chocolate': '#84563a',
  'tan camel': '#c69c6d',
  'beige sand natural': '#ddcbad',
  'cream ivory crema creme': '#f7f0dc',
  'multi multicolor multicolour': 'conic-gradient(#d63a3a, #f2c937, #3d9457, #3b76d1, #d63a3a)',
};

/** The CSS background for a colour's name. Catalog text is only ever looked up, never written into CSS. */
export function findSwatch(name: string, own?: Record<string, string>): string | undefined {
  const given = getOwn(own, name) ?? /^#([\da-f]{3}){1,2}$/i.exec(name)?.[0];
  if (given) return given;
  const words = fold(name).split(/[^a-z]+/);
  const shades = Object.entries(SHADES);
  // The more exact word comes first in the table: navy blue is navy.
  const [, shade] = shades.find(([names]) => names.split(' ').some((known) => words.includes(known))) ?? [];
  const tint = words.includes('light') ? '#fff' : words.includes('dark') ? '#000' : undefined;
  return tint && shade?.startsWith('#') ? `color-mix(in srgb, ${shade} 60%, ${tint})` : shade;
}

import type { Span } from '../text/highlight.js';
import { foldPhrase } from '../text/fold.js';
import { splitPieces } from '../text/pieces.js';
import { isUnit } from '../text/units.js';
import type { Context } from './context.js';
import { anyOf, perLanguage, WORD_END, WORD_START } from './phrase-patterns.js';
import { entriesOf, type ShopLanguage } from './shop-language.js';

export interface Size extends Span {
  /** Undefined in a catalog that has no sizes. */
  field: string | undefined;
  values: string[];
  isBare: boolean;
}

const keyOf = (size: string) => foldPhrase(size).replace(',', '.').replace(/[\s-]/g, '');

const patternsOf = perLanguage(({ talk: { size } }: ShopLanguage) => {
  const codes = new Map<string, string>();
  for (const [code, names] of Object.entries(size?.names ?? {}))
    for (const name of [code, ...entriesOf(names)]) codes.set(keyOf(name), code);
  const named = anyOf(
    Object.entries(size?.names ?? {})
      .flat()
      .join(','),
  );
  const numbered = String.raw`\d+(?:[.,/]\d+)?\p{L}{0,2}`;
  return {
    /** By any of a size's names: its usual code. */
    codes,
    marked: new RegExp(
      String.raw`${WORD_START}${anyOf(size?.markers)}[\s.:]+(${named}|${numbered}|\p{L}+)${WORD_END}`,
      'gu',
    ),
    bare: new RegExp(
      String.raw`${WORD_START}(?<![.,])(?:${named}|${numbered})${WORD_END}(?!["”″+%]|[.,]\d)`,
      'gu',
    ),
  };
});

/** The first size field that has a size, and its values for it: `M` and `Medium`, or `UK 10` for 10. */
function findValues(
  size: string,
  context: Context,
  isStrict: boolean,
): Pick<Size, 'field' | 'values'> | undefined {
  const { codes } = patternsOf(context.language);
  const codeOf = (text: string) => codes.get(keyOf(text)) ?? keyOf(text);
  const isSame = (value: string) => codeOf(value) === codeOf(size);
  const hasNumber = (value: string) =>
    /^\d/.test(size) && splitPieces(value).some(({ term }) => term === keyOf(size));
  for (const fits of isStrict ? [isSame] : [isSame, hasNumber]) {
    for (const field of context.profile.fields.sizes) {
      const values = context.lexicon.valuesOf(field).filter(fits);
      if (values.length > 0) return { field, values };
    }
  }
  return undefined;
}

/** A letter or a number is a size only after the name of a thing: "blue s" is on its way to "blue shorts". */
function followsThing(before: string, context: Context): boolean {
  const { language } = context;
  return splitPieces(before).some(
    ({ term }) => !language.isAmong(term, language.colours) && context.timesNamed(term) > 0,
  );
}

/** Every reading of a size in a folded text, the surest first. */
export function findSizes(text: string, context: Context): Size[] {
  const [firstField] = context.profile.fields.sizes;
  const { codes, marked, bare } = patternsOf(context.language);
  const sizes = [...text.matchAll(marked)].flatMap(({ 0: whole, 1: size = '', index: start }): Size | [] => {
    // A size that the shop lacks is still a size, and the page then says that nothing comes in it.
    const lacking = codes.get(keyOf(size)) ?? (/^\d/.test(size) ? size.toUpperCase() : undefined);
    const found = findValues(size, context, false) ?? (lacking && { field: firstField, values: [lacking] });
    return found ? { ...found, start, end: start + whole.length, isBare: false } : [];
  });
  if (context.profile.ignoresBareSizes || firstField === undefined) return sizes;

  for (const { 0: size, index: start } of text.matchAll(bare)) {
    const end = start + size.length;
    const next = splitPieces(text.slice(end))[0]?.term ?? '';
    if (/^\d/.test(size) && (next === 'x' || (next !== 'in' && isUnit(next)))) continue;
    if (/^(\d|.$)/.test(size) && !followsThing(text.slice(0, start), context)) continue;
    const found = findValues(size, context, true);
    if (found) sizes.push({ ...found, start, end, isBare: true });
  }
  return sizes;
}

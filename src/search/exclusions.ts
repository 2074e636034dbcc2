// Where a word is not looked for, although items have it there.
import { NOT } from '../text/marks.js';
import type { Context } from './context.js';
import type { Term } from './plan.js';
import type { Token } from './tokens.js';

/** With fewer of a colour's mentions in the colour field, too many items have no colour of their own. */
const MIN_OWN_COLOUR_SHARE = 0.2;

const wholeTexts = (terms: readonly Term[]) =>
  terms.flatMap(({ texts, kind }) => (kind === 'prefix' || texts.length > 1 ? [] : texts));

export function isOwnColour({ text }: Token, terms: readonly Term[], context: Context): boolean {
  if (!context.language.isAmong(text, context.language.colours)) return false;
  const countIn = (place?: 'colour') =>
    wholeTexts(terms).reduce((sum, term) => sum + context.count(term, place), 0);
  return countIn('colour') > MIN_OWN_COLOUR_SHARE * countIn();
}

/**
 * Per token, the marks of items that share its category but are the other kind. None apply when the text, or
 * a synonym, names both kinds, as "bras & tanks" does.
 */
export function findOtherKinds(terms: readonly Term[][], context: Context): string[][] {
  const marks = terms.map((own) =>
    wholeTexts(own)
      .map((text) => NOT + text)
      .filter((mark) => context.count(mark) > 0),
  );
  return marks.flat().length === 1 ? marks : marks.map(() => []);
}

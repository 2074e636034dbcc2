// The words of a text that become filters.
import type { Span } from '../text/highlight.js';
import { splitPieces } from '../text/pieces.js';
import type { Context } from './context.js';
import { anyOf, foldInPlace, perLanguage, WORD_END, WORD_START } from './phrase-patterns.js';
import { blankOut, type Phrase } from './plan.js';
import { findPrices } from './price-phrases.js';
import type { ShopLanguage } from './shop-language.js';
import { findSizes } from './size-phrases.js';

export interface Phrases {
  phrases: Phrase[];
  /** Phrases that the catalog has no field for. Their words are optional. */
  idle: Span[];
}

const patternsOf = perLanguage(({ talk }: ShopLanguage) => {
  const toPattern = (list?: string) => new RegExp(WORD_START + anyOf(list) + WORD_END, 'gu');
  return { stock: toPattern(talk.stock), sale: toPattern(talk.sale) };
});

const termsIn = (text: string) => splitPieces(text).map(({ term }) => term);

function isInTitles(terms: string[], context: Context): boolean {
  const indexed = terms.map((term) => context.asIndexed(term));
  if (indexed.some((term) => context.count(term, 'titles') === 0)) return false;
  return indexed.length === 1 || context.lexicon.countPhrase({ terms: indexed, slack: 0 }, 'titles') > 0;
}

export function findPhrases(typed: string, context: Context): Phrases {
  const { language, profile } = context;
  const { fields } = profile;
  const text = foldInPlace(typed);
  const found: Phrases = { phrases: [], idle: [] };
  const taken: Span[] = [];
  const isFree = ({ start, end }: Span) => taken.every((other) => end <= other.start || start >= other.end);
  const isTitle = ({ start, end }: Span) => isInTitles(termsIn(text.slice(start, end)), context);
  const take = (
    { start, end }: Span,
    kind: Phrase['kind'],
    field: string | undefined,
    rest: Pick<Phrase, 'values' | 'isRange' | 'isBare' | 'isInTitles'>,
  ) => {
    taken.push({ start, end });
    if (field === undefined) found.idle.push({ start, end });
    else found.phrases.push({ kind, text: typed.slice(start, end), start, end, field, ...rest });
  };

  for (const kind of ['stock', 'sale'] as const) {
    for (const { 0: whole, index: start } of text.matchAll(patternsOf(language)[kind])) {
      const span = { start, end: start + whole.length };
      const byOldPrice = kind === 'sale' && fields.sale === undefined;
      const field = byOldPrice ? fields.oldPrice : fields[kind];
      if (!isFree(span)) continue;
      // With no field to filter, an optional word still puts the titles that have it first.
      if (field !== undefined && isTitle(span)) continue;
      take(
        span,
        kind,
        field,
        byOldPrice ? { values: ['0..'], isRange: true } : { values: ['true'], isRange: false },
      );
    }
  }

  const sizes = findSizes(text, context);
  for (const size of sizes) {
    if (!size.isBare && isFree(size) && !isTitle(size))
      take(size, 'size', size.field, { values: size.values, isRange: false });
  }
  for (const price of findPrices(text, language)) {
    // In "air max 90", the word that would start a price ends a name.
    const opening = [
      termsIn(text.slice(0, price.start)).at(-1) ?? '',
      termsIn(text.slice(price.start))[0] ?? '',
    ];
    const isInName = !price.namesMoney && isInTitles(opening, context);
    if (isFree(price) && !isInName && !isTitle(price))
      take(price, 'price', fields.price, { values: [price.range], isRange: true });
  }

  const bare = sizes.findLast((size) => size.isBare && isFree(size));
  const hasSize = found.phrases.some(({ kind }) => kind === 'size');
  if (bare && !hasSize && termsIn(blankOut(text, [...taken, bare])).length > 0)
    take(bare, 'size', bare.field, {
      values: bare.values,
      isRange: false,
      isBare: true,
      isInTitles: isTitle(bare),
    });
  found.phrases.sort((a, b) => a.start - b.start);
  return found;
}

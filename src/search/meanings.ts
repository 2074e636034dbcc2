import { splitPieces } from '../text/pieces.js';
import { isCounted, type Plan } from './plan.js';
import { ShopLanguage } from './shop-language.js';

/** Per word that counts: every single word that it stands for, whether or not the catalog has it. */
function meaningsOf({ language: code, words }: Plan, hasSynonyms: boolean): Set<string>[] {
  const language = ShopLanguage.of(code);
  return words.filter(isCounted).map(({ text, terms }) => {
    const forms = language.withForms(text);
    const synonyms = hasSynonyms ? forms.flatMap((form) => language.thesaurus.synonymsOf(form)) : [];
    const found = terms.flatMap(({ texts, kind }) =>
      kind === 'prefix' || kind === 'compound' ? [] : [texts],
    );
    return new Set([
      ...forms,
      ...[...synonyms, ...found].flatMap((member) => language.withForms(member.join(''))),
    ]);
  });
}

/** Tells whether a shopper's text means a phrase, or holds it among other words. */
export type Meaning = (phrase: string, mayHoldMore: boolean) => boolean;

/** @param ownSynonyms The shop's groups. */
export function meaningOf(
  plan: Plan,
  hasBuiltInSynonyms: boolean,
  ownSynonyms: readonly (readonly string[])[],
): Meaning {
  const language = ShopLanguage.of(plan.language);
  const termsOf = (phrase: string) =>
    splitPieces(phrase.replace(/['’]s\b/g, 's'))
      .map(({ term }) => term)
      .filter((term) => !language.stopWords.has(term));
  let meanings: Set<string>[] | undefined;

  /** The numbers of the typed words that answer some terms, one for one or run together. */
  const cover = (terms: readonly string[], typed: readonly Set<string>[]): number[] | undefined => {
    if (terms.length === 0) return [];
    for (let length = terms.length; length > 0; length--) {
      const joined = terms.slice(0, length).join('');
      const own = typed.flatMap((words, at) => (words.has(joined) ? at : []));
      const rest = own.length > 0 ? cover(terms.slice(length), typed) : undefined;
      if (rest) return [...own, ...rest];
      if (own.length > 0) return undefined;
    }
    return undefined;
  };

  return (phrase, mayHoldMore) => {
    const typed = (meanings ??= meaningsOf(plan, hasBuiltInSynonyms));
    const key = termsOf(phrase).join('');
    const groups = ownSynonyms.filter((group) => group.some((member) => termsOf(member).join('') === key));
    return [phrase, ...groups.flat()].some((wording) => {
      const used = new Set(cover(termsOf(wording), typed));
      return used.size > 0 && (mayHoldMore || used.size === typed.length);
    });
  };
}

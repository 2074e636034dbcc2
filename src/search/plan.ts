// What a shopper's text was taken to mean.
import type { Span } from '../text/highlight.js';
import type { PlanJson, PlanWordJson, PhraseJson, TermKind } from '../wire/plan-types.js';

/** One term that answers a word, or several that do so side by side. */
export interface Term {
  texts: string[];
  kind: TermKind;
  grade: number;
  /** How many stop words were left out between the texts. */
  slack?: number;
}

/** Its span is in the plan's `text`. */
export interface Word extends Span {
  /** Folded. */
  text: string;
  terms: Term[];
  role: PlanWordJson['role'];
  /** A colour or a number: too little, alone, to make an item worth showing. */
  isWeak: boolean;
  /** Whether titles are often about it or start with it, as with another product or a maker. */
  isName: boolean;
  /** A colour is not sought in descriptions if items have one of their own: a grey pocket makes no grey top. */
  isInNamesOnly: boolean;
  /** The marks of items that are something else. */
  unless: string[];
  /** What was typed, when this word is its correction. */
  correction?: Correction;
}

/** Its span is in the text as typed. */
export interface Correction extends Span {
  spelling: string;
}

export interface Phrase extends PhraseJson {
  isRange: boolean;
  /** A size with no word such as "size" before it, which the index must confirm. */
  isBare?: boolean;
  /** Whether some title has a bare size as a word. */
  isInTitles?: boolean;
}

export interface Plan {
  language: string;
  typed: string;
  /** What is searched for: the typed text with its typos corrected, and spaces in place of its phrases. */
  text: string;
  /** Whether the whole text is an exact value, such as an article number. */
  isValue: boolean;
  words: Word[];
  phrases: Phrase[];
  /** Corrections that were not made, for lack of the word list. */
  offers: Correction[];
  /** Whether the plan would be surer with the language's word list. */
  wantsWordList: boolean;
}

export const isCounted = (word: Word): boolean => word.role !== 'optional';

/** The spans must be in order. */
export function respell(text: string, corrections: readonly Correction[]): string {
  return corrections.reduceRight(
    (changed, { start, end, spelling }) => changed.slice(0, start) + spelling + changed.slice(end),
    text,
  );
}

/** Keeps the offsets of the rest. */
export const blankOut = (text: string, spans: readonly Span[]): string =>
  spans.reduce(
    (rest, { start, end }) => rest.slice(0, start) + ' '.repeat(end - start) + rest.slice(end),
    text,
  );

export const correctionsOf = (words: readonly Word[]): Correction[] => [
  ...new Set(words.flatMap(({ correction }) => correction ?? [])),
];

const describeTerm = ({ texts, kind, grade }: Term) => ({
  text: texts.join(' ').replace(/^\p{Cc}/u, ''),
  kind,
  grade,
});

/** A dropped word is named as it was typed, since its correction led nowhere. */
export function describePlan(plan: Plan, dropped: readonly Word[], listsTerms: boolean): PlanJson {
  const corrections = correctionsOf(plan.words.filter((word) => !dropped.includes(word)));
  const words = plan.words.map((word): PlanWordJson => {
    const { correction, role } = word;
    const typed = correction && plan.typed.slice(correction.start, correction.end);
    const text = plan.text.slice(word.start, word.end);
    return {
      ...(dropped.includes(word)
        ? { text: typed ?? text, dropped: true }
        : { text, ...(typed && { typed }) }),
      role,
      ...(listsTerms && { terms: typed && dropped.includes(word) ? [] : word.terms.map(describeTerm) }),
    };
  });
  return {
    language: plan.language,
    text: respell(plan.typed, corrections),
    words,
    phrases: plan.phrases.map(({ isRange, isBare, isInTitles, ...phrase }) => phrase),
    ...(plan.offers.length > 0 && { offered_text: respell(plan.typed, plan.offers) }),
  };
}

// What an answer says of its text, in the terms that widgets use.
import { INDEXED } from '../wire/field-path.js';
import type { PhraseJson, PlanJson } from '../wire/plan-types.js';
import type { Answer } from './answer.js';
import { cutWords } from './cut-words.js';
import type { FilterGroup } from './search-state.js';

/** Phrases as filters, with their fields and ranges written as a URL has them. */
export function listPhrases(phrases: readonly PhraseJson[] = []): FilterGroup[] {
  return phrases.map((phrase) => ({
    side: 'filters',
    field: phrase.field.replace(INDEXED, ''),
    values:
      phrase.kind === 'price' ? phrase.values.map((range) => range.replace(/[[\]]/g, '')) : phrase.values,
    phrase,
  }));
}

/** A plan's text without its dropped words and the optional ones that lead to them, as "for" does to "kids". */
export function findKeptText({ text, words }: PlanJson): string | undefined {
  if (!words.some(({ dropped }) => dropped)) return undefined;
  let cursor = 0;
  const starts = words.map((word) => {
    const start = text.indexOf(word.text, cursor);
    cursor = start + word.text.length;
    return start;
  });
  let isCut = false;
  return words.reduceRight((kept, word, index) => {
    isCut = word.dropped ?? (isCut && word.role === 'optional');
    return isCut ? cutWords(kept, word.text, starts[index]) : kept;
  }, text);
}

/** The text that the results are for: corrected, and without its dropped words. */
export const getSearchedText = ({ state, correctedText, keptText }: Answer) =>
  keptText ?? correctedText ?? state.text.trim();

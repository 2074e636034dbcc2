// What an answer says of its text, in the terms that widgets use.
import { INDEXED } from '../wire/field-path.js';
import type { PhraseJson } from '../wire/plan-types.js';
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

/** The text that the results are for: corrected, and without its dropped words. */
export function getSearchedText({ state, correctedText, droppedWords = [] }: Answer): string {
  return droppedWords.reduce((text, word) => cutWords(text, word), correctedText ?? state.text.trim());
}

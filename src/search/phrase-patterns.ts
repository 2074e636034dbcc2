// Phrases are found with regular expressions, in a copy of the text that is folded letter for letter.
import { fold } from '../text/fold.js';
import { entriesOf } from './shop-language.js';

/** Folds the characters whose folded form is as long, so that offsets stay those of the text. */
export const foldInPlace = (text: string): string =>
  text.replace(/[^\0-@[-\x7f]/g, (character) => {
    const folded = fold(character);
    return folded.length === 1 ? folded : character.toLowerCase()[0]!;
  });

export const WORD_START = String.raw`(?<![\p{L}\p{N}'’/-])`;
export const WORD_END = String.raw`(?![\p{L}\p{N}'’/]|-[\p{L}\p{N}])`;

const escape = (text: string) =>
  text
    .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
    .replace(/\s+/g, '\\s+')
    .replaceAll("'", "['’]");

/** Any entry of a language's list, the longest first. An empty list matches nothing. */
export function anyOf(list: string | undefined): string {
  const spellings = entriesOf(list).flatMap((entry) => [
    foldInPlace(entry),
    fold(entry),
    fold(entry.replace(/[äöü]/g, '$&e')),
  ]);
  const sorted = [...new Set(spellings)].sort((a, b) => b.length - a.length);
  return sorted.length > 0 ? `(?:${sorted.map(escape).join('|')})` : '(?!)';
}

/** Makes a language's patterns once. */
export function perLanguage<Language extends object, Made>(
  make: (language: Language) => Made,
): (language: Language) => Made {
  const made = new WeakMap<Language, Made>();
  return (language) => {
    if (!made.has(language)) made.set(language, make(language));
    return made.get(language)!;
  };
}

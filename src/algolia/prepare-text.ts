// Two settings change what a word is. They are met by rewriting the text that the tokenizer sees.
import type { Settings } from './parameters.js';
import { anyCovers } from './values.js';

/** Yi syllables: letters that fold to themselves, and that no catalog with such separators is likely to use. */
const STAND_INS = { first: 0xa000, count: 1164 };

export interface Prepared {
  text: string;
  /** For each offset of `text`, and its end, the offset in the original. Absent when nothing changed. */
  origins?: number[];
}

/** Makes each of `separatorsToIndex` a word of its own, and chains the parts of camelCase words with hyphens. */
export function prepareText(original: string, settings: Settings, path?: string): Prepared {
  const { separatorsToIndex = '', camelCaseAttributes = [] } = settings;
  const splitsCase = path !== undefined && anyCovers(camelCaseAttributes, path);
  if (separatorsToIndex === '' && !splitsCase) return { text: original };
  let text = '';
  const origins: number[] = [];
  function append(written: string, origin: number) {
    text += written;
    while (origins.length < text.length) origins.push(origin);
  }
  for (let at = 0; at < original.length; at++) {
    const character = original[at]!;
    if (separatorsToIndex.includes(character) && /[\p{P}\p{S}]/u.test(character)) {
      append(` ${String.fromCharCode(STAND_INS.first + (character.charCodeAt(0) % STAND_INS.count))}`, at);
      append(' ', at + 1);
      continue;
    }
    const around = original.slice(at - 1, at + 2);
    if (splitsCase && at > 0 && /^(\p{Ll}\p{Lu}|\p{Lu}\p{Lu}\p{Ll})/u.test(around)) append('-', at);
    append(character, at);
  }
  return { text, origins: [...origins, original.length] };
}

// A query's terms as targets for the highlighter, under Algolia's rules for prefixes and typos.
import { EditMatrix } from '../text/edit-distance.js';
import { findMarks, type Span } from '../text/highlight.js';
import { abilitiesOf } from './match.js';
import type { Options } from './parameters.js';
import { prepareText } from './prepare-text.js';
import { TOKENIZER, type Alternative, type Term } from './text.js';

export interface Mark extends Span {
  term: Term;
  /** On a synonym: the words of the query that it stands for. */
  replaces?: string;
}

/** How many letters of a token a word accounts for: with typos, the longest of the equally near starts. */
function matchedLength(
  token: string,
  word: string,
  isPrefix: boolean,
  typos: number,
  matrix?: EditMatrix,
): number {
  if (token === word || (isPrefix && token.startsWith(word))) return word.length;
  const allowed = typos - Number(token[0] !== word[0]);
  if (!matrix || allowed < 1) return 0;
  let best = { length: 0, edits: allowed };
  for (let depth = 1; depth <= token.length && matrix.feed(depth, token.charCodeAt(depth - 1)); depth++) {
    const edits = matrix.distanceAt(depth);
    if ((isPrefix || depth === token.length) && edits <= best.edits) best = { length: depth, edits };
  }
  return best.length;
}

/** Makes a function that finds the terms in the text of an attribute. */
export function createMarker(
  terms: readonly Term[],
  options: Options,
): (text: string, path: string) => Mark[] {
  const sought = terms
    .filter(({ presence }) => presence !== 'excluded')
    .flatMap((term) =>
      term.alternatives.map((alternative: Alternative) => {
        const { words, typos } = alternative;
        return { ...alternative, term, matrix: typos ? new EditMatrix(words[0]!, typos) : undefined };
      }),
    );

  return (original, path) => {
    if (sought.length === 0) return [];
    const { text, origins } = prepareText(original, options, path);
    const abilities = abilitiesOf(path, options);
    const targets = sought.map(({ words, prefix, typos = 0, matrix, term, replaces }) => ({
      term,
      replaces,
      lead: words.slice(0, -1),
      reach: (token: string) =>
        matchedLength(
          token,
          words.at(-1)!,
          Boolean(prefix) && abilities.prefix,
          abilities.typos ? typos : 0,
          matrix,
        ),
    }));
    return findMarks(text, targets, { tokenizer: TOKENIZER, byLetter: true })
      .map(({ start, end, target: { term, replaces } }) => ({
        start: origins?.[start] ?? start,
        end: origins?.[end] ?? end,
        term,
        replaces,
      }))
      .sort((a, b) => a.start - b.start || b.end - a.end);
  };
}

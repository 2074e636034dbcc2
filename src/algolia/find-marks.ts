// Where a query's terms are in one text.
import { EditMatrix } from '../text/edit-distance.js';
import { fold } from '../text/fold.js';
import { splitPieces, type Piece } from '../text/pieces.js';
import { abilitiesOf } from './match.js';
import type { Options } from './parameters.js';
import { prepareText } from './prepare-text.js';
import { TOKENIZER, type Alternative, type Term } from './text.js';

export interface Mark {
  start: number;
  end: number;
  term: Term;
  /** On a synonym: the words of the query that it stands for. */
  replaces?: string;
}

interface Token {
  term: string;
  first: number;
  last: number;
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

/** Where the first `length` folded letters of a token end in the text. */
function endOf(text: string, pieces: readonly Piece[], { term, first, last }: Token, length: number): number {
  for (let left = length, at = first; length < term.length && at <= last; at++) {
    const { start, end } = pieces[at]!;
    for (let offset = start; offset < end;) {
      const [letter] = /^.\p{M}*/su.exec(text.slice(offset, end))!;
      offset += letter.length;
      left -= fold(letter).length;
      if (left <= 0) return offset;
    }
  }
  return pieces[last]!.end;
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
    const pieces = splitPieces(text);
    const tokens: Token[] = [];
    const byPiece: string[] = [];
    const add = (term: string, _position: number, _isSynonym: boolean, first: number, last: number) => {
      tokens.push({ term, first, last });
      byPiece[first] ??= term;
    };
    TOKENIZER.tokenize(text, { add }, pieces);

    const abilities = abilitiesOf(path, options);
    const marks: Mark[] = [];
    for (const { words, prefix, typos = 0, matrix, term, replaces } of sought) {
      const lead = words.slice(0, -1);
      for (const token of tokens) {
        const first = token.first - lead.length;
        if (!lead.every((word, at) => byPiece[first + at] === word)) continue;
        const length = matchedLength(
          token.term,
          words.at(-1)!,
          Boolean(prefix) && abilities.prefix,
          abilities.typos ? typos : 0,
          matrix,
        );
        if (length === 0) continue;
        const [start, end] = [pieces[first]!.start, endOf(text, pieces, token, length)];
        marks.push({ start: origins?.[start] ?? start, end: origins?.[end] ?? end, term, replaces });
      }
    }
    return marks.sort((a, b) => a.start - b.start || b.end - a.end);
  };
}

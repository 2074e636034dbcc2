import {
  APOSTROPHE,
  DIGITS,
  IDEOGRAPH,
  isChained,
  isSameWord,
  isUnspaced,
  isUnspacedPair,
  LETTERS,
  MAX_TERM_LENGTH,
  SPACE,
  splitPieces,
  type Piece,
} from './pieces.js';
import type { Tokenizer } from './tokenize.js';

/** How well a term answers a query word. The steps are wider than the default field boosts. */
const GRADES = { whole: 1, inflected: 0.8, prefix: 0.5, stem: 0.4 } as const;

export function typoGrade(edits: number, isWholeWord: boolean): number {
  return (edits === 1 ? 0.2 : 0.125) * (isWholeWord ? 1 : 0.8);
}

/** One thing to look up: the grade of a term equal to `text`, and of a longer one that starts with it. */
export interface Probe {
  text: string;
  whole: number;
  prefix: number;
}

export interface QueryWord {
  text: string;
  /** Where it stands in the query. */
  start: number;
  end: number;
  probes: Probe[];
  /** A stop word: it may match, but need not. */
  isOptional: boolean;
  /** False for anything with digits, and for scripts without spaces. */
  allowsTypos: boolean;
}

/** After a number these are part of it, so that `500 ml` and `500ml` are one query. */
const UNITS = new Set(
  (
    'mg g gr kg lb lbs oz ml cl dl l lt ltr gal qt cc mm cm m km ft yd inch kb mb gb tb mbps gbps w kw wh kwh v ' +
    'ma mah ah hz khz mhz ghz mp px dpi db rpm psi btu lm ct pc pcs pk'
  ).split(' '),
);

/** The `s` of chef's and the `d` of d'orange are this short. */
export const CLITIC_LENGTH = 2;

const asTyped = (text: string): Probe => ({
  text: text.slice(0, MAX_TERM_LENGTH),
  whole: GRADES.whole,
  prefix: GRADES.prefix,
});

const joinTerms = (pieces: readonly Piece[]) => pieces.map((piece) => piece.term).join('');

function createWord(pieces: readonly Piece[], probes: Probe[]): QueryWord {
  return {
    text: probes[0]!.text,
    start: pieces[0]!.start,
    end: pieces.at(-1)!.end,
    probes,
    isOptional: false,
    allowsTypos: pieces.length === 1 && pieces[0]!.kind === LETTERS,
  };
}

/**
 * Each character is a word that is matched best together with the next one. Ideographs also match
 * alone; a lone kana or Thai letter means too little for that.
 */
export function unspacedWord(pieces: readonly Piece[], index: number): QueryWord | undefined {
  const piece = pieces[index]!;
  const next = pieces[index + 1];
  const best = (text: string): Probe => ({ text, whole: GRADES.whole, prefix: GRADES.whole });
  if (!isUnspacedPair(piece, next)) {
    const previous = pieces[index - 1];
    const isCovered =
      previous && isUnspacedPair(previous, piece) && ![previous.kind, piece.kind].includes(IDEOGRAPH);
    return isCovered ? undefined : createWord([piece], [best(piece.term)]);
  }
  const probes = [best(piece.term + next.term)];
  if (piece.kind === IDEOGRAPH || next.kind === IDEOGRAPH) {
    probes.push({ text: piece.term, whole: GRADES.prefix, prefix: GRADES.prefix });
  }
  return createWord([piece], probes);
}

function spacedWord(pieces: readonly Piece[], tokenizer: Tokenizer): QueryWord {
  const word = createWord(pieces, [asTyped(joinTerms(pieces))]);
  const variant = pieces.map((piece) => piece.variant ?? piece.term).join('');
  if (pieces.some((piece) => piece.variant)) word.probes.push(asTyped(variant));
  if (!word.allowsTypos) return word;
  const { forms, stem } = tokenizer.language.inflect(word.text);
  for (const text of forms) word.probes.push({ text, whole: GRADES.inflected, prefix: 0 });
  if (stem) word.probes.push({ text: stem, whole: GRADES.stem, prefix: GRADES.stem });
  return word;
}

/** The words of `t-shirt` or `chef's`. Each is also satisfied by the chain written as one word. */
function chainWords(chain: readonly Piece[], tokenizer: Tokenizer): QueryWord[] {
  const runs: Piece[][] = [];
  for (const piece of chain) {
    const run = runs.at(-1);
    if (run && isSameWord(run.at(-1)!, piece)) run.push(piece);
    else runs.push([piece]);
  }
  const words = runs.map((run) => spacedWord(run, tokenizer));
  if (words.length === 1) return words;
  for (const word of words) word.probes.push(asTyped(joinTerms(chain)));
  const followsApostrophe = (index: number) => index > 0 && runs[index]?.[0]!.link === APOSTROPHE;
  const isClitic = (word: QueryWord, index: number) =>
    word.allowsTypos &&
    word.text.length <= CLITIC_LENGTH &&
    (followsApostrophe(index) || followsApostrophe(index + 1));
  const kept = words.filter((word, index) => !isClitic(word, index));
  return kept.some((word) => word.text.length > CLITIC_LENGTH) ? kept : words;
}

function isMeasure(number: Piece, unit: Piece | undefined, after: Piece | undefined): unit is Piece {
  return number.kind === DIGITS && unit?.link === SPACE && UNITS.has(unit.term) && !isChained(unit, after);
}

/** Splits a query into words, each with the terms that answer it. */
export function parseQueryWords(text: string, tokenizer: Tokenizer): QueryWord[] {
  const pieces = splitPieces(text);
  const words: QueryWord[] = [];
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index]!;
    const next = pieces[index + 1];
    if (isUnspaced(piece)) {
      const word = unspacedWord(pieces, index);
      if (word) words.push(word);
    } else if (isMeasure(piece, next, pieces[index + 2])) {
      words.push(spacedWord([piece, next], tokenizer));
      index++;
    } else if (tokenizer.isStopWord(text, pieces, index)) {
      words.push({ ...createWord([piece], [asTyped(piece.term)]), isOptional: true, allowsTypos: false });
    } else {
      const first = index;
      while (isChained(pieces[index]!, pieces[index + 1])) index++;
      words.push(...chainWords(pieces.slice(first, index + 1), tokenizer));
    }
  }
  // With nothing else to go on, stop words are all there is to match.
  if (words.every((word) => word.isOptional)) for (const word of words) word.isOptional = false;
  return words;
}

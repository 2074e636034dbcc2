import { fold, spellOut } from './fold.js';

// What a character, and so a piece, is made of.
const UNKNOWN = 0;
const SEPARATOR = 1;
const MARK = 2;
export const LETTERS = 3;
export const DIGITS = 4;
/** One Chinese character. */
export const IDEOGRAPH = 5;
/** One character of another script that is written without spaces, such as kana or Thai. */
const SYLLABLE = 6;

// How a piece is tied to the one before it, from loosest to tightest.
const APART = 0;
export const SPACE = 1;
/** A hyphen, or another sign found inside codes and names: `RB-7`, `H&M`, `A/C`. */
const HYPHEN = 2;
export const APOSTROPHE = 3;
const TOUCHING = 4;

/** Longer terms are cut, in items and queries alike. */
export const MAX_TERM_LENGTH = 64;

/** A run of letters, a number, or one character of a script without spaces. */
export interface Piece {
  term: string;
  /** Another way to type it: `muetze` for Mütze, `1000` for 1,000. */
  variant: string | undefined;
  start: number;
  end: number;
  kind: number;
  link: number;
}

export const isUnspaced = (piece: Piece): boolean => piece.kind >= IDEOGRAPH;

function classify(character: string): number {
  // Soft hyphens and joiners stay inside their word, as accents do.
  if (/\p{M}|\u00ad|\u200c|\u200d/u.test(character)) return MARK;
  if (/\p{sc=Han}/u.test(character)) return IDEOGRAPH;
  if (/\p{N}/u.test(character)) return DIGITS;
  if (!/\p{L}/u.test(character) || /[ʼʻ]/.test(character)) return SEPARATOR;
  if (/[\uff9e\uff9f]/.test(character)) return MARK;
  return /[\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u.test(character)
    ? SYLLABLE
    : LETTERS;
}

const knownKinds = new Uint8Array(0x10000);

function kindAt(text: string, index: number): number {
  if (index >= text.length) return SEPARATOR;
  const unit = text.charCodeAt(index);
  const known = knownKinds[unit]!;
  if (known !== UNKNOWN) return known;
  if (unit < 0xd800 || unit > 0xdfff) return (knownKinds[unit] = classify(text[index]!));
  // The second half of a surrogate pair goes wherever the first went.
  return unit >= 0xdc00 ? MARK : classify(String.fromCodePoint(text.codePointAt(index)!));
}

function linkAcross(text: string, from: number, to: number): number {
  if (from === to) return TOUCHING;
  if (to - from > 1) return text.slice(from, to).trim() === '' ? SPACE : APART;
  if (text.charCodeAt(from) === 32) return SPACE;
  const sign = text[from]!;
  if ('-‐‑–_./&·'.includes(sign)) return HYPHEN;
  if ("'’‘ʼʻ`´".includes(sign)) return APOSTROPHE;
  return sign.trim() === '' ? SPACE : APART;
}

function endOfRun(text: string, start: number, kind: number): number {
  let end = start + 1;
  for (
    let next = kindAt(text, end);
    next === MARK || (next === kind && kind < IDEOGRAPH);
    next = kindAt(text, end)
  ) {
    end++;
  }
  return end;
}

const isDecimalSign = (sign: string | undefined) => sign === '.' || sign === ',';
const hasDigitsAfterSign = (text: string, index: number) =>
  isDecimalSign(text[index]) && kindAt(text, index + 1) === DIGITS;

/** `0.5` is one number. `38,39,40` and `1.2.3` are several. */
function endOfNumber(text: string, start: number, end: number): number {
  if (!hasDigitsAfterSign(text, end)) return end;
  if (start > 1 && isDecimalSign(text[start - 1]) && kindAt(text, start - 2) === DIGITS) return end;
  const fractionEnd = endOfRun(text, end + 1, DIGITS);
  return hasDigitsAfterSign(text, fractionEnd) ? end : fractionEnd;
}

const NOT_ASCII = /[^\0-\x7f]/;
const THOUSANDS = /^[1-9]\d{0,2}\.\d{3}$/;

/** Cuts text into folded pieces with their offsets. Indexing, queries and highlights all start here. */
export function splitPieces(text: string): Piece[] {
  const pieces: Piece[] = [];
  const lowerAscii = NOT_ASCII.test(text) ? undefined : text.toLowerCase();
  let previousEnd = -1;
  for (let start = 0; start < text.length;) {
    const kind = kindAt(text, start);
    if (kind < LETTERS) {
      start++;
      continue;
    }
    let end = endOfRun(text, start, kind);
    let term: string;
    let variant: string | undefined;
    if (kind === DIGITS) {
      end = endOfNumber(text, start, end);
      term = fold(text.slice(start, end)).replace(',', '.');
      if (THOUSANDS.test(term)) variant = term.replace('.', '');
    } else if (lowerAscii !== undefined) {
      term = lowerAscii.slice(start, end);
    } else {
      const written = text.slice(start, end);
      term = fold(written);
      if (NOT_ASCII.test(written)) variant = spellOut(written)?.slice(0, MAX_TERM_LENGTH);
    }
    if (term.length > MAX_TERM_LENGTH) term = term.slice(0, MAX_TERM_LENGTH);
    if (term !== '') {
      const link = previousEnd < 0 ? APART : linkAcross(text, previousEnd, start);
      pieces.push({ term, variant, start, end, kind, link });
      previousEnd = end;
    }
    start = end;
  }
  return pieces;
}

const isWritten = (text: string, index: number) =>
  kindAt(text, index) !== SEPARATOR || text.charAt(index).trim() !== '';

/**
 * Whether the space at `index` ends a span: no term reaches across it, as one does in `500 ml`.
 * A text has the same terms as its spans have.
 */
export function endsSpan(text: string, index: number): boolean {
  if (index === 0) return false;
  const before = kindAt(text, index - 1);
  const after = kindAt(text, index + 1);
  if (before === LETTERS && after === LETTERS) return true;
  const isBesideNumber = before === DIGITS || before === MARK || after === DIGITS;
  return !isBesideNumber && isWritten(text, index - 1) && isWritten(text, index + 1);
}

/** Whether two neighbours belong to one hyphenated word or code. */
export function isChained(previous: Piece, piece: Piece | undefined): piece is Piece {
  return piece !== undefined && piece.link >= HYPHEN && !isUnspaced(previous) && !isUnspaced(piece);
}

/** Whether two neighbours are one word to a reader, as in `RB7`. */
export function isSameWord(previous: Piece, piece: Piece | undefined): piece is Piece {
  return isChained(previous, piece) && piece.link === TOUCHING;
}

/** Whether two neighbours follow each other in a script without spaces. */
export function isUnspacedPair(piece: Piece, next: Piece | undefined): next is Piece {
  return next?.link === TOUCHING && isUnspaced(piece) && isUnspaced(next);
}

import { DIGITS, type Piece } from './pieces.js';

export interface Fraction {
  /** `1/2` or `1 1/2`, however it was written. */
  text: string;
  value: number;
  /** The last piece that it covers. */
  last: number;
}

const FRACTION_SLASH = '\u2044';
const ONE_SIGN = /^(\d*)([¼-¾⅐-⅞])$/;
/** Others are more often sizes or dates: 32/34, 6/7. */
const DENOMINATORS = new Set([2, 3, 4, 5, 6, 8, 10, 12, 16, 32, 64]);

const isSlash = (sign: string | undefined) => sign === '/' || sign === FRACTION_SLASH;

function create(whole: string, above: number, below: number, last: number): Fraction | undefined {
  if (!(Number.isInteger(above) && above > 0 && above < below && DENOMINATORS.has(below))) return undefined;
  return { text: `${whole && `${whole} `}${above}/${below}`, value: Number(whole) + above / below, last };
}

function readSimple(text: string, pieces: readonly Piece[], index: number, whole = ''): Fraction | undefined {
  const piece = pieces[index];
  if (piece?.kind !== DIGITS) return undefined;
  if (piece.term.includes(FRACTION_SLASH)) {
    const [, digits, sign = ''] = ONE_SIGN.exec(text.slice(piece.start, piece.end)) ?? [];
    const [above, below] = sign.normalize('NFKD').split(FRACTION_SLASH);
    return create(digits || whole, Number(above), Number(below), index);
  }
  const next = pieces[index + 1];
  if (!isSlash(text[piece.end]) || next?.start !== piece.end + 1) return undefined;
  const isInList = isSlash(text[piece.start - 1]) || isSlash(text[next.end]);
  return isInList ? undefined : create(whole, Number(piece.term), Number(next.term), index + 1);
}

/** The fraction that starts at a piece: `1/2`, `½`, `1-1/2`, `1 ½`. */
export function readFraction(text: string, pieces: readonly Piece[], index: number): Fraction | undefined {
  const { term, end } = pieces[index]!;
  const mayBeWhole =
    pieces[index + 1]?.start === end + 1 &&
    (text[end] === '-' || text[end] === ' ') &&
    /^\d{1,3}$/.test(term);
  return mayBeWhole ? readSimple(text, pieces, index + 1, term) : readSimple(text, pieces, index);
}

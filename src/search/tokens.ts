// Cuts a text into the things that a shopper means as one word: `jacket`, `55 inch`, `1/2`, `ps4`.
import type { Span } from '../text/highlight.js';
import { readFraction } from '../text/fractions.js';
import { AS_WRITTEN, lengthSignAt, signAfter } from '../text/marks.js';
import {
  APOSTROPHE,
  DIGITS,
  isChained,
  isSameWord,
  isUnspaced,
  LETTERS,
  MAX_TERM_LENGTH,
  splitPieces,
  type Piece,
} from '../text/pieces.js';
import { CLITIC_LENGTH, unspacedWord, type Probe } from '../text/query-words.js';
import { isUnit, spellMeasure, unitStartingWith } from '../text/units.js';
import type { Context } from './context.js';

export interface Token extends Span {
  /** Folded, and run together. */
  text: string;
  /** A code mixes letters and digits. An unspaced token is one character of a script such as Chinese. */
  kind: 'letters' | 'number' | 'fraction' | 'measure' | 'code' | 'sign' | 'unspaced';
  /** Other terms that are the very same word. */
  spellings: string[];
  /** The hyphenated word or code that it is part of, run together. */
  chain?: string;
  /** Terms that have it in the same place of a dimension: `4x`, `x8`. */
  sides?: string[];
  probes?: Probe[];
}

const join = (pieces: readonly Piece[], spell = (piece: Piece) => piece.term) =>
  pieces.map(spell).join('').slice(0, MAX_TERM_LENGTH);

class Scanner {
  readonly tokens: Token[] = [];
  readonly #pieces: Piece[];

  constructor(
    private readonly text: string,
    private readonly context: Context,
  ) {
    const pieces = (this.#pieces = splitPieces(text));
    for (let index = 0; index < pieces.length; index++) {
      index = this.#read(index);
      const { end } = pieces[index]!;
      const sign = signAfter(text, pieces[index]!);
      if (sign)
        this.tokens.push({ text: AS_WRITTEN + sign, kind: 'sign', spellings: [], start: end, end: end + 1 });
    }
  }

  /** Returns the last piece that it took. */
  #read(index: number): number {
    const piece = this.#pieces[index]!;
    if (isUnspaced(piece)) {
      const word = unspacedWord(this.#pieces, index);
      if (word) this.#add('unspaced', index, index, { text: word.text, probes: word.probes });
      return index;
    }
    if (this.#isTimes(index) || this.#isClitic(index)) return index;
    return (piece.kind === DIGITS ? this.#readNumber(index) : undefined) ?? this.#readWord(index);
  }

  #add(kind: Token['kind'], first: number, last: number, rest: Partial<Token> = {}): number {
    const pieces = this.#pieces.slice(first, last + 1);
    const text = join(pieces);
    const variant = join(pieces, (piece) => piece.variant ?? piece.term);
    const [start, end] = [pieces[0]!.start, pieces.at(-1)!.end];
    this.tokens.push({ text, kind, spellings: variant === text ? [] : [variant], start, end, ...rest });
    return last;
  }

  /** The x of `140 x 200`, which items also write as × or not at all. */
  #isTimes(index: number): boolean {
    const [before, piece, after] = [-1, 0, 1].map((step) => this.#pieces[index + step]);
    if (piece?.term !== 'x' || !before || after?.kind !== DIGITS) return false;
    return before.kind === DIGITS || (isUnit(before.term) && this.#pieces[index - 2]?.kind === DIGITS);
  }

  #isClitic(index: number): boolean {
    const [before, piece, after] = [-1, 0, 1].map((step) => this.#pieces[index + step]);
    const isLong = (other?: Piece) => other !== undefined && other.term.length > CLITIC_LENGTH;
    if (piece!.kind !== LETTERS || isLong(piece)) return false;
    return (piece!.link === APOSTROPHE && isLong(before)) || (after?.link === APOSTROPHE && isLong(after));
  }

  #readNumber(index: number): number | undefined {
    const { text, context } = this;
    const pieces = this.#pieces;
    const piece = pieces[index]!;
    const fraction = readFraction(text, pieces, index);
    if (fraction) {
      const spellings = [String(fraction.value)];
      return this.#add('fraction', index, fraction.last, { text: AS_WRITTEN + fraction.text, spellings });
    }

    const next = pieces[index + 1];
    const sign = lengthSignAt(text, piece.end);
    const isBeside = next?.kind === LETTERS && /^[\s-]?$/.test(text.slice(piece.end, next.start));
    const endsThere = isBeside && (!isSameWord(next, pieces[index + 2]) || this.#isTimes(index + 2));
    const isLast = next === pieces.at(-1);
    const unit =
      sign ?? (endsThere && (isUnit(next.term) ? next.term : isLast && unitStartingWith(next.term)));
    const amounts = piece.variant ? [piece.term, piece.variant] : [piece.term];
    const spellings = unit ? amounts.flatMap((amount) => spellMeasure(amount, unit)) : [];
    if (spellings.some((term) => context.count(term) > 0))
      return this.#add('measure', index, sign ? index : index + 1, {
        spellings,
        ...(sign && { text: `${piece.term}${sign}` }),
      });

    const sides = [
      ...(this.#isTimes(index + 1) ? [`${piece.term}x`] : []),
      ...(this.#isTimes(index - 1) ? [`x${piece.term}`] : []),
    ];
    if (sides.length > 0 || this.#isTimes(index + 2)) return this.#add('number', index, index, { sides });
    return undefined;
  }

  #readWord(index: number): number {
    const pieces = this.#pieces;
    let [first, last, end] = [index, index, index];
    while (isSameWord(pieces[last]!, pieces[last + 1])) last++;
    while (first > 0 && isChained(pieces[first - 1]!, pieces[first])) first--;
    while (isChained(pieces[end]!, pieces[end + 1])) end++;
    const chain = first < index || end > last ? join(pieces.slice(first, end + 1)) : undefined;
    const kindOf = (at: number) => (pieces[at]!.kind === DIGITS ? 'number' : 'letters');
    if (last === index) return this.#add(kindOf(index), index, index, { chain });

    // A code that no item has, such as `iphone13pro`, may be words with their spaces left out.
    const parts = pieces.slice(index, last + 1);
    const code = join(parts);
    const { lexicon } = this.context;
    const isKnown =
      this.context.count(code) > 0 || lexicon.hasLonger(code, 'anywhere') || lexicon.hasValue(code);
    const hasWords = parts.some(({ kind, term }) => kind === LETTERS && term.length > 3);
    if (isKnown || !hasWords) return this.#add('code', index, last, { chain });
    for (let at = index; at <= last; at++) this.#add(kindOf(at), at, at);
    return last;
  }
}

export const readTokens = (text: string, context: Context): Token[] => new Scanner(text, context).tokens;

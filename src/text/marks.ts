// Terms that say more than a word does. Each starts with a control character, so that no typed word, prefix
// or typo reaches it: only a plan that asks for it by name.
import { readFraction } from './fractions.js';
import { DIGITS, isChained, LETTERS, splitPieces, type Piece } from './pieces.js';

/** Before what plain terms lose: a stop word, `1/2`, `55"`, `+`. */
export const AS_WRITTEN = '\u0001';
/** Before the last word of a title's first clause: the `case` of "Phone case with stand". */
export const HEAD = '\u0002';
/** Before a title's first word, which names the thing in French or Spanish. */
export const LEAD = '\u0003';
/** Before a word that a title has only after its first clause: the `phone` of "Case for phone". */
export const ASIDE = '\u0004';
/** Before the half of a category such as "Bras & Tanks" that an item is not, going by its title. */
export const NOT = '\u0005';

export const isMarked = (term: string): boolean => term.charCodeAt(0) < 32;
export const withoutTitleMark = (term: string): string =>
  term[0] === HEAD || term[0] === LEAD ? term.slice(1) : term;
export const isTitleField = (name: string): boolean => name === 'title' || name === 'name';

/** `"` for inches or `'` for feet, if such a sign stands at this place. */
export function lengthSignAt(text: string, at: number): '"' | "'" | undefined {
  const sign = text[at];
  if (sign === '"' || sign === '”' || sign === '″') return '"';
  if (sign !== "'" && sign !== '’' && sign !== '′') return undefined;
  return text[at + 1] === sign ? '"' : text[at + 1] === 's' ? undefined : "'";
}

/** The `+` of S24+ or the `#` of C#. */
export function signAfter(text: string, { end, kind }: Piece): string | undefined {
  return text[end] === '+' || (text[end] === '#' && kind === LETTERS) ? text[end] : undefined;
}

/** Reports the marked terms that start at one piece of a text, each with the last piece that it covers. */
export function addWrittenMarks(
  text: string,
  pieces: readonly Piece[],
  index: number,
  add: (term: string, last: number) => void,
): void {
  const piece = pieces[index]!;
  const sign = signAfter(text, piece);
  if (sign) add(AS_WRITTEN + sign, index);
  if (piece.kind !== DIGITS) return;
  const fraction = readFraction(text, pieces, index);
  const before = index > 0 ? readFraction(text, pieces, index - 1) : undefined;
  const isInFraction = before !== undefined && before.last >= index;
  // The half of 1-1/2 is not a half, but "set of 2 1/2 inch pipes" may be.
  if (fraction && !(isInFraction && isChained(pieces[index - 1]!, piece)))
    add(AS_WRITTEN + fraction.text, fraction.last);
  const length = fraction || isInFraction ? undefined : lengthSignAt(text, piece.end);
  if (length) add(AS_WRITTEN + piece.term + length, index);
}

/** A title's language is not known when it is indexed, so these are the links of several. */
const CLAUSE_END =
  /\s(?:with|w\/|for|fits|compatible|by|featuring|pour|avec|para|con|com|für|mit|voor|met|per)\s|(?<!\d)\sin\s|\s[-–—|]\s|,\s|\(/i;
const MIN_HEAD_LENGTH = 3;

const isWord = ({ kind, term }: Piece) => kind === LETTERS && term.length >= MIN_HEAD_LENGTH;

/** A title's first clause, and the rest. */
export function splitTitle(title: string): [clause: string, rest: string] {
  const end = title.slice(1).search(CLAUSE_END) + 1 || title.length;
  return [title.slice(0, end), title.slice(end)];
}

/** The terms that tell what a title is about, and what it only mentions. */
export function titleMarks(title: string): string[] {
  const [clause, rest] = splitTitle(title);
  const pieces = splitPieces(clause);
  const marks: string[] = [];
  const last = pieces.findLastIndex(isWord);
  // With no longer word, as in "4K TV", a short one names the thing.
  const head = last >= 0 ? last : pieces.findLastIndex(({ kind }) => kind === LETTERS);
  if (head >= 0) {
    marks.push(HEAD + pieces[head]!.term, LEAD + (pieces.find(isWord) ?? pieces[head]!).term);
    if (head > 0 && isChained(pieces[head - 1]!, pieces[head]))
      marks.push(HEAD + pieces[head - 1]!.term + pieces[head].term);
  }
  if (rest === '') return marks;
  for (const piece of splitPieces(rest)) {
    if (isWord(piece) && !pieces.some(({ term }) => term === piece.term)) marks.push(ASIDE + piece.term);
  }
  return marks;
}

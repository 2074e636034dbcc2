// The one highlighter. The engine, the Algolia client and the widgets differ only in the targets that they give it.
import { EditMatrix } from './edit-distance.js';
import { fold } from './fold.js';
import { isMarked } from './marks.js';
import { isSameWord, isUnspaced, splitPieces, type Piece } from './pieces.js';
import { typoGrade, type Probe, type QueryWord } from './query-words.js';
import type { TermSink, Tokenizer } from './tokenize.js';

export interface Span {
  start: number;
  end: number;
}

/** Something to look for among the terms of a text. */
export interface Target {
  /** The terms that must stand right before it, which are marked with it. */
  lead?: readonly string[];
  /** How many letters of a term it accounts for, or 0 if it does not match. */
  reach(term: string): number;
}

interface Token {
  term: string;
  isSynonym: boolean;
  first: number;
  last: number;
}

interface MarkOptions {
  /** Without one each piece is a term, which spares a page the rules of every language. */
  tokenizer?: Tokenizer;
  /** Marks only the letters that a target accounts for, and not whole words. */
  byLetter?: boolean;
}

function listTokens(text: string, pieces: Piece[], tokenizer: Tokenizer | undefined): Token[] {
  if (!tokenizer) return pieces.map(({ term }, at) => ({ term, isSynonym: false, first: at, last: at }));
  const tokens: Token[] = [];
  const add: TermSink['add'] = (term, _position, isSynonym, first, last) =>
    void tokens.push({ term, isSynonym, first, last });
  // As a synonym does, a marked term stands for all of its pieces at once.
  tokenizer.tokenize(
    text,
    { add, addMark: (term, position, first, last) => add(term, position, true, first, last) },
    pieces,
  );
  return tokens;
}

interface ReadText {
  tokenizer: Tokenizer | undefined;
  pieces: Piece[];
  tokens: Token[];
  /** By piece: the first term that starts there. */
  termAt: string[];
}

/** The same titles and categories come back with every keystroke. */
const recent = new Map<string, ReadText>();
const MAX_RECENT = 500;
const MAX_RECENT_LENGTH = 1000;

function readText(text: string, tokenizer: Tokenizer | undefined): ReadText {
  const known = recent.get(text);
  if (known && known.tokenizer === tokenizer) return known;
  const pieces = splitPieces(text);
  const read: ReadText = { tokenizer, pieces, tokens: listTokens(text, pieces, tokenizer), termAt: [] };
  for (const { term, first } of read.tokens) read.termAt[first] ??= term;
  if (recent.size >= MAX_RECENT) recent.clear();
  if (text.length <= MAX_RECENT_LENGTH) recent.set(text, read);
  return read;
}

/** Where the first `reach` folded letters of a token end in the text. */
function endOfLetters(text: string, pieces: Piece[], { term, first, last }: Token, reach: number): number {
  for (let left = reach, at = first; reach < term.length && at <= last; at++) {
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

/** Whole words as they are written, except in scripts without spaces. */
function spanOfWords(pieces: Piece[], from: number, token: Token, reach: number): Span | undefined {
  let to = token.last;
  // A joined term marks its later pieces only when the target reaches into them.
  const head = pieces[token.first]!;
  if (to > token.first && !token.isSynonym && reach <= head.term.length) {
    if (!isUnspaced(head)) return undefined;
    to = token.first;
  }
  while (from > 0 && isSameWord(pieces[from - 1]!, pieces[from])) from--;
  while (isSameWord(pieces[to]!, pieces[to + 1])) to++;
  return { start: pieces[from]!.start, end: pieces[to]!.end };
}

/** Where some targets are in a text, target by target, each with the term that it matched. */
export function findMarks<T extends Target>(
  text: string,
  targets: readonly T[],
  { tokenizer, byLetter }: MarkOptions = {},
): (Span & { target: T; term: string })[] {
  const { pieces, tokens, termAt } = readText(text, tokenizer);
  const marks: (Span & { target: T; term: string })[] = [];
  for (const target of targets) {
    const { lead = [] } = target;
    for (const token of tokens) {
      const from = token.first - lead.length;
      const reach = target.reach(token.term);
      if (reach === 0 || !lead.every((term, at) => termAt[from + at] === term)) continue;
      const span = byLetter
        ? { start: pieces[from]!.start, end: endOfLetters(text, pieces, token, reach) }
        : spanOfWords(pieces, from, token, reach);
      if (span) marks.push({ start: span.start, end: span.end, target, term: token.term });
    }
  }
  return marks;
}

/** Marks in the order of the text. Those that touch become the first of them, made longer. */
export function mergeMarks<Mark extends Span>(marks: readonly Mark[]): Mark[] {
  const merged: Mark[] = [];
  for (const mark of [...marks].sort((a, b) => a.start - b.start)) {
    const previous = merged.at(-1);
    if (previous && mark.start <= previous.end) previous.end = Math.max(previous.end, mark.end);
    else merged.push({ ...mark });
  }
  return merged;
}

/** Cuts a text into parts that alternate: unmarked, marked, unmarked… */
export function cutAtMatches(text: string, matches: readonly Span[]): string[] {
  const parts: string[] = [];
  let done = 0;
  for (const { start, end } of matches.length > 1 ? mergeMarks(matches) : matches) {
    parts.push(text.slice(done, start), text.slice(start, end));
    done = end;
  }
  parts.push(text.slice(done));
  return parts;
}

/** The words of a text that begin with a typed word. */
export function findTypedWords(text: string, typed: string): Span[] {
  const targets = splitPieces(typed).map(({ term: start }): Target => ({
    reach: (term) => (term.startsWith(start) ? start.length : 0),
  }));
  return findMarks(text, targets);
}

/** Where one query word matched a text, and how well. */
export interface Match extends Span {
  word: QueryWord;
  grade: number;
  isTypo: boolean;
}

interface WordTarget extends Target {
  word: QueryWord;
  isTypo: boolean;
  gradeOf(term: string): number;
}

function probeTarget(word: QueryWord, { text, whole, prefix }: Probe): WordTarget {
  const gradeOf = (term: string) => (term === text ? whole : term.startsWith(text) ? prefix : 0);
  return { word, isTypo: false, gradeOf, reach: (term) => (gradeOf(term) > 0 ? text.length : 0) };
}

function typoTarget(word: QueryWord, maxEdits: number): WordTarget {
  const matrix = new EditMatrix(word.text, maxEdits);
  function gradeOf(term: string): number {
    if (isMarked(term)) return 0;
    const { toPrefix, toWhole } = matrix.measure(term);
    return toPrefix > 0 && toPrefix <= maxEdits ? typoGrade(toPrefix, toWhole === toPrefix) : 0;
  }
  const sureLetters = Math.max(1, word.text.length - maxEdits);
  return { word, isTypo: true, gradeOf, reach: (term) => (gradeOf(term) > 0 ? sureLetters : 0) };
}

const SIEVE_LENGTH = 3;
const sieves = new Map<string, RegExp>();

/** The first letters of any probe, whatever stands between them, or any character that folding may change. */
function toSieve(probes: readonly Probe[]): RegExp | undefined {
  const starts = probes.map(({ text }) =>
    /^[a-z0-9]*/.exec(text.slice(Number(isMarked(text))))![0].slice(0, SIEVE_LENGTH),
  );
  if (starts.includes('')) return undefined;
  const source = [...new Set(starts)].map((start) => [...start].join('[^a-z0-9]*')).join('|');
  if (sieves.size >= MAX_RECENT) sieves.clear();
  if (!sieves.has(source)) sieves.set(source, new RegExp(`${source}|[^\\0-\\x7f]`, 'i'));
  return sieves.get(source);
}

/** Finds a query's words in texts, as the index would. */
export class Matcher {
  readonly #targets: WordTarget[];
  /** Passes every text that may have a match. Most have none, and this spares them the tokenizer. */
  readonly #mayMatch?: RegExp;

  /** @param editsFor The typos that a word is allowed. */
  constructor(
    private readonly words: readonly QueryWord[],
    private readonly tokenizer: Tokenizer,
    editsFor: (word: QueryWord) => number = () => 0,
  ) {
    this.#targets = words.flatMap((word) => [
      ...word.probes.map((probe) => probeTarget(word, probe)),
      ...(editsFor(word) > 0 ? [typoTarget(word, editsFor(word))] : []),
    ]);
    const isPlain = tokenizer.synonyms.groups.length === 0 && !this.#targets.some(({ isTypo }) => isTypo);
    if (isPlain) this.#mayMatch = toSieve(words.flatMap(({ probes }) => probes));
  }

  /** In the order of the text. Matches cover whole words as they are written, except in scripts without spaces. */
  find(text: string): Match[] {
    if (this.#mayMatch?.test(text) === false) return [];
    return findMarks(text, this.#targets, { tokenizer: this.tokenizer })
      .sort((a, b) => a.start - b.start)
      .map(({ start, end, target, term }) => ({
        start,
        end,
        word: target.word,
        grade: target.gradeOf(term),
        isTypo: target.isTypo,
      }));
  }

  /** Whether every required word is in the text. */
  matchesAll(text: string): boolean {
    const found = new Set(this.find(text).map((match) => match.word));
    return this.words.every((word) => word.isOptional || found.has(word));
  }
}

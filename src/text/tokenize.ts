import { Language } from './language.js';
import { addWrittenMarks, AS_WRITTEN } from './marks.js';
import {
  DIGITS,
  isChained,
  isSameWord,
  isUnspacedPair,
  LETTERS,
  MAX_TERM_LENGTH,
  SPACE,
  splitPieces,
  type Piece,
} from './pieces.js';
import { Synonyms } from './synonyms.js';

/** Receives the terms of a text. `first` and `last` index the pieces that a term was made from. */
export interface TermSink {
  add(term: string, position: number, isSynonym: boolean, first: number, last: number): void;
  /** The same for the terms of `marks.ts`, which a sink may do without. */
  addMark?(term: string, position: number, first: number, last: number): void;
}

interface PlacedTerm {
  term: string;
  position: number;
}

/** Within a chain such as `AB-12-XY`, every run of up to this many pieces is a term. */
const SHORT_RUN = 3;

/** Turns text into the terms that find it, in one language and with one set of synonyms. */
export class Tokenizer {
  readonly language: Language;
  readonly synonyms: Synonyms;
  readonly #synonymTerms: PlacedTerm[][] = [];

  constructor(language?: string | null, synonyms: readonly (readonly string[])[] = []) {
    this.language = new Language(language);
    this.synonyms = new Synonyms(synonyms);
  }

  /** Tested as written, so that Spanish `uña` is not taken for `una`. Parts of codes are never stop words. */
  isStopWord(text: string, pieces: readonly Piece[], index: number): boolean {
    const piece = pieces[index]!;
    if (isChained(piece, pieces[index + 1]) || (index > 0 && isChained(pieces[index - 1]!, piece)))
      return false;
    return this.language.stopWords.has(text.slice(piece.start, piece.end).toLowerCase().normalize());
  }

  /** Sends every term of a text to `sink`, and returns how many words the text has. */
  tokenize(text: string, sink: TermSink, pieces = splitPieces(text)): number {
    const length = this.#addWrittenTerms(text, pieces, sink);
    if (this.synonyms.groups.length > 0) this.addSynonyms(text, sink, pieces);
    return length;
  }

  /** The same for one span of a text (see `endsSpan`), but for synonyms, which may reach across spans. */
  tokenizeSpan(span: string, sink: TermSink): { wordCount: number; mayHaveSynonyms: boolean } {
    const pieces = splitPieces(span);
    return {
      wordCount: this.#addWrittenTerms(span, pieces, sink),
      mayHaveSynonyms: pieces.some(({ term }) => this.synonyms.mayStartWith(term)),
    };
  }

  addSynonyms(text: string, sink: TermSink, pieces = splitPieces(text)): void {
    let position = 0;
    const positions = pieces.map((_, index) =>
      this.isStopWord(text, pieces, index) ? position : position++,
    );
    this.synonyms.find(pieces, (group, first, last) => {
      for (const { term, position } of this.#termsOfGroup(group)) {
        sink.add(term, positions[first]! + position, true, first, last);
      }
    });
  }

  #addWrittenTerms(text: string, pieces: readonly Piece[], sink: TermSink): number {
    const hasStopWords = this.language.stopWords.size > 0;
    let position = 0;
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index]!;
      if (hasStopWords && this.isStopWord(text, pieces, index)) {
        sink.addMark?.(AS_WRITTEN + piece.term, position, index, index);
        continue;
      }
      if (sink.addMark)
        addWrittenMarks(text, pieces, index, (term, last) => sink.addMark!(term, position, index, last));
      const next = index + 1 < pieces.length ? pieces[index + 1] : undefined;
      if (isUnspacedPair(piece, next)) {
        // A pair also finds its first character, as a prefix.
        sink.add(piece.term + next.term, position, false, index, index + 1);
      } else {
        sink.add(piece.term, position, false, index, index);
        if (piece.variant !== undefined) sink.add(piece.variant, position, false, index, index);
        if (isChained(piece, next)) addRuns(pieces, index, position, sink);
        else if (isSpacedCode(piece, next))
          addJoined(piece.term + pieces[index + 1]!.term, index, index + 1, position, sink);
      }
      position++;
    }
    return position;
  }

  #termsOfGroup(group: number): PlacedTerm[] {
    let terms = this.#synonymTerms[group];
    if (!terms) {
      const found: PlacedTerm[] = (terms = this.#synonymTerms[group] = []);
      for (const member of this.synonyms.groups[group]!) {
        this.#addWrittenTerms(member, splitPieces(member), {
          add: (term, position) => found.push({ term, position }),
        });
      }
    }
    return terms;
  }
}

/** A number beside a word, as in `500 ml` or `iPhone 13`, which people also type with no space. */
function isSpacedCode(piece: Piece, next: Piece | undefined): boolean {
  if (next?.link !== SPACE) return false;
  return (piece.kind === DIGITS && next.kind === LETTERS) || (piece.kind === LETTERS && next.kind === DIGITS);
}

/** A joined term stands at both of its ends, so that it is next to the words on either side. */
function addJoined(term: string, first: number, last: number, position: number, sink: TermSink): void {
  const cut = term.slice(0, MAX_TERM_LENGTH);
  sink.add(cut, position, false, first, last);
  sink.add(cut, position + last - first, false, first, last);
}

/** The runs that start at one piece of a chain: the short ones, its whole word, and the rest of the chain. */
function addRuns(pieces: readonly Piece[], first: number, position: number, sink: TermSink): void {
  const startsWord = first === 0 || !isSameWord(pieces[first - 1]!, pieces[first]);
  let term = pieces[first]!.term;
  let isOneWord = true;
  for (let last = first + 1; isChained(pieces[last - 1]!, pieces[last]); last++) {
    const piece = pieces[last]!;
    const isShort = last - first < SHORT_RUN;
    if (!isShort && !startsWord) return;
    term += piece.term;
    isOneWord &&= isSameWord(pieces[last - 1]!, piece);
    const isFull = term.length >= MAX_TERM_LENGTH;
    const endsWord = isOneWord && !isSameWord(piece, pieces[last + 1]);
    if (isShort || isFull || endsWord || !isChained(piece, pieces[last + 1])) {
      addJoined(term, first, last, position, sink);
    }
    if (isFull) return;
  }
}

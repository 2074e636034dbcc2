import { EditMatrix } from './edit-distance.js';
import { isSameWord, isUnspaced, splitPieces } from './pieces.js';
import { typoGrade, type QueryWord } from './query-words.js';
import type { Tokenizer } from './tokenize.js';

/** Where one query word matched a text, and how well. */
export interface Match {
  start: number;
  end: number;
  word: QueryWord;
  grade: number;
  isTypo: boolean;
}

/** Finds a query's words in texts, as the index would. */
export class Matcher {
  readonly #matrices: (EditMatrix | undefined)[];

  /** @param editsFor The typos that a word is allowed. */
  constructor(
    private readonly words: readonly QueryWord[],
    private readonly tokenizer: Tokenizer,
    editsFor: (word: QueryWord) => number = () => 0,
  ) {
    this.#matrices = words.map((word) =>
      editsFor(word) > 0 ? new EditMatrix(word.text, editsFor(word)) : undefined,
    );
  }

  /** Matches cover whole words as they are written, except in scripts without spaces. */
  find(text: string): Match[] {
    const pieces = splitPieces(text);
    const matches: Match[] = [];
    const record = (word: QueryWord, grade: number, isTypo: boolean, first: number, last: number) => {
      while (first > 0 && isSameWord(pieces[first - 1]!, pieces[first])) first--;
      while (isSameWord(pieces[last]!, pieces[last + 1])) last++;
      matches.push({ start: pieces[first]!.start, end: pieces[last]!.end, word, grade, isTypo });
    };
    const add = (term: string, _position: number, isSynonym: boolean, first: number, last: number) => {
      // A joined term marks its later pieces only when the query reaches into them.
      const headLength = last > first && !isSynonym ? pieces[first]!.term.length : 0;
      for (let index = 0; index < this.words.length; index++) {
        const word = this.words[index]!;
        for (const probe of word.probes) {
          const grade = term === probe.text ? probe.whole : term.startsWith(probe.text) ? probe.prefix : 0;
          if (grade === 0) continue;
          if (probe.text.length > headLength) record(word, grade, false, first, last);
          else if (isUnspaced(pieces[first]!)) record(word, grade, false, first, first);
        }
        const matrix = this.#matrices[index];
        if (!matrix || (headLength > 0 && word.text.length <= headLength + matrix.maxEdits)) continue;
        const { toPrefix, toWhole } = matrix.measure(term);
        if (toPrefix > 0 && toPrefix <= matrix.maxEdits) {
          record(word, typoGrade(toPrefix, toWhole === toPrefix), true, first, last);
        }
      }
    };
    this.tokenizer.tokenize(text, { add }, pieces);
    return matches;
  }

  /** Whether every required word is in the text. */
  matchesAll(text: string): boolean {
    const found = new Set(this.find(text).map((match) => match.word));
    return this.words.every((word) => word.isOptional || found.has(word));
  }
}

/** Cuts a text into parts that alternate: unmarked, marked, unmarked… */
export function cutAtMatches(text: string, matches: readonly Match[]): string[] {
  const edges: number[] = [];
  for (const { start, end } of [...matches].sort((a, b) => a.start - b.start)) {
    const previousEnd = edges.at(-1);
    if (previousEnd !== undefined && start <= previousEnd)
      edges[edges.length - 1] = Math.max(previousEnd, end);
    else edges.push(start, end);
  }
  return [0, ...edges].map((edge, index) => text.slice(edge, edges[index]));
}

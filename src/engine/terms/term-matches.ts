import type { Alternative, CheckedMatch, MatchField } from '../../wire/read-match.js';
import type { Docs } from '../arrays.js';
import type { IndexView } from '../index-view.js';
import { covers, SEARCHABLE } from '../query/text-plan.js';
import { keep } from './keep.js';
import { Finder, type Occurrences, type Visit } from './occurrences.js';

const NOT_FOUND = 255;

export interface FoundTerm {
  alternatives: Alternative[];
  presence: CheckedMatch['terms'][number]['presence'] | 'stop word';
  occurrences: Occurrences[];
  /** By item number: the fewest typos with which the item has the term. */
  typos: Uint8Array;
}

/** Which items have the terms of a query's `match`, and where. */
export class TermMatches {
  /** By field number; undefined for a field that is not searched. */
  readonly fields: (MatchField | undefined)[];
  /** The terms that are not excluded, in the query's order. */
  readonly wanted: FoundTerm[];
  readonly #all: FoundTerm[];

  constructor(
    private readonly index: IndexView,
    private readonly match: CheckedMatch,
    leftOut: readonly string[],
  ) {
    this.fields = index.text.fieldNames.map((name) =>
      leftOut.some((pattern) => covers(pattern, SEARCHABLE + name))
        ? undefined
        : match.fields.find(({ field }) => covers(field, SEARCHABLE + name)),
    );
    const finder = new Finder(index.text, this.fields);
    this.#all = match.terms.map(({ alternatives, presence }) => {
      const typos = new Uint8Array(index.store.docCount).fill(NOT_FOUND);
      const occurrences = alternatives.map((alternative) => finder.find(alternative));
      for (const each of occurrences) {
        each((doc, _field, _first, _last, edits) => {
          if (edits < typos[doc]!) typos[doc] = edits;
        });
      }
      const isStopWord = presence === 'required' && alternatives[0]?.words.every(finder.isStopWord);
      return { alternatives, occurrences, typos, presence: isStopWord ? 'stop word' : presence };
    });
    this.wanted = this.#all.filter(({ presence }) => presence !== 'excluded');
  }

  wordsOf(doc: number): number {
    let count = 0;
    for (const { typos } of this.wanted) count += Number(typos[doc] !== NOT_FOUND);
    return count;
  }

  typosOf(doc: number): number {
    let count = 0;
    for (const { typos } of this.wanted) if (typos[doc] !== NOT_FOUND) count += typos[doc]!;
    return count;
  }

  /** @param refine Gives the hits among some matches, since only hits set the typo levels. */
  keepMatching(docs: Docs, refine: (docs: Docs) => Docs): Docs {
    for (const { presence, typos } of this.#all) {
      if (presence === 'required') docs = keep(docs, (doc) => typos[doc] !== NOT_FOUND);
      if (presence === 'excluded') docs = keep(docs, (doc) => typos[doc] === NOT_FOUND);
    }
    if (this.wanted.length > 0) docs = keep(docs, (doc) => this.wordsOf(doc) > 0);
    const { typoLevels } = this.match;
    if (typoLevels === 0) return docs;
    const levels = [...new Set(refine(docs).map((doc) => this.typosOf(doc)))].sort((a, b) => a - b);
    const most = levels.slice(0, typoLevels).at(-1) ?? Infinity;
    return keep(docs, (doc) => this.typosOf(doc) <= most);
  }

  /** For each wanted term, a way to visit its occurrences in some items: those with the item's fewest typos. */
  within(docs: Docs): ((visit: Visit) => void)[] {
    const marks = new Uint8Array(this.index.store.docCount);
    for (const doc of docs) marks[doc] = 1;
    return this.wanted.map(({ occurrences, typos }) => (visit) => {
      const visitBest: Visit = (doc, field, first, last, edits, isExact) => {
        if (edits === typos[doc]) visit(doc, field, first, last, edits, isExact);
      };
      for (const each of occurrences) each(visitBest, marks);
    });
  }
}

import type { Alternative, MatchField } from '../../wire/read-match.js';
import { joinPieces } from '../../text/join-pieces.js';
import type { Segment } from '../postings/segment.js';
import type { TextView } from '../index-view.js';

/** Hears of one place where an alternative stands in an item. Word numbers are modulo 256. */
export type Visit = (
  doc: number,
  field: number,
  first: number,
  last: number,
  typos: number,
  isExact: boolean,
) => void;

/** Tells `visit` of every occurrence in the items that `wanted` marks, or in all items. */
export type Occurrences = (visit: Visit, wanted?: Uint8Array) => void;

interface Stretch {
  segment: Segment;
  from: number;
  to: number;
  typos: number;
  isPrefix: boolean;
}

function lookUp(index: TextView, word: string, prefix: boolean, maxTypos: number): Stretch[] {
  const found: Stretch[] = [];
  const everyField = index.fieldNames.map((_, number) => number);
  const segments =
    maxTypos > 0
      ? index.words.segmentsNear(word, maxTypos, everyField)
      : index.words.segmentsWith(word, prefix, everyField);
  for (const segment of segments) {
    const add = (from: number, to: number, typos: number, isPrefix: boolean) => {
      if (from < to && typos <= maxTypos && (prefix || !isPrefix))
        found.push({ segment, from, to, typos, isPrefix });
    };
    const { dictionary } = segment;
    const { from, longerFrom, to } = dictionary.startingWith(word);
    add(from, longerFrom, 0, false);
    add(longerFrom, to, 0, true);
    if (maxTypos === 0) continue;
    const sameInitial = dictionary.startingWith(word[0]!);
    dictionary.near(word, maxTypos, (start, end, toPrefix, toWhole) => {
      const surcharge = Number(start < sameInitial.from || start >= sameInitial.to);
      if (toWhole > 0) add(start, end, toWhole + surcharge, false);
      if (toPrefix > 0 && toPrefix < toWhole) add(start, end, toPrefix + surcharge, true);
    });
  }
  return found;
}

/** Finds alternatives in the postings of one index. */
export class Finder {
  /** @param fields By field number; undefined for a field that is not searched. */
  constructor(
    private readonly index: TextView,
    private readonly fields: readonly (MatchField | undefined)[],
  ) {}

  /** An index with a language holds no stop words, so they cannot be asked of it. */
  isStopWord = (word: string): boolean => this.index.tokenizer.language.stopWords.has(word.toLowerCase());

  find({ words, prefix, typos, cost, exact }: Alternative): Occurrences {
    const kept = words.length > 1 ? words.filter((word) => !this.isStopWord(word)) : words;
    const terms = kept.map(joinPieces).filter((term) => term !== '');
    const endsOpen = prefix && kept.at(-1) === words.at(-1);
    const stretches = terms.map((term, at) =>
      lookUp(this.index, term, endsOpen && at === terms.length - 1, terms.length === 1 ? typos : 0),
    );
    // What is left of a guess such as `is land` would find far too much.
    const isLost = !exact && words.length > 1 && terms.length === 1;
    if (isLost || stretches.length === 0 || stretches.some(({ length }) => length === 0)) return () => {};
    return (visit, wanted) => {
      // The places where the words so far end.
      let ends: Set<number> | undefined;
      const placeOf = (doc: number, field: number, word: number) =>
        (doc * this.fields.length + field) * 256 + (word & 255);
      stretches.forEach((own, at) => {
        const before = ends;
        const reached = (ends = new Set<number>());
        this.#walk(own, wanted, (doc, field, word, _, edits, isExact) => {
          if (before && !before.has(placeOf(doc, field, word - 1))) return;
          if (at < stretches.length - 1) reached.add(placeOf(doc, field, word));
          else visit(doc, field, (word - at) & 255, word, edits + cost, isExact && exact && cost === 0);
        });
      });
    };
  }

  #walk(stretches: readonly Stretch[], wanted: Uint8Array | undefined, visit: Visit): void {
    const { owners } = this.index.words;
    for (const { segment, from, to, typos, isPrefix } of stretches) {
      const { runStarts, runFields, gaps, impacts, positions, termRuns, id } = segment;
      for (let run = termRuns[from]!; run < termRuns[to]!; run++) {
        const number = runFields[run]!;
        const field = this.fields[number];
        if (!field || (isPrefix && !field.prefix) || (typos > 0 && !field.typos)) continue;
        const isExact = field.exact && !isPrefix && typos === 0;
        for (let posting = runStarts[run]!, doc = 0; posting < runStarts[run + 1]!; posting++) {
          doc += gaps[posting]!;
          if (wanted?.[doc] !== 0 && impacts[posting] !== 0 && owners[doc] === id)
            visit(doc, number, positions[posting]!, positions[posting]!, typos, isExact);
        }
      }
    }
  }
}

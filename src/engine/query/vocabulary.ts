import { isMarked } from '../../text/marks.js';
import { Cache } from '../cache.js';
import { joinPhrase } from '../postings/phrase-postings.js';
import type { Segment } from '../postings/segment.js';
import type { IndexView, TermsView } from '../index-view.js';
import type { TermPhrase } from './planned.js';

const CACHED_PHRASES = 256;
/** Of the many terms that may share a near start, this many are reported. */
const TERMS_PER_START = 24;

/** A phrase's postings in some fields of each segment. They are kept until the next write. */
export function phraseSegments(
  index: IndexView,
  { terms, slack }: TermPhrase,
  fields: readonly number[],
): Segment[] {
  return index.cache
    .get('phrases', () => new Cache(CACHED_PHRASES))
    .get(`${fields.join()} ${slack} ${terms.join(' ')}`, () => {
      const homes = terms.map((term) => index.text.words.segmentsWith(term, false, fields));
      return homes[0]!.map((_, at) =>
        joinPhrase(
          homes.map((own) => own[at]!),
          terms,
          slack,
          fields,
        ),
      );
    });
}

function isAlive({ runStarts, gaps, impacts, stale, id }: Segment, run: number, terms: TermsView): boolean {
  if (stale.length === 0) return true;
  const { owners } = terms;
  for (let at = runStarts[run]!, doc = 0; at < runStarts[run + 1]!; at++)
    if (owners[(doc += gaps[at]!)] === id && impacts[at] !== 0) return true;
  return false;
}

/** Which terms an index has and how often, without matching anything. Fields are given by number. */
export class Vocabulary {
  constructor(private readonly index: IndexView) {
    index.settle();
  }

  /** Postings, which are a little more than items. */
  count(term: string, fields: readonly number[]): number {
    let count = 0;
    for (const segment of this.index.text.words.segmentsWith(term, false)) {
      const { from, longerFrom } = segment.dictionary.startingWith(term);
      count += this.#countIn(segment, from, longerFrom, fields);
    }
    return count;
  }

  countPhrase(phrase: TermPhrase, fields: readonly number[]): number {
    return phraseSegments(this.index, phrase, fields).reduce(
      (count, segment) => count + this.#countIn(segment, 0, 1, fields),
      0,
    );
  }

  hasLonger(start: string, fields: readonly number[]): boolean {
    return this.index.text.words.segmentsWith(start, true).some((segment) => {
      const { longerFrom, to } = segment.dictionary.startingWith(start);
      for (let term = longerFrom; term < to; term++)
        if (this.#countIn(segment, term, term + 1, fields)) return true;
      return false;
    });
  }

  /** Some may be in no searched field. */
  endingWith(end: string): string[] {
    return this.index.text.words
      .spellings()
      .flatMap((dictionary) => dictionary.endingWith(end).map((term) => dictionary.termAt(term)))
      .filter((term) => !isMarked(term) && !/\d/.test(term));
  }

  near(word: string, maxEdits: number): { term: string; edits: number; isWhole: boolean }[] {
    const found: ReturnType<Vocabulary['near']> = [];
    for (const dictionary of this.index.text.words.spellings()) {
      const add = (from: number, to: number, toPrefix: number, toWhole: number) => {
        const isWhole = to === from + 1 && toWhole <= maxEdits;
        for (let term = from; term < Math.min(to, from + TERMS_PER_START); term++)
          found.push({ term: dictionary.termAt(term), edits: isWhole ? toWhole : toPrefix, isWhole });
      };
      // A second edit multiplies the walk, so it is allowed only after the right first letter.
      dictionary.near(word, 1, add, { skipsDigits: true });
      if (maxEdits > 1) dictionary.near(word, maxEdits, add, { skipsDigits: true, keepsInitial: true });
    }
    return found;
  }

  hasValue(value: string): boolean {
    const { exactValues } = this.index.text;
    return exactValues.segmentsWith(value, false).some((segment) => {
      const { from, longerFrom } = segment.dictionary.startingWith(value);
      return from < longerFrom && isAlive(segment, segment.termRuns[from]!, exactValues);
    });
  }

  valuesOf(path: string): readonly string[] {
    return this.index.fields.get(path).terms.ids;
  }

  #countIn(segment: Segment, from: number, to: number, fields: readonly number[]): number {
    const { termRuns, runStarts, runFields, runSizes } = segment;
    let count = 0;
    for (let run = termRuns[from]!; run < termRuns[to]!; run++) {
      if (fields.includes(runFields[run]!) && isAlive(segment, run, this.index.text.words))
        count += runSizes?.[run] ?? runStarts[run + 1]! - runStarts[run]!;
    }
    return count;
  }
}

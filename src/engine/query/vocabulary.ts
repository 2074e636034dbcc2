import { isMarked } from '../../text/marks.js';
import { Cache } from '../cache.js';
import { joinPhrase } from '../postings/phrase-postings.js';
import type { Segment } from '../postings/segment.js';
import type { SearchIndex } from '../search-index.js';
import type { TermPhrase } from './planned.js';

const CACHED_PHRASES = 256;
/** Of the many terms that may share a near start, this many are reported. */
const TERMS_PER_START = 24;

/** A phrase's postings in some fields of each segment. They are kept until the next write. */
export function phraseSegments(
  index: SearchIndex,
  { terms, slack }: TermPhrase,
  fields: readonly number[],
): Segment[] {
  return index.cache
    .get('phrases', () => new Cache(CACHED_PHRASES))
    .get(`${fields.join()} ${slack} ${terms.join(' ')}`, () =>
      index.text.words.segments.map((segment) => joinPhrase(segment, terms, slack, fields)),
    );
}

function isAlive({ runStarts, gaps, impacts, stale, id }: Segment, run: number, owners: Uint8Array): boolean {
  if (stale.length === 0) return true;
  for (let at = runStarts[run]!, doc = 0; at < runStarts[run + 1]!; at++)
    if (owners[(doc += gaps[at]!)] === id && impacts[at] !== 0) return true;
  return false;
}

/** Which terms an index has and how often, without matching anything. Fields are given by number. */
export class Vocabulary {
  constructor(private readonly index: SearchIndex) {
    index.settle();
  }

  /** Postings, which are a little more than items. */
  count(term: string, fields: readonly number[]): number {
    let count = 0;
    for (const segment of this.index.text.words.segments) {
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
    return this.index.text.words.segments.some((segment) => {
      const { longerFrom, to } = segment.dictionary.startingWith(start);
      for (let term = longerFrom; term < to; term++)
        if (this.#countIn(segment, term, term + 1, fields)) return true;
      return false;
    });
  }

  endingWith(end: string, fields: readonly number[]): string[] {
    return this.index.text.words.segments.flatMap((segment) =>
      segment.dictionary
        .endingWith(end)
        .filter((term) => this.#countIn(segment, term, term + 1, fields) > 0)
        .map((term) => segment.dictionary.termAt(term))
        .filter((term) => !isMarked(term)),
    );
  }

  near(word: string, maxEdits: number): { term: string; edits: number; isWhole: boolean }[] {
    const found: ReturnType<Vocabulary['near']> = [];
    for (const { dictionary } of this.index.text.words.segments) {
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
    const { segments, owners } = this.index.text.exactValues;
    return segments.some((segment) => {
      const { from, longerFrom } = segment.dictionary.startingWith(value);
      return from < longerFrom && isAlive(segment, segment.termRuns[from]!, owners);
    });
  }

  valuesOf(path: string): readonly string[] {
    return this.index.fields.get(path).terms.ids;
  }

  #countIn(segment: Segment, from: number, to: number, fields: readonly number[]): number {
    const { termRuns, runStarts, runFields } = segment;
    let count = 0;
    for (let run = termRuns[from]!; run < termRuns[to]!; run++) {
      if (fields.includes(runFields[run]!) && isAlive(segment, run, this.index.text.words.owners))
        count += runStarts[run + 1]! - runStarts[run]!;
    }
    return count;
  }
}

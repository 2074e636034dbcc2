import { LIMITS } from '../../wire/limits.js';
import type { CheckedQuery, Edits } from '../../wire/read-query.js';
import { checkLimit } from '../../wire/readers.js';
import { autoEdits } from '../../text/edit-distance.js';
import { parseQueryWords, type QueryWord } from '../../text/query-words.js';
import { lookUp } from '../postings/lookup.js';
import { weightOf, type TermRange } from '../postings/scan.js';
import type { TextIndex } from '../text-index.js';
import { fitsPattern } from '../../wire/wildcard.js';

export const SEARCHABLE = 'searchable_metadata.';
const EXACT = 'exact_matching_metadata';

const namesExactField = (pattern: string) => pattern === `${EXACT}.*` || fitsPattern(EXACT, pattern);
export const covers = (pattern: string, path: string) =>
  fitsPattern(path, pattern) || path.startsWith(`${pattern}.`);

/** As in `fields`, a path after ! is not searched, whatever else names it. */
export const leftOutBy = ({ searchableFields }: CheckedQuery): string[] =>
  searchableFields.flatMap(({ pattern }) => (pattern.startsWith('!') ? pattern.slice(1) : []));

export interface SearchedField {
  boost: number;
  edits: Edits;
}

/** A query's text as it applies to one index: its words, and the fields that they are looked for in. */
export class TextPlan {
  readonly words: QueryWord[];
  /** The highest boost asked for on words, and at least 1. Weights are shares of it. */
  readonly topBoost: number;
  /** Undefined when exact values are not searched. */
  readonly exactBoost: number | undefined;
  /** By field number; undefined for a field that is not searched. */
  readonly fields: (SearchedField | undefined)[];

  constructor(
    readonly index: TextIndex,
    readonly text: string,
    readonly query: CheckedQuery,
  ) {
    this.words = parseQueryWords(text, index.tokenizer);
    checkLimit('q', this.words.length, LIMITS.words, 'words');
    const boostOf = (fits: (pattern: string) => boolean) => {
      const boosts = query.searchableFields.filter(({ pattern }) => fits(pattern)).map(({ boost }) => boost);
      return boosts.length > 0 ? Math.max(...boosts) : undefined;
    };
    this.topBoost = Math.max(1, boostOf((pattern) => !pattern.startsWith(EXACT)) ?? 1);
    const leftOut = leftOutBy(query);
    this.exactBoost = leftOut.some(namesExactField) ? undefined : boostOf(namesExactField);
    this.fields = index.fieldNames.map((name) => {
      const boost = boostOf((pattern) => covers(pattern, SEARCHABLE + name));
      const edits = query.fuzziness.find(({ pattern }) => covers(pattern, SEARCHABLE + name))?.edits ?? 0;
      const isLeftOut = leftOut.some((pattern) => covers(pattern, SEARCHABLE + name));
      return boost === undefined || isLeftOut ? undefined : { boost, edits };
    });
  }

  get allowsTypos(): boolean {
    return this.fields.some((field) => field && field.edits !== 0);
  }

  /** The terms that answer a word, weighted by how well and in which field. */
  rangesOf(word: QueryWord): TermRange[] {
    const known = new Map<number, Int32Array>();
    const weightsFor = (grade: number, edits: number) => {
      let weights = known.get(grade);
      if (!weights) {
        known.set(grade, (weights = new Int32Array(this.fields.length)));
        for (let number = 0; number < weights.length; number++) {
          const field = this.fields[number];
          if (field && edits <= editsAllowed(word, field))
            weights[number] = weightOf((grade * field.boost) / this.topBoost);
        }
      }
      return weights;
    };
    const maxEdits = this.fields.reduce(
      (most, field) => Math.max(most, field ? editsAllowed(word, field) : 0),
      0,
    );
    const typos = maxEdits > 0 ? { word: word.text, maxEdits } : undefined;
    return lookUp(this.index.words.segments, word.probes, weightsFor, typos);
  }
}

export function editsAllowed(word: QueryWord, { edits }: SearchedField): number {
  if (!word.allowsTypos) return 0;
  return edits === 'auto' ? autoEdits(word.text.length) : edits;
}

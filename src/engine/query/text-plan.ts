import { LIMITS } from '../../wire/limits.js';
import type { CheckedQuery, Edits } from '../../wire/read-query.js';
import { checkLimit } from '../../wire/readers.js';
import { autoEdits } from '../../text/edit-distance.js';
import { parseQueryWords, type QueryWord } from '../../text/query-words.js';
import { lookUp } from '../postings/lookup.js';
import { weightOf, type TermRange } from '../postings/scan.js';
import type { TextView } from '../index-view.js';
import type { PlannedQuery } from './planned.js';
import { fitsPattern } from '../../wire/wildcard.js';

export const SEARCHABLE = 'searchable_metadata.';
const EXACT = 'exact_matching_metadata';

const namesExactField = (pattern: string) => pattern === `${EXACT}.*` || fitsPattern(EXACT, pattern);
export const covers = (pattern: string, path: string) =>
  fitsPattern(path, pattern) || path.startsWith(`${pattern}.`);

/** As in `fields`, a path after ! is not searched, whatever else names it. */
export const leftOutBy = ({ searchableFields }: CheckedQuery): string[] =>
  searchableFields.flatMap(({ pattern }) => (pattern.startsWith('!') ? pattern.slice(1) : []));

/** The boost of a key of `searchable_metadata`. Undefined when the query does not search it. */
export function boostOfField(query: CheckedQuery, name: string): number | undefined {
  const isCovered = (pattern: string) => covers(pattern, SEARCHABLE + name);
  return leftOutBy(query).some(isCovered) ? undefined : highestBoost(query, isCovered);
}

function highestBoost(
  { searchableFields }: CheckedQuery,
  fits: (pattern: string) => boolean,
): number | undefined {
  const boosts = searchableFields.filter(({ pattern }) => fits(pattern)).map(({ boost }) => boost);
  return boosts.length > 0 ? Math.max(...boosts) : undefined;
}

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
  /** The numbers of the searched fields. */
  readonly searchedFields: number[];
  /** Of those, the ones with more than the lowest boost, or else all. */
  readonly nameFields: number[];

  constructor(
    readonly index: TextView,
    readonly text: string,
    readonly query: PlannedQuery,
  ) {
    this.words = query.planned?.words ?? parseQueryWords(text, index.tokenizer);
    checkLimit('q', this.words.length, LIMITS.words, 'words');
    this.topBoost = Math.max(1, highestBoost(query, (pattern) => !pattern.startsWith(EXACT)) ?? 1);
    this.exactBoost = leftOutBy(query).some(namesExactField)
      ? undefined
      : highestBoost(query, namesExactField);
    this.fields = index.fieldNames.map((name) => {
      const boost = boostOfField(query, name);
      const edits = query.fuzziness.find(({ pattern }) => covers(pattern, SEARCHABLE + name))?.edits ?? 0;
      return boost === undefined ? undefined : { boost, edits };
    });
    this.searchedFields = this.fields.flatMap((field, number) => (field ? number : []));
    const lowest = Math.min(...this.searchedFields.map((number) => this.fields[number]!.boost));
    const names = this.searchedFields.filter((number) => this.fields[number]!.boost > lowest);
    this.nameFields = names.length > 0 ? names : this.searchedFields;
  }

  /** The fields in which words that stand side by side count for more. */
  get placedFields(): readonly number[] {
    return this.words.length < 2 ? [] : this.query.planned ? this.nameFields : this.searchedFields;
  }

  get allowsTypos(): boolean {
    return this.fields.some((field) => field && field.edits !== 0);
  }

  /** By field number, what a match of some grade weighs in these fields. */
  weightsOf(grade: number, fields: readonly number[]): Int32Array {
    const weights = new Int32Array(this.fields.length);
    for (const number of fields)
      weights[number] = weightOf((grade * this.fields[number]!.boost) / this.topBoost);
    return weights;
  }

  /** The terms that answer a word, weighted by how well and in which field. */
  rangesOf(
    word: Pick<QueryWord, 'text' | 'probes' | 'allowsTypos'>,
    fields = this.searchedFields,
  ): TermRange[] {
    const known = new Map<number, Int32Array>();
    const weightsFor = (grade: number, edits: number) => {
      let weights = known.get(grade);
      if (!weights) {
        const allowed =
          edits === 0 ? fields : fields.filter((number) => edits <= editsAllowed(word, this.fields[number]!));
        known.set(grade, (weights = this.weightsOf(grade, allowed)));
      }
      return weights;
    };
    const maxEdits = this.fields.reduce(
      (most, field) => Math.max(most, field ? editsAllowed(word, field) : 0),
      0,
    );
    const typos = maxEdits > 0 ? { word: word.text, maxEdits } : undefined;
    return lookUp(this.index.words, word.probes, weightsFor, { typos, placedFields: this.placedFields });
  }
}

export function editsAllowed(
  word: Pick<QueryWord, 'text' | 'allowsTypos'>,
  { edits }: SearchedField,
): number {
  if (!word.allowsTypos) return 0;
  return edits === 'auto' ? autoEdits(word.text.length) : edits;
}

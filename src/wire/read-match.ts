import { LIMITS } from './limits.js';
import { readFilter, type CheckedFilter } from './read-filter.js';
import {
  checkLimit,
  flag,
  keysOf,
  list,
  number,
  oneOf,
  refuse,
  text,
  whole,
  type Keys,
  type Reader,
} from './readers.js';
import type { AlternativeJson, Criterion, MatchFieldJson, TermJson } from './match-types.js';

export type Alternative = Required<AlternativeJson>;
export type MatchField = Required<MatchFieldJson>;

export interface CheckedMatch {
  terms: { alternatives: Alternative[]; presence: NonNullable<TermJson['presence']> }[];
  fields: MatchField[];
  /** 0 keeps all. */
  typoLevels: number;
}

export type CheckedCriterionSort =
  | { type: 'typos' | 'words' | 'position' }
  | { type: 'filters'; scores: { filter: CheckedFilter; score: number }[][] }
  | { type: 'proximity'; minDistance: number }
  | { type: 'exact'; wholeValue: boolean };

export interface Band {
  from: number;
  width: number;
}

export const CRITERIA = ['typos', 'words', 'filters', 'proximity', 'position', 'exact'] as const;
/** Words that are further apart than this, or in different fields, count as this far apart. */
export const MAX_DISTANCE = 8;
/** Looking for typos walks the dictionary, so only so many alternatives may ask for it. */
const MAX_WITH_TYPOS = 2 * LIMITS.words;

const typos = whole(0, 2);

const word: Reader<string> = (value, key) => {
  checkLimit(key, text(value, key).length, LIMITS.textLength, 'characters');
  return value as string;
};

const alternative: Reader<Alternative> = (value, key) => {
  const read = keysOf(value, key);
  return {
    words: read('words', list(word, LIMITS.words)),
    prefix: read('prefix', flag, false),
    typos: read('typos', typos, 0),
    cost: read('cost', typos, 0),
    exact: read('exact', flag, true),
  };
};

const term: Reader<CheckedMatch['terms'][number]> = (value, key) => {
  const read = keysOf(value, key);
  return {
    alternatives: read('alternatives', list(alternative)),
    presence: read('presence', oneOf('required', 'optional', 'excluded'), 'required'),
  };
};

const field: Reader<MatchField> = (value, key) => {
  const read = keysOf(value, key);
  return {
    field: read('field', text),
    rank: read('rank', whole(0, LIMITS.entries), 0),
    ordered: read('ordered', flag, true),
    typos: read('typos', flag, true),
    prefix: read('prefix', flag, true),
    exact: read('exact', flag, true),
  };
};

export const readMatch: Reader<CheckedMatch> = (value, key) => {
  const read = keysOf(value, key);
  const terms = read('terms', list(term, LIMITS.words));
  const withTypos = terms.flatMap(({ alternatives }) => alternatives).filter((one) => one.typos > 0);
  checkLimit(`${key}.terms`, withTypos.length, MAX_WITH_TYPOS, 'alternatives with typos');
  return {
    terms,
    fields: read('fields', list(field), [field({ field: 'searchable_metadata.*' }, key)]),
    typoLevels: read('typo_levels', whole(0), 0),
  };
};

const scoredFilter = (value: unknown, key: string) => {
  const read = keysOf(value, key);
  return { filter: read('filter', readFilter), score: read('score', number, 1) };
};

export function readCriterion(type: Criterion, read: Keys): CheckedCriterionSort {
  if (type === 'filters') return { type, scores: read('scores', list(list(scoredFilter)), []) };
  if (type === 'proximity') return { type, minDistance: read('min_distance', whole(1, MAX_DISTANCE - 1), 1) };
  return type === 'exact' ? { type, wholeValue: read('whole_value', flag, false) } : { type };
}

const band: Reader<Band> = (value, key) => {
  const read = keysOf(value, key);
  const width = read('width', number);
  return {
    from: read('from', number, 0),
    width: width > 0 ? width : refuse(`${key}.width`, 'above 0', width),
  };
};

export const readBands: Reader<Band[]> = (value, key) =>
  list(band)(value, key).sort((a, b) => a.from - b.from);

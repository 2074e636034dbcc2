// What `search` needs of the place where an index lives.
import type { Found, PlannedQuery, TermPhrase } from '../engine/index.js';
import type { CheckedQuery } from '../wire/read-query.js';

/** Names are the fields with more than the lowest boost, or else all. Titles are `title` and `name`. */
export type Place = 'anywhere' | 'names' | 'titles' | 'brand' | 'colour';

export interface NearTerm {
  term: string;
  edits: number;
  /** False when only a start of the term is that near. */
  isWhole: boolean;
}

/** All that a plan knows of an index, through the fields that a query searches. Counts may be rough, but 0 is exact. */
export interface Lexicon {
  /** How many items have a term. */
  count(term: string, place: Place): number;
  countPhrase(phrase: TermPhrase, place: Place): number;
  /** Whether a longer term starts with this text. */
  hasLonger(start: string, place: Place): boolean;
  /** The longer terms of names that end with this text. */
  endingWith(end: string): string[];
  /** The terms that have a start within some edits of a word. Some may be in fields that are not searched. */
  near(word: string, maxEdits: number): NearTerm[];
  /** False when no name has two neighbouring words that spell this one. */
  mayBeTwoWords?(word: string): boolean;
  /** Whether a folded text is an exact value, such as an article number. */
  hasValue(text: string): boolean;
  /** The ids of a filterable field's values. */
  valuesOf(field: string): readonly string[];
  /**
   * For a lexicon that answers "none" to what it has not fetched yet: fetches what it was asked, and tells
   * whether there was any. The plan is then made again.
   */
  catchUp?(): Promise<boolean>;
  /** The same for every lexicon that gives the same answers, so that work on a word is kept between keystrokes. */
  identity?: object;
}

type Awaitable<T> = T | Promise<T>;

/** The indices that one query is put to. */
export interface Backend {
  /** The configured language, or else `asked`, or else that of the profile or the items. */
  language(asked: string | undefined): Awaitable<string>;
  lexicon(query: CheckedQuery): Awaitable<Lexicon>;
  /** @param next The searches that will follow one with this many hits, for a back end that can fetch ahead. */
  search(query: PlannedQuery, next?: (total: number) => PlannedQuery[]): Awaitable<Found>;
  /** The numbers of the planned words that the best text match in the universe has. Empty when none matches. */
  findBestWords(query: PlannedQuery): Awaitable<number[]>;
}

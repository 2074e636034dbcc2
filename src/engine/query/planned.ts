// A text whose meaning is already decided. The engine only looks its terms up.
import type { CheckedQuery } from '../../wire/read-query.js';
import type { ResultJson } from '../../wire/types.js';
import type { Probe, QueryWord } from '../../text/query-words.js';

/** Terms that stand in this order in one field. */
export interface TermPhrase {
  terms: string[];
  /** How many other words may stand between two of them. */
  slack: number;
}

export interface PlannedWord extends QueryWord {
  /** What answers the word beside its probes. They count in names only. */
  phrases: (TermPhrase & { grade: number })[];
  /**
   * A hit has every `required` word and, if there are `sufficient` ones, one of those. Hits with more of the
   * words that are not `optional` come first, which is all that a `counted` word does.
   */
  need: 'required' | 'sufficient' | 'counted' | 'optional';
  /** An item with one of these terms lacks the word, whatever else it has. */
  unless: string[];
  /** Its share of what a word scores. */
  weight: number;
  /** Whether it is looked for in names alone: the fields with more than the lowest boost, or else in all. */
  isInNamesOnly: boolean;
}

export interface PlannedText {
  /** Their offsets are in the query's `text`. With none, every item matches. */
  words: PlannedWord[];
  /** An item with one of the probes' terms gains `worth`, as a share of what a word scores. It may be negative. */
  bonuses: { probes: Probe[]; worth: number }[];
}

export interface PlannedQuery extends CheckedQuery {
  planned?: PlannedText;
}

export interface Found {
  result: ResultJson;
  /** Whether an item of the universe matches the text, whatever the filters hide and strategies bring in. */
  hasMatches: boolean;
}

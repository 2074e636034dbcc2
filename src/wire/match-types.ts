// Aisle's additions to the wire format for a text given term by term, and for ranking by tie-breaking.
import type { FilterJson } from './types.js';

/** One way to satisfy a term. */
export interface AlternativeJson {
  /** They must stand side by side, in this order. */
  words: string[];
  /** Whether the last word may be the start of a longer one. */
  prefix?: boolean;
  /** On a single word: up to 2 typos. One on the first letter counts twice. */
  typos?: number;
  /** Typos that this alternative counts as, even when it is found as written. */
  cost?: number;
  /** False keeps it out of the `exact` criterion. */
  exact?: boolean;
}

export interface TermJson {
  alternatives: AlternativeJson[];
  /** With no required term, a hit needs one of the optional terms. */
  presence?: 'required' | 'optional' | 'excluded';
}

/** How a field is searched. Each flag is true by default. */
export interface MatchFieldJson {
  /** A path such as `searchable_metadata.title`, with `*` wildcards. The first entry that fits counts. */
  field: string;
  /** For the `position` criterion: lower comes first. 0 by default. */
  rank?: number;
  /** Whether an earlier word counts for more. */
  ordered?: boolean;
  typos?: boolean;
  prefix?: boolean;
  exact?: boolean;
}

export interface MatchJson {
  terms: TermJson[];
  /** All searchable fields by default. */
  fields?: MatchFieldJson[];
  /** Keeps only the hits whose number of typos is among the lowest this many. */
  typo_levels?: number;
}

/**
 * Fewest `typos`, most matched `words`, highest score of `filters`, least summed distance between the terms
 * (`proximity`), least `1000 × field rank + word number` (`position`), and most `exact` words.
 */
export type Criterion = 'typos' | 'words' | 'filters' | 'proximity' | 'position' | 'exact';

export interface TieBreakJson {
  /** On `filters`: an item gets the best score that it passes in each list, and these are added up. */
  scores?: { filter: FilterJson; score?: number }[][];
  /** On `proximity`: distances up to this many words count as 1. */
  min_distance?: number;
  /** On `exact`: a term must be all of a field's value. */
  whole_value?: boolean;
  /** On `distance`, in its unit: from each `from` on, distances tie in bands of this width. */
  bands?: { from?: number; width: number }[];
  /** On `distance`: a field with further coordinates of the item. The nearest counts. */
  locations?: string;
}

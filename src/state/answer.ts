import type { AlternativeJson, PhraseJson, PlanJson } from '../wire/plan-types.js';
import type { ItemJson, ResultAggregationJson, ResultMetadata } from '../wire/types.js';
import type { FilterGroup, SearchState } from './search-state.js';

/** A part of the text that finds something when the whole does not. */
export type Alternative = AlternativeJson<ItemJson>;

/** A filter whose removal would find something. */
export interface Relaxation extends FilterGroup {
  total: number;
}

export interface CountedAggregation extends ResultAggregationJson {
  /** Whether it holds every value, with none cut by a limit or a search. */
  isWhole: boolean;
}

/** Everything the widgets draw for one state. Plain JSON, so a server can hand it to a page. */
export interface Answer {
  state: SearchState;
  total: number;
  /** The state's page, or the last one when that lies beyond it. */
  page: number;
  pageSize: number;
  /** The page's hits, after those of the earlier pages if these were asked for. */
  items: ItemJson[];
  /** How many hits come before the first of `items`. */
  offset: number;
  aggregations: Record<string, CountedAggregation>;
  /** The hits have come before their counts. Until those follow, `aggregations` is an earlier search's, or empty. */
  awaitsCounts?: boolean;
  suggestions: string[];
  /** Set when the text had a typo. The results are those of this text. */
  correctedText?: string;
  /** A likely spelling that was not applied. */
  offeredText?: string;
  /** The words that were left out, because no item has them all. */
  droppedWords?: string[];
  /** The text that is left, when words were dropped. */
  keptText?: string;
  /** The words of the text that became filters. Their offsets are in the trimmed text. */
  phrases?: PhraseJson[];
  /** The best items that lack a word, when there are fewer than ten hits. They are in no total. */
  closeMatches?: ItemJson[];
  /** The best hits, when they were asked for and `items` does not start with them. */
  topItems?: ItemJson[];
  /** What the text was taken to mean, when `explain` was asked for. */
  plan?: PlanJson;
  alternatives: Alternative[];
  relaxations: Relaxation[];
  banners?: ResultMetadata['banners'];
  /** When a campaign starts or ends, and so outdates this answer. Epoch milliseconds. */
  expiresAt?: number;
}

import type { CheckedQuery } from '../../wire/read-query.js';
import type { ItemJson } from '../../wire/types.js';
import { Counted } from '../aggregate/counting.js';
import type { Tally } from '../aggregate/finish.js';
import { tally } from '../aggregate/tally.js';
import { includesDoc, type Docs } from '../arrays.js';
import type { SortValue } from '../fields/sort-values.js';
import { Groups } from '../groups.js';
import type { IndexView } from '../index-view.js';
import { needsTieBreaking, rankByTieBreaking, type Ranker } from '../terms/tie-break.js';
import { bestScored, findHits, type Hits } from './find-hits.js';
import { Highlighter } from './highlights.js';
import type { PlannedQuery } from './planned.js';
import { rankHits } from './rank.js';
import { selectFields } from './select-fields.js';
import { distanceOf, sortKeyOf } from './sort-keys.js';
import { effectiveSort } from './sort-order.js';
import { boostsOf } from './strategies.js';
import { suggest, type Suggestion } from './suggest.js';

export interface RankedItem {
  item: ItemJson;
  index: IndexView;
  /** What places it among the hits of other indices: its place among the promoted, then each sort entry. */
  order: () => (SortValue | undefined)[];
}

/** One index's part of a result. */
export interface Answer {
  totalItems: number;
  totalHits: number;
  items: RankedItem[];
  /** One per aggregation of the query. */
  tallies: Tally[];
  suggestions: Suggestion[];
  correctedText?: string;
  hasMatches: boolean;
}

const rankAtOnce: Ranker = (index, query, hits, counted, promoted) => {
  const keys = effectiveSort(query.sort).map((entry) => sortKeyOf(index, entry, hits));
  const ranking = {
    keys: keys.filter((key) => key !== undefined),
    groups: counted.groups,
    arranged: () => counted.arranged,
    promoted,
  };
  return {
    keys,
    page: rankHits(hits, ranking, query.size > 0 ? query.from + query.size : 0).slice(query.from),
  };
};

function pageOf(index: IndexView, query: CheckedQuery, hits: Hits, counted: Counted): RankedItem[] {
  const { store } = index;
  const sort = effectiveSort(query.sort);
  const promotedDocs = query.promoted.map((uuid) => store.find(uuid));
  const promoted = new Set(promotedDocs.filter((doc) => includesDoc(hits.docs, doc)));
  const rank = needsTieBreaking(query) ? rankByTieBreaking : rankAtOnce;
  const { page, keys } = rank(index, query, hits, counted, [...promoted]);

  store.require?.(page);
  const isStored = index.config.store_searchable_metadata !== false;
  const highlighter = query.highlights && isStored && hits.plan ? new Highlighter(hits.plan) : undefined;
  const byDistance = query.sort.find((entry) => entry.type === 'distance');
  const distanceTo = byDistance && distanceOf(index, byDistance);
  const boosts = boostsOf(index, query, page);
  return page.map((doc) => {
    const stored = store.get(doc);
    const highlights = highlighter?.highlight(stored);
    if (!isStored) {
      delete stored.searchable_metadata;
      delete stored.exact_matching_metadata;
    }
    const item = selectFields(stored, query.fields);
    item.score = hits.scores?.[doc] ?? 1;
    const distance = distanceTo?.(doc) ?? NaN;
    if (!Number.isNaN(distance)) item.distance = distance;
    if (highlights) item.highlights = highlights;
    if (promoted.has(doc)) item.is_promoted = true;
    if (boosts.has(doc)) item.boosts = boosts.get(doc);
    const values = () =>
      keys.map((key, entry) => (sort[entry]!.type === 'score' ? item.score : key?.valueOf(doc)));
    if (query.sortValues)
      item.sort_values = values()
        .slice(0, query.sort.length)
        .map((value) => value ?? null);
    const order = () => [promoted.has(doc) ? promotedDocs.indexOf(doc) : undefined, ...values()];
    return { item, index, order };
  });
}

/** Spelling comes from the best match, not the first hit, so that filters and sorts do not change it. */
function correctText(index: IndexView, { plan, textMatches, scores }: Hits): string | undefined {
  if (!plan?.allowsTypos || !scores || textMatches.length === 0) return undefined;
  if (index.config.store_searchable_metadata === false) return undefined;
  const best = bestScored(textMatches, scores);
  return new Highlighter(plan).correct(index.store.get(best));
}

export function searchOne(index: IndexView, query: PlannedQuery, suggestionLimit: number): Answer {
  const stored = index.storedAnswer?.(query);
  if (stored) return stored;
  const hits = findHits(index, query);
  const { universe, refinements } = hits;
  const groups = query.groupBy === undefined ? undefined : Groups.by(index, query.groupBy);
  const countedLists = new Map<Docs, Counted>();
  const count = (docs: Docs) => {
    const counted = countedLists.get(docs) ?? new Counted(docs, universe, groups);
    countedLists.set(docs, counted);
    return counted;
  };
  return {
    totalItems: count(universe.docs).size,
    totalHits: count(hits.docs).size,
    correctedText: correctText(index, hits),
    hasMatches: hits.textMatches.length > 0,
    items: pageOf(index, query, hits, count(hits.docs)),
    tallies: (query.aggregations ?? []).map((aggregation) => {
      const docs = refinements.countedBy(aggregation);
      const isUngrouped = groups && aggregation.countsItems;
      return tally(index, aggregation, isUngrouped ? new Counted(docs, universe, undefined) : count(docs));
    }),
    suggestions: suggestionLimit > 0 ? suggest(index, query, universe, suggestionLimit) : [],
  };
}

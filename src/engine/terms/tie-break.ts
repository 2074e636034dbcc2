// Ranks entry by entry, so that each is computed only for the hits that those before it left in contention.
import { CRITERIA } from '../../wire/read-match.js';
import type { CheckedQuery } from '../../wire/read-query.js';
import type { Counted } from '../aggregate/counting.js';
import { includesDoc, mergeDocs, type Docs } from '../arrays.js';
import type { Groups } from '../groups.js';
import type { IndexView } from '../index-view.js';
import type { Hits } from '../query/find-hits.js';
import { bestOfEachGroup, comparerOf, promote } from '../query/rank.js';
import { sortKeyOf } from '../query/sort-keys.js';
import { effectiveSort, type SortKey } from '../query/sort-order.js';
import { selectTop } from '../select-top.js';
import { keep } from './keep.js';

/** Gives the hits of a query's page, and a key for each sort entry that holds for them. */
export type Ranker = (
  index: IndexView,
  query: CheckedQuery,
  hits: Hits,
  counted: Counted,
  promoted: number[],
) => { page: number[]; keys: (SortKey | undefined)[] };

export const needsTieBreaking = ({ sort, groupSize }: CheckedQuery): boolean =>
  groupSize > 1 || sort.some(({ type }) => (CRITERIA as readonly string[]).includes(type));

/** Unlike a comparer, this leaves ties unbroken. */
function isBehind(keys: readonly SortKey[], doc: number, other: number): boolean {
  for (const { values, sign } of keys)
    if (values[doc] !== values[other]) return sign * values[doc]! > sign * values[other]!;
  return false;
}

export const rankByTieBreaking: Ranker = (index, query, hits, { groups }, promoted) => {
  if (query.size === 0) return { page: [], keys: [] };
  hits.lift?.apply(hits.docs);

  function rank(docs: Docs, count: number, by: Groups | undefined, kept: number[]) {
    const keys: (SortKey | undefined)[] = [];
    const known: SortKey[] = [];
    const compare = comparerOf(known);
    const top = () => selectTop(by ? bestOfEachGroup(docs, by, compare) : docs, count, compare);
    for (const entry of effectiveSort(query.sort)) {
      const missing = kept.filter((doc) => !includesDoc(docs, doc));
      const key = sortKeyOf(index, entry, { ...hits, docs: mergeDocs(docs, missing) });
      keys.push(key);
      if (!key) continue;
      known.push(key);
      const last = docs.length > count ? top()[count - 1] : undefined;
      if (last === undefined) continue;
      docs = keep(docs, (doc) => !isBehind(known, doc, last));
    }
    return { keys, ranked: top() };
  }

  const count = query.from + query.size;
  const { keys, ranked } = rank(hits.docs, count, groups, promoted);
  const page = promote(ranked, { groups, promoted }, count).slice(query.from);
  if (!groups || query.groupSize === 1) return { page, keys };

  const members = new Map(page.map((doc) => [groups.of[doc]!, [doc]]));
  const onPage = keep(hits.docs, (doc) => members.has(groups.of[doc]!));
  const within = rank(onPage, onPage.length, undefined, []);
  for (const doc of new Set([...promoted.filter((one) => includesDoc(onPage, one)), ...within.ranked])) {
    const group = members.get(groups.of[doc]!)!;
    if (group.length < query.groupSize && doc !== group[0]) group.push(doc);
  }
  return { page: [...members.values()].flat(), keys: within.keys };
};

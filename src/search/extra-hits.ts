// The hits that come beside a page of results: close matches, the top hits and alternatives.
import { selectFields, type Found, type PlannedQuery } from '../engine/index.js';
import { titleMarks } from '../text/marks.js';
import { findLargestParts, splitWords } from '../text/parts.js';
import { INDEXED } from '../wire/field-path.js';
import { idOf, valuesAt } from '../wire/field-values.js';
import type { CheckedQuery } from '../wire/read-query.js';
import type { Understanding } from '../wire/read-understanding.js';
import { textsIn } from '../wire/texts.js';
import type { ItemJson, ResultJson } from '../wire/types.js';
import type { Backend } from './backend.js';
import { blankOut, isCounted, type Plan, type Word } from './plan.js';
import { anyStrongWord, bestHitsOnly, toPlannedQuery } from './planned-query.js';
import { ShopLanguage } from './shop-language.js';

/** With this many results, a shopper needs no close matches. */
const ENOUGH_RESULTS = 10;
/** How many hits suggestions are drawn from. */
const NAMED_HITS = 24;
const FEW_TITLES = 4;

/** A query with its plan, and the words of that which count. */
export interface Matching {
  query: CheckedQuery;
  asked: Understanding;
  plan: Plan;
  kept: Word[];
}

export interface Search extends Matching {
  found: Found;
  backend: Backend;
}

const startsWithBest = (query: CheckedQuery, size: number) =>
  query.from === 0 && query.size >= size && (query.sort[0]?.type ?? 'score') === 'score';

// Each of these is undefined when there is no need for it. Whole items are asked for where their fields are read.

function closeQuery({ query, asked, plan }: Matching, total: number): PlannedQuery | undefined {
  const counted = plan.words.filter(isCounted);
  const isWanted = asked.closeMatches > 0 && query.size > 0 && total < ENOUGH_RESULTS && !plan.isValue;
  if (!isWanted || counted.length < 2 || counted.every(({ isWeak }) => isWeak)) return undefined;
  const best = { ...bestHitsOnly(query, asked.closeMatches + total), fields: [] };
  return toPlannedQuery(best, plan, plan.words, anyStrongWord);
}

function topQuery({ query, asked, plan, kept }: Matching, total: number): PlannedQuery | undefined {
  if (asked.topHits === 0 || total === 0 || startsWithBest(query, asked.topHits)) return undefined;
  return toPlannedQuery(bestHitsOnly(query, asked.topHits), plan, kept);
}

function namesQuery({ query, plan, kept }: Matching, total: number): PlannedQuery | undefined {
  const isOnPage = startsWithBest(query, NAMED_HITS) && query.fields.length === 0;
  if (isOnPage || total === 0 || (query.suggestions === 0 && !query.autocomplete)) return undefined;
  return toPlannedQuery({ ...bestHitsOnly(query, NAMED_HITS), fields: [], highlights: false }, plan, kept);
}

export const extraQueries = (matching: Matching, total: number): PlannedQuery[] =>
  [closeQuery, topQuery, namesQuery].flatMap((make) => make(matching, total) ?? []);

/** What variants of one product have in common. */
function productOf(item: ItemJson, { groupBy }: CheckedQuery): string {
  const [group] = groupBy ? valuesAt(item.indexed_metadata, groupBy.slice(INDEXED.length)) : [];
  return JSON.stringify((group === undefined ? undefined : idOf(group)) ?? [item.uuid, item.index_uuid]);
}

const holdsAll = (query: CheckedQuery, { total_hits: total = 0 }: ResultJson) =>
  total === 0 || (query.from === 0 && query.size >= total && query.fields.length === 0);

export async function findCloseMatches(search: Search): Promise<ItemJson[] | undefined> {
  const { query, asked, plan, kept, found, backend } = search;
  const total = found.result.total_hits ?? 0;
  const loose = closeQuery(search, total);
  if (!loose) return undefined;
  const all = { ...bestHitsOnly(query, total), fields: [] };
  const { result } = holdsAll(query, found.result)
    ? found
    : await backend.search(toPlannedQuery(all, plan, kept));
  const products = new Set(result.items?.map((item) => productOf(item, query)));
  const { items = [] } = (await backend.search(loose)).result;
  return items
    .filter((item) => !products.has(productOf(item, query)))
    .slice(0, asked.closeMatches)
    .map((item) => (query.fields.length > 0 ? withFields(item, query.fields) : item));
}

function withFields(item: ItemJson, fields: string[]): ItemJson {
  const { score, distance, highlights, boosts, app_uuid, index_uuid } = item;
  return { ...selectFields(item, fields), score, distance, highlights, boosts, app_uuid, index_uuid };
}

export async function findTopHits(search: Search): Promise<ItemJson[] | undefined> {
  const query = topQuery(search, search.found.result.total_hits ?? 0);
  return query && (await search.backend.search(query)).result.items;
}

/** When a few titles fill the best hits, as those of ungrouped variants do: the best hits about something else. */
async function findOtherThings(
  { query, plan, kept, backend }: Search,
  items: readonly ItemJson[],
): Promise<ItemJson[]> {
  const titles = new Set(items.flatMap(({ searchable_metadata: own }) => textsIn(own?.title ?? own?.name)));
  if (items.length < NAMED_HITS || titles.size === 0 || titles.size > FEW_TITLES) return [];
  const { thingMark } = ShopLanguage.of(plan.language);
  const marks = [...titles].flatMap(titleMarks).filter((mark) => mark.startsWith(thingMark));
  const best = { ...bestHitsOnly(query, NAMED_HITS), fields: [], highlights: false };
  const planned = toPlannedQuery(best, plan, kept);
  for (const word of planned.planned!.words) word.unless = [...word.unless, ...marks];
  return (await backend.search(planned)).result.items ?? [];
}

/** The `suggest` texts of the best hits. The page usually has those, so that no more items need be read. */
export async function findNames(search: Search): Promise<string[][]> {
  const { found, backend } = search;
  if (!found.hasMatches) return [];
  const query = namesQuery(search, found.result.total_hits ?? 0);
  const best = (query ? await backend.search(query) : found).result.items?.slice(0, NAMED_HITS) ?? [];
  return [...best, ...(await findOtherThings(search, best))].map(({ suggest = [] }) =>
    suggest.filter((value) => typeof value === 'string'),
  );
}

/** The parts of the text that find something under the same filters. */
export async function findAlternatives({
  query,
  asked,
  plan,
  found,
  backend,
}: Search): Promise<ResultJson['alternatives']> {
  const size = asked.alternativeHits;
  const text = blankOut(
    plan.text,
    plan.words.filter((word) => !isCounted(word)),
  );
  if (size === 0 || found.result.total_hits || splitWords(text).length < 2) return undefined;
  // The words match, so it is the phrase that the shopper should hear about.
  if (found.hasMatches && plan.phrases.length > 0) return undefined;
  const chunks = [...text.matchAll(/\S+/g)];
  const wordsOf = (part: string): Word[] => {
    const own = chunks.filter(([chunk]) => part.split(' ').includes(chunk));
    return plan.words.filter(({ start }) =>
      own.some(({ 0: chunk, index }) => start >= index && start < index + chunk.length),
    );
  };
  const search = async (part: string, wantsItems: boolean) => {
    const { result } = await backend.search(
      toPlannedQuery(bestHitsOnly(query, wantsItems ? size : 0), plan, wordsOf(part)),
    );
    return { total: result.total_hits ?? 0, items: result.items ?? [] };
  };
  return findLargestParts(text, (parts, wantsItems) =>
    Promise.all(parts.map((part) => search(part, wantsItems))),
  );
}

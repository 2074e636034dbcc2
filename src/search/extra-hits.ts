// The hits that come beside a page of results: close matches, the top hits and alternatives.
import { selectFields } from '../engine/index.js';
import { findLargestParts, splitWords } from '../text/parts.js';
import { INDEXED } from '../wire/field-path.js';
import { idOf, valuesAt } from '../wire/field-values.js';
import type { CheckedQuery } from '../wire/read-query.js';
import type { ItemJson, ResultJson } from '../wire/types.js';
import type { Backend } from './backend.js';
import type { Results } from './find-results.js';
import { blankOut, isCounted, type Plan, type Word } from './plan.js';
import { anyStrongWord, bestHitsOnly, toPlannedQuery } from './planned-query.js';

/** With this many results, a shopper needs no close matches. */
const ENOUGH_RESULTS = 10;

export interface Search {
  query: CheckedQuery;
  plan: Plan;
  results: Results;
  backend: Backend;
}

/** What variants of one product have in common. */
function productOf(item: ItemJson, { groupBy }: CheckedQuery): string {
  const [group] = groupBy ? valuesAt(item.indexed_metadata, groupBy.slice(INDEXED.length)) : [];
  return JSON.stringify((group === undefined ? undefined : idOf(group)) ?? [item.uuid, item.index_uuid]);
}

const holdsAll = (query: CheckedQuery, { total_hits: total = 0 }: ResultJson) =>
  total === 0 || (query.from === 0 && query.size >= total && query.fields.length === 0);

export async function findCloseMatches(
  { query, plan, results, backend }: Search,
  limit: number,
): Promise<ItemJson[] | undefined> {
  const { result, kept } = results;
  const total = result.total_hits ?? 0;
  const counted = plan.words.filter(isCounted);
  if (limit === 0 || plan.isValue || total >= ENOUGH_RESULTS || counted.length < 2) return undefined;
  if (counted.every(({ isWeak }) => isWeak)) return undefined;

  // Whole items are asked for, since their group tells which are results already.
  const best = (size: number) => ({ ...bestHitsOnly(query, size), fields: [] });
  const shown = holdsAll(query, result)
    ? result
    : (await backend.search(toPlannedQuery(best(total), plan, kept))).result;
  const products = new Set(shown.items?.map((item) => productOf(item, query)));
  const loose = toPlannedQuery(best(limit + total), plan, plan.words, anyStrongWord);
  const { items = [] } = (await backend.search(loose)).result;
  return items
    .filter((item) => !products.has(productOf(item, query)))
    .slice(0, limit)
    .map((item) => (query.fields.length > 0 ? withFields(item, query.fields) : item));
}

function withFields(item: ItemJson, fields: string[]): ItemJson {
  const { score, distance, highlights, boosts, app_uuid, index_uuid } = item;
  return { ...selectFields(item, fields), score, distance, highlights, boosts, app_uuid, index_uuid };
}

export async function findTopHits(
  { query, plan, results, backend }: Search,
  limit: number,
): Promise<ItemJson[] | undefined> {
  const startsWithBest =
    query.from === 0 && query.size >= limit && (query.sort[0]?.type ?? 'score') === 'score';
  if (limit === 0 || startsWithBest || !results.result.total_hits) return undefined;
  return (await backend.search(toPlannedQuery(bestHitsOnly(query, limit), plan, results.kept))).result.items;
}

/** The parts of the text that find something under the same filters. */
export async function findAlternatives(
  { query, plan, results, backend }: Search,
  size: number,
): Promise<ResultJson['alternatives']> {
  const text = blankOut(
    plan.text,
    plan.words.filter((word) => !isCounted(word)),
  );
  if (size === 0 || results.result.total_hits || splitWords(text).length < 2) return undefined;
  // The words match, so it is the phrase that the shopper should hear about.
  if (results.hasMatches && plan.phrases.length > 0) return undefined;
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

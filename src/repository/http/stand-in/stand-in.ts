// What `understand` comes to on a server that does not know it: as much as further queries can find out.
import { findLargestParts, splitWords } from '../../../text/parts.js';
import { compact, getOwn } from '../../../wire/json.js';
import { readUnderstanding } from '../../../wire/read-understanding.js';
import type { QueryJson, ResultJson } from '../../../wire/types.js';
import { lacksPlan } from '../plain-query.js';
import { bestOnly, countOnly, inBatches, startsWithBest, totalOf, type Ask } from './ask.js';
import { hasMatches, retryWithTypos, type Attempt } from './typos.js';

async function askWithPhrases(ask: Ask, typed: QueryJson): Promise<Attempt | undefined> {
  if (splitWords(String(typed.q)).length < 2) return undefined;
  // Its code is large, and a search with no phrases is better than none.
  const phrases = await import('./phrases.js').catch(() => undefined);
  const { query, plan } = phrases?.readPhrases(typed) ?? {};
  if (!query) return undefined;
  const result = await ask(query);
  return { query, result: { ...result, metadata: { ...result.metadata, plan } } };
}

/** The text as typed, or else with its phrases as filters, or else with typos too. */
async function findResults(ask: Ask, typed: Attempt): Promise<Attempt> {
  if (await hasMatches(ask, typed)) return typed;
  const phrased = await askWithPhrases(ask, typed.query);
  if (!phrased) return (await retryWithTypos(ask, typed.query)) ?? typed;
  if (!phrased.query.q || (await hasMatches(ask, phrased))) return phrased;
  const near = await retryWithTypos(ask, phrased.query);
  if (!near) return phrased;

  const { plan } = phrased.result.metadata!;
  const { corrected_text: spelled } = near.result.metadata!;
  const corrected_text =
    spelled === phrased.query.q
      ? typed.query.q
      : [spelled, ...plan!.phrases.map(({ text }) => text)].join(' ');
  return { ...near, result: { ...near.result, metadata: { ...near.result.metadata, corrected_text, plan } } };
}

async function findAlternatives(ask: Ask, { query, result }: Attempt, size: number) {
  const text = String(query.q);
  if (size === 0 || totalOf(result) > 0 || splitWords(text).length < 2) return undefined;
  const search = async (q: string, wantsItems: boolean) => {
    const found = await ask({ ...(wantsItems ? bestOnly(query, size) : countOnly(query)), q });
    return { total: totalOf(found), items: found.items ?? [] };
  };
  return findLargestParts(text, (parts, wantsItems) => Promise.all(parts.map((q) => search(q, wantsItems))));
}

async function findTopHits(ask: Ask, { query, result }: Attempt, size: number) {
  if (size === 0 || totalOf(result) === 0 || startsWithBest(query)) return undefined;
  return (await ask(bestOnly(query, size))).items;
}

async function complete(ask: Ask, query: QueryJson, result: ResultJson): Promise<ResultJson> {
  if (!lacksPlan(query, result)) return result;
  if (result.subresults) {
    const completed = Object.entries(result.subresults).map(async ([name, one]) => {
      const subquery = { index_uuid: query.index_uuid, ...getOwn(query.subqueries, name) };
      return [name, await complete(ask, subquery, one)] as const;
    });
    return { ...result, subresults: Object.fromEntries(await Promise.all(completed)) };
  }
  const { topHits, alternativeHits } = readUnderstanding(query.understand, 'understand');
  const found = await findResults(ask, { query, result });
  const [top_hits, alternatives] = await Promise.all([
    findTopHits(ask, found, topHits),
    findAlternatives(ask, found, alternativeHits),
  ]);
  return { ...found.result, ...compact({ top_hits, alternatives }) };
}

/** Completes the result of a query whose text the server took word for word. */
export function standIn(send: Ask, query: QueryJson, result: ResultJson): Promise<ResultJson> {
  const ask = inBatches(send);
  // Behind one address, the next server may be a newer one.
  return complete(({ understand, ...literal }) => ask(literal), query, result);
}

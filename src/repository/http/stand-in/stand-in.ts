// What `understand` comes to on a server that does not know it: as much as further queries can find out.
import { compact, getOwn } from '../../../wire/json.js';
import { LIMITS } from '../../../wire/limits.js';
import { keysOf, whole } from '../../../wire/readers.js';
import type { QueryJson, ResultJson } from '../../../wire/types.js';
import { lacksPlan } from '../plain-query.js';
import { bestOnly, countOnly, inBatches, startsWithBest, totalOf, type Ask } from './ask.js';
import { hasMatches, retryWithTypos, type Attempt } from './typos.js';

/** Only several words need the code for phrases and parts, which the script tag keeps in the engine's file. */
const hasSeveralWords = ({ q }: QueryJson) => /\S\s+\S/.test(String(q));

async function askWithPhrases(ask: Ask, typed: QueryJson): Promise<Attempt | undefined> {
  if (!hasSeveralWords(typed)) return undefined;
  // If its code cannot be fetched, a search with no phrases is better than none.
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
  if (size === 0 || totalOf(result) > 0 || !hasSeveralWords(query)) return undefined;
  const parts = await import('../../../text/parts.js').catch(() => undefined);
  const search = async (q: string, wantsItems: boolean) => {
    const found = await ask({ ...(wantsItems ? bestOnly(query, size) : countOnly(query)), q });
    return { total: totalOf(found), items: found.items ?? [] };
  };
  return parts?.findLargestParts(String(query.q), (texts, wantsItems) =>
    Promise.all(texts.map((q) => search(q, wantsItems))),
  );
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
  const read = keysOf(query.understand, 'understand');
  const countOf = (key: string) => read(key, whole(0, LIMITS.extraHits), 0);
  const found = await findResults(ask, { query, result });
  const [top_hits, alternatives] = await Promise.all([
    findTopHits(ask, found, countOf('top_hits')),
    findAlternatives(ask, found, countOf('alternative_hits')),
  ]);
  return { ...found.result, ...compact({ top_hits, alternatives }) };
}

/** Completes the result of a query whose text the server took word for word. */
export function standIn(send: Ask, query: QueryJson, result: ResultJson): Promise<ResultJson> {
  const ask = inBatches(send);
  // Behind one address, the next server may be a newer one.
  return complete(({ understand, ...literal }) => ask(literal), query, result);
}

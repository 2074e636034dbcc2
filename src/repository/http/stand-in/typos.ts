import type { QueryJson, ResultJson } from '../../../wire/types.js';
import { bestOnly, countOnly, startsWithBest, totalOf, type Ask } from './ask.js';

/** A query and what it found. */
export interface Attempt {
  query: QueryJson;
  result: ResultJson;
}

const isFiltered = (query: QueryJson) =>
  Object.keys({ ...query.filters, ...query.universe_filters }).length > 0;
const unfiltered = (query: QueryJson): QueryJson => ({ ...query, filters: {}, universe_filters: {} });

/** A text that the catalog has is meant as it is typed, even if the filters hide every item with it. */
export async function hasMatches(ask: Ask, { query, result }: Attempt): Promise<boolean> {
  if (totalOf(result) > 0) return true;
  return isFiltered(query) && totalOf(await ask(countOnly(unfiltered(query)))) > 0;
}

/** Asks again with typos allowed. Undefined when the text still matches nothing. */
export async function retryWithTypos(ask: Ask, strict: QueryJson): Promise<Attempt | undefined> {
  const query = { ...strict, fuzziness: 'AUTO' };
  const result = await ask(query);
  const hasHits = totalOf(result) > 0;
  if (!hasHits && !isFiltered(query)) return undefined;
  // Under another sort, or on another page, the first hit is not the nearest spelling.
  const best =
    hasHits && startsWithBest(query) ? result : await ask(bestOnly(hasHits ? query : unfiltered(query), 1));
  if (totalOf(best) === 0) return undefined;
  const corrected_text = best.metadata?.corrected_text ?? query.q;
  return { query, result: { ...result, metadata: { ...result.metadata, corrected_text } } };
}

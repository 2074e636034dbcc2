import { findLargestParts } from '../text/parts.js';
import type { QueryJson } from '../wire/types.js';
import type { Alternative } from './answer.js';
import { askAll, countOnly, totalOf, type Ask } from './ask.js';

/** The alternatives of a query that is not understood. One that is gets them with its result. */
export function findAlternatives(ask: Ask, query: QueryJson): Promise<Alternative[]> {
  return findLargestParts(query.q ?? '', async (texts, wantsItems) => {
    const queries = texts.map((q) => ({ ...countOnly(query), q, results_enabled: wantsItems, page: 1 }));
    const results = await askAll(ask, queries);
    return results.map((result) => ({ total: totalOf(result), items: result.items ?? [] }));
  });
}

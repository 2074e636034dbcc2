import { Query } from '../apisearch/query.js';
import type { QueryJson, ResultJson } from '../wire/types.js';
import type { Repository } from '../repository/repository.js';

export type Ask = (query: QueryJson) => Promise<ResultJson>;

/** Queries a repository in wire JSON. */
export function createAsk(repository: Repository, signal?: AbortSignal): Ask {
  return async (query) => {
    signal?.throwIfAborted();
    return (await repository.query(Query.createFromArray(query), { signal })).toArray();
  };
}

/** Several queries in one round trip. */
export async function askAll(ask: Ask, queries: QueryJson[]): Promise<ResultJson[]> {
  if (queries.length === 0) return [];
  const { subresults } = await ask({
    subqueries: Object.fromEntries(queries.map((query, index) => [`q${index}`, query])),
  });
  return queries.map((_, index) => subresults?.[`q${index}`] ?? {});
}

/** The same search with no work spent on anything but its total. */
export function countOnly(query: QueryJson): QueryJson {
  return { ...query, results_enabled: false, aggregations: {}, number_of_suggestions: 0 };
}

export const totalOf = (result: ResultJson | undefined) => result?.total_hits ?? 0;

import { LIMITS } from '../../../wire/limits.js';
import type { QueryJson, ResultJson } from '../../../wire/types.js';

export type Ask = (query: QueryJson) => Promise<ResultJson>;

export const totalOf = (result: ResultJson): number => result.total_hits ?? 0;

/** The same search with no work spent on anything but its total. */
export const countOnly = (query: QueryJson): QueryJson => ({
  ...query,
  results_enabled: false,
  aggregations: {},
  number_of_suggestions: 0,
  autocomplete_enabled: false,
});

/** The same search for its best few hits alone. A field that the shopper sorts by stands before the score. */
export function bestOnly(query: QueryJson, size: number): QueryJson {
  const sort = query.sort ?? [];
  const byScore = sort.findIndex(({ type }) => type === 'score');
  return {
    ...countOnly(query),
    results_enabled: true,
    sort: byScore < 0 ? [] : sort.slice(byScore),
    offset: undefined,
    page: 1,
    size,
  };
}

export const startsWithBest = ({ page = 1, offset, sort = [], size, results_enabled }: QueryJson): boolean =>
  (offset ?? page - 1) <= 0 &&
  (sort.length === 0 || sort[0]!.type === 'score') &&
  size !== 0 &&
  results_enabled !== false;

/** Sends the queries that are asked at the same moment in one request. */
export function inBatches(send: Ask): Ask {
  let open: { queries: QueryJson[]; results: Promise<ResultJson[]> } | undefined;

  async function sendSoon(queries: QueryJson[]): Promise<ResultJson[]> {
    await Promise.resolve();
    if (open?.queries === queries) open = undefined;
    if (queries.length === 1) return [await send(queries[0]!)];
    const subqueries = Object.fromEntries(queries.map((query, at) => [`q${at}`, query]));
    const { subresults } = await send({ subqueries });
    return queries.map((_, at) => subresults?.[`q${at}`] ?? {});
  }

  return async (query) => {
    if (!open || open.queries.length === LIMITS.entries) {
      const queries: QueryJson[] = [];
      open = { queries, results: sendSoon(queries) };
    }
    const at = open.queries.push(query) - 1;
    return (await open.results)[at]!;
  };
}

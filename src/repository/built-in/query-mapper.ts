import { Query } from '../../apisearch/query.js';
import { Result } from '../../apisearch/result.js';
import type { ResultJson } from '../../wire/types.js';
import type { Plugin } from '../plugins.js';

type Mapped<T> = T | void | Promise<T | void>;

/** Each function changes what it is given, or returns another in its place. */
export interface QueryMapperOptions {
  /** Also called for each subquery of a multiquery, in place of the outer query. */
  query?: (query: Query) => Mapped<Query>;
  result?: (result: Result, query: Query) => Mapped<Result>;
}

async function mapEach<T, U>(map: Record<string, T>, convert: (value: T, name: string) => Promise<U>) {
  const entries = Object.entries(map).map(
    async ([name, value]) => [name, await convert(value, name)] as const,
  );
  return Object.fromEntries(await Promise.all(entries));
}

/** Rewrites queries on their way in, and results on their way out. */
export function queryMapper(mappers: QueryMapperOptions): Plugin {
  async function mapQuery(query: Query): Promise<Query> {
    const subqueries = query.getSubqueries();
    if (Object.keys(subqueries).length === 0) return (await mappers.query?.(query)) ?? query;
    for (const [name, mapped] of Object.entries(await mapEach(subqueries, mapQuery)))
      query.addSubquery(name, mapped);
    return query;
  }

  async function mapResult(json: ResultJson, query: Query): Promise<ResultJson> {
    if (json.subresults) {
      const subqueries = query.getSubqueries();
      return {
        ...json,
        subresults: await mapEach(json.subresults, (inner, name) =>
          mapResult(inner, subqueries[name] ?? query),
        ),
      };
    }
    const result = Result.createFromArray(json);
    return ((await mappers.result?.(result, query)) ?? result).toArray();
  }

  return {
    name: 'query_mapper',
    subscribes: ['Query'],
    async execute(message, next) {
      if (message.type !== 'Query') return next(message);
      const query = await mapQuery(Query.createFromArray(message.query));
      return mapResult((await next({ ...message, query: query.toArray() })) as ResultJson, query);
    },
  };
}

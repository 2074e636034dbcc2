// The reply to a search.
import type { JsonObject } from '../wire/json.js';
import type { ItemJson, QueryJson, SortJson } from '../wire/types.js';
import { facetNames, facetsReply, toAggregations } from './facets.js';
import { createHighlighter } from './highlights.js';
import type { Options } from './parameters.js';
import { customSort, rankingInfos, toSort } from './ranking.js';
import { retrieve, toRecord } from './records.js';
import { Request, type Source } from './request.js';

const ALWAYS_SENT = ['cursor', 'message'];

export function keepResponseFields(reply: JsonObject, { responseFields }: Options): JsonObject {
  if (responseFields.includes('*')) return reply;
  return Object.fromEntries(
    Object.entries(reply).filter(([key]) => [...responseFields, ...ALWAYS_SENT].includes(key)),
  );
}

/** The request's parameters as a query string, as replies echo them. */
export function echoParameters(given: object): string {
  const entries: [string, unknown][] = Object.entries(given).filter(([, value]) => value !== undefined);
  return entries
    .map(
      ([name, value]) =>
        `${name}=${encodeURIComponent((typeof value === 'string' ? value : JSON.stringify(value)).replace(/\p{Cs}/gu, '\ufffd'))}`,
    )
    .join('&');
}

function pagingOf(options: Options, maxHits = Infinity) {
  const { page, offset, length, paginationLimitedTo: limit } = options;
  const isByOffset = offset !== undefined || length !== undefined;
  const wanted = Math.min(maxHits, length ?? options.hitsPerPage);
  const from = isByOffset ? (offset ?? 0) : page * wanted;
  const describe = (nbHits: number): JsonObject => ({
    ...(isByOffset
      ? { offset: from, length: wanted }
      : { page, nbPages: wanted && Math.ceil(Math.min(nbHits, limit) / wanted), hitsPerPage: wanted }),
    ...(from >= limit &&
      wanted > 0 && {
        message: `Only the first ${limit} hits can be paged through. Raise paginationLimitedTo, or browse the index.`,
      }),
  });
  return {
    keys: { offset: Math.min(from, limit), size: Math.max(0, Math.min(wanted, limit - from)) },
    describe,
  };
}

export function groupingOf({ options: { distinct, attributeForDistinct }, attributes }: Request): QueryJson {
  if (!distinct || !attributeForDistinct) return {};
  return { group_by: attributes.locate(attributeForDistinct).field, group_size: distinct };
}

function toHits(
  items: ItemJson[],
  sort: SortJson[],
  { terms, options, attributes, hidden }: Request,
): JsonObject[] {
  const records = items.map(toRecord);
  const highlight = createHighlighter(terms, options, attributes, hidden);
  const infos =
    options.getRankingInfo && rankingInfos(items, records, sort, customSort(options, attributes), options);
  return records.map((record, at) => ({
    ...retrieve(record, options.attributesToRetrieve, hidden),
    ...highlight(record),
    ...(infos && { _rankingInfo: infos[at] }),
  }));
}

/** @param index The name to echo, in a reply to several queries. */
export async function search(source: Source, given: object, index?: string): Promise<JsonObject> {
  const start = performance.now();
  const request = new Request(source, given);
  const { options, attributes } = request;
  const paging = pagingOf(options, source.maxHits);
  const facets = facetNames(options, attributes);
  const sort = toSort(request.terms, request.conditions, options, attributes);
  const keys: QueryJson = {
    ...paging.keys,
    ...groupingOf(request),
    sort,
    sort_values_enabled: options.getRankingInfo,
    aggregations: toAggregations(facets, options, attributes),
  };
  const typed = request.terms;
  const result = await request.run(keys);

  const { terms, automaticRadius } = request;
  const nbHits = result.total_hits ?? 0;
  const afterRemoval = terms.map(({ text, presence }, at) =>
    presence === typed[at]!.presence ? text : options.highlightPreTag + text + options.highlightPostTag,
  );
  const reply: JsonObject = {
    hits: toHits(result.items ?? [], sort, request),
    nbHits,
    ...paging.describe(nbHits),
    ...(options.facets.length > 0 && facetsReply(result, facets, options, attributes)),
    exhaustiveNbHits: true,
    exhaustiveTypo: true,
    exhaustive: { nbHits: true, typo: true, facetsCount: true },
    query: options.query,
    params: echoParameters(given),
    ...(index !== undefined && { index }),
    ...(terms !== typed && { queryAfterRemoval: afterRemoval.join(' ') }),
    ...(options.getRankingInfo && { parsedQuery: terms.map(({ text }) => text).join(' ') }),
    ...(automaticRadius !== undefined && { automaticRadius: String(automaticRadius) }),
    ...(options.userData !== undefined && { userData: options.userData }),
    renderingContent: options.renderingContent ?? {},
    processingTimeMS: Math.ceil(performance.now() - start),
  };
  return keepResponseFields(reply, options);
}

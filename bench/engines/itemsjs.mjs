// ItemsJS filters, counts and sorts. As its manual suggests, MiniSearch matches the text for it.
import itemsjs from 'itemsjs';
import { FACET_SIZE, PAGE_SIZE } from '../workload.mjs';
import { decodeJson, encodeJson } from './json-parts.mjs';
import { areaTest, boundsOf, hasAny } from './loop.mjs';
import { buildIndex, match, openIndex } from './minisearch.mjs';

export { shareValues as prepare } from './loop.mjs';

function configure({ facets, number }) {
  const facet = {
    size: FACET_SIZE,
    conjunction: false,
    hide_zero_doc_count: true,
    chosen_filters_on_top: false,
  };
  return {
    native_search_enabled: false,
    aggregations: Object.fromEntries(facets.map((field) => [field, { ...facet }])),
    sortings: { asc: { field: number, order: 'asc' }, desc: { field: number, order: 'desc' } },
  };
}

function wrap({ engine, index, rows }, { facets, number }) {
  function search(request) {
    const { filters = {}, range } = request;
    const isInArea = areaTest(request);
    const matches = match(index, rows, request);
    const inArea = isInArea ? matches.filter(isInArea) : matches;
    // Its own `filter` option takes quadratic time beside `ids`.
    const inRange = range
      ? inArea.filter((row) => row[number] >= range[0] && row[number] <= range[1])
      : inArea;
    const { data, pagination } = engine.search({
      ids: inRange === rows ? undefined : inRange.map(({ id }) => id),
      filters,
      sort: request.order,
      page: request.page,
      per_page: PAGE_SIZE,
    });
    const ticked = Object.entries(filters).reduce(
      (kept, [field, values]) => kept.filter((row) => hasAny(row[field], values)),
      inArea,
    );
    const countersOf = (field) =>
      data.aggregations[field].buckets.map(({ key, doc_count }) => [key, doc_count]).filter(([, n]) => n > 0);
    return {
      total: pagination.total,
      hits: data.items,
      facets: Object.fromEntries(facets.map((field) => [field, countersOf(field)])),
      bounds: boundsOf(ticked, number),
    };
  }
  return { search, save: () => [rows, index, engine.serializeFacets()].map(encodeJson) };
}

export function build(rows, schema) {
  return wrap({ engine: itemsjs(rows, configure(schema)), index: buildIndex(rows, schema), rows }, schema);
}

export function open([savedRows, savedIndex, savedFacets], schema) {
  const rows = decodeJson(savedRows);
  const engine = itemsjs(rows, { ...configure(schema), facetsSnapshot: decodeJson(savedFacets) });
  return wrap({ engine, index: openIndex(savedIndex, schema), rows }, schema);
}

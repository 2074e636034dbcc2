import {
  FILTER_AT_LEAST_ONE,
  FILTER_MUST_ALL_WITH_LEVELS,
  InMemoryRepository,
  Item,
  Query,
} from 'aisle-search';
import { FACET_SIZE, PAGE_SIZE } from '../workload.mjs';

const BOOSTS = { title: 1.6, description: 1 };

const pathOf = (field) => `indexed_metadata.${field}`;
const select = (row, fields) => Object.fromEntries(fields.map((field) => [field, row[field]]));

function toNodes(paths) {
  return paths.map((id, depth) => ({
    id,
    name: id.split(' > ').at(-1),
    level: depth + 1,
    ...(depth > 0 && { parent: paths[depth - 1] }),
  }));
}

function toItemJson(row, { text, facets, number, tree }) {
  return {
    uuid: { id: String(row.id), type: 'product' },
    coordinate: { lat: row.lat, lon: row.lon },
    metadata: select(row, text),
    indexed_metadata: { ...select(row, [...facets, number]), ...(tree && { [tree]: toNodes(row[tree]) }) },
    searchable_metadata: select(row, text),
  };
}

function toShape({ box, polygon }) {
  if (polygon) return { type: 'Polygon', data: { coordinates: polygon } };
  const { north, west, south, east } = box;
  return {
    type: 'Square',
    data: { top_left: { lat: north, lon: west }, bottom_right: { lat: south, lon: east } },
  };
}

function toFilters(request, { tree, number }) {
  const filters = {};
  for (const [field, values] of Object.entries(request.filters ?? {})) {
    const application = field === tree ? FILTER_MUST_ALL_WITH_LEVELS : FILTER_AT_LEAST_ONE;
    filters[field] = { field: pathOf(field), values, application_type: application };
  }
  if (request.range) {
    filters[number] = {
      field: pathOf(number),
      filter_type: 'range',
      values: [`${request.range.join('..')}]`],
    };
  }
  if (request.box || request.polygon) {
    filters.area = { field: 'coordinate', filter_type: 'geo', values: toShape(request) };
  }
  return filters;
}

export function toQueryJson(request, schema) {
  const { text, facets, number } = schema;
  const aggregations = {};
  for (const name of facets) aggregations[name] = { name, field: pathOf(name), limit: FACET_SIZE };
  aggregations[number] = {
    name: number,
    field: pathOf(number),
    filter_type: 'range_min_max',
    subgroup: ['..'],
  };
  return {
    q: request.text,
    query_operator: 'and',
    fuzziness: request.typos,
    searchable_fields: text.map((field) => `searchable_metadata.${field}^${BOOSTS[field]}`),
    filters: toFilters(request, schema),
    aggregations,
    sort: request.order && [{ field: pathOf(number), order: request.order }],
    page: request.page,
    size: PAGE_SIZE,
  };
}

function toAnswer(result, schema) {
  const facets = {};
  for (const field of schema.facets) {
    const { counters = [] } = result.getAggregation(field).toArray();
    facets[field] = counters.map(({ values, n }) => [values.id, n]);
  }
  const { min = null, max = null } = result.getAggregation(schema.number).getMetadata();
  return {
    total: result.getTotalHits(),
    hits: result.getItems().map((item) => ({ id: item.getId(), title: item.get('title') })),
    facets,
    bounds: [min, max],
  };
}

export function wrap(repository, schema) {
  return {
    async search(request) {
      return toAnswer(await repository.query(Query.createFromArray(toQueryJson(request, schema))), schema);
    },
    async replace(row) {
      repository.addItem(Item.createFromArray(toItemJson(row, schema)));
      await repository.flush();
    },
    save: async () => [await repository.snapshot()],
  };
}

export const prepare = (rows, schema) => rows.map((row) => toItemJson(row, schema));

export async function build(documents, schema) {
  const repository = new InMemoryRepository();
  repository.addItems(documents.map(Item.createFromArray));
  await repository.flush();
  return wrap(repository, schema);
}

export async function open([bytes], schema) {
  return wrap(await InMemoryRepository.fromSnapshot(bytes), schema);
}

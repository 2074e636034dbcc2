import { create, insertMultiple, load, save, search } from '@orama/orama';
import { FACET_SIZE, PAGE_SIZE } from '../workload.mjs';
import { decodeJson, encodeJson } from './json-parts.mjs';
import { boundsOf, shareValues, topCounters } from './loop.mjs';

const mapFields = (fields, valueOf) => Object.fromEntries(fields.map((field) => [field, valueOf(field)]));

function createDatabase({ text, facets, lists, number }) {
  return create({
    schema: {
      ...mapFields(text, () => 'string'),
      ...mapFields(facets, (field) => (lists.includes(field) ? 'enum[]' : 'enum')),
      [number]: 'number',
      location: 'geopoint',
    },
    sort: { unsortableProperties: text },
  });
}

function cornersOf({ south, west, north, east }) {
  return [
    { lat: south, lon: west },
    { lat: south, lon: east },
    { lat: north, lon: east },
    { lat: north, lon: west },
  ];
}

function toWhere({ filters = {}, range, box, polygon }, { lists, number }) {
  const where = mapFields(Object.keys(filters), (field) =>
    lists.includes(field) ? { containsAny: filters[field] } : { in: filters[field] },
  );
  if (range) where[number] = { between: range };
  if (box || polygon) where.location = { polygon: { coordinates: polygon ?? cornersOf(box) } };
  return where;
}

function answer(database, schema, request) {
  const { facets, number } = schema;
  const where = toWhere(request, schema);
  const text = { term: request.text, tolerance: request.typos, threshold: 0, boost: { title: 1.6 } };
  const counting = (fields) => mapFields(fields, () => ({ limit: FACET_SIZE }));
  const documentsOf = ({ hits }) => hits.map(({ document }) => document);
  const limit = database.data.docs.count;

  function searchWithout(field, options) {
    const others = Object.entries(where).filter(([key]) => key !== field);
    return search(database, { ...text, where: Object.fromEntries(others), ...options });
  }

  // Orama has no minimum or maximum, so it is asked for every hit.
  const found = searchWithout(undefined, {
    limit,
    facets: counting(facets.filter((field) => !where[field])),
    sortBy: request.order && { property: number, order: request.order.toUpperCase() },
  });
  const documents = documentsOf(found);

  // Its facets obey every filter, so a ticked one takes a search of its own.
  function countersOf(field) {
    const counted = where[field]
      ? searchWithout(field, { preflight: true, facets: counting([field]) })
      : found;
    return topCounters(Object.entries(counted.facets[field].values));
  }

  return {
    total: found.count,
    hits: documents.slice((request.page - 1) * PAGE_SIZE, request.page * PAGE_SIZE),
    facets: mapFields(facets, countersOf),
    bounds: boundsOf(request.range ? documentsOf(searchWithout(number, { limit })) : documents, number),
  };
}

function wrap(database, schema) {
  return {
    search: (request) => answer(database, schema, request),
    save: () => Object.entries(save(database)).map(encodeJson),
  };
}

export function prepare(rows, schema) {
  return shareValues(rows, schema).map(({ id, lat, lon, ...fields }) => ({
    id: String(id),
    ...fields,
    location: { lat, lon },
  }));
}

export function build(documents, schema) {
  const database = createDatabase(schema);
  insertMultiple(database, documents);
  return wrap(database, schema);
}

export function open(parts, schema) {
  const database = createDatabase(schema);
  load(database, Object.fromEntries(parts.map(decodeJson)));
  return wrap(database, schema);
}

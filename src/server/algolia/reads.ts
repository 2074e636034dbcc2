// Searching, browsing and getting records.
import { searchFacet } from '../../algolia/facet-search.js';
import { searchAll } from '../../algolia/multi-query.js';
import { flattenParameters, MAX_HITS } from '../../algolia/parameters.js';
import { customSort } from '../../algolia/ranking.js';
import { retrieve, toRecord } from '../../algolia/records.js';
import { Request } from '../../algolia/request.js';
import { echoParameters, keepResponseFields, search } from '../../algolia/search.js';
import { readObjectId } from '../../catalog/formats/algolia-records.js';
import { InvalidFormatError, ResourceNotAvailableError } from '../../wire/errors.js';
import type { JsonObject } from '../../wire/json.js';
import { keysOf, list, object, text, whole } from '../../wire/readers.js';
import type { FilterJson } from '../../wire/types.js';
import type { Call, Route } from './call.js';

const parametersOf = ({ query, body }: Call) => ({ ...flattenParameters(query), ...flattenParameters(body) });

export const withIds = (ids: readonly string[]): FilterJson => ({ field: 'uuid.id', values: [...ids] });

function openCounted({ count, indices, index }: Call) {
  count(1);
  return indices.open(index);
}

async function searchMany({ caller, indices, body, count }: Call) {
  const { requests, strategy } = object(body, 'The body');
  function open(name: string) {
    caller.require('search', name);
    count(1);
    return indices.open(name);
  }
  return { results: await searchAll(open, requests, strategy) };
}

/** A cursor needs no signature: it holds only what its bearer could ask for anyway. */
function readCursor(cursor: unknown): { parameters: JsonObject; offset: number } {
  try {
    const read = keysOf(JSON.parse(Buffer.from(text(cursor, 'cursor'), 'base64url').toString()), 'cursor');
    return { parameters: read('parameters', object), offset: read('offset', whole(0)) };
  } catch {
    throw new InvalidFormatError('cursor is not one that browse gave.');
  }
}

async function browse(call: Call) {
  const start = performance.now();
  const { cursor, ...given } = parametersOf(call);
  const { parameters, offset: reached } = cursor
    ? readCursor(cursor)
    : { parameters: given, offset: undefined };
  const request = new Request(await openCounted(call), { hitsPerPage: MAX_HITS, ...parameters });
  const { options, attributes, hidden } = request;
  const size = Math.max(1, Math.min(options.length ?? options.hitsPerPage, call.caller.maxHits ?? MAX_HITS));
  const offset = reached ?? options.offset ?? options.page * size;
  const { items = [], total_hits: nbHits = 0 } = await request.run({
    offset,
    size,
    sort: customSort(options, attributes),
  });
  const next = Buffer.from(JSON.stringify({ parameters, offset: offset + size })).toString('base64url');
  const reply = {
    hits: items.map((item) => retrieve(toRecord(item), options.attributesToRetrieve, hidden)),
    nbHits,
    page: Math.floor(offset / size),
    nbPages: Math.ceil(nbHits / size),
    hitsPerPage: size,
    query: options.query,
    params: echoParameters(parameters),
    processingTimeMS: Math.ceil(performance.now() - start),
    ...(offset + size < nbHits && { cursor: next }),
  };
  return keepResponseFields(reply, options);
}

/** A key's forced filters hold here too, or an id would be a way round them. */
async function getRecords({ indices }: Call, index: string, ids: string[], attributesToRetrieve: unknown) {
  const source = await indices.open(index);
  const request = new Request(source, { attributesToRetrieve: attributesToRetrieve || ['*'] });
  const { items = [] } = await source.ask(
    request.toQuery({ q: '', match: undefined, size: ids.length }, withIds(ids)),
  );
  const { options, hidden } = request;
  return new Map(
    items.map((item) => [item.uuid.id, retrieve(toRecord(item), options.attributesToRetrieve, hidden)]),
  );
}

async function getObject(call: Call) {
  const { index, id, query } = call;
  call.count(1);
  const record = (await getRecords(call, index, [id], query.attributesToRetrieve ?? query.attributes)).get(
    id,
  );
  if (!record) throw new ResourceNotAvailableError('ObjectID does not exist');
  return record;
}

function readLookup(value: unknown, key: string) {
  const read = keysOf(value, key);
  const [index, attributes] = [
    read('indexName', text),
    read('attributesToRetrieve', (given) => given, undefined),
  ];
  return {
    index,
    attributes,
    id: read('objectID', readObjectId),
    group: JSON.stringify([index, attributes]),
  };
}

async function getObjects(call: Call) {
  const lookups = keysOf(call.body, '')('requests', list(readLookup, MAX_HITS));
  const found = new Map<string, Map<string, JsonObject> | undefined>();
  call.count(1);
  for (const { index, attributes, group } of lookups) {
    if (found.has(group)) continue;
    call.caller.require('search', index);
    const ids = lookups.filter((other) => other.group === group).map(({ id }) => id);
    found.set(group, (await call.indices.find(index)) && (await getRecords(call, index, ids, attributes)));
  }
  return { results: lookups.map(({ group, id }) => found.get(group)?.get(id) ?? null) };
}

const searchOne = async (call: Call) => search(await openCounted(call), parametersOf(call));

export const READ_ROUTES: Route[] = [
  ['POST indexes/*/queries', 'search', searchMany],
  ['POST indexes/*/objects', 'search', getObjects],
  ['POST ~/query', 'search', searchOne, '*'],
  ['GET ~', 'search', searchOne, '*'],
  [
    'POST ~/facets/:id/query',
    'search',
    async (call) => searchFacet(await openCounted(call), call.id, parametersOf(call)),
    '*',
  ],
  ['GET,POST ~/browse', 'browse', browse, '*'],
  ['GET ~/:id', 'search', getObject, 'attributesToRetrieve attributes'],
];

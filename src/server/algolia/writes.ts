// Every change to records is a batch, which is checked in full before any of it is written.
import { randomUUID } from 'node:crypto';
import { flattenParameters, readSettings } from '../../algolia/parameters.js';
import { toItemJson, toRecord } from '../../algolia/records.js';
import { Request } from '../../algolia/request.js';
import { choice, onOff } from '../../algolia/values.js';
import { readObjectId } from '../../catalog/formats/algolia-records.js';
import { InvalidFormatError } from '../../wire/errors.js';
import type { JsonObject } from '../../wire/json.js';
import { LIMITS } from '../../wire/limits.js';
import { readItem } from '../../wire/read-item.js';
import { keysOf, list, object, text } from '../../wire/readers.js';
import { mapInSlices } from '../turns.js';
import { deleted, nextTask, updated, type Call, type Route } from './call.js';
import { deleteIndex } from './operations.js';
import { updatePartially } from './partial-update.js';
import { withIds } from './reads.js';

const RIGHT_TO = {
  addObject: 'addObject',
  updateObject: 'addObject',
  partialUpdateObject: 'addObject',
  partialUpdateObjectNoCreate: 'addObject',
  deleteObject: 'deleteObject',
  delete: 'deleteIndex',
  clear: 'deleteIndex',
} as const;
type Action = keyof typeof RIGHT_TO;

interface Write {
  action: Action;
  index: string;
  /** Empty for an action on the whole index. */
  id: string;
  body: JsonObject;
}

const readAction = choice(...(Object.keys(RIGHT_TO) as Action[]));
const isForIndex = (action: Action) => action === 'delete' || action === 'clear';

function toWrite(action: Action, index: string, body: JsonObject, key = 'objectID'): Write {
  if (isForIndex(action)) return { action, index, id: '', body };
  const id = readObjectId(body.objectID ?? (action === 'addObject' ? randomUUID() : undefined), key);
  return { action, index, id, body: { ...body, objectID: id } };
}

async function readStored(
  { indices }: Call,
  index: string,
  writes: Write[],
): Promise<Map<string, JsonObject>> {
  const ids = writes.filter(({ action }) => action.startsWith('partial')).map(({ id }) => id);
  const stored = new Map<string, JsonObject>();
  if (ids.length === 0) return stored;
  for await (const items of indices.pagesOf(index, { universe_filters: { ids: withIds(ids) } }))
    for (const item of items) stored.set(item.uuid.id, toRecord(item));
  return stored;
}

/** Works out what the writes to one index come to, and gives the function that makes it so. */
async function plan(call: Call, index: string, all: Write[]): Promise<() => Promise<void>> {
  const { indices, caller } = call;
  const state = await indices.findPrimary(index);
  // Nothing before a clear or a delete outlives it.
  const start = all.findLastIndex(({ action }) => isForIndex(action)) + 1;
  const writes = all.slice(start);
  const deletesIndex = all.some(({ action }) => action === 'delete');
  const keepsItems = state !== undefined && start === 0;
  if (
    keepsItems &&
    state.isForeign &&
    writes.some(({ action }) => action !== 'deleteObject') &&
    (await indices.holdsCatalog(index))
  )
    throw new InvalidFormatError(
      `${index} holds a catalog, not Algolia records. Clear it or replace all of its objects first.`,
    );

  const stored = keepsItems ? await readStored(call, index, writes) : undefined;
  const records = new Map<string, JsonObject | null>();
  for (const { action, id, body } of writes) {
    const current = records.has(id) ? records.get(id) : stored?.get(id);
    if (action === 'deleteObject') records.set(id, null);
    else if (!action.startsWith('partial')) records.set(id, body);
    else if (current || action === 'partialUpdateObject') {
      const changed = updatePartially(current ?? {}, body);
      if (changed) records.set(id, changed);
    }
  }
  const settings = readSettings(deletesIndex ? {} : (state?.settings ?? {}));
  const gone = [...records].flatMap(([id, record]) => (record ? [] : id));
  const items = await mapInSlices(
    [...records.values()].filter((record) => record !== null),
    (record) => {
      try {
        return readItem(toItemJson(record, settings));
      } catch (error) {
        if (!(error instanceof InvalidFormatError)) throw error;
        throw new InvalidFormatError(
          `Record ${JSON.stringify(record.objectID)}: ${error.message} Nothing was written.`,
        );
      }
    },
  );

  return async () => {
    if (state && deletesIndex) await deleteIndex(call, index, state);
    else if (state && start > 0) await caller.bus.send({ type: 'ResetIndex', index });
    if (all.at(-1)!.action === 'delete') return;
    const written = await indices.ensure(index);
    if (items.length > 0) await caller.bus.send({ type: 'IndexItems', index, items });
    if (gone.length > 0)
      await caller.bus.send({
        type: 'DeleteItemsByQuery',
        index,
        query: { filters: { ids: withIds(gone) } },
      });
    await indices.save(index, written);
  };
}

/** Gives the objectID of each write that has one. */
function apply(call: Call, writes: Write[]): Promise<string[]> {
  for (const { action, index } of writes) call.caller.require(RIGHT_TO[action], index);
  return call.inTurn(async () => {
    const steps = [];
    for (const index of new Set(writes.map((write) => write.index)))
      steps.push(
        await plan(
          call,
          index,
          writes.filter((write) => write.index === index),
        ),
      );
    for (const step of steps) await step();
    return writes.map(({ id }) => id).filter(Boolean);
  });
}

function readBatch({ body, index }: Call): Write[] {
  function readWrite(value: unknown, key: string) {
    const read = keysOf(value, key);
    const record = { objectID: object(value, key).objectID, ...read('body', object, {}) };
    return toWrite(
      read('action', readAction),
      index || read('indexName', text),
      record,
      `${key}.body.objectID`,
    );
  }
  return keysOf(body, '')('requests', list(readWrite, LIMITS.filterValues));
}

async function batchMany(call: Call) {
  const writes = readBatch(call);
  const objectIDs = await apply(call, writes);
  const task = nextTask();
  return { taskID: Object.fromEntries(writes.map(({ index }) => [index, task])), objectIDs };
}

async function writeOne(call: Call, action: Action) {
  const record = { ...object(call.body, 'The record'), ...(call.id !== '' && { objectID: call.id }) };
  const [objectID] = await apply(call, [toWrite(action, call.index, record)]);
  return { objectID };
}

const DELETE_BY =
  'filters facetFilters numericFilters tagFilters aroundLatLng aroundRadius insideBoundingBox insidePolygon'.split(
    ' ',
  );

async function deleteBy({ body, index, indices, caller }: Call) {
  const parameters = flattenParameters(body);
  const other = Object.keys(parameters).find((name) => !DELETE_BY.includes(name));
  if (other) throw new InvalidFormatError(`deleteBy takes only filters and areas, not ${other}.`);
  await indices.findPrimary(index);
  const source = await indices.open(index);
  const { options, filters } = new Request({ ...source, forced: [] }, parameters);
  if (options.aroundLatLng !== '' && typeof options.aroundRadius !== 'number')
    throw new InvalidFormatError('deleteBy needs an aroundRadius in metres beside aroundLatLng.');
  if (filters.length === 0)
    throw new InvalidFormatError(
      'deleteBy needs a filter or an area. To delete every record, clear the index.',
    );
  const query = new Request(source, {}).toQuery({}, ...filters);
  await caller.bus.send({ type: 'DeleteItemsByQuery', index, query });
  return { ...deleted(), ...updated() };
}

const partialAction = ({ query }: Call) =>
  onOff(query.createIfNotExists ?? true, 'createIfNotExists')
    ? 'partialUpdateObject'
    : 'partialUpdateObjectNoCreate';

export const WRITE_ROUTES: Route[] = [
  ['POST indexes/*/batch', 'any', batchMany],
  [
    'POST ~/batch',
    'any',
    async (call) => ({ objectIDs: await apply(call, readBatch(call)), taskID: nextTask() }),
  ],
  ['POST ~/deleteByQuery', 'deleteIndex', (call) => call.inTurn(() => deleteBy(call))],
  ['POST ~/clear', 'deleteIndex', (call) => writeOne(call, 'clear').then(updated)],
  ['DELETE ~', 'deleteIndex', (call) => writeOne(call, 'delete').then(deleted)],
  [
    'POST ~',
    'addObject',
    async (call) => ({
      ...(await writeOne(call, 'addObject')),
      createdAt: new Date().toISOString(),
      taskID: nextTask(),
    }),
  ],
  ['PUT ~/:id', 'addObject', async (call) => ({ ...(await writeOne(call, 'updateObject')), ...updated() })],
  [
    'POST ~/:id/partial',
    'addObject',
    async (call) => ({ ...(await writeOne(call, partialAction(call))), ...updated() }),
    'createIfNotExists',
  ],
  ['DELETE ~/:id', 'deleteObject', (call) => writeOne(call, 'deleteObject').then(deleted)],
];

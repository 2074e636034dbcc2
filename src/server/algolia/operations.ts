// Whole indices: listing, copying, moving and deleting them.
import { choice } from '../../algolia/values.js';
import { ForbiddenError, InvalidFormatError } from '../../wire/errors.js';
import { keysOf, list, text, whole } from '../../wire/readers.js';
import { updated, type Call, type Route } from './call.js';
import { copyItems } from './copy-items.js';
import type { IndexState } from './indices.js';
import { replicasIn, updateReplicas } from './replicas.js';
import { replaceSettings } from './settings.js';

const INDICES_PER_PAGE = 100;
const UNKNOWN_TIME = new Date(0).toISOString();

/** Its replicas live on, as indices of their own. */
export async function deleteIndex(call: Call, index: string, state: IndexState): Promise<void> {
  await updateReplicas(call, index, state, { ...state.settings, replicas: [] });
  await call.caller.bus.send({ type: 'DeleteIndex', index });
  await call.indices.forget(index);
}

async function operate(call: Call) {
  const { index, indices, caller } = call;
  const read = keysOf(call.body, '');
  const isMove = read('operation', choice('copy', 'move')) === 'move';
  const destination = read('destination', text);
  const scope = read<string[]>('scope', list(choice('settings', 'synonyms', 'rules')), []);
  const isWhole = scope.length === 0;
  caller.require('addObject', destination);
  if (destination === index) throw new InvalidFormatError('destination must be another index.');
  if (isMove && !isWhole) throw new InvalidFormatError('scope is only for a copy.');
  if (isWhole && caller.forced.some((parameters) => Object.keys(parameters).length > 0))
    throw new ForbiddenError('A key with queryParameters cannot copy or move all records.');

  // replaceAllObjects copies the settings of an index that may not exist yet.
  const source = await (isWhole ? indices.require(index) : indices.find(index));
  if (isMove && (source!.primary || replicasIn(source!.settings).size > 0))
    throw new InvalidFormatError(`${index} cannot be moved while it is a replica or has replicas.`);
  if (isWhole) await indices.findPrimary(destination);
  const config = source && (await indices.store.send({ type: 'GetConfig', index: source.primary ?? index }));
  const target = await indices.ensure(destination, config);
  if (!source) return updated();

  const { replicas, ...settings } = source.settings;
  const copied = {
    ...settings,
    ...(target.settings.replicas !== undefined && { replicas: target.settings.replicas }),
  };
  if (isWhole) {
    await indices.allowDistinct(destination, copied);
    await copyItems(call, source.primary ?? index, destination);
    await indices.save(destination, { ...target, settings: copied, isForeign: source.isForeign });
  } else if (scope.includes('settings')) {
    await replaceSettings(call, destination, copied);
    // Which attributes are facets by default is as good as a setting.
    if (source.isForeign)
      await indices.save(destination, { ...(await indices.require(destination)), isForeign: true });
  }
  if (isWhole || scope.includes('synonyms'))
    await indices.saveSynonyms(destination, await indices.synonymsOf(index, source));
  if (isMove) await deleteIndex(call, index, source);
  return updated();
}

async function listIndices({ indices, caller, query }: Call) {
  const states = await indices.listStates();
  const stored = await indices.store.send({ type: 'GetIndices', index: '' });
  const all = stored
    .flatMap((index) => {
      const replicas = [...states]
        .filter(([, { primary }]) => primary === index.uuid.id)
        .map(([name]) => name);
      return [index.uuid.id, ...replicas].map((name) => {
        const {
          createdAt = UNKNOWN_TIME,
          updatedAt = UNKNOWN_TIME,
          primary,
          isVirtual,
          settings,
        } = states.get(name) ?? {};
        const sizes = { entries: index.doc_count, dataSize: index.size, fileSize: index.size };
        const tasks = { lastBuildTimeS: 0, numberOfPendingTasks: 0, pendingTask: false };
        return {
          name,
          createdAt,
          updatedAt,
          ...sizes,
          ...tasks,
          primary,
          replicas: settings?.replicas,
          virtual: isVirtual,
        };
      });
    })
    .filter(({ name }) => caller.reaches(name));
  if (query.page === undefined && query.hitsPerPage === undefined) return { items: all, nbPages: 1 };
  const size = whole(1)(query.hitsPerPage ?? INDICES_PER_PAGE, 'hitsPerPage');
  const from = whole(0)(query.page ?? 0, 'page') * size;
  return { items: all.slice(from, from + size), nbPages: Math.ceil(all.length / size) };
}

function getTask({ id }: Call) {
  whole(0)(id, 'taskID');
  return { status: 'published', pendingTask: false };
}

export const INDEX_ROUTES: Route[] = [
  ['GET indexes', 'listIndexes', listIndices, 'page hitsPerPage'],
  ['POST ~/operation', 'addObject', (call) => call.inTurn(() => operate(call))],
  ['GET ~/task/:id', 'any', getTask],
  ['GET task/:id', 'any', getTask],
];

import { composeUuid } from '../../wire/uuid.js';
import type { UuidJson } from '../../wire/types.js';
import { ensureIndex } from '../backend.js';
import type { Call } from './call.js';

/** Gives an index the items of another. Old ones go last, so that searches meanwhile never find it empty. */
export async function copyItems({ indices, caller }: Call, from: string, to: string): Promise<void> {
  const config = await indices.store.send({ type: 'GetConfig', index: from });
  await ensureIndex({ handle: (message) => caller.bus.send(message) }, to, config);
  const stale = new Map<string, UuidJson>();
  for await (const items of indices.pagesOf(to, { fields: ['uuid'] }))
    for (const { uuid } of items) stale.set(composeUuid(uuid), uuid);
  for await (const items of indices.pagesOf(from)) {
    await caller.bus.send({ type: 'IndexItems', index: to, items });
    for (const { uuid } of items) stale.delete(composeUuid(uuid));
  }
  if (stale.size > 0) await caller.bus.send({ type: 'DeleteItems', index: to, uuids: [...stale.values()] });
}

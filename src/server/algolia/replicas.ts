// A replica is only settings and synonyms over its primary's items.
import { readSettings } from '../../algolia/parameters.js';
import { unwrap } from '../../algolia/values.js';
import { InvalidFormatError } from '../../wire/errors.js';
import type { JsonObject } from '../../wire/json.js';
import type { Call } from './call.js';
import { copyItems } from './copy-items.js';
import type { IndexState } from './indices.js';

/** By name: whether it is virtual. */
export function replicasIn({ replicas }: JsonObject): Map<string, boolean> {
  const entries = (readSettings({ replicas }).replicas ?? []).map(unwrap);
  return new Map(entries.map(({ name, modifiers }) => [name, modifiers.includes('virtual')]));
}

export async function checkReplicas(
  { indices, caller }: Call,
  index: string,
  state: IndexState | undefined,
  settings: JsonObject,
): Promise<void> {
  for (const name of replicasIn(settings).keys()) {
    const refuse = (reason: string) => {
      throw new InvalidFormatError(`replicas: ${name} cannot be a replica of ${index}, as ${reason}.`);
    };
    if (state?.primary) refuse('that is a replica itself');
    if (name === index) refuse('it is the same index');
    const other = await indices.find(name);
    if (other?.primary === index) continue;
    caller.require('editSettings', name);
    if (!other) continue;
    if (other.primary) refuse(`it is one of ${other.primary}`);
    if (replicasIn(other.settings).size > 0) refuse('it has replicas');
    const { total_hits } = await indices.store.send({ type: 'Query', index: name, query: { size: 0 } });
    if (total_hits) refuse('it has records, which would be lost');
  }
}

/** Attaches the replicas that are new in some settings. One that is no longer listed becomes an index of its own. */
export async function updateReplicas(
  call: Call,
  index: string,
  before: IndexState,
  settings: JsonObject,
): Promise<void> {
  const { indices } = call;
  const { replicas, ...inherited } = settings;
  const wanted = replicasIn({ replicas });
  for (const name of replicasIn(before.settings).keys()) {
    const replica = wanted.has(name) ? undefined : await indices.find(name);
    if (replica?.primary !== index) continue;
    const { primary, isVirtual, ...own } = replica;
    await copyItems(call, index, name);
    await indices.save(name, {
      ...own,
      isForeign: before.isForeign,
      settings: { ...(isVirtual && inherited), ...own.settings },
    });
  }
  for (const [name, isVirtual] of wanted) {
    const known = await indices.find(name);
    if (known && !known.primary) await indices.store.send({ type: 'DeleteIndex', index: name });
    const own = known?.primary ? known.settings : { ...(!isVirtual && inherited), ...known?.settings };
    await indices.save(name, { ...known, primary: index, isVirtual, settings: own });
    if (!known && before.synonymsVersion)
      await indices.saveSynonyms(name, await indices.synonymsOf(index, before));
  }
}

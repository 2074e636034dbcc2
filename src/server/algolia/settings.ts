import { currentName, DEFAULT_SETTINGS, readSettings } from '../../algolia/parameters.js';
import { notesOf, textSettingsOf, toItemJson, toRecord } from '../../algolia/records.js';
import { onOff } from '../../algolia/values.js';
import { InvalidFormatError } from '../../wire/errors.js';
import type { JsonObject } from '../../wire/json.js';
import { object } from '../../wire/readers.js';
import { updated, type Call, type Route } from './call.js';
import { checkReplicas, replicasIn, updateReplicas } from './replicas.js';

/** Stores an index's settings in full, and indexes its records afresh if the way that text is read has changed. */
export async function replaceSettings(call: Call, index: string, settings: JsonObject): Promise<void> {
  const { indices, caller } = call;
  const checked = readSettings(settings);
  const found = await indices.find(index);
  await checkReplicas(call, index, found, settings);
  const signature = textSettingsOf(checked);
  const rereads = found && !found.primary && signature !== textSettingsOf(readSettings(found.settings));
  if (rereads && signature && (await indices.holdsCatalog(index)))
    throw new InvalidFormatError(
      `separatorsToIndex, camelCaseAttributes and a searchable objectID need Algolia records, but ${index} holds a catalog.`,
    );

  const state = await indices.ensure(index);
  if (rereads) {
    for await (const page of indices.pagesOf(index)) {
      const items = page.filter(notesOf).map((item) => toItemJson(toRecord(item), checked));
      await caller.bus.send({ type: 'IndexItems', index, items });
    }
  }
  await indices.allowDistinct(state.primary ?? index, settings);
  await updateReplicas(call, index, state, settings);
  await indices.save(index, { ...state, settings });
}

/** The index of a call, and with `?forwardToReplicas`, its replicas. */
export async function withReplicas({ index, indices, query, caller }: Call): Promise<string[]> {
  const forwards = onOff(query.forwardToReplicas ?? false, 'forwardToReplicas');
  const replicas = forwards ? [...replicasIn((await indices.find(index))?.settings ?? {}).keys()] : [];
  for (const name of replicas) caller.require('editSettings', name);
  return [index, ...replicas];
}

async function setSettings(call: Call) {
  const { primary, version, ...given } = object(call.body, 'settings');
  readSettings(given);
  const changes: JsonObject = Object.fromEntries(
    Object.entries(given).map(([name, value]) => [currentName(name), value]),
  );
  const { replicas, ...forwarded } = changes;
  const [, ...others] = await withReplicas(call);
  for (const index of [call.index, ...others]) {
    const state = await call.indices.find(index);
    if (index !== call.index && state?.primary !== call.index) continue;
    const merged = Object.entries({ ...state?.settings, ...(index === call.index ? changes : forwarded) });
    await replaceSettings(call, index, Object.fromEntries(merged.filter(([, value]) => value !== null)));
  }
  return updated();
}

async function getSettings({ index, indices }: Call) {
  const { settings, primary, isVirtual } = await indices.require(index);
  const { replicas, ...inherited } = isVirtual ? (await indices.require(primary!)).settings : {};
  return { ...DEFAULT_SETTINGS, ...inherited, ...settings, primary };
}

export const SETTINGS_ROUTES: Route[] = [
  ['GET ~/settings', 'settings', getSettings, 'getVersion'],
  ['PUT ~/settings', 'editSettings', (call) => call.inTurn(() => setSettings(call)), 'forwardToReplicas'],
];

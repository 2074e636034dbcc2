import {
  convertRecord,
  isSearchableByDefault,
  NOTES,
  type Blank,
  type RecordNotes,
} from '../catalog/formats/algolia-records.js';
import { Item } from '../apisearch/item.js';
import { getOwn, isObject, mapValues, setOwn, type Json, type JsonObject } from '../wire/json.js';
import { object } from '../wire/readers.js';
import type { ItemJson } from '../wire/types.js';
import { listSearchable } from './attributes.js';
import { readClientSettings, type ClientSettings } from './client-settings.js';
import type { Settings } from './parameters.js';
import { prepareText } from './prepare-text.js';
import { anyCovers } from './values.js';

const searchesIds = ({ searchableAttributes = [] }: Settings) =>
  listSearchable(searchableAttributes).some(({ name }) => name === 'objectID');

/** Stands for the settings that act when a record is written. Undefined when all are at their defaults. */
export function textSettingsOf(settings: Settings): string | undefined {
  const { separatorsToIndex = '', camelCaseAttributes = [] } = settings;
  const isPlain = separatorsToIndex === '' && camelCaseAttributes.length === 0 && !searchesIds(settings);
  return isPlain
    ? undefined
    : JSON.stringify([separatorsToIndex, camelCaseAttributes, searchesIds(settings)]);
}

/** @param searchable The attributes to index for text search. All by default, so that settings may change. */
export function toItemJson(record: unknown, settings: Settings, searchable?: string[]): ItemJson {
  const withIds = searchesIds(settings);
  return convertRecord(object(record, 'A record'), {
    isSearchable: (path) =>
      searchable
        ? anyCovers(searchable, path)
        : isSearchableByDefault(path) || (withIds && path === 'objectID'),
    prepare: (text, path) => prepareText(text, settings, path).text,
    signature: textSettingsOf(settings),
  });
}

/** An Algolia record as an Item. Give it the same settings as `createSearchClient`. */
export function recordToItem(record: object, settings: ClientSettings = {}): Item {
  const { primary, replicas } = readClientSettings(settings);
  const lists = [primary, ...replicas.values()].map(({ searchableAttributes = [] }) =>
    listSearchable(searchableAttributes),
  );
  const searchable = lists.every(({ length }) => length > 0)
    ? lists.flat().map(({ name }) => name)
    : undefined;
  return Item.createFromArray(toItemJson(record, primary, searchable));
}

/** Undefined for an item that was not made from a record. */
export function notesOf(item: ItemJson): RecordNotes | undefined {
  const notes = item.metadata?.[NOTES];
  return typeof notes === 'string' ? (JSON.parse(notes) as RecordNotes) : undefined;
}

function restoreBlank(record: JsonObject, [path, blank]: Blank): void {
  let parent: Json | undefined = record;
  for (const step of path.slice(0, -1))
    parent = typeof parent === 'object' && parent ? getOwn(parent as JsonObject, String(step)) : undefined;
  if (Array.isArray(parent)) parent.splice(Number(path.at(-1)), 0, blank);
  else if (isObject(parent)) setOwn(parent, String(path.at(-1)), blank);
}

/** The nodes of a tree as InstantSearch wants them: `{lvl0: 'Men', lvl1: 'Men > Tops'}`. */
function flattenTree(value: Json | undefined): Json | undefined {
  const nodes = [value].flat();
  if (!nodes.every((node): node is JsonObject => isObject(node) && 'id' in node && Number(node.level) >= 1))
    return value;
  const levels: Record<string, Json[]> = {};
  for (const { id, level } of nodes) (levels[`lvl${Number(level) - 1}`] ??= []).push(id!);
  return mapValues(levels, (ids) => (ids.length === 1 ? ids[0]! : ids));
}

/** The record that an item was made from, or for any other item, its fields side by side. */
export function toRecord(item: ItemJson): JsonObject {
  const { uuid, coordinate, metadata, indexed_metadata: indexed } = item;
  const notes = notesOf(item);
  if (!notes) {
    const location = coordinate && { _geoloc: { lat: coordinate.lat, lng: coordinate.lon } };
    return {
      ...item.searchable_metadata,
      ...metadata,
      ...mapValues(indexed, flattenTree),
      ...location,
      objectID: uuid.id,
    };
  }
  const record: JsonObject = { ...indexed, ...metadata };
  for (const key of [NOTES, ...(notes.added ?? [])]) delete record[key];
  for (const blank of notes.blanks ?? []) restoreBlank(record, blank);
  return { ...record, objectID: uuid.id };
}

/** The parts of a value at the dotted paths that `names` stand for, less those in `hidden`. */
export function selectAttributes(
  record: JsonObject,
  names: readonly string[],
  hidden: readonly string[],
): JsonObject {
  function select(value: Json | undefined, path: string): Json | undefined {
    const isNamed = anyCovers(names, path);
    const isInside = (name: string) => name.startsWith(`${path}.`);
    if (anyCovers(hidden, path) || !(isNamed || names.some(isInside))) return undefined;
    if (isNamed && !hidden.some(isInside)) return value;
    if (Array.isArray(value))
      return value.map((inner) => select(inner, path)).filter((inner) => inner !== undefined);
    return isObject(value) ? selectIn(value, `${path}.`) : isNamed ? value : undefined;
  }
  function selectIn(map: JsonObject, prefix: string): JsonObject {
    const entries = Object.entries(map).map(([key, inner]) => [key, select(inner, prefix + key)] as const);
    return Object.fromEntries(entries.filter(([, inner]) => inner !== undefined));
  }
  return selectIn(record, '');
}

/** A record as `attributesToRetrieve` asks for it. */
export function retrieve(
  record: JsonObject,
  wanted: readonly string[],
  hidden: readonly string[],
): JsonObject {
  const left = wanted.filter((name) => name.startsWith('-')).map((name) => name.slice(1));
  return { ...selectAttributes(record, wanted, [...hidden, ...left]), objectID: record.objectID };
}

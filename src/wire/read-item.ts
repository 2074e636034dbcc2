import { InvalidFormatError } from './errors.js';
import { compact, setOwn, type Json, type JsonObject } from './json.js';
import { LIMITS } from './limits.js';
import { readCoordinate } from './read-filter.js';
import { readUuid } from './read-query.js';
import {
  flag,
  keysOf,
  language,
  list,
  object,
  refuse,
  scalarText,
  text,
  whole,
  type Reader,
} from './readers.js';
import { composeUuid } from './uuid.js';
import type { ConfigJson, CoordinateJson, ItemJson, RelevantWordsJson } from './types.js';

/**
 * A value without its nulls and empty containers, and in text also without booleans and ''.
 * Most values are already clean, and come back uncopied.
 */
function prune(value: unknown, isText: boolean, depth: number): Json | undefined {
  switch (typeof value) {
    case 'string':
      return isText && value === '' ? undefined : value;
    case 'number':
      return Number.isFinite(value) ? value : undefined;
    case 'boolean':
      return isText ? undefined : value;
    case 'bigint':
      return String(value);
    case 'object':
      if (value === null) return undefined;
      if (depth > LIMITS.nesting)
        throw new InvalidFormatError(`it nests more than ${LIMITS.nesting} levels deep.`);
      return Array.isArray(value) ? pruneList(value, isText, depth) : pruneObject(value, isText, depth);
    default:
      return undefined;
  }
}

function pruneList(values: unknown[], isText: boolean, depth: number): Json[] | undefined {
  let copy: Json[] | undefined;
  for (let index = 0; index < values.length; index++) {
    const kept = prune(values[index], isText, depth + 1);
    if (kept === undefined || kept !== values[index]) copy ??= values.slice(0, index) as Json[];
    if (kept !== undefined) copy?.push(kept);
  }
  const pruned = copy ?? (values as Json[]);
  return pruned.length > 0 ? pruned : undefined;
}

function pruneObject(value: object, isText: boolean, depth: number): Json | undefined {
  const map = value as JsonObject & { toJSON?: unknown };
  if (typeof map.toJSON === 'function') return prune(JSON.parse(JSON.stringify(map)), isText, depth + 1);
  let copy: JsonObject | undefined;
  let size = 0;
  for (const key of Object.keys(map)) {
    const kept = prune(map[key], isText, depth + 1);
    if (kept === undefined) delete (copy ??= { ...map })[key];
    else if (kept !== map[key]) setOwn((copy ??= { ...map }), key, kept);
    if (kept !== undefined) size++;
  }
  return size > 0 ? (copy ?? map) : undefined;
}

const dataMap: Reader<JsonObject | undefined> = (value, key) =>
  prune(object(value, key), false, 0) as JsonObject | undefined;

/** A list is taken as a map from its positions. */
const textMap: Reader<JsonObject | undefined> = (value, key) =>
  prune(Array.isArray(value) ? { ...value } : object(value, key), true, 0) as JsonObject | undefined;

const textList: Reader<Json[] | undefined> = (value, key) =>
  Array.isArray(value) ? pruneList(value, true, 0) : refuse(key, 'a list', value);

const location: Reader<CoordinateJson | undefined> = (value, key) =>
  Object.keys(object(value, key)).length > 0 ? readCoordinate(value, key) : undefined;

/** Checks an item's wire JSON and drops what is empty. A fault names the item and the key. */
export function readItem(value: unknown): ItemJson {
  const read = keysOf(value, '');
  const uuid = read('uuid', readUuid);
  try {
    return {
      uuid,
      coordinate: read('coordinate', location, undefined),
      metadata: read('metadata', dataMap, undefined),
      indexed_metadata: read('indexed_metadata', dataMap, undefined),
      searchable_metadata: read('searchable_metadata', textMap, undefined),
      exact_matching_metadata: read('exact_matching_metadata', textList, undefined),
      suggest: read('suggest', textList, undefined),
    };
  } catch (error) {
    if (!(error instanceof InvalidFormatError)) throw error;
    throw new InvalidFormatError(`Item ${composeUuid(uuid)}: ${error.message}`);
  }
}

const synonym: Reader<{ words: string[] }> = (value, key) => ({
  words: keysOf(value, key)('words', list(scalarText, LIMITS.filterValues)),
});

export const readRelevantWords: Reader<Required<RelevantWordsJson>> = (value, key) => {
  const read = keysOf(value, key);
  return {
    fields: read('fields', list(text), ['description']),
    maxWords: read('maxWords', whole(1), 30),
    minFrequency: read('minFrequency', whole(1), 1),
    minLength: read('minLength', whole(1), 3),
  };
};

const plugins: Reader<ConfigJson['plugins']> = (value, key) => {
  const unknown = Object.keys(object(value, key)).find((name) => name !== 'most_relevant_words');
  if (unknown !== undefined) refuse(`Each name in ${key}`, 'most_relevant_words', unknown);
  return compact({
    most_relevant_words: keysOf(value, key)('most_relevant_words', readRelevantWords, undefined),
  });
};

export function readConfig(value: unknown): ConfigJson {
  const read = keysOf(value, 'config');
  return {
    language: read('language', (tag, key) => (tag === '' ? null : language(tag, key)), null),
    store_searchable_metadata: read('store_searchable_metadata', flag, true),
    synonyms: read('synonyms', list(synonym, LIMITS.filterValues), []),
    shards: read('shards', whole(1), 1),
    replicas: read('replicas', whole(0), 0),
    plugins: read('plugins', plugins, undefined),
  };
}

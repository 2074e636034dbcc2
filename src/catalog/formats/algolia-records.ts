// Algolia records keep their own attribute names and values, since a page's widgets ask for those.
import { InvalidFormatError } from '../../wire/errors.js';
import { isObject, setOwn, type Json, type JsonObject } from '../../wire/json.js';
import { LIMITS } from '../../wire/limits.js';
import { number, refuse } from '../../wire/readers.js';
import type { CoordinateJson, ItemJson } from '../../wire/types.js';
import { ITEM_TYPE } from '../build-items.js';
import { isPrivateName } from '../columns/privacy.js';
import { checkNesting } from '../limits.js';
import { quote, type Reading } from '../reading.js';
import { PATH_SEPARATOR, Tree, type TreeNode } from '../values/trees.js';

/** The key of `metadata` that marks an item made from a record. It holds a {@link RecordNotes} as JSON. */
export const NOTES = '_algolia';
/** The field for a record's locations after the first. */
export const MORE_LOCATIONS = '_locations';
/** `indexed_metadata.uuid` means the item's own id, so an attribute of that name is filtered under this one. */
export const UUID_ATTRIBUTE = '_uuid';

export type Blank = [path: (string | number)[], value: Json];

/** What it takes to give the record back as it was written. */
export interface RecordNotes {
  /** Nulls and empty lists and objects, which items do not keep. */
  blanks?: Blank[];
  /** Keys that the record did not have. */
  added?: string[];
  /** The `textSettings` that it was indexed under. */
  text?: string;
}

export interface TextRules {
  /** Whether the text at a dotted path is indexed. */
  isSearchable(path: string): boolean;
  /** A text as it is to be indexed. */
  prepare(text: string, path: string): string;
  signature?: string;
}

export const isSearchableByDefault = (path: string) => !/^(objectID|_geoloc)(\.|$)/.test(path);

const PLAIN_RULES: TextRules = { isSearchable: isSearchableByDefault, prepare: (text) => text };

/** Lists the parts of a value that hold nothing, and says whether it is such a part itself. */
function findBlanks(value: Json | undefined, path: Blank[0], blanks: Blank[]): boolean {
  if (typeof value !== 'object') return value === undefined;
  if (path.length > LIMITS.nesting)
    throw new InvalidFormatError(`A record may nest ${LIMITS.nesting} levels deep, and no more.`);
  const start = blanks.length;
  let isBlank = true;
  for (const [key, inner] of Object.entries(value ?? {})) {
    if (!findBlanks(inner, [...path, Array.isArray(value) ? Number(key) : key], blanks)) isBlank = false;
  }
  if (isBlank) blanks.splice(start, Infinity, [path, value]);
  return isBlank;
}

function searchableIn(value: Json | undefined, path: string, rules: TextRules): Json | undefined {
  if (Array.isArray(value)) return value.map((inner) => searchableIn(inner, path, rules) ?? null);
  if (!isObject(value)) {
    const isText = typeof value === 'string' || typeof value === 'number';
    return isText && rules.isSearchable(path) ? rules.prepare(String(value), path) : undefined;
  }
  const texts: JsonObject = {};
  for (const [key, inner] of Object.entries(value)) {
    const text = searchableIn(inner, path ? `${path}.${key}` : key, rules);
    if (text !== undefined) setOwn(texts, key, text);
  }
  return texts;
}

function readLocation(point: Json): CoordinateJson {
  if (!isObject(point)) return refuse('_geoloc', 'an object with lat and lng, or a list of them', point);
  const lat = number(point.lat, '_geoloc.lat');
  if (Math.abs(lat) > 90) refuse('_geoloc.lat', 'from -90 to 90', lat);
  return { lat, lon: number(point.lng, '_geoloc.lng') };
}

/** The nodes of a record's first hierarchy: an attribute that holds `lvl0`, `lvl1` and so on. */
function treeIn(record: JsonObject): TreeNode[] | undefined {
  const levels = Object.values(record)
    .filter(isObject)
    .find((value) => 'lvl0' in value);
  if (!levels) return undefined;
  const tree = new Tree();
  const paths = Object.entries(levels).flatMap(([key, value]) => (/^lvl\d+$/.test(key) ? value : []));
  const branches = paths.filter((path) => typeof path === 'string').map((path) => path.split(PATH_SEPARATOR));
  return [...new Set(branches.flatMap((names) => tree.branch(names)))];
}

export function readObjectId(value: unknown, key = 'objectID'): string {
  const isId = (typeof value === 'string' && value !== '') || Number.isFinite(value);
  return isId ? String(value) : refuse(key, 'text or a number', value);
}

export function convertRecord(record: JsonObject, rules = PLAIN_RULES): ItemJson {
  const { objectID, _geoloc, uuid, ...indexed } = record;
  const id = readObjectId(objectID);
  const blanks: Blank[] = [];
  findBlanks(record, [], blanks);
  const written = blanks.filter(([path]) => path.length > 0);
  const hasLocation = !written.some(([path]) => path.length === 1 && path[0] === '_geoloc');
  const [coordinate, ...others] = hasLocation ? [_geoloc ?? []].flat().map(readLocation) : [];

  const metadata: JsonObject = { _geoloc, uuid };
  const added: string[] = [];
  function add(map: JsonObject, key: string, value: Json | undefined) {
    if (value === undefined || key in record) return;
    map[key] = value;
    added.push(key);
  }
  add(indexed, MORE_LOCATIONS, others.length > 0 ? others.map((point) => ({ ...point })) : undefined);
  add(indexed, UUID_ATTRIBUTE, uuid);
  // Aisle's own widgets head a card with `title`, and draw a tree from its nodes.
  add(indexed, 'category', treeIn(record));
  add(metadata, 'title', record.name);
  const notes: RecordNotes = { text: rules.signature };
  if (written.length > 0) notes.blanks = written;
  if (added.length > 0) notes.added = added;
  metadata[NOTES] = JSON.stringify(notes);
  return {
    uuid: { id, type: ITEM_TYPE },
    coordinate,
    metadata,
    indexed_metadata: indexed,
    searchable_metadata: searchableIn(record, '', rules) as JsonObject,
    suggest: [record.title ?? record.name, record.brand].filter((text) => typeof text === 'string'),
  };
}

/** A `mapping` asks for the objects to be read as rows, whose columns are given meanings. */
export const isRecord = (value: JsonObject, { options }: Reading): boolean =>
  'objectID' in value && Object.keys(options.mapping ?? {}).length === 0;

/** An export may be a copy of search hits, with what the search added to them. */
const ADDED_BY_SEARCH = ['_highlightResult', '_snippetResult', '_rankingInfo'];

/** By reading and dotted path: whether an attribute is kept. Records repeat their names, and the test is slow. */
const verdicts = new WeakMap<Reading, Map<string, boolean>>();

function isKept(path: string, reading: Reading): boolean {
  const known = verdicts.get(reading) ?? new Map<string, boolean>();
  if (!known.has(path)) {
    const isOmitted = [...ADDED_BY_SEARCH, ...(reading.options.omit ?? [])].includes(path);
    const isTrusted = reading.options.keep?.some((name) => `${path}.`.startsWith(`${name}.`));
    const isPrivate = !isOmitted && !isTrusted && isPrivateName(path);
    if (isPrivate) reading.privateData.add(`the attribute ${quote(path)}`);
    verdicts.set(reading, known.set(path, !isOmitted && !isPrivate));
  }
  return known.get(path)!;
}

export function addRecord(record: JsonObject, line: number, reading: Reading): void {
  reading.format = 'Algolia records';
  function publish(value: Json | undefined, prefix: string, depth: number): Json | undefined {
    if (typeof value !== 'object' || value === null) return value;
    checkNesting(depth, line);
    if (Array.isArray(value)) return value.map((inner) => publish(inner, prefix, depth + 1) ?? null);
    const kept = Object.entries(value).filter(([key]) => isKept(prefix + key, reading));
    return Object.fromEntries(
      kept.map(([key, inner]) => [key, publish(inner, `${prefix}${key}.`, depth + 1)]),
    );
  }
  const published = publish(record, '', 1) as JsonObject;
  try {
    reading.wireItems.push({ item: convertRecord(published), line });
  } catch (error) {
    if (!(error instanceof InvalidFormatError)) throw error;
    reading.report(line, `Skipped: ${error.message}`);
  }
}

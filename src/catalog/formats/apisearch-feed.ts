import { InvalidFormatError } from '../../wire/errors.js';
import { getOwn, isObject, type Json, type JsonObject } from '../../wire/json.js';
import { quote, type ColumnHint, type Importer, type Reading } from '../reading.js';
import { parseBoolean } from '../values/booleans.js';
import { PATH_SEPARATOR } from '../values/trees.js';
import { flatten, type Cells } from './flatten.js';

const NAMES = new Map(
  Object.entries({
    ti: 'title',
    d: 'description',
    b: 'brand',
    p: 'price',
    op: 'old_price',
    p_c: 'formatted_price',
    pc: 'formatted_price',
    op_c: 'formatted_old_price',
    opc: 'formatted_old_price',
    av: 'available',
    e: 'ean',
    u: 'url',
    i: 'image',
    wv: 'has_variants',
    iv: 'is_variant',
    tg: 'tags',
    opt: 'options',
    s: 'sales',
    pr: 'priority',
    rs: 'rating',
    rc: 'reviews',
  }),
);
const LEVELS = ['c1', 'c2', 'c3', 'c4', 'c5'];
const LAYERS = ['sites', 'languages', 'language', 'users', 'delete'];
const MAX_PATHS = 200;

// Fixed types keep a short later feed in step with the index it is applied to.
const HINTS: [string, ColumnHint][] = [
  ...LEVELS.map((name, at): [string, ColumnHint] => [
    name,
    { type: 'text', isUnlisted: true, label: `Category level ${at + 1}` },
  ]),
  ['c', { type: 'text', isUnlisted: true, label: 'Category name' }],
  ['tags', { type: 'text' }],
  ['options', { type: 'text' }],
  ['has_variants', { type: 'boolean', isUnlisted: true }],
  ['is_variant', { type: 'boolean', isUnlisted: true }],
  ['formatted_price', { type: 'prose', isUnlisted: true }],
  ['formatted_old_price', { type: 'prose', isUnlisted: true }],
];

const firstOf = (value: Json | undefined) => (Array.isArray(value) ? value[0] : value);
const isDeletion = (line: JsonObject) => parseBoolean(firstOf(line.delete)) === true;
const objectOf = (value: Json | undefined): JsonObject => (isObject(value) ? value : {});
const entryOf = (map: Json | undefined, key: Json | undefined) =>
  objectOf(typeof key === 'string' ? getOwn(objectOf(map), key) : undefined);

export function isFeedLine(value: unknown): boolean {
  if (!isObject(value)) return false;
  return ('ti' in value && !('title' in value)) || (isDeletion(value) && Object.keys(value).length === 2);
}

/** A line of changes needs no title, so it is known by the feed's other keys. */
export function isFeedChange(value: unknown): boolean {
  return (
    isObject(value) &&
    'id' in value &&
    Object.keys(value).some((key) => NAMES.has(key) || LAYERS.includes(key))
  );
}

function overlay(base: JsonObject, layer: JsonObject): JsonObject {
  const view = { ...base };
  // A formatted price must not outlive the price that it spells.
  if ('p' in layer) view.p_c = view.pc = undefined;
  if ('op' in layer) view.op_c = view.opc = undefined;
  if ('pc' in layer || 'p_c' in layer) view.p_c = view.pc = undefined;
  if ('opc' in layer || 'op_c' in layer) view.op_c = view.opc = undefined;
  return { ...view, ...layer };
}

function textsOf(cells: Cells, name: string): string[] {
  const cell = cells.get(name) ?? [];
  if (typeof cell !== 'object') return [String(cell)];
  return cell.filter((value) => typeof value !== 'object').map(String);
}

/** Levels of equal length pair up in order. Otherwise each value goes under every value above it. */
function pathsOf(levels: string[][]): string[] {
  return levels.reduce((paths, names) =>
    paths.length === names.length
      ? paths.map((path, at) => path + PATH_SEPARATOR + names[at])
      : paths
          .flatMap((path) => names.slice(0, MAX_PATHS).map((name) => path + PATH_SEPARATOR + name))
          .slice(0, MAX_PATHS),
  );
}

export class FeedImporter implements Importer<JsonObject> {
  constructor(private readonly reading: Reading) {
    reading.format = 'Apisearch feed';
    reading.mayLackColumns = true;
    for (const [name, hint] of HINTS) reading.hints.set(name, hint);
  }

  add(record: JsonObject, line: number): void {
    const { reading } = this;
    const id = firstOf(record.id);
    if ((typeof id !== 'string' && typeof id !== 'number') || String(id).trim() === '') {
      return reading.report(line, 'Skipped: it has no id.');
    }
    const view = isDeletion(record) ? undefined : this.#viewOf(record);
    if (!view) return void reading.deletions.set(String(id).trim(), reading.table.rowCount);

    const cells = flatten(view, line, NAMES);
    if (!cells.has('title') && !reading.isPatch)
      return reading.report(line, `Skipped: ${quote(id)} has no title ("ti").`);
    const levels = LEVELS.map((name) => textsOf(cells, name)).filter((names) => names.length > 0);
    if (levels.length > 0) reading.hints.set('category', { type: 'tree' });
    cells.set('category', levels.length > 0 ? pathsOf(levels) : textsOf(cells, 'c'));
    // As a list of one, a tag with a comma is never split.
    cells.set('tags', textsOf(cells, 'tags'));
    if (!cells.has('available') && !reading.isPatch) cells.set('available', true);
    reading.addRow(cells, line);
  }

  finish(): void {
    const { sites, options } = this.reading;
    if (options.site === undefined || sites.size === 0 || sites.has(options.site)) return;
    // A short later feed need not mention every site.
    if (options.profile?.sites?.includes(options.site)) return;
    throw new InvalidFormatError(
      `The feed has no site ${quote(options.site)}. Set the "site" option to one of: ${[...sites].join(', ')}.`,
    );
  }

  /** The line as the chosen site and user group see it, or undefined when it is hidden from them. */
  #viewOf(record: JsonObject): JsonObject | undefined {
    const { options, sites, privateData } = this.reading;
    if (!LAYERS.some((key) => key in record)) return record;
    for (const code of Object.keys(objectOf(record.sites))) sites.add(code);
    const site = entryOf(record.sites, options.site);
    const language = entryOf(record.languages, firstOf(site.language) ?? options.site);
    const { users, ...view } = overlay(overlay(record, language), site);
    for (const group of Object.keys(objectOf(users))) this.reading.userGroups.add(group);
    if (Object.keys(objectOf(users)).some((group) => group !== options.group)) {
      privateData.add("other user groups' prices");
    }
    const { av, ...prices } = entryOf(users, options.group);
    if (parseBoolean(firstOf(av)) === false) return undefined;
    return {
      ...overlay(view, prices),
      sites: undefined,
      languages: undefined,
      language: undefined,
      delete: undefined,
    };
  }
}

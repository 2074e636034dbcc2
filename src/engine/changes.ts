import {
  TYPE_ARRAY_ELEMENT_ADD,
  TYPE_ARRAY_ELEMENT_DELETE,
  TYPE_ARRAY_ELEMENT_UPDATE,
  TYPE_LITERAL,
  TYPE_VALUE,
} from '../wire/change-types.js';
import { InvalidFormatError } from '../wire/errors.js';
import { cloneJson, getOwn, isObject, setOwn, type Json, type JsonObject } from '../wire/json.js';
import { readScript } from '../wire/read-ranking.js';
import { keysOf, list, refuse, scalarText, text, whole, type Reader } from '../wire/readers.js';
import { composeUuid } from '../wire/uuid.js';
import type { ItemJson } from '../wire/types.js';
import { valuesAt } from '../wire/field-values.js';
import { compileScript, type Scope, type Script } from './script.js';

const ROOTS = [
  'metadata',
  'indexed_metadata',
  'searchable_metadata',
  'exact_matching_metadata',
  'suggest',
  'coordinate',
];

interface Context {
  item: JsonObject;
  element: Json;
}

function readPath(root: Json | undefined, path: readonly string[]): Json {
  return path.reduce((value, key) => (isObject(value) ? getOwn(value, key) : undefined), root) ?? null;
}

function writePath(item: JsonObject, path: readonly string[], value: Json): void {
  let parent = item;
  for (const key of path.slice(0, -1)) {
    if (!isObject(getOwn(parent, key))) setOwn(parent, key, {});
    parent = parent[key] as JsonObject;
  }
  setOwn(parent, path.at(-1)!, value);
}

const SCOPE: Scope<Context> = {
  doc: (path) => (context) => valuesAt(context.item, path),
  variable([root = '', ...rest]) {
    if (root === 'element') return ({ element }) => readPath(element, rest);
    return root === 'uuid' || ROOTS.includes(root)
      ? ({ item }) => readPath(item, [root, ...rest])
      : undefined;
  },
};

const readExpression: Reader<Script<Context>> = (value, key) => {
  const script = compileScript(readScript(scalarText(value, key), key), SCOPE);
  return (context) => {
    const result = script(context);
    if (typeof result !== 'number' || Number.isFinite(result)) return result;
    const uuid = composeUuid((context.item as unknown as ItemJson).uuid);
    throw new InvalidFormatError(`${key} gives ${result} for item ${uuid}. No item was changed.`);
  };
};

const readChange: Reader<(item: JsonObject) => void> = (json, key) => {
  const read = keysOf(json, key);
  const field = read('field', text);
  const path = field.split('.');
  if (!ROOTS.includes(path[0]!) || path.includes(''))
    refuse(`${key}.field`, 'a full path such as indexed_metadata.price', field);
  const type = read('type', whole(1, 63), TYPE_VALUE);
  const constant = read('value', (value) => value as Json);
  const compute = type & TYPE_LITERAL ? read('value', readExpression) : () => constant ?? null;
  const condition = read(
    'condition',
    (value, at) => (value === '' ? undefined : readExpression(value, at)),
    undefined,
  );

  return (item) => {
    const valueFor = (element: Json) => cloneJson(compute({ item, element }));
    const holds = (element: Json) => !condition || Boolean(condition({ item, element }));
    const current = readPath(item, path);
    if (type & TYPE_ARRAY_ELEMENT_ADD) {
      if (Array.isArray(current)) current.push(valueFor(null));
    } else if (type & (TYPE_ARRAY_ELEMENT_UPDATE | TYPE_ARRAY_ELEMENT_DELETE)) {
      if (!Array.isArray(current)) return;
      const edit = (element: Json) =>
        !holds(element) ? [element] : type & TYPE_ARRAY_ELEMENT_DELETE ? [] : [valueFor(element)];
      writePath(item, path, current.flatMap(edit));
    } else {
      writePath(item, path, valueFor(null));
    }
  };
};

/** Checks a list of changes, and gives a function that makes them to an item in place. */
export function compileChanges(json: unknown): (item: ItemJson) => ItemJson {
  const changes = list(readChange)(json, 'changes');
  return (item) => {
    for (const change of changes) change(item as unknown as JsonObject);
    return item;
  };
}

import { isObject, type JsonObject, type Scalar } from '../../wire/json.js';
import { checkNesting } from '../limits.js';
import type { Cell } from '../table.js';

export type Cells = Map<string, Cell | undefined>;

function isTreeNode(value: JsonObject): boolean {
  return typeof value.level === 'number' && (typeof value.id === 'string' || typeof value.id === 'number');
}

/** The name and value of a list element such as `{name: 'Colour', value: 'Red'}`. */
function asAttribute(element: JsonObject): [string, unknown] | undefined {
  const name = element.key ?? element.name;
  const value = element.value ?? element.values ?? element.options ?? element.option;
  if (typeof name !== 'string' || name === '' || value === undefined) return undefined;
  return [name, isObject(value) ? (Object.values(value).find(Array.isArray) ?? value) : value];
}

/** One cell per leaf of an object, named by its dotted path. Leaves inside a list make a list. */
export function flatten(record: object, line: number, newNames?: ReadonlyMap<string, string>): Cells {
  const cells: Cells = new Map();
  function put(path: string, value: Scalar | JsonObject, isListed: boolean) {
    const known = cells.get(path);
    if (Array.isArray(known)) known.push(value);
    else if (known !== undefined) cells.set(path, [known, value]);
    else cells.set(path, isListed || typeof value === 'object' ? [value] : value);
  }

  function visit(path: string, value: unknown, depth: number, isListed: boolean): void {
    if (typeof value === 'string' || typeof value === 'bigint') {
      const text = String(value).trim();
      if (text !== '') put(path, text, isListed);
    } else if (typeof value === 'boolean' || (typeof value === 'number' && Number.isFinite(value))) {
      put(path, value, isListed);
    } else if (value instanceof Date) {
      visit(path, value.toJSON(), depth, isListed);
    } else if (Array.isArray(value)) {
      checkNesting(depth, line);
      for (const element of value) {
        const attribute = isObject(element) ? asAttribute(element) : undefined;
        if (attribute) visit(`${path}.${attribute[0]}`, attribute[1], depth + 1, false);
        else visit(path, element, depth + 1, true);
      }
    } else if (isObject(value)) {
      checkNesting(depth, line);
      if (!isTreeNode(value)) {
        for (const key of Object.keys(value)) visit(`${path}.${key}`, value[key], depth + 1, isListed);
      } else {
        const scalars = Object.entries(value).filter(([, inner]) => typeof inner !== 'object');
        put(path, Object.fromEntries(scalars), true);
      }
    }
  }

  for (const key of Object.keys(record))
    visit(newNames?.get(key) ?? key.trim(), (record as JsonObject)[key], 2, false);
  return cells;
}

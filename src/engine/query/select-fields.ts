import { isObject, setOwn, type Json, type JsonObject } from '../../wire/json.js';
import type { ItemJson } from '../../wire/types.js';
import { fitsPattern } from '../../wire/wildcard.js';

/** Keeps the parts of a stored item that a query's `fields` ask for. The uuid always stays. */
export function selectFields(item: ItemJson, fields: readonly string[]): ItemJson {
  if (fields.length === 0) return item;
  const excluded = fields.filter((field) => field.startsWith('!')).map((field) => field.slice(1));
  const included = fields.filter((field) => !field.startsWith('!'));
  // `suggest.*` names a list of plain values as well as `suggest` does.
  const isNamed = (path: string, patterns: string[]) =>
    patterns.some((pattern) => pattern === `${path}.*` || fitsPattern(path, pattern));

  function select(value: Json | undefined, path: string, isInsideIncluded: boolean): Json | undefined {
    if (path !== '' && isNamed(path, excluded)) return undefined;
    const isIncluded = isInsideIncluded || (path !== '' && isNamed(path, included));
    if (Array.isArray(value)) {
      const kept = value
        .map((element) => select(element, path, isIncluded))
        .filter((element) => element !== undefined);
      return kept.length > 0 ? kept : undefined;
    }
    if (!isObject(value)) return isIncluded ? value : undefined;
    let kept: JsonObject | undefined;
    for (const key of Object.keys(value)) {
      const inner = select(value[key], path === '' ? key : `${path}.${key}`, isIncluded);
      if (inner !== undefined) setOwn((kept ??= {}), key, inner);
    }
    return kept;
  }

  const { uuid, ...rest } = item;
  return { uuid, ...(select(rest as JsonObject, '', included.length === 0) as JsonObject | undefined) };
}

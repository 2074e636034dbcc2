import { isObject, type JsonObject } from '../../wire/json.js';
import type { ItemJson } from '../../wire/types.js';
import { checkNesting } from '../limits.js';
import type { Reading } from '../reading.js';

export function isWireItem(value: JsonObject): boolean {
  return isObject(value.uuid) || 'indexed_metadata' in value || 'searchable_metadata' in value;
}

function checkDepth(value: unknown, depth: number, line: number): void {
  if (typeof value !== 'object' || value === null) return;
  checkNesting(depth, line);
  for (const inner of Object.values(value)) checkDepth(inner, depth + 1, line);
}

export function addWireItem(value: JsonObject, line: number, reading: Reading): void {
  reading.format = 'Apisearch items';
  checkDepth(value, 1, line);
  reading.wireItems.push({ item: value as unknown as ItemJson, line });
}

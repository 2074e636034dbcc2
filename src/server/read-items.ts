import { InvalidFormatError } from '../wire/errors.js';
import { isObject } from '../wire/json.js';
import { readItem } from '../wire/read-item.js';
import { refuse } from '../wire/readers.js';
import type { ConfigJson, ItemJson } from '../wire/types.js';
import { applyConfigPlugins } from '../repository/built-in/most-relevant-words.js';
import { mapInSlices } from './turns.js';

/** Checks a whole batch before any of it is written. A fault names the item and its place. */
export function readItems(items: unknown, config: ConfigJson): Promise<ItemJson[]> {
  if (!Array.isArray(items)) return refuse('items', 'a list', items);
  return mapInSlices(items as unknown[], (item, at) => {
    try {
      return applyConfigPlugins([readItem(item)], config)[0]!;
    } catch (error) {
      if (!(error instanceof InvalidFormatError)) throw error;
      const id = isObject(item) && isObject(item.uuid) ? item.uuid.id : undefined;
      const named = typeof id === 'string' && !error.message.includes(id) ? ` (id ${id})` : '';
      throw new InvalidFormatError(`items[${at}]${named}: ${error.message} Nothing was written.`);
    }
  });
}

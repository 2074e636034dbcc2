import { Item } from '../../apisearch/item.js';
import { getOwn, isObject, mapValues, type JsonObject } from '../../wire/json.js';
import { itemsOf, mapItemsOf } from '../../wire/result-items.js';
import type { ItemJson, ResultJson } from '../../wire/types.js';
import { untilAborted } from '../abort.js';
import type { Plugin } from '../plugins.js';

/** Fresh fields by item id. Items and fields that it leaves out stay as they were indexed. */
export type FreshFields = Record<string, JsonObject | undefined>;

export interface MetadataFieldsOptions {
  /** How long results wait, in milliseconds. 1000 by default. */
  timeout?: number;
  /** Hears why fresh fields are missing. By default, the console does. */
  onError?: (error: unknown) => void;
}

const itemsIn = (result: ResultJson): ItemJson[] => [
  ...itemsOf(result),
  ...Object.values(result.subresults ?? {}).flatMap(itemsIn),
];

function refresh(result: ResultJson, fresh: FreshFields): ResultJson {
  const refreshed = mapItemsOf(result, (item) => {
    const fields = getOwn(fresh, item.uuid.id);
    if (!isObject(fields)) return item;
    // An indexed value hides the metadata of the same key, so it is replaced too.
    const indexed = mapValues(item.indexed_metadata, (value, key) =>
      getOwn(fields, key) === undefined ? value : fields[key],
    );
    const given = Object.entries(fields).filter(([, value]) => value !== undefined);
    return {
      ...item,
      metadata: { ...item.metadata, ...Object.fromEntries(given) },
      indexed_metadata: indexed,
    };
  });
  return {
    ...refreshed,
    subresults: result.subresults && mapValues(result.subresults, (inner) => refresh(inner, fresh)),
  };
}

/** Overlays each page of hits with fresh values, such as price and stock. If `load` fails, the hits still show. */
export function metadataFields(
  load: (items: Item[], options: { signal: AbortSignal }) => FreshFields | Promise<FreshFields>,
  {
    timeout = 1000,
    onError = (error) => console.warn('Aisle: fresh fields could not be loaded.', error),
  }: MetadataFieldsOptions = {},
): Plugin {
  return {
    name: 'metadata_fields',
    subscribes: ['Query'],
    async execute(message, next) {
      const result = (await next(message)) as ResultJson;
      const items = itemsIn(result);
      if (items.length === 0) return result;
      const request = new AbortController();
      const timer = setTimeout(
        () => request.abort(new Error(`No answer came within ${timeout} ms.`)),
        timeout,
      );
      try {
        const loading = load(items.map(Item.createFromArray), { signal: request.signal });
        return refresh(result, await untilAborted(Promise.resolve(loading), request.signal));
      } catch (error) {
        onError(error);
        return result;
      } finally {
        clearTimeout(timer);
      }
    },
  };
}

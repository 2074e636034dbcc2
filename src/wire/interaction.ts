import { readUuid } from './read-query.js';
import { keysOf, oneOf, scalarText, whole } from './readers.js';
import type { UuidJson } from './types.js';

/** What a shopper did with an item, under Apisearch's names. */
export interface InteractionJson {
  /** A click, a purchase or a favourite. */
  type: 'cli' | 'buy' | 'fav';
  item_uuid: UuidJson;
  user_id?: string;
  query_string?: string;
  site?: string;
  device?: string;
  position?: number;
}

export function readInteraction(value: unknown): InteractionJson {
  const read = keysOf(value, 'interaction');
  return {
    type: read('type', oneOf('cli', 'buy', 'fav')),
    item_uuid: read('item_uuid', readUuid),
    user_id: read('user_id', scalarText, undefined),
    query_string: read('query_string', scalarText, undefined),
    site: read('site', scalarText, undefined),
    device: read('device', scalarText, undefined),
    position: read('position', whole(0), undefined),
  };
}

import type { ItemJson } from '../wire/types.js';
import { isRelativeLink } from './values/links.js';

/** Makes an item's relative link and picture absolute, in place. */
export function resolveLinks(item: ItemJson, baseUrl: string): void {
  // A shop's address names a folder, with or without its last slash.
  const base = baseUrl.replace(/\/?$/, '/');
  for (const fields of [item.metadata, item.indexed_metadata]) {
    for (const name of ['url', 'image']) {
      const address = fields?.[name];
      if (typeof address === 'string' && isRelativeLink(address)) fields![name] = new URL(address, base).href;
    }
  }
}

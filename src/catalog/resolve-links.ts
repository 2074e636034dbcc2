import type { ItemJson } from '../wire/types.js';
import { isRelativeLink, resolveLink } from '../wire/links.js';

/** Makes an item's relative link and picture absolute, in place. */
export function resolveLinks(item: ItemJson, baseUrl: string): void {
  for (const fields of [item.metadata, item.indexed_metadata]) {
    for (const name of ['url', 'image']) {
      const address = fields?.[name];
      if (typeof address === 'string' && isRelativeLink(address))
        fields![name] = resolveLink(address, baseUrl);
    }
  }
}

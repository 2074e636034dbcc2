import { PATH_SEPARATOR } from '../values/trees.js';
import type { ShopExport } from './shop-export.js';
import { splitList, type Entry } from './shop-row.js';

/** A product's row and the rows that belong to it. */
export interface Family {
  product: Entry;
  members: Entry[];
}

/** For exports in which a product's row is followed by those of its variants. */
export function joinInOrder(
  entries: Entry[],
  shop: ShopExport,
  isMember: (entry: Entry, product: Entry | undefined) => boolean,
): Family[] {
  const families: Family[] = [];
  for (const entry of entries) {
    const family = families.at(-1);
    if (!isMember(entry, family?.product)) families.push({ product: entry, members: [] });
    else if (family) family.members.push(entry);
    else shop.reading.report(entry.line, 'Skipped: it belongs to a product, and there is none above it.');
  }
  return families;
}

/** `Men/Tops` as a path of the tree. `\/` is a slash inside a name. */
export function pathOf(text: string, nameOf = (name: string) => name): string {
  return splitList(text, /(?<!\\)\//)
    .map((name) => nameOf(name.replaceAll('\\/', '/')))
    .join(PATH_SEPARATOR);
}

/** Some exports give only a category's slug: `gift-boxes` is shown as "Gift Boxes". */
export function nameOfSlug(slug: string): string {
  if (/[\s\p{Lu}]/u.test(slug)) return slug;
  return splitList(slug, '-')
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join(' ');
}

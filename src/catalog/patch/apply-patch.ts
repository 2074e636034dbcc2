import type { Problem } from '../../wire/catalog.js';
import type { Profile } from '../../wire/profile.js';
import type { ItemJson } from '../../wire/types.js';
import { rankName } from '../columns/meanings.js';
import { quote } from '../reading.js';
import { patchItem, valueIn } from './patch-item.js';
import type { Patch, PatchRow } from './read-patch.js';

type Key = 'id' | 'sku' | 'ean' | 'group';

export interface Applied {
  /** The whole items that are no longer as they were. */
  changed: ItemJson[];
  removed: ItemJson[];
  /** The rows that match nothing. */
  unmatched: Problem[];
}

/** Finds items by what a row may call them. Each table is made when it is first asked for. */
class Finder {
  readonly #tables = new Map<Key, Map<string, number[]>>();

  constructor(
    private readonly items: readonly ItemJson[],
    private readonly groupField = 'group',
  ) {}

  /** The places of the row's items, and the column that found them. */
  find({ id, type, sku, ean, options }: Pick<PatchRow, 'id' | 'type' | 'sku' | 'ean' | 'options'>) {
    const isVariant = sku !== undefined || ean !== undefined || options.length > 0;
    const ways: [by: Key, column: Key, value: string | undefined][] = [
      ['id', 'id', id && options.length > 0 ? [id, ...options].join('/') : undefined],
      ['id', 'id', id],
      ['sku', 'sku', sku],
      ['id', 'sku', sku],
      ['ean', 'ean', ean],
      // A row for one variant must never change them all.
      ['group', 'id', isVariant ? undefined : id],
      ['sku', 'id', id],
    ];
    for (const [by, column, value] of ways) {
      const places = value === undefined ? undefined : this.#tableOf(by).get(value);
      const typed = places?.filter((at) => type === undefined || this.items[at]!.uuid.type === type) ?? [];
      if (typed.length > 0) return { places: this.#narrow(typed, id), column };
    }
    return undefined;
  }

  /** Products may share a SKU, and then a handle beside it tells which is meant. */
  #narrow(places: number[], id: string | undefined): number[] {
    const inGroup = places.filter(
      (at) => id !== undefined && valueIn(this.items[at]!, this.groupField) === id,
    );
    return inGroup.length > 0 ? inGroup : places;
  }

  #tableOf(key: Key): Map<string, number[]> {
    let table = this.#tables.get(key);
    if (table) return table;
    this.#tables.set(key, (table = new Map<string, number[]>()));
    for (const [at, item] of this.items.entries()) {
      const held = key === 'id' ? item.uuid.id : valueIn(item, key === 'group' ? this.groupField : key);
      for (const value of [held].flat()) {
        if (typeof value !== 'string' && typeof value !== 'number') continue;
        if (!table.get(String(value))?.push(at)) table.set(String(value), [at]);
      }
    }
    return table;
  }
}

export function listFields(items: readonly ItemJson[]): Set<string> {
  const names = new Set<string>();
  for (const item of items)
    for (const fields of [item.indexed_metadata, item.metadata]) for (const name in fields) names.add(name);
  return names;
}

/** @param stockColumn The catalog's column of stock, if its name does not show that. */
export function applyPatch(
  items: readonly ItemJson[],
  profile: Profile,
  patch: Patch,
  stockColumn?: string,
): Applied {
  const fields = listFields(items);
  const stockField = [...fields].find((name) => name === stockColumn || rankName(name, 'stock') < Infinity);
  const finder = new Finder(items, profile.group);
  const patched = new Map<number, ItemJson>();
  const unmatched: Problem[] = [];
  for (const row of patch.rows) {
    const found = finder.find(row);
    if (!found) {
      const keys = Object.entries({ id: row.id, SKU: row.sku, EAN: row.ean }).flatMap(([name, value]) =>
        value === undefined ? [] : `the ${name} ${quote(value)}`,
      );
      const cause = keys.length > 0 ? `no item has ${keys.join(' or ')}` : 'it has no id or SKU';
      unmatched.push({ line: row.line, message: `Skipped: ${cause}.` });
      continue;
    }
    // The value that found the item is no change to it.
    if (found.column !== 'id') delete row.fields.indexed_metadata?.[found.column];
    for (const at of found.places)
      patched.set(at, patchItem(patched.get(at) ?? items[at]!, row, { profile, fields, stockField }));
  }
  const removed = new Set(patch.removals.flatMap((id) => finder.find({ id, options: [] })?.places ?? []));
  const isChanged = ([at, item]: [number, ItemJson]) =>
    !removed.has(at) && JSON.stringify(item) !== JSON.stringify(items[at]);
  return {
    changed: [...patched].filter(isChanged).map(([, item]) => item),
    removed: [...removed].map((at) => items[at]!),
    unmatched,
  };
}

import { getOwn, isObject, setOwn, type Json } from '../../wire/json.js';
import type { Profile } from '../../wire/profile.js';
import type { ItemJson } from '../../wire/types.js';
import type { PatchRow, Prices } from './read-patch.js';

/** How the catalog's items hold their fields. */
export interface Layout {
  profile: Profile;
  /** The fields that any item has. */
  fields: ReadonlySet<string>;
  /** The field that shows the stock, if it is published. */
  stockField?: string;
}

const PLACES = ['indexed_metadata', 'metadata'] as const;
const LISTS = ['exact_matching_metadata', 'suggest'] as const;

export const valueIn = (item: Omit<ItemJson, 'uuid'>, name: string): Json | undefined =>
  getOwn(item.indexed_metadata, name) ?? getOwn(item.metadata, name);

/** A value as it is searched: a tree by its names. */
const wordsOf = (value: Json | undefined): Json[] =>
  [value ?? []].flat().map((one) => (isObject(one) ? (one.name ?? one.id ?? '') : one));

function removeField(item: ItemJson, name: string): void {
  for (const place of [...PLACES, 'searchable_metadata'] as const) delete item[place]?.[name];
}

/** Sets a field and its copies. `given` shows how the patch alone would have held it. */
function setField(item: ItemJson, name: string, value: Json, layout: Layout, given: PatchRow['fields'] = {}) {
  const before = valueIn(item, name);
  if (JSON.stringify(before) === JSON.stringify(value)) return;
  const isKnown = layout.fields.has(name);
  const isIndexed = getOwn(layout.profile.fields, name) ?? (!isKnown && !getOwn(given.metadata, name));
  const held = PLACES.filter((place) => getOwn(item[place], name) !== undefined);
  for (const place of held.length > 0 ? held : [PLACES[isIndexed ? 0 : 1]])
    setOwn((item[place] ??= {}), name, value);

  const searchable = getOwn(given.searchable_metadata, name);
  const isSearched =
    getOwn(item.searchable_metadata, name) ??
    (isKnown ? getOwn(layout.profile.searchable, name) : searchable);
  const [old, words] = [wordsOf(before), wordsOf(value)];
  if (isSearched !== undefined)
    setOwn((item.searchable_metadata ??= {}), name, searchable ?? (Array.isArray(value) ? words : value));

  // An id stays an exact match when the SKU that spelled the same changes, and a brand when the title does.
  const others = PLACES.flatMap((place) => Object.values(item[place] ?? {})).flatMap(wordsOf);
  const isStale = (word: Json) => old.includes(word) && word !== item.uuid.id && !others.includes(word);
  for (const list of LISTS) {
    const listed: Json[] = item[list] ?? [];
    const wasListed = old.some((word) => listed.includes(word));
    const added = words.filter(
      (word) => (before === undefined ? given[list]?.includes(word) : wasListed) && !listed.includes(word),
    );
    const at = Math.max(0, listed.findIndex(isStale));
    const changed = listed.filter((word) => !isStale(word));
    changed.splice(wasListed ? at : changed.length, 0, ...added);
    if (wasListed || added.length > 0) Object.assign(item, { [list]: changed });
  }
}

/** As in a catalog, `price` is what is paid now, and `old_price` is kept only when it is higher. */
function settlePrices(paid: number | undefined, was: number | undefined, given: Prices) {
  const isOnSale = was !== undefined && paid !== undefined && was > paid;
  if (given.sale !== undefined || given.regular !== undefined) {
    const regular = given.regular ?? given.price ?? (isOnSale ? was : paid);
    const sale = given.sale === undefined ? (isOnSale ? paid : undefined) : given.sale;
    if (sale && sale > 0 && !(regular !== undefined && regular <= sale)) return { price: sale, old: regular };
    [paid, was] = [regular, undefined];
  }
  const price = given.price ?? paid;
  const old = given.old === undefined ? was : given.old;
  return { price, old: old && price !== undefined && old > price ? old : undefined };
}

function setPrices(item: ItemJson, given: Prices, layout: Layout): void {
  if (Object.values(given).every((amount) => amount === undefined)) return;
  const [paid, was] = ['price', 'old_price'].map((name) => {
    const amount = valueIn(item, name);
    return typeof amount === 'number' ? amount : undefined;
  });
  const { price, old } = settlePrices(paid, was, given);
  for (const [name, amount, before] of [
    ['price', price, paid],
    ['old_price', old, was],
  ] as const) {
    if (amount === before) continue;
    if (amount === undefined) removeField(item, name);
    else setField(item, name, amount, layout);
    // A formatted price must not outlive the price that it spells.
    removeField(item, `formatted_${name}`);
  }
}

/** A copy of an item with a row's changes. */
export function patchItem(original: ItemJson, row: PatchRow, layout: Layout): ItemJson {
  const item = structuredClone(original);
  const { fields, stock } = row;
  setPrices(item, row.prices, layout);
  if (stock !== undefined) {
    if (layout.stockField !== undefined) setField(item, layout.stockField, stock, layout);
    if (valueIn(fields, 'available') === undefined) setField(item, 'available', stock > 0, layout);
  }
  for (const place of PLACES)
    for (const [name, value] of Object.entries(fields[place] ?? {}))
      if (value !== undefined) setField(item, name, value, layout, fields);
  if (fields.coordinate) item.coordinate = fields.coordinate;
  return item;
}

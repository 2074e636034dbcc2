import { getOwn, isObject, type Json, type JsonObject } from '../wire/json.js';
import type { CoordinateJson, ItemJson } from '../wire/types.js';

/** An item as widgets draw it. */
export interface Hit {
  id: string;
  type: string;
  /** The id, for an item with no title. */
  title: string;
  /** Absent unless it is an http(s) or relative link. */
  url?: string;
  /** Absent unless it is an http(s), relative or `data:image/` link. */
  image?: string;
  /** Every field of the item, by name. */
  fields: JsonObject;
  /** Per searchable field that matched: its wire highlight. `Highlight` draws it. */
  highlights: Record<string, string>;
  coordinate?: CoordinateJson;
  /** In kilometres, under the distance sort. */
  distance?: number;
  /** Whether the query pins it to the top. */
  isPromoted: boolean;
  /** Whether campaigns, taken together, raised its score. */
  isBoosted: boolean;
  /** Set on a close match, which lacks a word and is not among the results. */
  isCloseMatch?: boolean;
}

/** A field's values as text. A node of a tree, or any other object, gives its name. */
export function textsOf(value: Json | undefined): string[] {
  if (Array.isArray(value)) return value.flatMap(textsOf);
  if (isObject(value)) return textsOf(value.name ?? value.id);
  return value === undefined || value === null || value === '' ? [] : [String(value)];
}

export const getTexts = (hit: Pick<Hit, 'fields'>, field: string) => textsOf(getOwn(hit.fields, field));

function safeLink(link: string | undefined, allowed: RegExp): string | undefined {
  try {
    // Parsed as a browser would, since it ignores tabs and line breaks even inside a scheme.
    return link && allowed.test(new URL(link, 'https://base.invalid').href) ? link : undefined;
  } catch {
    return undefined;
  }
}

export const safeUrl = (link: string | undefined) => safeLink(link, /^https?:/);
export const safeImage = (link: string | undefined) => safeLink(link, /^(https?:|data:image\/)/);

export const isSoldOut = (hit: Hit) => getTexts(hit, 'available')[0] === 'false';

export function toHit(item: ItemJson): Hit {
  const fields = { ...item.searchable_metadata, ...item.metadata, ...item.indexed_metadata };
  const first = (field: string) => getTexts({ fields }, field)[0];
  return {
    id: item.uuid.id,
    type: item.uuid.type,
    title: first('title') ?? first('name') ?? item.uuid.id,
    url: safeUrl(first('url')),
    image: safeImage(first('image')),
    fields,
    highlights: item.highlights ?? {},
    coordinate: item.coordinate,
    distance: item.distance,
    isPromoted: item.is_promoted ?? false,
    isBoosted: (item.boosts ?? []).reduce((sum, { factor }) => sum + factor, 0) > 0,
  };
}

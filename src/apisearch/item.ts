import { Coordinate } from './coordinate.js';
import { compact, getOwn, setOwn, type Json, type JsonObject } from '../wire/json.js';
import { IndexUUID, ItemUUID } from './uuid.js';
import type { ItemJson } from '../wire/types.js';

export { ItemUUID };

type MapKey = 'metadata' | 'indexed_metadata' | 'searchable_metadata';

/** One searchable thing. Each kind of metadata is described on {@link ItemJson}. */
export class Item {
  private constructor(private readonly json: ItemJson) {}

  static create(
    this: void,
    uuid: ItemUUID,
    metadata: JsonObject = {},
    indexedMetadata: JsonObject = {},
    searchableMetadata: JsonObject = {},
    exactMatchingMetadata: Json[] = [],
    suggest: Json[] = [],
  ): Item {
    return new Item({
      uuid: uuid.toArray(),
      metadata,
      indexed_metadata: indexedMetadata,
      searchable_metadata: searchableMetadata,
      exact_matching_metadata: exactMatchingMetadata,
      suggest,
    });
  }

  static createLocated(
    this: void,
    uuid: ItemUUID,
    coordinate: Coordinate,
    metadata?: JsonObject,
    indexedMetadata?: JsonObject,
    searchableMetadata?: JsonObject,
    exactMatchingMetadata?: Json[],
    suggest?: Json[],
  ): Item {
    const item = Item.create(
      uuid,
      metadata,
      indexedMetadata,
      searchableMetadata,
      exactMatchingMetadata,
      suggest,
    );
    item.json.coordinate = coordinate.toArray();
    return item;
  }

  static createFromArray(this: void, json: ItemJson): Item {
    return new Item({ ...json, uuid: ItemUUID.createFromArray(json?.uuid).toArray() });
  }

  getUUID(): ItemUUID {
    return ItemUUID.createFromArray(this.json.uuid);
  }

  getId(): string {
    return this.json.uuid.id;
  }

  getType(): string {
    return this.json.uuid.type;
  }

  composeUUID(): string {
    return this.getUUID().composedUUID();
  }

  getCoordinate(): Coordinate | null {
    return this.json.coordinate ? Coordinate.createFromArray(this.json.coordinate) : null;
  }

  getMetadata(): JsonObject {
    return this.readMap('metadata');
  }

  setMetadata(metadata: JsonObject): this {
    this.json.metadata = metadata;
    return this;
  }

  addMetadata(key: string, value: Json): this {
    return this.addToMap('metadata', key, value);
  }

  getIndexedMetadata(): JsonObject {
    return this.readMap('indexed_metadata');
  }

  setIndexedMetadata(metadata: JsonObject): this {
    this.json.indexed_metadata = metadata;
    return this;
  }

  addIndexedMetadata(key: string, value: Json): this {
    return this.addToMap('indexed_metadata', key, value);
  }

  getSearchableMetadata(): JsonObject {
    return this.readMap('searchable_metadata');
  }

  setSearchableMetadata(metadata: JsonObject): this {
    this.json.searchable_metadata = metadata;
    return this;
  }

  addSearchableMetadata(key: string, value: Json): this {
    return this.addToMap('searchable_metadata', key, value);
  }

  getExactMatchingMetadata(): Json[] {
    return this.json.exact_matching_metadata ?? [];
  }

  setExactMatchingMetadata(values: Json[]): this {
    this.json.exact_matching_metadata = values;
    return this;
  }

  addExactMatchingMetadata(value: Json): this {
    return this.setExactMatchingMetadata([...this.getExactMatchingMetadata(), value]);
  }

  /** Metadata and indexed metadata together. Where both have a key, the indexed value wins. */
  getAllMetadata(): JsonObject {
    return { ...this.json.metadata, ...this.json.indexed_metadata };
  }

  get(key: string): Json {
    return getOwn(this.json.indexed_metadata, key) ?? getOwn(this.json.metadata, key) ?? null;
  }

  getSuggest(): Json[] {
    return this.json.suggest ?? [];
  }

  getDistance(): number | null {
    return this.json.distance ?? null;
  }

  getScore(): number | null {
    return this.json.score ?? null;
  }

  getHighlights(): Record<string, string> {
    return { ...this.json.highlights };
  }

  getHighlight(key: string): string | null {
    return getOwn(this.json.highlights, key) ?? null;
  }

  isPromoted(): boolean {
    return this.json.is_promoted ?? false;
  }

  /** Whether a campaign raised its score. */
  isBoosted(): boolean {
    return this.json.boosts?.some(({ factor }) => factor > 0) ?? false;
  }

  getIndexUUID(): IndexUUID | null {
    return this.json.index_uuid ? IndexUUID.createFromArray(this.json.index_uuid) : null;
  }

  toArray(): ItemJson {
    return compact(this.json, { is_promoted: false });
  }

  private readMap(name: MapKey): JsonObject {
    const map: JsonObject | Json[] | undefined = this.json[name];
    // PHP writes an empty map as [].
    return !map || (Array.isArray(map) && map.length === 0) ? {} : map;
  }

  private addToMap(name: MapKey, key: string, value: Json): this {
    const map = { ...this.json[name] };
    setOwn(map, key, value);
    this.json[name] = map;
    return this;
  }
}

import { Item } from './item.js';
import { compact, getOwn, mapValues, type Json } from '../wire/json.js';
import { ResultAggregations, type ResultAggregation } from './result-aggregation.js';
import type { ResultJson, ResultMetadata } from '../wire/types.js';

/** The answer to a query. Its hits are Items, unless a transformer has turned them into `Hit`s. */
export class Result<Hit = Item> {
  private items?: { item: Item; hit: Hit }[];

  private constructor(
    private readonly json: ResultJson,
    private readonly toHit: (item: Item) => Hit,
  ) {}

  static createFromArray(this: void, json: ResultJson): Result {
    return new Result(json, (item) => item);
  }

  /** The same result, subresults included, with each item passed through `toHit`. */
  mapItems<Mapped>(toHit: (item: Item) => Mapped): Result<Mapped> {
    return new Result(this.toArray(), toHit);
  }

  getItems(): Hit[] {
    return this.pairs().map(({ hit }) => hit);
  }

  getFirstItem(): Hit | null {
    return this.getItems()[0] ?? null;
  }

  getItemsByType(type: string): Hit[] {
    return this.getItemsByTypes([type]);
  }

  getItemsByTypes(types: readonly string[]): Hit[] {
    return this.pairs()
      .filter(({ item }) => types.includes(item.getType()))
      .map(({ hit }) => hit);
  }

  getItemsGroupedByTypes(): Record<string, Hit[]> {
    const types = new Set(this.pairs().map(({ item }) => item.getType()));
    return Object.fromEntries([...types].map((type) => [type, this.getItemsByType(type)]));
  }

  /** The size of the universe, whatever the text and the regular filters. */
  getTotalItems(): number {
    return this.json.total_items ?? 0;
  }

  getTotalElements(): number {
    return this.getTotalItems();
  }

  getTotalHits(): number {
    return this.json.total_hits ?? 0;
  }

  getAggregations(): ResultAggregations | null {
    return this.json.aggregations ? ResultAggregations.createFromArray(this.json.aggregations) : null;
  }

  getAggregation(name: string): ResultAggregation | null {
    return this.getAggregations()?.getAggregation(name) ?? null;
  }

  hasNotEmptyAggregation(name: string): boolean {
    return this.getAggregations()?.hasNotEmptyAggregation(name) ?? false;
  }

  getSuggestions(): string[] {
    return this.json.suggests ?? [];
  }

  getSuggests(): string[] {
    return this.getSuggestions();
  }

  getAutocomplete(): string | null {
    return this.json.autocomplete ?? null;
  }

  getSubresults(): Record<string, Result<Hit>> {
    return mapValues(this.json.subresults, (json) => new Result(json, this.toHit));
  }

  getQueryUUID(): string | null {
    return this.json.query_uuid ?? null;
  }

  getMetadata(): ResultMetadata {
    return { ...this.json.metadata };
  }

  getMetadataValue(key: string): Json {
    return getOwn(this.json.metadata, key) ?? null;
  }

  toArray(): ResultJson {
    // Items that were handed out may have been changed since.
    const items = this.items?.map(({ item }) => item.toArray()) ?? this.json.items;
    return compact({ ...this.json, items });
  }

  private pairs(): { item: Item; hit: Hit }[] {
    return (this.items ??= (this.json.items ?? []).map((json) => {
      const item = Item.createFromArray(json);
      return { item, hit: this.toHit(item) };
    }));
  }
}

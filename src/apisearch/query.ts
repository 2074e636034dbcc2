import { Aggregation } from './aggregation.js';
import { Coordinate } from './coordinate.js';
import { InvalidFormatError } from '../wire/errors.js';
import { COMPOSED_UUID, resolveField } from '../wire/field-path.js';
import { Filter } from './filter.js';
import { compact, isObject, listOf, mapValues, type Json, type JsonObject } from '../wire/json.js';
import { QueryFilters } from './query-filters.js';
import { ScoreStrategies, type ScoreStrategy } from './score-strategy.js';
import { SortBy, type OrderName, type SortPreset } from './sort-by.js';
import { User } from './user.js';
import { indexIdOf, IndexUUID, ItemUUID, type IndexReference } from './uuid.js';
import type { Fuzziness, QueryJson } from '../wire/types.js';

const QUERY_DEFAULTS = {
  q: '',
  page: 1,
  size: 10,
  results_enabled: true,
  aggregations_enabled: true,
  highlight_enabled: false,
  autocomplete_enabled: false,
  number_of_suggestions: 0,
  min_score: 0,
  query_operator: 'or',
  suggestion_mode: 'start',
} as const;
const MATCH_ALL_SIZE = 1000;
const ENABLED_SUGGESTIONS = 10;

/** Rewrites each entry of a map or list. What is malformed stays, for the repository to refuse by key. */
function rewriteEntries<T>(entries: Record<string, T> | undefined, rewrite: (entry: T) => T) {
  if (typeof entries !== 'object') return entries;
  return mapValues(entries, (entry) => (isObject(entry) ? rewrite(entry) : entry));
}

/** Filters may arrive as a list, each with an optional `name`. */
function filtersByName<T>(filters: Record<string, T> | undefined): Record<string, T> | undefined {
  if (!Array.isArray(filters)) return filters;
  const named = new Map<string, T>();
  (filters as T[]).forEach((filter, index) => {
    const name = isObject(filter) && typeof filter.name === 'string' ? filter.name : String(index);
    named.set(named.has(name) ? `${name}.${index}` : name, filter);
  });
  return Object.fromEntries(named);
}

/** A search. Builders change the query and return it. */
export class Query extends QueryFilters {
  static create(this: void, text = '', page = 1, size: number = QUERY_DEFAULTS.size): Query {
    return new Query({ q: text, page: Math.max(1, page), size });
  }

  static createMatchAll(this: void): Query {
    return Query.create('', 1, MATCH_ALL_SIZE);
  }

  static createLocated(
    this: void,
    coordinate: Coordinate,
    text?: string,
    page?: number,
    size?: number,
  ): Query {
    return Query.create(text, page, size).set({ coordinate: coordinate.toArray() });
  }

  static createByUUID(this: void, uuid: ItemUUID): Query {
    return Query.createByUUIDs(uuid);
  }

  static createByUUIDs(this: void, ...uuids: (ItemUUID | readonly ItemUUID[])[]): Query {
    const values = listOf(uuids).map((uuid) => uuid.composedUUID());
    return Query.create('', 1, values.length)
      .filterBy(COMPOSED_UUID, COMPOSED_UUID, values, undefined, false)
      .disableAggregations();
  }

  static createMultiquery(this: void, queries: Record<string, Query>): Query {
    return new Query({ subqueries: mapValues(queries, (query) => query.toArray()) });
  }

  static createFromArray(this: void, json: QueryJson = {}): Query {
    if (typeof json !== 'object' || (Array.isArray(json) && json.length > 0)) {
      throw new InvalidFormatError(`A query must be an object, not ${JSON.stringify(json)}.`);
    }
    const copy: QueryJson = { ...json };
    if (json?.filters) copy.filters = filtersByName(json.filters);
    if (json?.universe_filters) copy.universe_filters = filtersByName(json.universe_filters);
    return new Query(copy);
  }

  getQueryText(): string {
    return this.json.q ?? QUERY_DEFAULTS.q;
  }

  getPage(): number {
    return this.json.page ?? QUERY_DEFAULTS.page;
  }

  getSize(): number {
    return this.json.size ?? QUERY_DEFAULTS.size;
  }

  getFrom(): number {
    return this.json.offset ?? (this.getPage() - 1) * this.getSize();
  }

  getCoordinate(): Coordinate | null {
    return this.json.coordinate ? Coordinate.createFromArray(this.json.coordinate) : null;
  }

  /** Replaces the sort. A distance sort needs a query made with `createLocated`. */
  sortBy(sort: SortBy | SortPreset | [field: string, order: OrderName]): this {
    const sortBy = sort instanceof SortBy ? SortBy.createFromArray(sort.toArray()) : SortBy.create();
    if (Array.isArray(sort)) sortBy.byFieldValue(...sort);
    else if (!(sort instanceof SortBy)) sortBy.byValue(sort);
    if (sortBy.isSortedByGeoDistance()) {
      const origin = this.getCoordinate();
      if (!origin)
        throw new InvalidFormatError('sort: a distance sort needs Query.createLocated(coordinate, …).');
      sortBy.setCoordinate(origin);
    }
    return this.set({ sort: sortBy.toArray() });
  }

  getSortBy(): SortBy {
    return SortBy.createFromArray(this.json.sort ?? []);
  }

  /** Makes one hit of the items that share this field's value. */
  groupBy(field: string): this {
    return this.set({ group_by: resolveField(field) });
  }

  getGroupBy(): string | null {
    return this.json.group_by ?? null;
  }

  /** The paths to return, with `*` wildcards. `!path` leaves one out. */
  setFields(fields: string[]): this {
    return this.set({ fields });
  }

  getFields(): string[] {
    return this.json.fields ?? [];
  }

  /** Paths such as `searchable_metadata.title^3`. */
  setSearchableFields(fields: string[]): this {
    return this.set({ searchable_fields: fields });
  }

  getSearchableFields(): string[] {
    return this.json.searchable_fields ?? [];
  }

  setFilterFields(fields: string[]): this {
    return this.setSearchableFields(fields);
  }

  getFilterFields(): string[] {
    return this.getSearchableFields();
  }

  setFuzziness(fuzziness: Fuzziness): this {
    return this.set({ fuzziness });
  }

  setAutoFuzziness(): this {
    return this.setFuzziness('AUTO');
  }

  getFuzziness(): Fuzziness | null {
    return this.json.fuzziness ?? null;
  }

  setMinScore(minScore: number): this {
    return this.set({ min_score: minScore });
  }

  getMinScore(): number {
    return this.json.min_score ?? QUERY_DEFAULTS.min_score;
  }

  setQueryOperator(operator: 'or' | 'and'): this {
    return this.set({ query_operator: operator });
  }

  getQueryOperator(): 'or' | 'and' {
    return this.json.query_operator ?? QUERY_DEFAULTS.query_operator;
  }

  setScoreStrategies(strategies: ScoreStrategies): this {
    return this.set({ score_strategies: strategies.toArray() });
  }

  setScoreStrategy(strategy: ScoreStrategy): this {
    return this.setScoreStrategies(ScoreStrategies.createEmpty().addScoreStrategy(strategy));
  }

  getScoreStrategies(): ScoreStrategies | null {
    return this.json.score_strategies ? ScoreStrategies.createFromArray(this.json.score_strategies) : null;
  }

  promoteUUID(uuid: ItemUUID): this {
    return this.promoteUUIDs(uuid);
  }

  promoteUUIDs(...uuids: (ItemUUID | readonly ItemUUID[])[]): this {
    const promoted = [...this.getItemsPromoted(), ...listOf(uuids)];
    return this.set({ items_promoted: promoted.map((uuid) => uuid.toArray()) });
  }

  getItemsPromoted(): ItemUUID[] {
    return (this.json.items_promoted ?? []).map(ItemUUID.createFromArray);
  }

  enableResults(): this {
    return this.set({ results_enabled: true });
  }

  disableResults(): this {
    return this.set({ results_enabled: false });
  }

  areResultsEnabled(): boolean {
    return this.json.results_enabled ?? QUERY_DEFAULTS.results_enabled;
  }

  enableAggregations(): this {
    return this.set({ aggregations_enabled: true });
  }

  disableAggregations(): this {
    return this.set({ aggregations_enabled: false });
  }

  areAggregationsEnabled(): boolean {
    return this.json.aggregations_enabled ?? QUERY_DEFAULTS.aggregations_enabled;
  }

  enableHighlights(): this {
    return this.set({ highlight_enabled: true });
  }

  disableHighlights(): this {
    return this.set({ highlight_enabled: false });
  }

  areHighlightsEnabled(): boolean {
    return this.json.highlight_enabled ?? QUERY_DEFAULTS.highlight_enabled;
  }

  enableAutocomplete(): this {
    return this.set({ autocomplete_enabled: true });
  }

  disableAutocomplete(): this {
    return this.set({ autocomplete_enabled: false });
  }

  areAutocompleteEnabled(): boolean {
    return this.json.autocomplete_enabled ?? QUERY_DEFAULTS.autocomplete_enabled;
  }

  enableSuggestions(): this {
    return this.setNumberOfSuggestions(ENABLED_SUGGESTIONS);
  }

  disableSuggestions(): this {
    return this.setNumberOfSuggestions(0);
  }

  areSuggestionsEnabled(): boolean {
    return this.getNumberOfSuggestions() > 0;
  }

  setNumberOfSuggestions(count: number): this {
    return this.set({ number_of_suggestions: count });
  }

  getNumberOfSuggestions(): number {
    return this.json.number_of_suggestions ?? QUERY_DEFAULTS.number_of_suggestions;
  }

  byUser(user: User): this {
    return this.set({ user: user.toArray() });
  }

  anonymously(): this {
    return this.set({ user: undefined });
  }

  getUser(): User | null {
    return this.json.user ? User.createFromArray(this.json.user) : null;
  }

  setMetadataValue(key: string, value: Json): this {
    return this.set({ metadata: { ...this.json.metadata, [key]: value } });
  }

  getMetadata(): JsonObject {
    return { ...this.json.metadata };
  }

  addSubquery(name: string, query: Query): this {
    return this.set({ subqueries: { ...this.json.subqueries, [name]: query.toArray() } });
  }

  getSubqueries(): Record<string, Query> {
    return mapValues(this.json.subqueries, (json) => Query.createFromArray(json));
  }

  /** The result echoes this id. */
  identifyWith(uuid: string): this {
    return this.set({ UUID: uuid });
  }

  getUUID(): string | null {
    return this.json.UUID ?? null;
  }

  /** Sends this query to another index, to several (`a,b`) or to all (`*`). */
  forceIndexUUID(index: IndexReference): this {
    return this.set({ index_uuid: { id: indexIdOf(index) } });
  }

  getIndexUUID(): IndexUUID | null {
    return this.json.index_uuid ? IndexUUID.createFromArray(this.json.index_uuid) : null;
  }

  toArray(): QueryJson {
    const { filters, universe_filters, aggregations, understand } = this.json;
    const json = compact<QueryJson>(
      {
        ...this.json,
        universe_filters: rewriteEntries(universe_filters, (json) => Filter.createFromArray(json).toArray()),
        filters: rewriteEntries(filters, (json) => Filter.createFromArray(json).toArray()),
        aggregations: rewriteEntries(aggregations, (json) => Aggregation.createFromArray(json).toArray()),
      },
      QUERY_DEFAULTS,
    );
    // Even with no options, it asks for something.
    return understand ? { ...json, understand } : json;
  }

  private set(keys: QueryJson): this {
    Object.assign(this.json, keys);
    return this;
  }
}

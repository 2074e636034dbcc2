import { Aggregation, type AggregationLimit, type AggregationSortName } from './aggregation.js';
import { COMPOSED_UUID, resolveField } from '../wire/field-path.js';
import { Filter, resolveFilter } from './filter.js';
import {
  FILTER_AT_LEAST_ONE,
  FILTER_EXCLUDE,
  type ApplicationType,
  type FilterTypeName,
} from '../wire/filter-types.js';
import { getOwn, listOf, mapValues, type Scalar } from '../wire/json.js';
import type { LocationRange } from './shapes.js';
import type { ItemUUID } from './uuid.js';
import type { QueryJson } from '../wire/types.js';

type Values = readonly Scalar[];

/**
 * The half of `Query` that filters and aggregates. Reusing a name replaces the entry.
 * Universe filters fix the set that is searched; regular ones are the shopper's choices within it.
 */
export abstract class QueryFilters {
  protected constructor(protected readonly json: QueryJson) {}

  filterUniverseByTypes(values: Values): this {
    return this.filterUniverseBy('type', values);
  }

  filterUniverseByIds(values: Values): this {
    return this.filterUniverseBy('id', values);
  }

  filterUniverseBy(field: string, values: Values, applicationType?: ApplicationType): this {
    return this.putFilter('universe_filters', field, Filter.create(field, values, applicationType));
  }

  filterUniverseByRange(
    field: string,
    values: Values,
    applicationType?: ApplicationType,
    rangeType: FilterTypeName = 'range',
  ): this {
    return this.putFilter(
      'universe_filters',
      field,
      Filter.create(field, values, applicationType, rangeType),
    );
  }

  filterUniverseByDateRange(field: string, values: Values, applicationType?: ApplicationType): this {
    return this.filterUniverseByRange(field, values, applicationType, 'date_range');
  }

  filterUniverseByLocation(range: LocationRange): this {
    const filter = Filter.create('coordinate', range.toArray(), FILTER_AT_LEAST_ONE, 'geo');
    return this.putFilter('universe_filters', 'coordinate', filter);
  }

  filterByTypes(values: Values, aggregate = true, sort?: AggregationSortName): this {
    return this.filterBy('type', 'type', values, FILTER_AT_LEAST_ONE, aggregate, sort);
  }

  filterByIds(values: Values): this {
    return this.filterBy('id', 'id', values, FILTER_AT_LEAST_ONE, false);
  }

  excludeUUID(uuid: ItemUUID): this {
    return this.excludeUUIDs(uuid);
  }

  excludeUUIDs(...uuids: (ItemUUID | readonly ItemUUID[])[]): this {
    const values = listOf(uuids).map((uuid) => uuid.composedUUID());
    return this.filterBy('excluded_ids', COMPOSED_UUID, values, FILTER_EXCLUDE, false);
  }

  /** With no values, this removes the filter but still adds the aggregation. */
  filterBy(
    name: string,
    field: string,
    values: Values,
    applicationType?: ApplicationType,
    aggregate = true,
    sort?: AggregationSortName,
  ): this {
    this.putFilter('filters', name, Filter.create(field, values, applicationType));
    return aggregate ? this.aggregateBy(name, field, applicationType, sort) : this;
  }

  /** `rangeType` may be left out, in which case `aggregate` and `sort` move up one place. */
  filterByRange(
    name: string,
    field: string,
    buckets: string[],
    values: Values,
    applicationType?: ApplicationType,
    rangeType: FilterTypeName | boolean = 'range',
    aggregate: boolean | AggregationSortName = true,
    sort?: AggregationSortName,
  ): this {
    const order = typeof aggregate === 'boolean' ? sort : aggregate;
    if (typeof rangeType === 'boolean') {
      return this.filterByRange(name, field, buckets, values, applicationType, 'range', rangeType, order);
    }
    this.putFilter('filters', name, Filter.create(field, values, applicationType, rangeType));
    return aggregate ? this.aggregateByRange(name, field, buckets, applicationType, rangeType, order) : this;
  }

  filterByDateRange(
    name: string,
    field: string,
    buckets: string[],
    values: Values,
    applicationType?: ApplicationType,
    aggregate = true,
    sort?: AggregationSortName,
  ): this {
    return this.filterByRange(name, field, buckets, values, applicationType, 'date_range', aggregate, sort);
  }

  aggregateBy(
    name: string,
    field: string,
    applicationType?: ApplicationType,
    sort?: AggregationSortName,
    limit?: AggregationLimit,
    promoted?: string[],
  ): this {
    const path = resolveField(field);
    return this.putAggregation(
      Aggregation.create(name, path, applicationType, 'field', [], sort, limit, promoted),
    );
  }

  aggregateByRange(
    name: string,
    field: string,
    buckets: string[],
    applicationType?: ApplicationType,
    rangeType: FilterTypeName = 'range',
    sort?: AggregationSortName,
    limit?: AggregationLimit,
    promoted?: string[],
  ): this {
    if (buckets.length === 0) return this;
    const path = resolveField(field);
    return this.putAggregation(
      Aggregation.create(name, path, applicationType, rangeType, buckets, sort, limit, promoted),
    );
  }

  aggregateByDateRange(
    name: string,
    field: string,
    buckets: string[],
    applicationType?: ApplicationType,
    sort?: AggregationSortName,
    limit?: AggregationLimit,
    promoted?: string[],
  ): this {
    return this.aggregateByRange(name, field, buckets, applicationType, 'date_range', sort, limit, promoted);
  }

  getFilters(): Record<string, Filter> {
    return mapValues(this.json.filters, Filter.createFromArray);
  }

  getFilter(name: string): Filter | null {
    return getOwn(this.getFilters(), name) ?? null;
  }

  getFilterByField(field: string): Filter | null {
    const path = resolveField(field);
    return (
      Object.values(this.getFilters()).find((filter) => resolveField(filter.getField()) === path) ?? null
    );
  }

  getUniverseFilters(): Record<string, Filter> {
    return mapValues(this.json.universe_filters, Filter.createFromArray);
  }

  getUniverseFilter(name: string): Filter | null {
    return getOwn(this.getUniverseFilters(), name) ?? null;
  }

  getAggregations(): Record<string, Aggregation> {
    return mapValues(this.json.aggregations, (json, name) => Aggregation.createFromArray({ name, ...json }));
  }

  getAggregation(name: string): Aggregation | null {
    return getOwn(this.getAggregations(), name) ?? null;
  }

  private putFilter(kind: 'filters' | 'universe_filters', name: string, filter: Filter): this {
    const json = resolveFilter(filter);
    const filters = { ...this.json[kind], [name]: json };
    if (json.values === undefined) delete filters[name];
    this.json[kind] = filters;
    return this;
  }

  private putAggregation(aggregation: Aggregation): this {
    this.json.aggregations = { ...this.json.aggregations, [aggregation.getName()]: aggregation.toArray() };
    return this;
  }
}

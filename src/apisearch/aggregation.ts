import {
  FILTER_DEFAULTS,
  toApplicationType,
  toFilterType,
  type ApplicationType,
  type FilterTypeName,
} from '../wire/filter-types.js';
import { compact } from '../wire/json.js';
import type { AggregationJson, AggregationSort, FilterType } from '../wire/types.js';

export const AGGREGATION_SORT_BY_COUNT_ASC: AggregationSort = ['_count', 'asc'];
export const AGGREGATION_SORT_BY_COUNT_DESC: AggregationSort = ['_count', 'desc'];
export const AGGREGATION_SORT_BY_NAME_ASC: AggregationSort = ['_term', 'asc'];
export const AGGREGATION_SORT_BY_NAME_DESC: AggregationSort = ['_term', 'desc'];
export const AGGREGATION_NO_LIMIT = 0;

/** A constant's value, or its name as a string. */
export type AggregationSortName =
  AggregationSort | `${'AGGREGATION_' | ''}SORT_BY_${'COUNT' | 'NAME'}_${'ASC' | 'DESC'}`;
export type AggregationLimit = number | 'AGGREGATION_NO_LIMIT';

function toSort(sort: AggregationSortName): AggregationSort {
  const name =
    typeof sort === 'string' ? /^(?:AGGREGATION_)?SORT_BY_(COUNT|NAME)_(ASC|DESC)$/.exec(sort) : null;
  if (!name) return sort as AggregationSort;
  return [name[1] === 'COUNT' ? '_count' : '_term', name[2] === 'ASC' ? 'asc' : 'desc'];
}

function toLimit(limit: AggregationLimit): number {
  return typeof limit === 'string' && limit.endsWith('NO_LIMIT') ? AGGREGATION_NO_LIMIT : (limit as number);
}

const DEFAULTS = { ...FILTER_DEFAULTS, name: '', limit: AGGREGATION_NO_LIMIT };

type Settled = 'name' | 'field' | 'application_type' | 'filter_type' | 'sort' | 'limit';

export class Aggregation {
  static readonly SORT_BY_COUNT_ASC = AGGREGATION_SORT_BY_COUNT_ASC;
  static readonly SORT_BY_COUNT_DESC = AGGREGATION_SORT_BY_COUNT_DESC;
  static readonly SORT_BY_NAME_ASC = AGGREGATION_SORT_BY_NAME_ASC;
  static readonly SORT_BY_NAME_DESC = AGGREGATION_SORT_BY_NAME_DESC;
  static readonly NO_LIMIT = AGGREGATION_NO_LIMIT;

  private constructor(private readonly json: AggregationJson & Required<Pick<AggregationJson, Settled>>) {}

  static create(
    this: void,
    name: string,
    field: string,
    applicationType: ApplicationType = FILTER_DEFAULTS.application_type,
    filterType: FilterTypeName = FILTER_DEFAULTS.filter_type,
    subgroup: string[] = [],
    sort: AggregationSortName = AGGREGATION_SORT_BY_COUNT_DESC,
    limit: AggregationLimit = AGGREGATION_NO_LIMIT,
    promoted: string[] = [],
  ): Aggregation {
    return Aggregation.createFromArray({
      name,
      field,
      application_type: toApplicationType(applicationType),
      filter_type: toFilterType(filterType),
      subgroup,
      sort: toSort(sort),
      limit: toLimit(limit),
      promoted,
    });
  }

  static createFromArray(this: void, json: AggregationJson): Aggregation {
    return new Aggregation({
      name: json.name ?? '',
      field: json.field ?? FILTER_DEFAULTS.field,
      application_type: toApplicationType(json.application_type ?? FILTER_DEFAULTS.application_type),
      filter_type: toFilterType(json.filter_type ?? FILTER_DEFAULTS.filter_type),
      subgroup: json.subgroup,
      sort: toSort(json.sort ?? AGGREGATION_SORT_BY_COUNT_DESC),
      limit: toLimit(json.limit ?? AGGREGATION_NO_LIMIT),
      promoted: json.promoted,
      search: json.search,
      parents: json.parents,
      histogram: json.histogram,
      grid: json.grid,
      totals: json.totals,
      count_items: json.count_items,
    });
  }

  getName(): string {
    return this.json.name;
  }

  getField(): string {
    return this.json.field;
  }

  getApplicationType(): number {
    return this.json.application_type;
  }

  getFilterType(): FilterType {
    return this.json.filter_type;
  }

  getSubgroup(): string[] {
    return this.json.subgroup ?? [];
  }

  getSort(): AggregationSort {
    return this.json.sort;
  }

  getLimit(): number {
    return this.json.limit;
  }

  getPromoted(): string[] {
    return this.json.promoted ?? [];
  }

  toArray(): AggregationJson {
    const { sort } = this.json;
    const isDefaultSort = sort[0] === '_count' && sort[1] === 'desc';
    const json = compact<AggregationJson>(
      isDefaultSort ? { ...this.json, sort: undefined } : this.json,
      DEFAULTS,
    );
    // Here an empty list is no default: it asks for the top of a tree alone.
    if (this.json.parents) json.parents = this.json.parents;
    return json;
  }
}

import {
  FILTER_MUST_ALL,
  FILTER_MUST_ALL_WITH_LEVELS,
  FILTER_AT_LEAST_ONE,
  FILTER_EXCLUDE,
  FILTER_PROMOTE,
  FILTER_TYPE_FIELD,
  FILTER_TYPE_RANGE,
  FILTER_TYPE_DATE_RANGE,
  FILTER_TYPE_RANGE_WITH_MIN_MAX,
  FILTER_TYPE_DATE_RANGE_WITH_MIN_MAX,
  FILTER_TYPE_GEO,
  FILTER_TYPE_QUERY,
  type ApplicationType,
  type FilterTypeName,
  toApplicationType,
  toFilterType,
  FILTER_DEFAULTS,
} from '../wire/filter-types.js';
import { resolveField } from '../wire/field-path.js';
import { compact, type Scalar } from '../wire/json.js';
import type { FilterJson, FilterType, ShapeJson } from '../wire/types.js';

type BaseKey = 'field' | 'values' | 'application_type' | 'filter_type';

export class Filter {
  static readonly MUST_ALL = FILTER_MUST_ALL;
  static readonly MUST_ALL_WITH_LEVELS = FILTER_MUST_ALL_WITH_LEVELS;
  static readonly AT_LEAST_ONE = FILTER_AT_LEAST_ONE;
  static readonly EXCLUDE = FILTER_EXCLUDE;
  static readonly PROMOTE = FILTER_PROMOTE;
  static readonly TYPE_FIELD = FILTER_TYPE_FIELD;
  static readonly TYPE_RANGE = FILTER_TYPE_RANGE;
  static readonly TYPE_DATE_RANGE = FILTER_TYPE_DATE_RANGE;
  static readonly TYPE_RANGE_WITH_MIN_MAX = FILTER_TYPE_RANGE_WITH_MIN_MAX;
  static readonly TYPE_DATE_RANGE_WITH_MIN_MAX = FILTER_TYPE_DATE_RANGE_WITH_MIN_MAX;
  static readonly TYPE_GEO = FILTER_TYPE_GEO;
  static readonly TYPE_QUERY = FILTER_TYPE_QUERY;

  private constructor(private readonly json: FilterJson & Required<Pick<FilterJson, BaseKey>>) {}

  static create(
    this: void,
    field: string,
    values: readonly Scalar[] | ShapeJson,
    applicationType: ApplicationType = FILTER_AT_LEAST_ONE,
    filterType: FilterTypeName = FILTER_TYPE_FIELD,
  ): Filter {
    return new Filter({
      field,
      values: values as Scalar[] | ShapeJson,
      application_type: toApplicationType(applicationType),
      filter_type: toFilterType(filterType),
    });
  }

  static createFromArray(this: void, json: FilterJson): Filter {
    const { any_of, ignore_case, locations } = json;
    const filter = Filter.create(
      json.field ?? FILTER_DEFAULTS.field,
      json.values ?? [],
      json.application_type ?? undefined,
      json.filter_type ?? undefined,
    );
    Object.assign(filter.json, { any_of, ignore_case, locations });
    return filter;
  }

  getField(): string {
    return this.json.field;
  }

  getValues(): Scalar[] | ShapeJson {
    return this.json.values;
  }

  hasValue(value: Scalar): boolean {
    return Array.isArray(this.json.values) && this.json.values.some((own) => String(own) === String(value));
  }

  getApplicationType(): number {
    return this.json.application_type;
  }

  getFilterType(): FilterType {
    return this.json.filter_type;
  }

  toArray(): FilterJson {
    return compact<FilterJson>(this.json, FILTER_DEFAULTS);
  }
}

/** A filter's wire form with its field as a full path. */
export function resolveFilter(filter: Filter): FilterJson {
  const json = filter.toArray();
  return json.field && json.filter_type !== FILTER_TYPE_GEO
    ? { ...json, field: resolveField(json.field) }
    : json;
}

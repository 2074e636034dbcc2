import type { FilterType } from './types.js';

export const FILTER_MUST_ALL = 4;
export const FILTER_MUST_ALL_WITH_LEVELS = 5;
export const FILTER_AT_LEAST_ONE = 8;
export const FILTER_EXCLUDE = 16;
export const FILTER_PROMOTE = 32;

export const FILTER_TYPE_FIELD = 'field';
export const FILTER_TYPE_RANGE = 'range';
export const FILTER_TYPE_DATE_RANGE = 'date_range';
export const FILTER_TYPE_RANGE_WITH_MIN_MAX = 'range_min_max';
export const FILTER_TYPE_DATE_RANGE_WITH_MIN_MAX = 'date_range_min_max';
export const FILTER_TYPE_GEO = 'geo';
export const FILTER_TYPE_QUERY = 'query';

const APPLICATION_TYPES = { MUST_ALL: 4, MUST_ALL_WITH_LEVELS: 5, AT_LEAST_ONE: 8, EXCLUDE: 16, PROMOTE: 32 };

/** A constant's value, or its name as a string. */
export type ApplicationType = number | `FILTER_${keyof typeof APPLICATION_TYPES}`;
export type FilterTypeName =
  | FilterType
  | `FILTER_TYPE_${'FIELD' | 'GEO' | 'QUERY'}`
  | `FILTER_TYPE_${'RANGE' | 'DATE_RANGE'}${'' | '_WITH_MIN_MAX'}`;

// Both readers let an unknown name through, for the query's validation to report with its key.

export function toApplicationType(type: ApplicationType): number {
  if (typeof type !== 'string') return type;
  const named = Object.entries(APPLICATION_TYPES).find(([name]) => name === type.replace(/^FILTER_/, ''));
  return named?.[1] ?? Number(type);
}

export function toFilterType(type: FilterTypeName): FilterType {
  if (typeof type !== 'string') return type;
  return type.replace(/^(FILTER_)?TYPE_|WITH_/g, '').toLowerCase() as FilterType;
}

export const FILTER_DEFAULTS = { field: 'uuid.type', application_type: 8, filter_type: 'field' } as const;

import { InvalidFormatError } from './errors.js';
import { resolveField } from './field-path.js';
import {
  FILTER_AT_LEAST_ONE,
  FILTER_DEFAULTS,
  FILTER_EXCLUDE,
  toApplicationType,
  toFilterType,
  type ApplicationType,
} from './filter-types.js';
import { LIMITS } from './limits.js';
import { parseDistance } from './quantity.js';
import { parseRange, type Interval } from './range.js';
import {
  flag,
  keysOf,
  list,
  number,
  oneOf,
  refuse,
  scalarText,
  text,
  type Keys,
  type Reader,
} from './readers.js';
import type { Bounds, CoordinateJson, FilterType } from './types.js';

export type Shape =
  | { kind: 'circle'; centre: CoordinateJson; radiusKm: number }
  | { kind: 'box'; bounds: Bounds }
  | { kind: 'polygon'; corners: CoordinateJson[] };

/** A filter with its defaults filled in and its values parsed. One with no values does nothing. */
export type CheckedFilter = { field: string; applicationType: number; values: string[] } & (
  | { kind: 'field'; ignoresCase?: boolean }
  | { kind: 'range'; intervals: Interval[] }
  | { kind: 'geo'; shape: Shape; locations?: string }
  | { kind: 'any'; filters: CheckedFilter[] }
);

const latitude: Reader<number> = (value, key) => {
  const degrees = number(value, key);
  return Math.abs(degrees) <= 90 ? degrees : refuse(key, 'a latitude from -90 to 90', value);
};

export const readCoordinate: Reader<CoordinateJson> = (value, key) => {
  const read = keysOf(value, key);
  return { lat: read('lat', latitude), lon: read('lon', number) };
};

export const readDistance: Reader<number> = (value, key) => {
  const km = parseDistance(value);
  return km >= 0 ? km : refuse(key, 'a distance such as 50km, 3mi or 200m', value);
};

const readShape: Reader<Shape> = (value, key) => {
  const shape = keysOf(value, key);
  const read = shape('data', keysOf);
  const type = shape('type', text);
  if (type === 'CoordinateAndDistance') {
    return {
      kind: 'circle',
      centre: read('coordinate', readCoordinate),
      radiusKm: read('distance', readDistance),
    };
  }
  if (type === 'Square') {
    const left = read('top_left', readCoordinate);
    const right = read('bottom_right', readCoordinate);
    const [south, north] = [Math.min(left.lat, right.lat), Math.max(left.lat, right.lat)];
    return { kind: 'box', bounds: { south, north, west: left.lon, east: right.lon } };
  }
  if (type !== 'Polygon') return refuse(`${key}.type`, 'CoordinateAndDistance, Square or Polygon', type);
  const corners = read('coordinates', list(readCoordinate, LIMITS.polygonCorners));
  if (corners.length < 3) refuse(`${key}.data.coordinates`, '3 or more corners', corners);
  return { kind: 'polygon', corners };
};

export const readInterval: Reader<Interval> = (value, key) =>
  parseRange(text(value, key)) ?? refuse(key, 'a range of numbers or ISO dates, such as 10..20', value);

const applicationType: Reader<number> = (value, key) => {
  const type = toApplicationType(value as ApplicationType);
  return [4, 5, 8, 16, 32].includes(type) ? type : refuse(key, 'one of 4, 5, 8, 16, 32', value);
};

const knownType = oneOf(
  'field',
  'range',
  'date_range',
  'range_min_max',
  'date_range_min_max',
  'geo',
  'query',
);
const filterType: Reader<FilterType> = (value, key) => knownType(toFilterType(value as FilterType), key);

export const readField: Reader<string> = (value, key) => resolveField(text(value, key));
export const readValues = list(scalarText, LIMITS.filterValues);

/** The three keys that filters and aggregations share. */
export function readTarget(read: Keys) {
  const type = read('filter_type', filterType, FILTER_DEFAULTS.filter_type);
  return {
    type,
    field: type === 'geo' ? 'coordinate' : read('field', readField, FILTER_DEFAULTS.field),
    applicationType: read('application_type', applicationType, FILTER_DEFAULTS.application_type),
  };
}

function requireAnyOrNone(applicationType: number, key: string, addition: string): void {
  if (applicationType !== FILTER_AT_LEAST_ONE && applicationType !== FILTER_EXCLUDE)
    refuse(`${key}.application_type`, `8 or 16 in a filter with ${addition}`, applicationType);
}

export function readFilter(value: unknown, key: string, depth = 0): CheckedFilter {
  if (depth > LIMITS.nesting)
    throw new InvalidFormatError(`any_of is nested too deeply; the limit is ${LIMITS.nesting} levels.`);
  const read = keysOf(value, key);
  const { type, field, applicationType } = readTarget(read);
  const filters = read(
    'any_of',
    list((member, at) => readFilter(member, at, depth + 1)),
    [],
  );
  if (filters.length > 0) {
    requireAnyOrNone(applicationType, key, 'any_of');
    return { kind: 'any', field: '', applicationType, values: [], filters };
  }
  if (type === 'geo') {
    const shape = read(
      'values',
      (json, at) => (Array.isArray(json) && !json.length ? null : readShape(json, at)),
      null,
    );
    const locations = read('locations', readField, undefined);
    if (shape) return { kind: 'geo', field, applicationType, values: [], shape, locations };
  }
  // Apisearch's PHP client sends the text again as a filter of type `query`.
  if (type === 'geo' || type === 'query') return { kind: 'field', field, applicationType, values: [] };
  const values = read('values', readValues, []);
  if (type === 'field' && read('ignore_case', flag, false)) {
    requireAnyOrNone(applicationType, key, 'ignore_case');
    return { kind: 'field', field, applicationType, values, ignoresCase: true };
  }
  if (type === 'field') return { kind: 'field', field, applicationType, values };
  const intervals = list(readInterval, LIMITS.ranges)(values, `${key}.values`);
  return { kind: 'range', field, applicationType, values, intervals };
}

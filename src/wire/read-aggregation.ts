import { LIMITS } from './limits.js';
import type { Interval } from './range.js';
import { readInterval, readTarget, readValues } from './read-filter.js';
import {
  checkLimit,
  flag,
  keysOf,
  list,
  number,
  oneOf,
  refuse,
  text,
  whole,
  type Keys,
  type Reader,
} from './readers.js';
import type { AggregationSort, Bounds, GridJson } from './types.js';

export interface ValuesAggregation {
  kind: 'values';
  subgroup: string[];
  sort: AggregationSort;
  limit: number;
  promoted: string[];
  search: string;
  parents?: string[];
}

export interface RangesAggregation {
  kind: 'ranges';
  buckets: { id: string; interval: Interval }[];
  limit: number;
  promoted: string[];
}

export type CheckedAggregation = { field: string; applicationType: number; countsItems?: boolean } & (
  | ValuesAggregation
  | RangesAggregation
  | { kind: 'minMax'; bars: number; hasTotals?: boolean }
  | { kind: 'grid'; grid: GridJson }
);

const readSort: Reader<AggregationSort> = (value, key) => {
  if (!Array.isArray(value)) return refuse(key, 'a pair such as ["_count", "desc"]', value);
  return [oneOf('_count', '_term')(value[0], `${key}[0]`), oneOf('asc', 'desc')(value[1], `${key}[1]`)];
};

const readBounds: Reader<Bounds> = (value, key) => {
  const read = keysOf(value, key);
  return {
    south: read('south', number),
    west: read('west', number),
    north: read('north', number),
    east: read('east', number),
  };
};

const readGrid: Reader<GridJson> = (value, key) => {
  const read = keysOf(value, key);
  return {
    zoom: Math.min(LIMITS.gridZoom, read('zoom', whole(0))),
    bounds: read('bounds', readBounds, undefined),
  };
};

const readBucket: Reader<RangesAggregation['buckets'][number]> = (value, key) => ({
  id: text(value, key),
  interval: readInterval(value, key),
});

export const readAggregation: Reader<CheckedAggregation> = (value, key) => {
  const read = keysOf(value, key);
  const aggregation = readByKind(read, key);
  if (read('count_items', flag, false)) aggregation.countsItems = true;
  return aggregation;
};

function readByKind(read: Keys, key: string): CheckedAggregation {
  const { type, field, applicationType } = readTarget(read);
  if (type === 'geo') return { field, applicationType, kind: 'grid', grid: read('grid', readGrid) };
  if (type.endsWith('min_max')) {
    return {
      field,
      applicationType,
      kind: 'minMax',
      bars: read('histogram', whole(0, LIMITS.histogramBars), 0),
      hasTotals: read('totals', flag, false),
    };
  }
  const limit = read('limit', whole(0), 0);
  const promoted = read('promoted', readValues, []);
  if (type.endsWith('range')) {
    const buckets = read('subgroup', list(readBucket, LIMITS.ranges), []);
    return { field, applicationType, kind: 'ranges', buckets, limit, promoted };
  }
  const search = read('search', text, '');
  checkLimit(`${key}.search`, search.length, LIMITS.textLength, 'characters');
  return {
    field,
    applicationType,
    kind: 'values',
    subgroup: read('subgroup', readValues, []),
    sort: read<AggregationSort>('sort', readSort, ['_count', 'desc']),
    limit,
    promoted,
    search,
    parents: read('parents', readValues, undefined),
  };
}

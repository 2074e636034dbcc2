// The parts of a query that order its hits: sort entries and score strategies.
import { InvalidFormatError } from './errors.js';
import { LIMITS } from './limits.js';
import { parseDuration, toNumber } from './quantity.js';
import { readCoordinate, readDistance, readField, readFilter, type CheckedFilter } from './read-filter.js';
import { CRITERIA, readBands, readCriterion, type Band, type CheckedCriterionSort } from './read-match.js';
import {
  checkLimit,
  flag,
  keysOf,
  list,
  number,
  oneOf,
  refuse,
  text,
  type Keys,
  type Reader,
} from './readers.js';
import type { CoordinateJson, Order, ScoreMode, SortMode } from './types.js';

/** A script's text, and its key for the errors that come with parsing it. */
export interface ScriptSource {
  source: string;
  key: string;
}

export const readScript: Reader<ScriptSource> = (value, key) => {
  const source = text(value, key);
  checkLimit(key, source.length, LIMITS.scriptLength, 'characters');
  return { source, key };
};

export type CheckedSort =
  | { type: 'score' }
  | { type: 'random' }
  | { type: 'field'; field: string; order: Order }
  | { type: 'nested'; field: string; order: Order; mode: SortMode; filter?: CheckedFilter }
  | { type: 'distance'; origin: CoordinateJson; unit: 'km' | 'mi' | 'm'; bands?: Band[]; locations?: string }
  | { type: 'function'; script: ScriptSource; order: Order }
  | CheckedCriterionSort;

const sortType = oneOf('field', 'nested', 'score', 'distance', 'function', 'random', ...CRITERIA);
const sortOrder = oneOf('asc', 'desc');
const sortMode = oneOf('avg', 'sum', 'min', 'max', 'median');

export function readSortEntry(
  value: unknown,
  key: string,
  location: CoordinateJson | undefined,
): CheckedSort {
  const read = keysOf(value, key);
  const type = read('type', sortType, 'field');
  const order = read('order', sortOrder, 'asc');
  switch (type) {
    case 'score':
    case 'random':
      return { type };
    case 'field':
      return { type, order, field: read('field', readField) };
    case 'function':
      return { type, order, script: read('function', readScript) };
    case 'nested': {
      const filter = read('filter', readFilter, undefined);
      return { type, order, filter, field: read('field', readField), mode: read('mode', sortMode, 'avg') };
    }
    case 'distance': {
      const origin = read('coordinate', readCoordinate, location);
      if (!origin)
        throw new InvalidFormatError(`${key} is a distance sort, but the query has no coordinate.`);
      const bands = read('bands', readBands, undefined);
      const locations = read('locations', readField, undefined);
      return { type, origin, bands, locations, unit: read('unit', oneOf('km', 'mi', 'm'), 'km') };
    }
    default:
      return readCriterion(type, read);
  }
}

export type Modifier = 'none' | 'sqrt' | 'log' | 'ln' | 'square';

export interface Decay {
  curve: 'gauss' | 'exp' | 'linear';
  /** Kilometres when the origin is a coordinate. */
  scale: number;
  offset: number;
  decay: number;
}

export type ScoreFunction =
  | { type: 'default' }
  | { type: 'weight'; matchMainQuery: boolean }
  | { type: 'field_value'; field: string; factor: number; missing: number; modifier: Modifier }
  | { type: 'custom_function'; script: ScriptSource }
  | ({ type: 'decay'; field: string; origin: number } & Decay)
  | ({ type: 'geo_decay'; origin: CoordinateJson } & Decay);

export type CheckedStrategy = ScoreFunction & {
  weight: number;
  mode: ScoreMode;
  filters: CheckedFilter[];
  /** The campaign that added it. */
  campaign?: string;
};

export const readScoreMode = oneOf('sum', 'multiply', 'avg', 'max', 'min');

const geoOrigin: Reader<CoordinateJson> = (value, key) => {
  const [lat, lon] = typeof value === 'string' ? value.split(',') : [];
  return readCoordinate(lat === undefined ? value : { lat, lon }, key);
};

const numberOrigin: Reader<number> = (value, key) => {
  const origin = value === 'now' ? Date.now() : toNumber(value);
  return Number.isFinite(origin) ? origin : refuse(key, 'a number, an ISO date or "now"', value);
};

const span: Reader<number> = (value, key) => {
  const size = parseDuration(value);
  return size >= 0 ? size : refuse(key, 'a number from 0 up, or a duration such as 10d', value);
};

function readDecay(read: Keys): ScoreFunction {
  const field = read('field', readField);
  const isGeo = field === 'indexed_metadata.coordinate';
  const size = isGeo ? readDistance : span;
  const decay: Decay = {
    curve: read('type', oneOf('gauss', 'exp', 'linear')),
    scale: read('scale', (value, key) => size(value, key) || refuse(key, 'above 0', value)),
    offset: read('offset', (value, key) => (value === '' ? 0 : size(value, key)), 0),
    decay: read(
      'decay',
      (value, key) => {
        const share = number(value, key);
        return share >= 0 && share <= 1 ? share : refuse(key, 'from 0 to 1', value);
      },
      0.5,
    ),
  };
  if (isGeo) return { type: 'geo_decay', origin: read('origin', geoOrigin), ...decay };
  return { type: 'decay', field, origin: read('origin', numberOrigin), ...decay };
}

function readFunction(strategy: Keys, key: string): ScoreFunction {
  const type = strategy(
    'type',
    oneOf('default', 'weight', 'field_value', 'custom_function', 'decay'),
    'default',
  );
  const read = strategy('configuration', keysOf, keysOf({}, `${key}.configuration`));
  switch (type) {
    case 'default':
      return { type };
    case 'weight':
      return { type, matchMainQuery: read('match_main_query', flag, true) };
    case 'custom_function':
      return { type, script: read('function', readScript) };
    case 'decay':
      return readDecay(read);
    case 'field_value':
      return {
        type,
        field: read('field', readField),
        factor: read('factor', number, 1),
        missing: read('missing', number, 1),
        modifier: read('modifier', oneOf('none', 'sqrt', 'log', 'ln', 'square'), 'none'),
      };
  }
}

export const readStrategy: Reader<CheckedStrategy> = (value, key) => {
  const read = keysOf(value, key);
  const filter = read('filter', readFilter, undefined);
  return {
    ...readFunction(read, key),
    weight: read('weight', number, 1),
    mode: read('score_mode', readScoreMode, 'avg'),
    filters: [...(filter ? [filter] : []), ...read('filters', list(readFilter), [])],
  };
};

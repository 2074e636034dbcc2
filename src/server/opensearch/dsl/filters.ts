import { boundsOf, wrapBox, hasEffect, wrapLongitude } from '../../../engine/index.js';
import { FILTER_AT_LEAST_ONE, FILTER_EXCLUDE } from '../../../wire/filter-types.js';
import type { Interval } from '../../../wire/range.js';
import type { CheckedFilter, Shape } from '../../../wire/read-filter.js';
import type { Bounds } from '../../../wire/types.js';
import type { Dsl } from '../cluster.js';
import { fieldOf } from '../mapping.js';
import { allOf, anyOf, EVERYTHING, noneOf, oneOfTerms } from './compose.js';

/** Even-odd ray casting on flat latitude and longitude. OpenSearch's own polygons may not cross themselves. */
const IN_POLYGON = `
  if (doc['lat'].size() == 0) return false;
  double lat = doc['lat'].value;
  double lon = doc['lon'].value;
  lon += 360 * Math.ceil((params.west - lon) / 360);
  for (int turns = 0; lon <= params.east && turns < 4; turns++) {
    boolean isInside = false;
    def to = params.corners[params.corners.size() - 1];
    for (def from : params.corners) {
      if ((from.lat > lat) != (to.lat > lat) && lon < from.lon + (to.lon - from.lon) * (lat - from.lat) / (to.lat - from.lat))
        isInside = !isInside;
      to = from;
    }
    if (isInside) return true;
    lon += 360;
  }
  return false;`;

export function inInterval(path: string, { from, to, includesTo }: Interval): Dsl {
  if (from === -Infinity && to === Infinity) return EVERYTHING;
  const end = (value: number) => (Number.isFinite(value) ? value : undefined);
  return { range: { [fieldOf('numbers', path)]: { gte: end(from), [includesTo ? 'lte' : 'lt']: end(to) } } };
}

function inBox(bounds: Bounds): Dsl {
  const { south, west, north, east } = wrapBox(bounds);
  const sides = [{ range: { lon: { gte: west } } }, { range: { lon: { lte: east } } }];
  return allOf([{ range: { lat: { gte: south, lte: north } } }, west <= east ? allOf(sides) : anyOf(sides)]);
}

function inShape(shape: Shape): Dsl {
  if (shape.kind === 'box') return inBox(shape.bounds);
  if (shape.kind === 'circle') {
    const point = { lat: shape.centre.lat, lon: wrapLongitude(shape.centre.lon) };
    // Points are stored to about a centimetre, and a radius of 0 is refused.
    return { geo_distance: { point, distance: `${(shape.radiusKm * 1000 + 0.01).toFixed(3)}m` } };
  }
  const bounds = boundsOf(shape.corners);
  const params = { ...bounds, corners: shape.corners };
  return allOf([inBox(bounds), { script: { script: { source: IN_POLYGON, params } } }]);
}

/** One clause per value, or one for all where any will do. */
function clausesOf(filter: CheckedFilter, needsAll: boolean): Dsl[] {
  if (filter.kind === 'any') return filter.filters.map(toFilter);
  if (filter.kind === 'geo') return [inShape(filter.shape)];
  if (filter.kind === 'range') return filter.intervals.map((interval) => inInterval(filter.field, interval));
  const ids = fieldOf('ids', filter.field);
  if (needsAll) return [...new Set(filter.values)].map((value) => ({ term: { [ids]: value } }));
  if (!filter.ignoresCase) return [oneOfTerms(ids, filter.values)];
  const lowered = filter.values.map((value) => value.toLowerCase());
  return [oneOfTerms(ids, lowered), oneOfTerms(fieldOf('lower', filter.field), lowered)];
}

function toFilter(filter: CheckedFilter): Dsl {
  if (!hasEffect(filter)) return EVERYTHING;
  if (filter.applicationType === FILTER_EXCLUDE) return noneOf(clausesOf(filter, false));
  return filter.applicationType === FILTER_AT_LEAST_ONE
    ? anyOf(clausesOf(filter, false))
    : allOf(clausesOf(filter, true));
}

export const toFilters = (filters: readonly CheckedFilter[]): Dsl =>
  allOf(filters.filter(hasEffect).map(toFilter));

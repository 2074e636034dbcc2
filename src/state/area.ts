import { LIMITS } from '../wire/limits.js';
import { parseDistance, toNumber } from '../wire/quantity.js';
import type { Bounds, CoordinateJson, ShapeJson } from '../wire/types.js';

/** A part of the map. Longitudes may pass ±180. `distance` is written like `5km`, `3mi` or `200m`. */
export type Area =
  | ({ type: 'box' } & Bounds)
  | { type: 'polygon'; corners: CoordinateJson[] }
  | { type: 'near'; centre: CoordinateJson; distance: string };

function toPoints(parts: string[]): CoordinateJson[] | undefined {
  const points: CoordinateJson[] = [];
  for (let index = 0; index < parts.length; index += 2) {
    const [lat, lon] = [toNumber(parts[index]), toNumber(parts[index + 1])];
    if (!(Math.abs(lat) <= 90 && Math.abs(lon) < 1e6)) return undefined;
    points.push({ lat, lon });
  }
  return points;
}

/** Reads the URL's `box:south,west,north,east`, `polygon:lat,lon,…` or `near:lat,lon,5km`. */
export function parseArea(text: string): Area | undefined {
  const [, type, list = ''] = /^(\w+):(.*)$/.exec(text) ?? [];
  const parts = list.split(',');
  const distance = type === 'near' ? parts.pop() : undefined;
  const points = toPoints(parts) ?? [];
  const [first, second] = points;
  if (!first) return undefined;
  if (type === 'near' && !second && distance && parseDistance(distance) > 0) {
    return { type, centre: first, distance };
  }
  if (type === 'box' && second && points.length === 2) {
    const [south, north] = [Math.min(first.lat, second.lat), Math.max(first.lat, second.lat)];
    return { type, south, west: first.lon, north, east: second.lon };
  }
  const isPolygon = type === 'polygon' && points.length >= 3 && points.length <= LIMITS.polygonCorners;
  return isPolygon ? { type, corners: points } : undefined;
}

/** Six decimals are a tenth of a metre. */
const join = (degrees: number[]) => degrees.map((value) => Number(value.toFixed(6))).join(',');

export function formatArea(area: Area): string {
  if (area.type === 'box') return `box:${join([area.south, area.west, area.north, area.east])}`;
  if (area.type === 'near') return `near:${join([area.centre.lat, area.centre.lon])},${area.distance}`;
  return `polygon:${join(area.corners.flatMap(({ lat, lon }) => [lat, lon]))}`;
}

/**
 * The engine reads a polygon on a flat map. When every corner lies within ±180, an edge longer than 180°
 * means the short way, across that meridian, so the corners are moved to make it so.
 */
function unwrap(corners: CoordinateJson[]): CoordinateJson[] {
  if (corners.some(({ lon }) => Math.abs(lon) > 180)) return corners;
  const start = corners[0]?.lon ?? 0;
  let previous = start;
  const moved = corners.map(({ lat, lon }) => {
    previous = lon + 360 * Math.round((previous - lon) / 360);
    return { lat, lon: previous };
  });
  // A ring that does not come back to its start never crossed: it is just wide.
  return Math.abs(previous - start) > 180 ? corners : moved;
}

export function toShape(area: Area): ShapeJson {
  if (area.type === 'polygon') return { type: 'Polygon', data: { coordinates: unwrap(area.corners) } };
  if (area.type === 'near') {
    return { type: 'CoordinateAndDistance', data: { coordinate: area.centre, distance: area.distance } };
  }
  const { south, west, north, east } = area;
  return {
    type: 'Square',
    data: { top_left: { lat: north, lon: west }, bottom_right: { lat: south, lon: east } },
  };
}

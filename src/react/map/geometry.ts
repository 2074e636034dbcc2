// Longitudes here are unwrapped: they go on past ±180, as a map does when it is panned round the world.
import type { Bounds, CoordinateJson } from '../../wire/types.js';

const EARTH_RADIUS = 6_371_008.8;
const RADIANS = Math.PI / 180;

/** The multiple of 360 that brings a longitude nearest to another. */
export const nearestTurn = (lon: number, target: number) => Math.round((target - lon) / 360) * 360;

/** The multiples of 360 by which a box can be shifted to touch a view. */
export function turnsWithin(box: Bounds, view: Bounds): number[] {
  if (box.north < view.south || box.south > view.north) return [];
  const first = Math.ceil((view.west - box.east) / 360);
  const last = Math.floor((view.east - box.west) / 360);
  return Array.from({ length: last - first + 1 }, (_, index) => (first + index) * 360);
}

export function boundsOf(points: readonly CoordinateJson[]): Bounds {
  const bounds = { south: Infinity, west: Infinity, north: -Infinity, east: -Infinity };
  for (const { lat, lon } of points) {
    bounds.south = Math.min(bounds.south, lat);
    bounds.north = Math.max(bounds.north, lat);
    bounds.west = Math.min(bounds.west, lon);
    bounds.east = Math.max(bounds.east, lon);
  }
  return bounds;
}

export function centreOf({ south, west, north, east }: Bounds): CoordinateJson {
  return { lat: (south + north) / 2, lon: (west + east) / 2 };
}

/** Takes the jumps at 180° out of a closed ring. One that goes round the world is closed through its pole. */
export function unwrapRing(points: readonly CoordinateJson[], pole?: 90 | -90): CoordinateJson[] {
  const ring: CoordinateJson[] = [];
  for (const { lat, lon } of points) ring.push({ lat, lon: lon + nearestTurn(lon, ring.at(-1)?.lon ?? lon) });
  const first = ring[0];
  const last = ring.at(-1);
  if (!first || !last || Math.abs(last.lon - first.lon) < 180) return ring;
  const lat = pole ?? Math.sign(first.lat) * 90;
  return [...ring, { lat, lon: last.lon }, { lat, lon: first.lon }];
}

/** Cuts the edges of a polygon evenly, until none spans more than `degrees` of `axis`. */
export function subdivide(
  corners: readonly CoordinateJson[],
  axis: 'lat' | 'lon',
  degrees: number,
): CoordinateJson[] {
  return corners.flatMap((from, index) => {
    const to = corners[index + 1] ?? corners[0] ?? from;
    const parts = Math.max(1, Math.ceil(Math.abs(to[axis] - from[axis]) / degrees));
    return Array.from({ length: parts }, (_, part) => ({
      lat: from.lat + ((to.lat - from.lat) * part) / parts,
      lon: from.lon + ((to.lon - from.lon) * part) / parts,
    }));
  });
}

export function metresBetween(a: CoordinateJson, b: CoordinateJson): number {
  const haversine =
    Math.sin(((b.lat - a.lat) * RADIANS) / 2) ** 2 +
    Math.cos(a.lat * RADIANS) * Math.cos(b.lat * RADIANS) * Math.sin(((b.lon - a.lon) * RADIANS) / 2) ** 2;
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

/** Where one arrives from `start`, on a bearing in degrees from north. */
export function travel(start: CoordinateJson, metres: number, bearing: number): CoordinateJson {
  const arc = Math.min(metres / EARTH_RADIUS, Math.PI);
  const [sinLat, cosLat] = [Math.sin(start.lat * RADIANS), Math.cos(start.lat * RADIANS)];
  const sinEnd = sinLat * Math.cos(arc) + cosLat * Math.sin(arc) * Math.cos(bearing * RADIANS);
  const turn = Math.atan2(
    Math.sin(bearing * RADIANS) * Math.sin(arc) * cosLat,
    Math.cos(arc) - sinLat * sinEnd,
  );
  return { lat: Math.asin(Math.max(-1, Math.min(1, sinEnd))) / RADIANS, lon: start.lon + turn / RADIANS };
}

/** The points at a distance from a centre. On a flat map a large circle is an egg, or covers a pole. */
export function circleAround(centre: CoordinateJson, metres: number): CoordinateJson[] {
  const poles = ([90, -90] as const).filter((lat) => metresBetween(centre, { lat, lon: 0 }) < metres);
  const start = poles[0] === -90 ? 180 : 0;
  const points = Array.from({ length: 121 }, (_, step) => travel(centre, metres, start + step * 3));
  const ring = unwrapRing(points, poles[0]);
  const shift = nearestTurn(centreOf(boundsOf(ring)).lon, centre.lon);
  return ring.map(({ lat, lon }) => ({ lat, lon: lon + shift }));
}

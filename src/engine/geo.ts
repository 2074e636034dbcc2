import type { CoordinateJson } from '../wire/types.js';

export const EARTH_RADIUS_KM = 6371.0088;
export const RADIANS = Math.PI / 180;

/** The same meridian, from -180 to 180. */
export function wrapLongitude(lon: number): number {
  return lon < -180 || lon > 180 ? lon - 360 * Math.round(lon / 360) : lon;
}

/** The haversine distance from an origin, as a function of the other point. */
export function distanceKmFrom(origin: CoordinateJson): (lat: number, lon: number) => number {
  const originCosine = Math.cos(origin.lat * RADIANS);
  return (lat, lon) => {
    const north = Math.sin(((lat - origin.lat) * RADIANS) / 2);
    const east = Math.sin(((lon - origin.lon) * RADIANS) / 2);
    const squaredHalfChord = north * north + originCosine * Math.cos(lat * RADIANS) * east * east;
    return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(squaredHalfChord)));
  };
}

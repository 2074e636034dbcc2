import { isObject, type Json, type JsonObject } from '../../wire/json.js';
import { checkNesting } from '../limits.js';
import type { Reading } from '../reading.js';
import { parseDegrees } from '../values/points.js';
import { flatten } from './flatten.js';

export function isFeature(value: JsonObject): boolean {
  const isNamed = typeof value.type === 'string' && value.type.trim().toLowerCase() === 'feature';
  if (isNamed) return 'geometry' in value || 'properties' in value;
  return isObject(value.geometry) && 'coordinates' in value.geometry && isObject(value.properties);
}

function toDegrees(value: Json | undefined): number {
  return (typeof value === 'object' || value === undefined ? undefined : parseDegrees(value)) ?? NaN;
}

/** A point as it is; for a line or an area, the middle of the box around it. */
function centreOf(geometry: Json | undefined, line: number): { lat: number; lon: number } | undefined {
  let [south, north, west, east] = [Infinity, -Infinity, Infinity, -Infinity];
  let firstLon: number | undefined;
  function visit(value: Json | undefined, depth: number): void {
    checkNesting(depth, line);
    if (isObject(value)) return visit(value.coordinates ?? value.geometries, depth + 1);
    if (!Array.isArray(value)) return;
    if (value.some((inner) => Array.isArray(inner) || isObject(inner)))
      return value.forEach((inner) => visit(inner, depth + 1));
    const [lon, lat] = [toDegrees(value[0]), toDegrees(value[1])];
    firstLon ??= lon;
    // Keeps a shape that crosses 180° in one piece.
    const nearLon = lon - 360 * Math.round((lon - firstLon) / 360);
    [south, north] = [Math.min(south, lat), Math.max(north, lat)];
    [west, east] = [Math.min(west, nearLon), Math.max(east, nearLon)];
  }
  visit(geometry, 2);
  const [lat, lon] = [(south + north) / 2, (west + east) / 2];
  if (Number.isNaN(lat + lon)) return undefined;
  return { lat, lon: west === east ? lon : lon - 360 * Math.round(lon / 360) };
}

export function addFeature(feature: JsonObject, line: number, reading: Reading): void {
  reading.format = 'GeoJSON';
  const centre = centreOf(feature.geometry, line);
  if (!centre && feature.geometry)
    reading.report(line, 'Its geometry has no valid coordinates, so the item is not on the map.');
  const properties = isObject(feature.properties) ? feature.properties : {};
  const place = centre && { latitude: centre.lat, longitude: centre.lon };
  reading.addRow(flatten({ ...properties, id: feature.id ?? properties.id, ...place }, line), line);
}

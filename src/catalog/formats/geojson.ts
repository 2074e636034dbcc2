import { isObject, type Json, type JsonObject } from '../../model/json.js';
import { checkNesting } from '../limits.js';
import type { Reading } from '../reading.js';
import { flatten } from './flatten.js';

export function isFeature(value: JsonObject): boolean {
  return value.type === 'Feature' && ('geometry' in value || 'properties' in value);
}

/** A point as it is; for a line or an area, the middle of the box around it. */
function centreOf(geometry: Json | undefined, line: number): { lat: number; lon: number } | undefined {
  let [south, north, west, east] = [Infinity, -Infinity, Infinity, -Infinity];
  let firstLon: number | undefined;
  function visit(value: Json | undefined, depth: number): void {
    checkNesting(depth, line);
    if (isObject(value)) return visit(value.coordinates ?? value.geometries, depth + 1);
    if (!Array.isArray(value)) return;
    if (typeof value[0] === 'object') return value.forEach((inner) => visit(inner, depth + 1));
    const [lon, lat] = [Number(value[0]), Number(value[1])];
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
  const properties = isObject(feature.properties) ? feature.properties : {};
  const place = centre && { latitude: centre.lat, longitude: centre.lon };
  reading.addRow(flatten({ ...properties, id: feature.id ?? properties.id, ...place }, line), line);
}

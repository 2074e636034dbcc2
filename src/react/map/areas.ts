// Making, measuring and editing the shopper's area.
import { KM_PER_UNIT, parseDistance } from '../../wire/quantity.js';
import type { Bounds, CoordinateJson } from '../../wire/types.js';
import { toShape, type Area } from '../../state/area.js';
import {
  boundsOf,
  centreOf,
  circleAround,
  metresBetween,
  nearestTurn,
  subdivide,
  travel,
} from './geometry.js';
import type { DistanceUnit } from './map-types.js';

export type Tool = Area['type'];

/** Five decimals are about a metre, and keep the URL short. */
const round = (degrees: number) => Number(degrees.toFixed(5));

const radiusOf = (distance: string) => parseDistance(distance) * 1000;

function formatRadius(metres: number, unit: DistanceUnit): string {
  return `${Number((Math.max(1, metres) / 1000 / KM_PER_UNIT[unit]).toPrecision(3))}${unit}`;
}

/** Brings points drawn on any copy of the world back to the first, together. */
function bringHome(points: readonly CoordinateJson[]): CoordinateJson[] {
  const shift = nearestTurn(centreOf(boundsOf(points)).lon, 0);
  return points.map(({ lat, lon }) => ({
    lat: round(Math.max(-90, Math.min(90, lat))),
    lon: round(lon + shift),
  }));
}

const cornersOf = ({ south, west, north, east }: Bounds): CoordinateJson[] => [
  { lat: north, lon: west },
  { lat: north, lon: east },
  { lat: south, lon: east },
  { lat: south, lon: west },
];

export function boxArea(bounds: Bounds): Area {
  const box = boundsOf(bringHome(cornersOf(bounds)));
  return { type: 'box', ...box, ...(box.east - box.west >= 360 && { west: -180, east: 180 }) };
}

function polygonArea(corners: readonly CoordinateJson[]): Area {
  // In a URL, an edge of over 180° means the short way round. One that was drawn means what it shows.
  return { type: 'polygon', corners: bringHome(subdivide(corners, 'lon', 179)) };
}

function nearArea(centre: CoordinateJson, distance: string): Area {
  return { type: 'near', centre: bringHome([centre])[0] ?? centre, distance };
}

/** The area that a tool makes of the points placed so far, once they are enough. */
export function drawArea(
  tool: Tool,
  points: readonly CoordinateJson[],
  unit: DistanceUnit,
): Area | undefined {
  const [first, second] = points;
  if (!first || !second) return undefined;
  if (tool === 'box') return boxArea(boundsOf(points));
  if (tool === 'near') return nearArea(first, formatRadius(metresBetween(first, second), unit));
  return points.length >= 3 ? polygonArea(points) : undefined;
}

/** The points that the shopper can drag: the corners, or a circle's centre and one point of its edge. */
export function handlesOf(area: Area): CoordinateJson[] {
  if (area.type === 'near') return [area.centre, travel(area.centre, radiusOf(area.distance), 90)];
  if (area.type === 'box') {
    const turns = Math.max(0, Math.ceil((area.west - area.east) / 360));
    return cornersOf({ ...area, east: area.east + turns * 360 });
  }
  const { data } = toShape(area);
  return 'coordinates' in data ? data.coordinates : area.corners;
}

/** The area's edge, true to what is filtered: a line that is straight in degrees bends on the map. */
export function outlineOf(area: Area): CoordinateJson[] {
  if (area.type === 'near') return circleAround(area.centre, radiusOf(area.distance));
  return subdivide(handlesOf(area), 'lat', 1);
}

export function moveHandle(area: Area, index: number, to: CoordinateJson, unit: DistanceUnit): Area {
  if (area.type === 'near') {
    if (index === 0) return nearArea(to, area.distance);
    return nearArea(area.centre, formatRadius(metresBetween(area.centre, to), unit));
  }
  const corners = handlesOf(area);
  if (area.type === 'box') return boxArea(boundsOf([to, corners[(index + 2) % 4] ?? to]));
  return polygonArea(corners.map((corner, other) => (other === index ? to : corner)));
}

/** Applies one movement to the whole area. A circle keeps its radius. */
export function moveArea(area: Area, move: (point: CoordinateJson) => CoordinateJson): Area {
  if (area.type === 'near') return nearArea(move(area.centre), area.distance);
  const corners = handlesOf(area).map(move);
  return area.type === 'box' ? boxArea(boundsOf(corners)) : polygonArea(corners);
}

import { MORE_LOCATIONS } from '../catalog/formats/algolia-records.js';
import { InvalidFormatError } from '../wire/errors.js';
import { number, refuse } from '../wire/readers.js';
import type {
  CoordinateJson,
  FilterJson,
  QueryJson,
  ResultJson,
  ShapeJson,
  SortJson,
} from '../wire/types.js';
import { anyOf } from './filters.js';
import type { Options } from './parameters.js';

/** An automatic radius reaches this many hits, so it is small where records are dense. */
const HITS_IN_RADIUS = 1000;

function toPoints(degrees: readonly number[], key: string): CoordinateJson[] {
  return Array.from({ length: degrees.length / 2 }, (_, at) => {
    const [lat, lon] = [degrees[2 * at]!, degrees[2 * at + 1]!];
    return Math.abs(lat) <= 90 ? { lat, lon } : refuse(`A latitude in ${key}`, 'from -90 to 90', lat);
  });
}

function toBoxes(degrees: number[]): ShapeJson[] {
  if (degrees.length % 4 !== 0 || degrees.length === 0)
    refuse('insideBoundingBox', 'four numbers for each box', degrees);
  const points = toPoints(degrees, 'insideBoundingBox');
  return Array.from({ length: points.length / 2 }, (_, at) => {
    const [a, b] = [points[2 * at]!, points[2 * at + 1]!];
    const top_left = { lat: Math.max(a.lat, b.lat), lon: Math.min(a.lon, b.lon) };
    const bottom_right = { lat: Math.min(a.lat, b.lat), lon: Math.max(a.lon, b.lon) };
    return { type: 'Square', data: { top_left, bottom_right } };
  });
}

function toPolygon(degrees: number[]): ShapeJson {
  if (degrees.length % 2 !== 0 || degrees.length < 6)
    refuse('insidePolygon', 'the lat,lng of 3 or more points', degrees);
  return { type: 'Polygon', data: { coordinates: toPoints(degrees, 'insidePolygon') } };
}

const inShape = (values: ShapeJson): FilterJson => ({
  filter_type: 'geo',
  values,
  locations: MORE_LOCATIONS,
});

export const within = (coordinate: CoordinateJson, metres: number): FilterJson =>
  inShape({ type: 'CoordinateAndDistance', data: { coordinate, distance: `${metres}m` } });

/** The centre of `aroundLatLng`, unless a box or a polygon overrides it. */
export function centreOf({
  aroundLatLng,
  insideBoundingBox,
  insidePolygon,
}: Options): CoordinateJson | undefined {
  if (aroundLatLng === '' || insideBoundingBox.length + insidePolygon.length > 0) return undefined;
  const parts = aroundLatLng.split(',');
  if (parts.length !== 2)
    throw new InvalidFormatError(`aroundLatLng must be "lat,lng", not "${aroundLatLng}".`);
  return toPoints(
    parts.map((part) => number(part, 'Each half of aroundLatLng')),
    'aroundLatLng',
  )[0];
}

/** The area that a search states, as no filter or one. */
export function areaFilters(options: Options): FilterJson[] {
  const { insideBoundingBox, insidePolygon, aroundRadius } = options;
  const shapes =
    insideBoundingBox.length > 0 ? insideBoundingBox.flatMap(toBoxes) : insidePolygon.map(toPolygon);
  if (shapes.length > 0) return [anyOf(shapes.map(inShape))];
  const centre = centreOf(options);
  return centre && typeof aroundRadius === 'number' ? [within(centre, aroundRadius)] : [];
}

export const byDistance = (coordinate: CoordinateJson): SortJson => ({
  type: 'distance',
  unit: 'm',
  coordinate,
  locations: MORE_LOCATIONS,
});

/** In metres. `ask` runs the search with some keys replaced. */
export async function automaticRadius(
  centre: CoordinateJson,
  { minimumAroundRadius }: Options,
  ask: (keys: QueryJson, filter: FilterJson) => Promise<ResultJson>,
): Promise<number> {
  const anywhere = inShape(toBoxes([-90, -180, 90, 180])[0]!);
  const hitAt = (offset: number) =>
    ask({ sort: [byDistance(centre)], offset, size: 1, fields: ['uuid'] }, anywhere);
  const first = await hitAt(HITS_IN_RADIUS - 1);
  const { items } =
    first.total_hits && first.total_hits < HITS_IN_RADIUS ? await hitAt(first.total_hits - 1) : first;
  return Math.max(minimumAroundRadius, Math.floor(items?.[0]?.distance ?? 0) + 1);
}

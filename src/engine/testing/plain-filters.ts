import type { CoordinateJson, FilterJson, ItemJson, ShapeJson } from '../../wire/types.js';
import { idOf, instantOf, numbersAt, valuesAt } from './plain-values.js';

export const [MUST_ALL, WITH_LEVELS, AT_LEAST_ONE, EXCLUDE] = [4, 5, 8, 16];
export const KILOMETRES_PER = { km: 1, mi: 1.609344, m: 0.001 };

const EARTH_RADIUS_KM = 6371.0088;
const DAY_MS = 86_400_000;
/** A shape may be drawn on another copy of the world. */
const WORLD_COPIES = [-1080, -720, -360, 0, 360, 720, 1080];

export function kilometresBetween(a: CoordinateJson, b: CoordinateJson): number {
  const radians = (degrees: number) => (degrees * Math.PI) / 180;
  const haversine = (degrees: number) => Math.sin(radians(degrees) / 2) ** 2;
  const sum =
    haversine(b.lat - a.lat) + Math.cos(radians(a.lat)) * Math.cos(radians(b.lat)) * haversine(b.lon - a.lon);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, sum)));
}

/** Counts the edges that pass north of the point. */
function isInPolygon(corners: CoordinateJson[], { lat, lon }: CoordinateJson): boolean {
  const above = corners.filter((from, index) => {
    const to = corners[(index + 1) % corners.length];
    if (from.lon <= lon === to.lon <= lon) return false;
    return from.lat + ((lon - from.lon) / (to.lon - from.lon)) * (to.lat - from.lat) > lat;
  });
  return above.length % 2 === 1;
}

function isInShape(shape: ShapeJson, point: CoordinateJson): boolean {
  if (shape.type === 'CoordinateAndDistance') {
    const { coordinate, distance } = shape.data;
    const unit = distance.replace(/^[\d.]+/, '') as keyof typeof KILOMETRES_PER;
    return kilometresBetween(coordinate, point) <= parseFloat(distance) * KILOMETRES_PER[unit];
  }
  const copies = WORLD_COPIES.map((shift) => ({ lat: point.lat, lon: point.lon + shift }));
  if (shape.type === 'Polygon') return copies.some((copy) => isInPolygon(shape.data.coordinates, copy));
  const { top_left: first, bottom_right: second } = shape.data;
  const [south, north] = [first.lat, second.lat].sort((a, b) => a - b);
  const east = second.lon < first.lon ? second.lon + 360 : second.lon;
  return copies.some(({ lat, lon }) => lat >= south && lat <= north && lon >= first.lon && lon <= east);
}

export function isInRange(item: ItemJson, field: string | undefined, range: string): boolean {
  const isInclusive = range.endsWith(']');
  const [from, to] = range.replace(/]$/, '').split('..');
  if (from === '' && to === '') return true;
  const bound = (text: string) => instantOf(text) ?? Number(text);
  function isUnderTop(value: number) {
    if (!isInclusive) return value < bound(to);
    return /^\d{4}-\d\d-\d\d$/.test(to) ? value < bound(to) + DAY_MS : value <= bound(to);
  }
  return numbersAt(item, field).some(
    (value) => (from === '' || value >= bound(from)) && (to === '' || isUnderTop(value)),
  );
}

export function passes(item: ItemJson, filter: FilterJson): boolean {
  const { field, values = [], application_type = AT_LEAST_ONE, filter_type = 'field' } = filter;
  if (filter.any_of?.length)
    return filter.any_of.some((member) => passes(item, member)) !== (application_type === EXCLUDE);
  const comparable = (text: string) => (filter.ignore_case ? text.toLowerCase() : text);
  if (!Array.isArray(values)) return item.coordinate !== undefined && isInShape(values, item.coordinate);
  if (values.length === 0) return true;
  const holds = (value: string) =>
    filter_type === 'field'
      ? valuesAt(item, field).map(idOf).map(comparable).includes(comparable(value))
      : isInRange(item, field, value);
  const wanted = values.map(String);
  if (application_type === EXCLUDE) return !wanted.some(holds);
  return application_type === AT_LEAST_ONE ? wanted.some(holds) : wanted.every(holds);
}

export const passesAll = (item: ItemJson, filters: FilterJson[]) =>
  filters.every((filter) => passes(item, filter));

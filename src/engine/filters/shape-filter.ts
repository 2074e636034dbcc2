import type { Shape } from '../../wire/read-filter.js';
import type { Bounds, CoordinateJson } from '../../wire/types.js';
import { ListsBuilder, type Docs } from '../arrays.js';
import { keepIn, listBits } from '../doc-bits.js';
import { distanceKmFrom, EARTH_RADIUS_KM, RADIANS, wrapLongitude } from '../geo.js';
import { borrow, shorten } from '../scratch.js';
import type { IndexView, StoreView } from '../index-view.js';
import { PlaceIndex } from './place-index.js';

/** Widens a box that only narrows the search, so that rounding never costs it a point. */
const MARGIN = 1e-9;
const MAX_BANDS = 256;
/** A polygon drawn over several copies of the world is tried on this many of them. */
const MAX_TURNS = 4;
/** Below this many items, testing each is quicker than asking the grid. */
const MIN_FOR_GRID = 2000;

/** The items of a list that are inside a shape, as a borrowed list. */
export function keepInShape(index: IndexView, shape: Shape, docs: Docs): Docs {
  const { store } = index;
  if (store.latitudes.length === 0) return docs.subarray(0, 0);
  const bounds =
    shape.kind === 'box'
      ? shape.bounds
      : shape.kind === 'circle'
        ? boundsOfCircle(shape.centre, shape.radiusKm)
        : boundsOf(shape.corners);
  const box = wrapBox(shape.kind === 'box' ? bounds : widen(bounds));
  const keepInside = (candidates: Uint32Array) => {
    const inBox = keepInBox(store, box, candidates);
    if (shape.kind === 'box') return inBox;
    if (shape.kind === 'circle') return shorten(inBox, keepInCircle(store, shape, inBox));
    return shorten(inBox, keepInPolygon(store, shape.corners, bounds, inBox));
  };
  if (docs.length < MIN_FOR_GRID) return keepInside(docs);

  const places = index.cache.getIfOftenWanted('places', () => new PlaceIndex(store));
  const bits = places?.find(box, outlineOf(shape, bounds), keepInside, docs.length >> 1);
  if (!bits) return keepInside(docs);
  return docs.length === store.docCount ? listBits(bits) : keepIn(docs, bits);
}

/** The corners of a shape with straight edges that stays clear of 180°. */
function outlineOf(
  shape: Shape,
  { south, west, north, east }: Bounds,
): readonly CoordinateJson[] | undefined {
  if (shape.kind === 'circle' || west <= -180 || east >= 180 || west > east) return undefined;
  if (shape.kind === 'polygon') return shape.corners;
  return [
    { lat: south, lon: west },
    { lat: south, lon: east },
    { lat: north, lon: east },
    { lat: north, lon: west },
  ];
}

function keepInCircle(
  { latitudes, longitudes }: StoreView,
  circle: Shape & { kind: 'circle' },
  docs: Docs,
): number {
  const distanceKm = distanceKmFrom(circle.centre);
  let count = 0;
  for (let index = 0; index < docs.length; index++) {
    const doc = docs[index]!;
    if (distanceKm(latitudes[doc]!, longitudes[doc]!) <= circle.radiusKm) docs[count++] = doc;
  }
  return count;
}

/** The same box between -180° and 180°. If it crosses that meridian, its west edge is the greater. */
export function wrapBox({ south, west, north, east }: Bounds): Bounds {
  if (east - west >= 360) return { south, west: -180, north, east: 180 };
  // 180° has two names. An edge on it is moved just across, so that the box takes both.
  const edge = (lon: number, across: number) => (Math.abs(lon) === 180 ? across : lon);
  return { south, west: edge(wrapLongitude(west), 180), north, east: edge(wrapLongitude(east), -180) };
}

function keepInBox(
  { latitudes, longitudes }: StoreView,
  { south, west, north, east }: Bounds,
  docs: Docs,
): Docs {
  const kept = borrow(docs.length);
  // A box across 180° takes what is east of its west edge or west of its east edge; any other needs both.
  const edgesNeeded = west > east ? 1 : 2;
  let count = 0;
  for (let index = 0; index < docs.length; index++) {
    const doc = docs[index]!;
    const lat = latitudes[doc]!;
    const lon = longitudes[doc]!;
    kept[count] = doc;
    count += +(lat >= south) & +(lat <= north) & +(+(lon >= west) + +(lon <= east) >= edgesNeeded);
  }
  return shorten(kept, count);
}

function widen({ south, west, north, east }: Bounds): Bounds {
  return { south: south - MARGIN, west: west - MARGIN, north: north + MARGIN, east: east + MARGIN };
}

export function boundsOf(corners: readonly CoordinateJson[]): Bounds {
  const lats = corners.map((corner) => corner.lat);
  const lons = corners.map((corner) => corner.lon);
  return {
    south: Math.min(...lats),
    north: Math.max(...lats),
    west: Math.min(...lons),
    east: Math.max(...lons),
  };
}

function boundsOfCircle({ lat, lon }: CoordinateJson, radiusKm: number): Bounds {
  const angle = radiusKm / EARTH_RADIUS_KM;
  const reach = angle / RADIANS;
  const holdsPole = Math.abs(lat) + reach >= 90;
  const spread = holdsPole ? 180 : Math.asin(Math.sin(angle) / Math.cos(lat * RADIANS)) / RADIANS;
  return { south: lat - reach, north: lat + reach, west: lon - spread, east: lon + spread };
}

/** Even-odd ray casting. Edges are filed by bands of latitude, so a point meets only those beside it. */
function keepInPolygon(
  store: StoreView,
  corners: readonly CoordinateJson[],
  bounds: Bounds,
  docs: Docs,
): number {
  const { south, north, west, east } = bounds;
  if (north === south) return 0;
  const bandCount = Math.min(MAX_BANDS, corners.length * 4);
  const bandsPerDegree = bandCount / (north - south);
  const bandOf = (lat: number) =>
    Math.max(0, Math.min(bandCount - 1, Math.floor((lat - south) * bandsPerDegree)));

  // Each edge takes four numbers: its two latitudes, its first longitude and its width.
  const bands = new ListsBuilder(new Float64Array(0));
  for (let band = 0; band < bandCount; band++) {
    corners.forEach((from, index) => {
      const to = corners.at(index - 1)!;
      if (band < bandOf(Math.min(from.lat, to.lat)) || band > bandOf(Math.max(from.lat, to.lat))) return;
      for (const number of [from.lat, to.lat, from.lon, to.lon - from.lon]) bands.add(number);
    });
    bands.close();
  }

  const { offsets, members: edges } = bands;
  const { latitudes, longitudes } = store;
  let count = 0;
  for (let index = 0; index < docs.length; index++) {
    const doc = docs[index]!;
    const lat = latitudes[doc]!;
    const band = bandOf(lat);
    let isInside = 0;
    let lon = longitudes[doc]!;
    if (lon < west || lon - 360 >= west) lon += 360 * Math.ceil((west - lon) / 360);
    for (let turns = 0; lon <= east && turns < MAX_TURNS; lon += 360, turns++) {
      let crossings = 0;
      for (let at = offsets[band]!; at < offsets[band + 1]!; at += 4) {
        const fromLat = edges[at]!;
        const toLat = edges[at + 1]!;
        const edgeLon = edges[at + 2]! + (edges[at + 3]! * (lat - fromLat)) / (toLat - fromLat);
        crossings ^= (+(fromLat > lat) ^ +(toLat > lat)) & +(lon < edgeLon);
      }
      isInside |= crossings;
    }
    docs[count] = doc;
    count += isInside;
  }
  return count;
}

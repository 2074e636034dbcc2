import { LIMITS } from '../../wire/limits.js';
import { composeUuid } from '../../wire/uuid.js';
import type { Bounds, ClusterValues, CounterJson, GridJson } from '../../wire/types.js';
import type { Docs } from '../arrays.js';
import { RADIANS, wrapLongitude } from '../geo.js';
import type { IndexView, StoreView } from '../index-view.js';
import type { Counted } from './counting.js';
import type { Tally } from './finish.js';

const MAX_CELLS = 2048;
const WORLD = 2 ** LIMITS.gridZoom;

const toCell = (share: number) => Math.max(0, Math.min(WORLD - 1, Math.floor(share * WORLD)));
export const columnOf = (lon: number) => toCell((lon + 180) / 360);
export const rowOf = (lat: number) =>
  toCell(0.5 - Math.atanh(Math.sin(Math.max(-90, Math.min(90, lat)) * RADIANS)) / (2 * Math.PI));

/** The smallest box around some items, across 180° if that is narrower. */
function extentOf({ latitudes, longitudes }: StoreView, docs: Docs): Bounds | null {
  const box = { south: Infinity, north: -Infinity, west: Infinity, east: -Infinity };
  let leastEastern = Infinity;
  let mostWestern = -Infinity;
  for (let index = 0; index < docs.length && docs[index]! < latitudes.length; index++) {
    const lat = latitudes[docs[index]!]!;
    const lon = longitudes[docs[index]!]!;
    if (lat < box.south) box.south = lat;
    if (lat > box.north) box.north = lat;
    if (lon < box.west) box.west = lon;
    if (lon > box.east) box.east = lon;
    if (lon >= 0 && lon < leastEastern) leastEastern = lon;
    if (lon < 0 && lon > mostWestern) mostWestern = lon;
  }
  return box.south > box.north ? null : narrowestBox(box, leastEastern, mostWestern);
}

/** @param leastEastern The longitude nearest to 0° on its eastern side; `mostWestern` is that on the other. */
export function narrowestBox(box: Bounds, leastEastern: number, mostWestern: number): Bounds {
  const acrossWidth = mostWestern + 360 - leastEastern;
  // A catalog that circles the globe keeps the usual view.
  const isNarrowerAcross = acrossWidth > 0 && acrossWidth < Math.min(box.east - box.west, 270);
  return isNarrowerAcross ? { ...box, west: leastEastern, east: mostWestern + 360 } : box;
}

/** The cells that a box touches, at the highest zoom up to the one asked for that keeps them few. */
export function windowOf({ south, west, north, east }: Bounds, zoom: number) {
  const isWholeWorld = east - west >= 360;
  const left = isWholeWorld ? 0 : columnOf(wrapLongitude(west));
  let right = isWholeWorld ? WORLD - 1 : columnOf(wrapLongitude(east));
  if (right < left) right += WORLD;
  const [top, bottom] = [rowOf(Math.max(south, north)), rowOf(Math.min(south, north))];
  for (let shift = LIMITS.gridZoom - zoom; ; shift++) {
    const worldWidth = WORLD >> shift;
    const width = Math.min(worldWidth, (right >> shift) - (left >> shift) + 1);
    const height = (bottom >> shift) - (top >> shift) + 1;
    if (width * height <= MAX_CELLS)
      return { shift, worldWidth, width, height, x: left >> shift, y: top >> shift };
  }
}

// The numbers kept per cell.
const [ITEMS, GROUPS, LAST_GROUP, FIRST_DOC, LAT_SUM, LON_SUM, SOUTH, NORTH, WEST, EAST] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9,
];
const STRIDE = 10;

function clustersOf(index: IndexView, counted: Counted, bounds: Bounds, zoom: number): CounterJson[] {
  const { latitudes, longitudes } = index.store;
  const rows = index.cache.get('grid rows', () => Uint32Array.from(latitudes, (lat) => rowOf(lat)));
  const { shift, worldWidth, width, height, x, y } = windowOf(bounds, zoom);
  const cells = new Float64Array(width * height * STRIDE);
  const groups = counted.groups?.of;
  const docs = counted.arranged;
  for (let position = 0; position < docs.length; position++) {
    const doc = docs[position]!;
    const lat = doc < latitudes.length ? latitudes[doc]! : NaN;
    if (Number.isNaN(lat)) continue;
    const lon = longitudes[doc]!;
    const column = ((columnOf(lon) >> shift) - x) & (worldWidth - 1);
    const row = (rows[doc]! >> shift) - y;
    if (column >= width || row < 0 || row >= height) continue;
    const at = (row * width + column) * STRIDE;
    const isFirst = cells[at + ITEMS]!++ === 0;
    const group = groups ? groups[doc]! : doc + 1;
    if (cells[at + LAST_GROUP] !== group) cells[at + GROUPS]!++;
    cells[at + LAST_GROUP] = group;
    cells[at + LAT_SUM]! += lat;
    cells[at + LON_SUM]! += lon;
    if (isFirst || doc < cells[at + FIRST_DOC]!) cells[at + FIRST_DOC] = doc;
    if (isFirst || lat < cells[at + SOUTH]!) cells[at + SOUTH] = lat;
    if (isFirst || lat > cells[at + NORTH]!) cells[at + NORTH] = lat;
    if (isFirst || lon < cells[at + WEST]!) cells[at + WEST] = lon;
    if (isFirst || lon > cells[at + EAST]!) cells[at + EAST] = lon;
  }

  const counters: CounterJson[] = [];
  for (let cell = 0; cell < width * height; cell++) {
    const read = (offset: number) => cells[cell * STRIDE + offset]!;
    if (read(ITEMS) === 0) continue;
    const values: ClusterValues = {
      id: `${LIMITS.gridZoom - shift}/${(x + (cell % width)) % worldWidth}/${y + Math.floor(cell / width)}`,
      lat: read(LAT_SUM) / read(ITEMS),
      lon: read(LON_SUM) / read(ITEMS),
      south: read(SOUTH),
      west: read(WEST),
      north: read(NORTH),
      east: read(EAST),
      item: composeUuid(index.store.uuidOf(read(FIRST_DOC))),
    };
    counters.push({ values, n: read(GROUPS) });
  }
  return counters;
}

export function tallyGrid({ zoom, bounds }: GridJson, index: IndexView, counted: Counted): Tally {
  const extent = counted.remember('extent', () => extentOf(index.store, counted.docs));
  const counters = extent ? clustersOf(index, counted, bounds ?? extent, zoom) : [];
  return { total: counted.size, counters, metadata: { bounds: extent && { ...extent } } };
}

// What a peer lacks, done by hand: one pass over its matches, with nothing allocated per row.
import { FACET_SIZE, PAGE_SIZE } from '../workload.mjs';

function boxAround(corners) {
  const [lats, lons] = [corners.map(({ lat }) => lat), corners.map(({ lon }) => lon)];
  return {
    south: Math.min(...lats),
    north: Math.max(...lats),
    west: Math.min(...lons),
    east: Math.max(...lons),
  };
}

function isInPolygon(corners, lat, lon) {
  let isInside = false;
  for (let i = 0, j = corners.length - 1; i < corners.length; j = i++) {
    const a = corners[i];
    const b = corners[j];
    if (a.lat > lat !== b.lat > lat && lon < a.lon + ((b.lon - a.lon) * (lat - a.lat)) / (b.lat - a.lat)) {
      isInside = !isInside;
    }
  }
  return isInside;
}

/** A test of whether a row lies in the request's shape, or nothing when it has none. */
export function areaTest({ box, polygon }) {
  if (!box && !polygon) return undefined;
  const { south, north, west, east } = box ?? boxAround(polygon);
  return ({ lat, lon }) =>
    lat >= south &&
    lat <= north &&
    lon >= west &&
    lon <= east &&
    (!polygon || isInPolygon(polygon, lat, lon));
}

export function hasAny(held, wanted) {
  if (!Array.isArray(held)) return wanted.includes(held);
  for (let i = 0; i < held.length; i++) if (wanted.includes(held[i])) return true;
  return false;
}

/** Makes equal facet values one string, which saves memory and lets a Map compare them by address. */
export function shareValues(rows, { facets }) {
  const shared = new Map();
  const share = (value) => shared.get(value) ?? shared.set(value, value).get(value);
  for (const row of rows) {
    for (const field of facets)
      row[field] = Array.isArray(row[field]) ? row[field].map(share) : share(row[field]);
  }
  return rows;
}

function increment(counters, value) {
  const counter = counters.get(value);
  if (counter) counter[1]++;
  else counters.set(value, [value, 1]);
}

function count(counters, held) {
  if (Array.isArray(held)) for (let i = 0; i < held.length; i++) increment(counters, held[i]);
  else increment(counters, held);
}

/** Keeps the `limit` entries with the lowest keys, without sorting the rest. */
function createShortlist(limit) {
  const entries = [];
  const keys = [];
  function offer(entry, key) {
    if (keys.length === limit && key >= keys[limit - 1]) return;
    let at = Math.min(keys.length, limit - 1);
    for (; at > 0 && keys[at - 1] > key; at--) {
      keys[at] = keys[at - 1];
      entries[at] = entries[at - 1];
    }
    keys[at] = key;
    entries[at] = entry;
  }
  return { entries, offer };
}

export function topCounters(counters) {
  const shortlist = createShortlist(FACET_SIZE);
  for (const counter of counters) shortlist.offer(counter, -counter[1]);
  return shortlist.entries;
}

/** Filters, counts and sorts `matches`, which are rows in order of relevance. */
export function refine(schema, matches, request) {
  const { facets, number } = schema;
  const counters = facets.map(() => new Map());
  const ticked = Object.entries(request.filters ?? {}).map(([field, values]) => ({
    field,
    values,
    counters: counters[facets.indexOf(field)],
  }));
  const isInArea = areaTest(request);
  const [low, high] = request.range ?? [-Infinity, Infinity];
  const direction = { asc: 1, desc: -1 }[request.order] ?? 0;
  const shortlist = createShortlist(request.page * PAGE_SIZE);
  let [total, min, max] = [0, Infinity, -Infinity];

  for (let i = 0; i < matches.length; i++) {
    const row = matches[i];
    if (isInArea && !isInArea(row)) continue;
    let failures = 0;
    let failed;
    for (let f = 0; f < ticked.length && failures < 2; f++) {
      if (hasAny(row[ticked[f].field], ticked[f].values)) continue;
      failed = ticked[f];
      failures++;
    }
    if (failures > 1) continue;
    const value = row[number];
    if (!failed) {
      if (value < min) min = value;
      if (value > max) max = value;
    }
    if (value < low || value > high) continue;
    if (failed) {
      // A row that fails one facet alone still counts in that facet.
      count(failed.counters, row[failed.field]);
      continue;
    }
    for (let f = 0; f < facets.length; f++) count(counters[f], row[facets[f]]);
    shortlist.offer(row, direction * value);
    total++;
  }

  return {
    total,
    hits: shortlist.entries.slice((request.page - 1) * PAGE_SIZE),
    facets: Object.fromEntries(facets.map((field, f) => [field, topCounters(counters[f].values())])),
    bounds: min <= max ? [min, max] : [null, null],
  };
}

/** The least and greatest number among rows, for peers that count facets themselves. */
export function boundsOf(rows, field) {
  let [min, max] = [Infinity, -Infinity];
  for (let i = 0; i < rows.length; i++) {
    const value = rows[i][field];
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return min <= max ? [min, max] : [null, null];
}

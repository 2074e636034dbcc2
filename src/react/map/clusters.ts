import type { Bounds, CoordinateJson } from '../../wire/types.js';
import { nearestTurn } from './geometry.js';
import type { MapCluster } from './map-types.js';

interface Pixel {
  x: number;
  y: number;
}

/** The width of a cluster's marker in pixels. */
export function markerSize(count: number): number {
  return count === 1 ? 24 : Math.round(26 + 4 * Math.min(5, Math.log10(count)));
}

/** The room, in pixels, that a marker likes to have around it. */
const BREATHING_ROOM = 5;

type Project = (point: CoordinateJson) => Pixel;

/** Joins the clusters whose markers would touch, each into the nearest larger one. */
export function mergeClusters(clusters: readonly MapCluster[], project: Project): MapCluster[] {
  let merged = mergeOnce([...clusters], project, BREATHING_ROOM);
  // A cluster that grows or shifts may come to touch another. To ask for room again would snowball.
  for (let before = clusters.length; merged.length < before;) {
    before = merged.length;
    merged = mergeOnce(merged, project, 0);
  }
  return merged;
}

function mergeOnce(clusters: MapCluster[], project: Project, room: number): MapCluster[] {
  const placed: (Pixel & { cluster: MapCluster; reach: number })[] = [];
  for (const cluster of clusters.sort((a, b) => b.count - a.count)) {
    const { x, y } = project(cluster);
    // A lone item is a dot, smaller than its marker.
    const reach = cluster.count === 1 ? 7 : markerSize(cluster.count) / 2 + room;
    let host;
    let nearest = Infinity;
    for (const other of placed) {
      const squared = (other.x - x) ** 2 + (other.y - y) ** 2;
      if (squared < Math.min(nearest, (other.reach + reach) ** 2)) [host, nearest] = [other, squared];
    }
    if (host) host.cluster = join(host.cluster, cluster);
    else placed.push({ x, y, cluster, reach });
  }
  return placed.map(({ cluster }) => cluster);
}

function join(a: MapCluster, b: MapCluster): MapCluster {
  const count = a.count + b.count;
  const mean = (key: 'lat' | 'lon') => a[key] + ((b[key] - a[key]) * b.count) / count;
  const bounds: Bounds = {
    south: Math.min(a.bounds.south, b.bounds.south),
    west: Math.min(a.bounds.west, b.bounds.west),
    north: Math.max(a.bounds.north, b.bounds.north),
    east: Math.max(a.bounds.east, b.bounds.east),
  };
  return { lat: mean('lat'), lon: mean('lon'), count, bounds };
}

/** The cluster in the copy of the world that is nearest to a longitude. */
export function moveNear(cluster: MapCluster, lon: number): MapCluster {
  const shift = nearestTurn(cluster.lon, lon);
  const { west, east } = cluster.bounds;
  return {
    ...cluster,
    lon: cluster.lon + shift,
    bounds: { ...cluster.bounds, west: west + shift, east: east + shift },
  };
}

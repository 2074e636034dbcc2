import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import type { Bounds, CoordinateJson } from '../../../wire/types.js';
import { boundsOf, unwrapRing } from '../geometry.js';

/** A country, or one of its islands: its border, then any holes. */
export interface Outline {
  rings: CoordinateJson[][];
  bounds: Bounds;
}

/** Natural Earth's countries (public domain). As text they parse faster, and need no types. */
const ATLASES = {
  coarse: () => import('world-atlas/countries-110m.json?raw'),
  fine: () => import('world-atlas/countries-50m.json?raw'),
};

export type Detail = keyof typeof ATLASES;

export async function loadOutlines(detail: Detail): Promise<Outline[]> {
  const { default: text } = await ATLASES[detail]();
  const world = JSON.parse(text) as Topology<{ countries: GeometryCollection }>;
  return feature(world, world.objects.countries)
    .features.flatMap(({ geometry }) => {
      if (geometry.type === 'Polygon') return [geometry.coordinates];
      return geometry.type === 'MultiPolygon' ? geometry.coordinates : [];
    })
    .map((polygon) => {
      const rings = polygon.map((ring) => unwrapRing(ring.map(([lon = 0, lat = 0]) => ({ lat, lon }))));
      return { rings, bounds: boundsOf(rings.flat()) };
    });
}

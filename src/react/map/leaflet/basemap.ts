import { escapeHtml } from '../../../wire/escape.js';
import { turnsWithin } from '../geometry.js';
import type { MapTiles } from '../map-types.js';
import { fromLatLngBounds, L } from './leaflet.js';
import { loadOutlines, type Detail, type Outline } from './outlines.js';

const FINE_FROM_ZOOM = 4.5;
/** Closer than this the coast would be kilometres off, so a plain grid takes its place. */
const GRID_FROM_ZOOM = 10;

export function createTileLayer({ url, attribution, maxZoom }: MapTiles): L.Layer {
  return L.tileLayer(url, { attribution: escapeHtml(attribution), maxNativeZoom: maxZoom });
}

/** Country outlines, which come with the package. Only those near the view are drawn. */
export function createOutlineLayer(map: L.Map): L.Layer {
  const grid = L.gridLayer({ className: 'aisle-map-grid', minZoom: GRID_FROM_ZOOM });
  const renderer = L.svg({ pane: 'tilePane', padding: 0.5 });
  const group = L.layerGroup([grid]);
  const atlases = new Map<Detail, Outline[] | undefined>();
  let drawn = new Map<string, L.Polygon>();

  function request(detail: Detail) {
    if (atlases.has(detail)) return;
    atlases.set(detail, undefined);
    loadOutlines(detail).then(
      (outlines) => {
        atlases.set(detail, outlines);
        if (map.hasLayer(group)) draw();
      },
      // The map works without them, and the next move tries again.
      () => atlases.delete(detail),
    );
  }

  function* listVisible() {
    const wanted: Detail = map.getZoom() < FINE_FROM_ZOOM ? 'coarse' : 'fine';
    request(wanted);
    const detail = [wanted, ...atlases.keys()].find((candidate) => atlases.get(candidate)) ?? wanted;
    const view = fromLatLngBounds(map.getBounds().pad(0.5));
    for (const [index, outline] of (atlases.get(detail) ?? []).entries()) {
      for (const shift of turnsWithin(outline.bounds, view)) {
        yield { key: `${detail} ${index} ${shift}`, outline, shift };
      }
    }
  }

  function createPolygon({ rings }: Outline, shift: number) {
    const points = rings.map((ring) => ring.map(({ lat, lon }) => L.latLng(lat, lon + shift)));
    return L.polygon(points, { renderer, className: 'aisle-map-land', interactive: false }).addTo(group);
  }

  function draw() {
    const isGrid = map.getZoom() >= GRID_FROM_ZOOM;
    const next = new Map<string, L.Polygon>();
    for (const { key, outline, shift } of isGrid ? [] : listVisible()) {
      next.set(key, drawn.get(key) ?? createPolygon(outline, shift));
    }
    for (const [key, polygon] of drawn) if (!next.has(key)) group.removeLayer(polygon);
    drawn = next;
    map.getContainer().toggleAttribute('data-inland', isGrid);
  }

  group.on('add', () => {
    map.on('moveend', draw);
    draw();
  });
  group.on('remove', () => {
    map.off('moveend', draw);
    map.getContainer().removeAttribute('data-inland');
  });
  return group;
}

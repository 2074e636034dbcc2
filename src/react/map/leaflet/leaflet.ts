// Leaflet's main build sets `window.L`, and so would replace a host page's own copy. This one does not.
import * as L from 'leaflet/dist/leaflet-src.esm.js';
import type { Bounds, CoordinateJson } from '../../../wire/types.js';

export { L };

export const toLatLng = ({ lat, lon }: CoordinateJson) => L.latLng(lat, lon);

export const fromLatLng = ({ lat, lng }: L.LatLng): CoordinateJson => ({ lat, lon: lng });

export const toLatLngBounds = ({ south, west, north, east }: Bounds) =>
  L.latLngBounds([south, west], [north, east]);

export function fromLatLngBounds(bounds: L.LatLngBounds): Bounds {
  return {
    south: bounds.getSouth(),
    west: bounds.getWest(),
    north: bounds.getNorth(),
    east: bounds.getEast(),
  };
}

/** A marker's icon: a square of `size` pixels that the stylesheet draws. */
export function boxIcon(className: string, size: number, { text = '', raised = 0 } = {}): L.DivIcon {
  const html = Object.assign(document.createElement('span'), { className, textContent: text });
  const iconAnchor = L.point(size / 2, size / 2 + raised);
  return L.divIcon({ className: 'aisle-map-marker', html, iconSize: [size, size], iconAnchor });
}

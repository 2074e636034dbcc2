import type { CoordinateJson } from '../../../wire/types.js';
import type { Area } from '../../../state/area.js';
import { drawArea, outlineOf, type Tool } from '../areas.js';
import { boundsOf, centreOf, nearestTurn } from '../geometry.js';
import type { DistanceUnit } from '../map-types.js';
import { boxIcon, fromLatLng, L, toLatLng } from './leaflet.js';

export interface SketchOptions {
  tool: Tool;
  unit: DistanceUnit;
  /** Told how many points have been placed. */
  onProgress(count: number): void;
  onFinish(area: Area): void;
}

/** A pointer that strays no further than this, in pixels, has tapped. How long it took does not matter. */
const TAP_SLOP = 8;

/** One shape being drawn: by dragging, by tapping its points, or by pressing Enter at each. */
export class Sketch {
  readonly #map: L.Map;
  readonly #options: SketchOptions;
  readonly #listeners = new AbortController();
  readonly #preview = L.polygon([], { className: 'aisle-map-sketch', interactive: false, smoothFactor: 0.2 });
  readonly #dots = L.layerGroup();
  #points: CoordinateJson[] = [];
  #press?: { pointerId: number; at: L.Point; point: CoordinateJson; hasStrayed: boolean };

  constructor(map: L.Map, options: SketchOptions) {
    this.#map = map;
    this.#options = options;
    this.#preview.addTo(map);
    this.#dots.addTo(map);
    map.doubleClickZoom.disable();
    map.boxZoom.disable();
    // Between a polygon's corners the map can still be moved.
    if (options.tool !== 'polygon') map.dragging.disable();

    const container = map.getContainer();
    const { signal } = this.#listeners;
    container.addEventListener('pointerdown', (event) => this.#onDown(event), { signal });
    container.addEventListener('pointermove', (event) => this.#onMove(event), { signal });
    container.addEventListener('pointerup', (event) => this.#onUp(event), { signal });
    container.addEventListener('pointercancel', () => this.#abandonPress(), { signal });
    // A long press would open a menu, and lose the tap.
    container.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
    map.on('move', this.#followCentre);
  }

  /** Places a point. Only a precise pointer closes a polygon at its first corner: a finger may just be near. */
  place(point: CoordinateJson, { mayClose = true } = {}): void {
    const isAt = (other?: CoordinateJson) =>
      other && this.#toPixel(other).distanceTo(this.#toPixel(point)) < TAP_SLOP;
    if (isAt(this.#points.at(-1))) return;
    if (mayClose && this.#points.length >= 3 && isAt(this.#points[0])) return this.finish();
    this.#setPoints([...this.#points, point]);
    if (this.#options.tool !== 'polygon') this.finish();
  }

  undo(): void {
    this.#setPoints(this.#points.slice(0, -1));
  }

  /** Does nothing while the points are too few. */
  finish(): void {
    const area = drawArea(this.#options.tool, this.#points, this.#options.unit);
    if (area) this.#options.onFinish(area);
  }

  remove(): void {
    this.#listeners.abort();
    this.#preview.remove();
    this.#dots.remove();
    const map = this.#map.off('move', this.#followCentre);
    for (const handler of [map.doubleClickZoom, map.boxZoom, map.dragging]) handler.enable();
  }

  #onDown(event: PointerEvent): void {
    // A second finger is a pinch.
    if (!event.isPrimary) return this.#abandonPress();
    if (event.button !== 0) return;
    const at = this.#map.mouseEventToContainerPoint(event);
    this.#press = { pointerId: event.pointerId, at, point: this.#toPoint(event), hasStrayed: false };
    this.#map.getContainer().setPointerCapture(event.pointerId);
  }

  #onMove(event: PointerEvent): void {
    const press = this.#press;
    if (!press)
      return event.pointerType === 'touch' ? undefined : this.#show([...this.#points, this.#toPoint(event)]);
    if (press.pointerId !== event.pointerId) return;
    press.hasStrayed ||= this.#map.mouseEventToContainerPoint(event).distanceTo(press.at) > TAP_SLOP;
    if (press.hasStrayed && this.#options.tool !== 'polygon') this.#show([press.point, this.#toPoint(event)]);
  }

  #onUp(event: PointerEvent): void {
    const press = this.#press;
    if (press?.pointerId !== event.pointerId) return;
    this.#onMove(event);
    this.#press = undefined;
    if (!press.hasStrayed) return this.place(press.point, { mayClose: event.pointerType === 'mouse' });
    if (this.#options.tool === 'polygon') return;
    this.#setPoints([press.point]);
    this.place(this.#toPoint(event));
  }

  #abandonPress(): void {
    this.#press = undefined;
    this.#show(this.#points);
  }

  /** By keyboard, the next point is the centre of the map. */
  readonly #followCentre = () => {
    if (!this.#map.getContainer().matches(':focus-visible')) return;
    this.#show([...this.#points, fromLatLng(this.#map.getCenter())]);
  };

  #setPoints(points: CoordinateJson[]): void {
    this.#points = points;
    this.#dots.clearLayers();
    for (const point of points) {
      const icon = boxIcon('aisle-map-corner', 28);
      L.marker(toLatLng(point), { icon, interactive: false, keyboard: false }).addTo(this.#dots);
    }
    this.#show(points);
    this.#options.onProgress(points.length);
  }

  #show(points: CoordinateJson[]): void {
    const area = drawArea(this.#options.tool, points, this.#options.unit);
    const outline = area ? outlineOf(area) : points;
    const shift = area ? nearestTurn(centreOf(boundsOf(outline)).lon, centreOf(boundsOf(points)).lon) : 0;
    this.#preview.setLatLngs(outline.map(({ lat, lon }) => L.latLng(lat, lon + shift)));
  }

  #toPoint(event: PointerEvent): CoordinateJson {
    return fromLatLng(this.#map.mouseEventToLatLng(event));
  }

  #toPixel(point: CoordinateJson): L.Point {
    return this.#map.latLngToContainerPoint(toLatLng(point));
  }
}

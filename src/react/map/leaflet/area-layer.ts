import type { CoordinateJson } from '../../../wire/types.js';
import type { Area } from '../../../state/area.js';
import { handlesOf, moveArea, moveHandle, outlineOf } from '../areas.js';
import { boundsOf, centreOf, nearestTurn } from '../geometry.js';
import type { DistanceUnit } from '../map-types.js';
import { boxIcon, fromLatLng, L, toLatLng } from './leaflet.js';

export interface AreaOptions {
  isEditable: boolean;
  unit: DistanceUnit;
  /** Names a handle by its place in `handlesOf`, or with no place the grip that moves the whole area. */
  nameHandle(index?: number): string;
}

const ARROWS = new Map<string, L.PointTuple>([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
]);
/** A polygon with more corners came from a link, not from a hand. */
const MAX_HANDLES = 200;
const GRIP = 'grip';
type HandleKey = number | typeof GRIP;

/** The shopper's area, with handles that adjust it by pointer or arrow keys. */
export class AreaLayer {
  readonly #map: L.Map;
  readonly #onChange: (area: Area, isNudge: boolean) => void;
  readonly #shape = L.polygon([], { className: 'aisle-map-area', interactive: false, smoothFactor: 0.2 });
  readonly #handles = new Map<HandleKey, L.Marker>();
  #area?: Area;
  #options?: AreaOptions;
  /** How far the copy of the world that the area is drawn on lies from the first, in degrees. */
  #shift = 0;
  #dragged?: L.Marker;

  constructor(map: L.Map, onChange: (area: Area, isNudge: boolean) => void) {
    this.#map = map;
    this.#onChange = onChange;
    map.on('moveend', () => this.#draw(this.#area));
  }

  show(area: Area | undefined, options: AreaOptions): void {
    this.#area = area;
    this.#options = options;
    this.#draw(area);
  }

  #draw(area: Area | undefined): void {
    const outline = area ? outlineOf(area) : [];
    const shift = area ? nearestTurn(centreOf(boundsOf(outline)).lon, this.#map.getCenter().lng) : 0;
    const place = ({ lat, lon }: CoordinateJson) => L.latLng(lat, lon + shift);
    if (!this.#dragged) this.#shift = shift;
    if (area) this.#shape.setLatLngs(outline.map(place)).addTo(this.#map);
    else this.#shape.remove();

    const points = area ? this.#listHandles(area) : new Map<HandleKey, CoordinateJson>();
    for (const [key, handle] of this.#handles) {
      if (points.has(key)) continue;
      handle.remove();
      this.#handles.delete(key);
    }
    // Handles are moved, not made anew, so that the one with the focus keeps it.
    for (const [key, point] of points) {
      const handle = this.#handles.get(key) ?? this.#createHandle(key);
      if (handle !== this.#dragged) handle.setLatLng(place(point));
      const name = this.#options?.nameHandle(key === GRIP ? undefined : key) ?? '';
      for (const attribute of ['aria-label', 'title']) handle.getElement()?.setAttribute(attribute, name);
    }
  }

  #listHandles(area: Area): Map<HandleKey, CoordinateJson> {
    const points = handlesOf(area);
    const isEditable = this.#options?.isEditable && points.length <= MAX_HANDLES;
    const handles = new Map<HandleKey, CoordinateJson>(isEditable ? points.entries() : []);
    // A circle moves by its centre.
    if (isEditable && area.type !== 'near') {
      const bounds = boundsOf(points);
      handles.set(GRIP, { lat: bounds.north, lon: centreOf(bounds).lon });
    }
    return handles;
  }

  #createHandle(key: HandleKey): L.Marker {
    const icon =
      key === GRIP ? boxIcon('aisle-map-grip', 28, { raised: 20 }) : boxIcon('aisle-map-handle', 28);
    const handle = L.marker([0, 0], { icon, draggable: true }).addTo(this.#map);
    this.#handles.set(key, handle);
    let start = handle.getLatLng();

    const commit = (area: Area | undefined, isNudge: boolean) => {
      this.#dragged = undefined;
      this.#area = area;
      this.#draw(area);
      if (area) this.#onChange(area, isNudge);
    };
    let wasNudged = false;

    return handle.on({
      dragstart: () => {
        this.#dragged = handle;
        start = handle.getLatLng();
      },
      drag: () => this.#draw(this.#adjust(key, start, handle.getLatLng())),
      dragend: () => commit(this.#adjust(key, start, handle.getLatLng()), false),
      keydown: ({ originalEvent: event }) => {
        const direction = ARROWS.get(event.key);
        if (!direction) return;
        event.preventDefault();
        const from = handle.getLatLng();
        const step = L.point(direction).multiplyBy(event.shiftKey ? 50 : 10);
        // A run of nudges is one step in the history.
        commit(this.#adjust(key, from, this.#map.unproject(this.#map.project(from).add(step))), wasNudged);
        if (!wasNudged)
          handle.getElement()?.addEventListener('blur', () => (wasNudged = false), { once: true });
        wasNudged = true;
      },
    });
  }

  #adjust(key: HandleKey, from: L.LatLng, to: L.LatLng): Area | undefined {
    const map = this.#map;
    if (!this.#area || !this.#options) return undefined;
    if (key !== GRIP) {
      return moveHandle(this.#area, key, { lat: to.lat, lon: to.lng - this.#shift }, this.#options.unit);
    }
    // In pixels, so that the shape looks the same wherever it goes.
    const offset = map.project(to).subtract(map.project(from));
    return moveArea(this.#area, (point) =>
      fromLatLng(map.unproject(map.project(toLatLng(point)).add(offset))),
    );
  }
}

// The root of the lazy chunk: everything that touches Leaflet is reached from here.
import type { Bounds, CoordinateJson } from '../../../wire/types.js';
import type { Area } from '../../../state/area.js';
import { outlineOf } from '../areas.js';
import { boundsOf, centreOf, nearestTurn } from '../geometry.js';
import type { MapCluster, MapTiles, MapViewport } from '../map-types.js';
import { AreaLayer } from './area-layer.js';
import { ensureStyles } from './bare-styles.js';
import { createOutlineLayer, createTileLayer } from './basemap.js';
import { ClusterLayer } from './cluster-layer.js';
import { fromLatLng, fromLatLngBounds, L, toLatLng, toLatLngBounds } from './leaflet.js';
import { Sketch, type SketchOptions } from './sketch.js';

/** A cluster that cannot be opened by zooming, and where it is as fractions of the map's size. */
export interface PickedCluster {
  cluster: MapCluster;
  x: number;
  y: number;
}

export interface MapEvents {
  /** The shopper has moved the map. */
  onMove(viewport: MapViewport): void;
  /** The map has fitted itself, with no viewport, or changed size around one that the shopper chose. */
  onSettle(viewport: MapViewport | undefined): void;
  onAdjust(area: Area, isNudge: boolean): void;
  onPick(picked: PickedCluster | undefined): void;
  onHover(cluster: MapCluster | undefined): void;
}

const MAX_ZOOM = 18;
const FIT_PADDING = 32;
/** Keeps the northernmost markers clear of "Search as I move". */
const FIT_PADDING_TOP = 60;
/** How near to the crosshair, in pixels, a marker must be for Enter to pick it. */
const KEYBOARD_REACH = 60;

export class MapView {
  readonly clusters: ClusterLayer;
  readonly area: AreaLayer;
  readonly #map: L.Map;
  readonly #events: MapEvents;
  readonly #listeners = new AbortController();
  readonly #resizes?: ResizeObserver;
  readonly #isAnimated = !window.matchMedia?.('(prefers-reduced-motion: reduce)').matches;
  #basemap?: L.Layer;
  #scale?: L.Control;
  #sketch?: Sketch;
  /** What the map is fitted to, until the shopper moves it. */
  #fitted?: Bounds;
  #hasMoved = false;
  #isMovingItself = false;

  constructor(container: HTMLElement, events: MapEvents) {
    this.#events = events;
    ensureStyles(container);
    const map = (this.#map = L.map(container, {
      center: [25, 10],
      zoom: 1,
      minZoom: 0,
      maxZoom: MAX_ZOOM,
      zoomControl: false,
      trackResize: false,
      tapHold: false,
      zoomAnimation: this.#isAnimated,
      fadeAnimation: this.#isAnimated,
      inertia: this.#isAnimated,
    }));
    map.attributionControl.setPrefix(false);
    // Leaflet rounds to whole pixels here, which makes a circle's edge wobble.
    map.latLngToLayerPoint = (point) => map.project(point).subtract(map.getPixelOrigin());
    this.clusters = new ClusterLayer(map, {
      onPick: (cluster) => this.#open(cluster),
      onHover: (cluster) => events.onHover(cluster),
    });
    this.area = new AreaLayer(map, (area, isNudge) => events.onAdjust(area, isNudge));

    map.on('movestart click', () => events.onPick(undefined));
    map.on('moveend', () => {
      if (this.#isMovingItself) return;
      this.#hasMoved = true;
      events.onMove(this.getViewport());
    });

    const { signal } = this.#listeners;
    container.addEventListener('keydown', (event) => this.#onKey(event), { signal });
    // The wheel scrolls the page past the map, until the shopper has clicked into it.
    const guardWheel = (event: WheelEvent) => {
      if (!event.ctrlKey && !container.matches(':focus-within')) event.stopImmediatePropagation();
    };
    container.addEventListener('wheel', guardWheel, { signal, capture: true, passive: true });
    if (typeof ResizeObserver === 'undefined') return;
    this.#resizes = new ResizeObserver(() => this.#onResize());
    this.#resizes.observe(container);
  }

  setBasemap(tiles: MapTiles | undefined): void {
    const map = this.#map;
    this.#basemap?.remove();
    // Tiles blur between whole levels; outlines can fit the results closely.
    map.options.zoomSnap = tiles ? 1 : 0;
    this.#basemap = (tiles ? createTileLayer(tiles) : createOutlineLayer(map)).addTo(map);
  }

  setScale(isMetric: boolean): void {
    this.#scale?.remove();
    this.#scale = L.control.scale({ metric: isMetric, imperial: !isMetric }).addTo(this.#map);
  }

  /** The view, less a margin in pixels. */
  getViewport(margin = 0): MapViewport {
    const map = this.#map;
    const corners = [L.point(margin, margin), map.getSize().subtract([margin, margin])];
    const bounds = L.latLngBounds(corners.map((corner) => map.containerPointToLatLng(corner)));
    return { zoom: map.getZoom(), bounds: fromLatLngBounds(bounds) };
  }

  /** Shows a box. It is not the shopper's move, so it filters nothing. */
  fit(bounds: Bounds): void {
    this.#fitted = bounds;
    this.#hasMoved = false;
    this.#moveItself(() => this.#showBounds(bounds));
    this.#events.onSettle(undefined);
  }

  fitArea(area: Area): void {
    this.fit(boundsOf(outlineOf(area)));
  }

  /** Fits the map to new results, unless the shopper has chosen a view that holds some of them. */
  follow(extent: Bounds, clusters: readonly CoordinateJson[]): void {
    const view = this.#map.getBounds();
    const isInView = ({ lat, lon }: CoordinateJson) =>
      view.contains([lat, lon + nearestTurn(lon, view.getCenter().lng)]);
    if (!this.#sketch && !(this.#hasMoved && clusters.some(isInView))) this.fit(extent);
  }

  zoomBy(levels: number): void {
    this.#map.setZoom(this.#map.getZoom() + levels);
  }

  startSketch(options: SketchOptions): void {
    this.stopSketch();
    this.#sketch = new Sketch(this.#map, options);
  }

  get sketch(): Pick<Sketch, 'finish' | 'undo'> | undefined {
    return this.#sketch;
  }

  stopSketch(): void {
    this.#sketch?.remove();
    this.#sketch = undefined;
  }

  remove(): void {
    this.stopSketch();
    this.#listeners.abort();
    this.#resizes?.disconnect();
    this.#basemap?.remove();
    // Leaflet would end a zoom that is under way by a timer, and throw on finding the map gone.
    Object.assign(this.#map, { _animatingZoom: false });
    this.#map.off('movestart moveend').remove();
  }

  /** Moves made in here are not animated, so their events fire before it returns. */
  #moveItself(move: () => void): void {
    this.#isMovingItself = true;
    try {
      move();
    } finally {
      this.#isMovingItself = false;
    }
  }

  #showBounds(bounds: Bounds): void {
    const map = this.#map;
    const { x, y } = map.getSize();
    // A hidden map is fitted when it gets a size.
    if (Math.min(x, y) <= FIT_PADDING + FIT_PADDING_TOP) return;
    const isPoint = bounds.south === bounds.north && bounds.west === bounds.east;
    // One point on bare outlines says nothing without its country around it.
    const pointZoom = this.#basemap instanceof L.TileLayer ? 14 : 6;
    const shift = nearestTurn(centreOf(bounds).lon, 0);
    map.fitBounds(toLatLngBounds({ ...bounds, west: bounds.west + shift, east: bounds.east + shift }), {
      animate: false,
      paddingTopLeft: [FIT_PADDING, FIT_PADDING_TOP],
      paddingBottomRight: [FIT_PADDING, FIT_PADDING],
      maxZoom: isPoint ? pointZoom : MAX_ZOOM - 1,
    });
  }

  #onResize(): void {
    this.#moveItself(() => {
      this.#map.invalidateSize({ animate: false });
      if (!this.#hasMoved && this.#fitted) this.#showBounds(this.#fitted);
    });
    if (this.#hasMoved) this.#events.onSettle(this.getViewport());
  }

  #open(cluster: MapCluster): void {
    const map = this.#map;
    const { south, west, north, east } = cluster.bounds;
    if (cluster.count > 1 && (south < north || west < east) && map.getZoom() < MAX_ZOOM) {
      const bounds = toLatLngBounds(cluster.bounds);
      const zoom = map.getBoundsZoom(bounds, false, L.point(2 * FIT_PADDING, 2 * FIT_PADDING));
      map.setView(bounds.getCenter(), Math.max(zoom, map.getZoom() + 1));
      return;
    }
    const { x, y } = map.latLngToContainerPoint(toLatLng(cluster)).unscaleBy(map.getSize());
    this.#events.onPick({ cluster, x, y });
  }

  #onKey(event: KeyboardEvent): void {
    const map = this.#map;
    if (event.target !== map.getContainer()) return;
    if (event.key === 'Backspace') this.#sketch?.undo();
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    if (this.#sketch) return this.#sketch.place(fromLatLng(map.getCenter()));
    const cluster = this.clusters.findNear(map.getSize().divideBy(2), KEYBOARD_REACH);
    if (cluster) this.#open(cluster);
  }
}

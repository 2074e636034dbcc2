import type { CoordinateJson } from '../../../wire/types.js';
import { markerSize, mergeClusters, moveNear } from '../clusters.js';
import { nearestTurn } from '../geometry.js';
import type { MapCluster } from '../map-types.js';
import { boxIcon, L, toLatLng } from './leaflet.js';

export interface ClusterEvents {
  onPick(cluster: MapCluster): void;
  onHover(cluster: MapCluster | undefined): void;
}

export interface ClusterWording {
  /** The number on a marker, such as `12K`. */
  abbreviate(count: number): string;
  describe(count: number): string;
}

/** The markers of the matching items, and the ring around the one in the shopper's attention. */
export class ClusterLayer {
  readonly #map: L.Map;
  readonly #events: ClusterEvents;
  readonly #spot: L.Marker;
  #clusters: readonly MapCluster[] = [];
  #wording: ClusterWording = { abbreviate: String, describe: String };
  #markers = new Map<string, { marker: L.Marker; cluster: MapCluster }>();
  #hovered?: L.Marker;

  constructor(map: L.Map, events: ClusterEvents) {
    this.#map = map;
    this.#events = events;
    // The list of hits says the same to a screen reader, without hundreds of stops.
    map.createPane('clusters').setAttribute('aria-hidden', 'true');
    const icon = boxIcon('aisle-map-spot', 24);
    this.#spot = L.marker([0, 0], {
      icon,
      pane: 'clusters',
      interactive: false,
      keyboard: false,
      zIndexOffset: 1e4,
    });
    map.on('moveend', () => this.#draw());
  }

  show(clusters: readonly MapCluster[], wording: ClusterWording): void {
    this.#clusters = clusters;
    this.#wording = wording;
    this.#draw();
  }

  highlight(point: CoordinateJson | undefined): void {
    if (!point) return void this.#spot.remove();
    this.#spot
      .setLatLng([point.lat, point.lon + nearestTurn(point.lon, this.#map.getCenter().lng)])
      .addTo(this.#map);
  }

  /** The cluster nearest to a pixel of the map, if one is within `reach` of it. */
  findNear(pixel: L.Point, reach: number): MapCluster | undefined {
    let nearest;
    for (const { cluster } of this.#markers.values()) {
      const distance = this.#map.latLngToContainerPoint(toLatLng(cluster)).distanceTo(pixel);
      if (distance <= reach) [nearest, reach] = [cluster, distance];
    }
    return nearest;
  }

  #draw(): void {
    const map = this.#map;
    const surroundings = map.getBounds().pad(0.3);
    const { lng } = map.getCenter();
    const near = this.#clusters
      .map((cluster) => moveNear(cluster, lng))
      .filter((cluster) => surroundings.contains(toLatLng(cluster)));

    const previous = this.#markers;
    this.#markers = new Map();
    for (const cluster of mergeClusters(near, (point) => map.project(toLatLng(point)))) {
      const key = [cluster.lat, cluster.lon, cluster.id, this.#wording.describe(cluster.count)].join();
      this.#markers.set(key, previous.get(key) ?? { marker: this.#createMarker(cluster), cluster });
      previous.delete(key);
    }
    for (const { marker } of previous.values()) {
      if (marker === this.#hovered) this.#hover(undefined);
      marker.remove();
    }
  }

  #createMarker(cluster: MapCluster): L.Marker {
    const { count } = cluster;
    const icon =
      count === 1
        ? boxIcon('aisle-map-pin', markerSize(1))
        : boxIcon('aisle-map-cluster', markerSize(count), { text: this.#wording.abbreviate(count) });
    const title = count === 1 ? undefined : this.#wording.describe(count);
    const marker = L.marker(toLatLng(cluster), { icon, title, pane: 'clusters', keyboard: false }).addTo(
      this.#map,
    );
    marker.getElement()?.setAttribute('data-count', String(count));
    return marker.on({
      click: () => this.#events.onPick(cluster),
      mouseover: () => this.#hover(marker, cluster),
      mouseout: () => this.#hover(undefined),
    });
  }

  #hover(marker: L.Marker | undefined, cluster?: MapCluster): void {
    this.#hovered = marker;
    this.#events.onHover(cluster);
  }
}

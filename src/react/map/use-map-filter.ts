import { useMemo, useState } from 'react';
import { LIMITS } from '../../wire/limits.js';
import { ItemUUID } from '../../apisearch/uuid.js';
import type { Bounds, ClusterValues, CoordinateJson, CounterJson, GridJson } from '../../wire/types.js';
import type { Area } from '../../state/area.js';
import { mapRequest } from '../../state/requests.js';
import { setArea } from '../../state/search-state.js';
import type { UpdateOptions } from '../../state/store.js';
import { useAggregation, useSearch, useSetHovered, useUpdateSearch, useWarning } from '../provider/hooks.js';
import type { MapCluster, MapViewport } from './map-types.js';

export interface MapFilterState {
  /** False when the catalog turns out to have no coordinates. */
  canRefine: boolean;
  area: Area | undefined;
  /** Every matching item in and around the viewport. With no viewport, every matching item. */
  clusters: MapCluster[];
  /** The smallest box around every matching item, seen or not. */
  extent: Bounds | undefined;
  /** Where the hit is that the shopper points at, in `Hits` or on the map. */
  hovered: CoordinateJson | undefined;
  setArea: (area: Area | undefined, options?: UpdateOptions) => void;
  /** Filters by distance from the shopper, and lets the hits be sorted by it. */
  setLocation: (location: CoordinateJson, distance: string) => void;
  /** Says what the map shows, so that clusters suit it. It never changes the hits. */
  setViewport: (viewport: MapViewport | undefined) => void;
  setHovered: (id: string | undefined) => void;
}

/** Cells three levels finer than the map are 32 to 64 pixels wide. */
const CELL_LEVELS = 3;
/** The share of the view that is added on each side, so that a short drag uncovers no gap. */
const MARGIN = 0.2;

function toGrid(viewport: MapViewport): GridJson {
  const { south, west, north, east } = viewport.bounds;
  const [tall, wide] = [(north - south) * MARGIN, (east - west) * MARGIN];
  return {
    zoom: Math.min(Math.floor(viewport.zoom) + CELL_LEVELS, LIMITS.gridZoom),
    bounds: {
      south: Math.max(-90, south - tall),
      west: west - wide,
      north: Math.min(90, north + tall),
      east: east + wide,
    },
  };
}

function toCluster({ values, n: count }: CounterJson): MapCluster {
  const { lat, lon, south, west, north, east, item } = values as ClusterValues;
  const id = count === 1 ? ItemUUID.createByComposedUUID(item).getId() : undefined;
  return { lat, lon, count, id, bounds: { south, west, north, east } };
}

/** The search as a map needs it. It loads no Leaflet, so it can drive any map library. */
export function useMapFilter(): MapFilterState {
  const update = useUpdateSearch();
  const setHovered = useSetHovered();
  const [viewport, setViewport] = useState<MapViewport>();
  const canRefine = useSearch(({ profile }) => !profile || profile.located === true);
  useWarning(
    canRefine ? undefined : 'the catalog has no latitude and longitude, so there is no map to show.',
  );

  const area = useSearch(({ state }) => state.area);
  const grid = useAggregation(canRefine ? mapRequest(viewport && toGrid(viewport)) : undefined);
  const counters = grid?.counters;
  const clusters = useMemo(() => counters?.map(toCluster) ?? [], [counters]);
  const hovered = useSearch(
    ({ answer, hoveredId }) => answer?.items.find(({ uuid }) => uuid.id === hoveredId)?.coordinate,
  );

  const actions = useMemo(
    (): Pick<MapFilterState, 'setArea' | 'setLocation'> => ({
      setArea: (next, options) => update((state) => setArea(state, next), options),
      setLocation(location, distance) {
        // The area goes into a link that may be shared, so it gives the street, not the door.
        const centre = { lat: Number(location.lat.toFixed(3)), lon: Number(location.lon.toFixed(3)) };
        update((state) => setArea({ ...state, location }, { type: 'near', centre, distance }));
      },
    }),
    [update],
  );

  const extent = grid?.metadata?.bounds ?? undefined;
  return { canRefine, area, clusters, extent, hovered, setViewport, setHovered, ...actions };
}

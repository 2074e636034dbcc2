'use client';

export { MapFilter, type MapFilterProps } from './map-filter.js';
export type { DistanceUnit, MapCluster, MapTiles, MapViewport } from './map-types.js';
export { useMapFilter, type MapFilterState } from './use-map-filter.js';
export type { Area } from '../../state/area.js';

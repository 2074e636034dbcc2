import type { Bounds, CoordinateJson } from '../../wire/types.js';

/** Matching items that lie close together, placed at their centre. */
export interface MapCluster extends CoordinateJson {
  count: number;
  /** The smallest box around them. */
  bounds: Bounds;
  /** The item's id, when there is only one. */
  id?: string;
}

/** What a map shows. At zoom 0 the world is 256 pixels wide, and each level doubles that. */
export interface MapViewport {
  zoom: number;
  bounds: Bounds;
}

/** A raster tile service, in place of the built-in outlines. */
export interface MapTiles {
  /** With `{z}`, `{x}` and `{y}`. */
  url: string;
  /** The credit that the service asks for, as plain text. */
  attribution: string;
  /** The closest level that the service has. Its tiles are enlarged beyond that. */
  maxZoom?: number;
}

export type DistanceUnit = 'km' | 'mi';

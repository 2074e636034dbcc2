import { Coordinate } from './coordinate.js';
import { InvalidFormatError } from '../wire/errors.js';
import { listOf } from '../wire/json.js';
import type { ShapeJson } from '../wire/types.js';

/** An area that a geo filter tests coordinates against. */
export abstract class LocationRange {
  static createFromArray(this: void, json: ShapeJson): LocationRange {
    const point = Coordinate.createFromArray;
    switch (json.type) {
      case 'CoordinateAndDistance':
        return new CoordinateAndDistance(point(json.data.coordinate), json.data.distance);
      case 'Square':
        return new Square(point(json.data.top_left), point(json.data.bottom_right));
      case 'Polygon':
        return new Polygon(json.data.coordinates.map(point));
      default:
        throw new InvalidFormatError('The type of a shape must be CoordinateAndDistance, Square or Polygon.');
    }
  }

  abstract toArray(): ShapeJson;

  getName(): ShapeJson['type'] {
    return this.toArray().type;
  }
}

export class CoordinateAndDistance extends LocationRange {
  /** @param distance Such as `50km`, `3mi` or `200m`. */
  constructor(
    private readonly coordinate: Coordinate,
    private readonly distance: string,
  ) {
    super();
  }

  toArray(): ShapeJson {
    const data = { coordinate: this.coordinate.toArray(), distance: this.distance };
    return { type: 'CoordinateAndDistance', data };
  }
}

/** A box of latitudes and longitudes. It crosses 180° when its left edge is the greater longitude. */
export class Square extends LocationRange {
  constructor(
    private readonly topLeft: Coordinate,
    private readonly bottomRight: Coordinate,
  ) {
    super();
  }

  toArray(): ShapeJson {
    const data = { top_left: this.topLeft.toArray(), bottom_right: this.bottomRight.toArray() };
    return { type: 'Square', data };
  }
}

export class Polygon extends LocationRange {
  private readonly corners: Coordinate[];

  constructor(...corners: (Coordinate | readonly Coordinate[])[]) {
    super();
    this.corners = listOf(corners);
    if (this.corners.length < 3) {
      throw new InvalidFormatError(`A polygon needs 3 or more coordinates, not ${this.corners.length}.`);
    }
  }

  toArray(): ShapeJson {
    return { type: 'Polygon', data: { coordinates: this.corners.map((corner) => corner.toArray()) } };
  }
}

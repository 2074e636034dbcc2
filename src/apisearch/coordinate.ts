import type { CoordinateJson } from '../wire/types.js';

export class Coordinate {
  constructor(
    private readonly lat: number,
    private readonly lon: number,
  ) {}

  static createFromArray(this: void, json: CoordinateJson): Coordinate {
    return new Coordinate(json.lat, json.lon);
  }

  getLatitude(): number {
    return this.lat;
  }

  getLongitude(): number {
    return this.lon;
  }

  toArray(): CoordinateJson {
    return { lat: this.lat, lon: this.lon };
  }
}

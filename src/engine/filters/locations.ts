import { isObject } from '../../wire/json.js';
import type { Shape } from '../../wire/read-filter.js';
import type { IndexView } from '../index-view.js';
import { SearchIndex } from '../search-index.js';
import { keepInShape } from './shape-filter.js';

/** The coordinates that items hold in a field, as an index of their own with one item per point. */
export class Locations {
  readonly #points = new SearchIndex();
  /** Per point: the item that it belongs to. */
  readonly #owners: number[] = [];

  static of(index: IndexView, path: string): Locations {
    return index.cache.get(`locations ${path}`, () => new Locations(index, path));
  }

  private constructor(index: IndexView, path: string) {
    const field = index.fields.get(path);
    for (const doc of index.store.liveDocs()) {
      for (const point of field.valuesOf(field.column.codes[doc]!).filter(isObject)) {
        const { lat, lon } = point;
        if (typeof lat !== 'number' || typeof lon !== 'number' || Math.abs(lat) > 90) continue;
        this.#points.put([{ uuid: { id: this.#owners.push(doc), type: 'point' }, coordinate: { lat, lon } }]);
      }
    }
    this.#points.settle();
  }

  /** The items with a point inside a shape, in no order and with repeats. */
  inside(shape: Shape): Uint32Array {
    return keepInShape(this.#points, shape, this.#points.store.liveDocs()).map(
      (point) => this.#owners[point]!,
    );
  }

  /** By item: the least distance to one of its points. */
  nearest(distanceTo: (lat: number, lon: number) => number): Map<number, number> {
    const { latitudes, longitudes } = this.#points.store;
    const least = new Map<number, number>();
    this.#owners.forEach((doc, point) => {
      least.set(doc, Math.min(least.get(doc) ?? Infinity, distanceTo(latitudes[point]!, longitudes[point]!)));
    });
    return least;
  }
}

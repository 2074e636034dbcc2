import type { Json } from '../../wire/json.js';
import { toNumber } from '../../wire/quantity.js';
import { grow, ListsBuilder } from '../arrays.js';

/** A field's numbers and dates, with the least and greatest of each entry (NaN when it has none). */
export class Numbers extends ListsBuilder<Float64Array> {
  lows: Float64Array = new Float64Array(0);
  highs: Float64Array = new Float64Array(0);

  /** Adds entries that are one finite number each, many times faster than `addEntry` can. */
  addPlain(numbers: Float64Array): void {
    this.lows = grow(this.lows, this.size + numbers.length);
    this.highs = grow(this.highs, this.size + numbers.length);
    this.lows.set(numbers, this.size);
    this.highs.set(numbers, this.size);
    this.addSingles(numbers);
  }

  addEntry(values: readonly Json[]): void {
    let low = NaN;
    let high = NaN;
    for (const value of values) {
      const number = toNumber(value);
      if (!Number.isFinite(number)) continue;
      this.add(number);
      if (!(number >= low)) low = number;
      if (!(number <= high)) high = number;
    }
    if (this.size === this.lows.length) {
      this.lows = grow(this.lows, this.size + 1);
      this.highs = grow(this.highs, this.size + 1);
    }
    this.lows[this.size] = low;
    this.highs[this.size] = high;
    this.close();
  }
}

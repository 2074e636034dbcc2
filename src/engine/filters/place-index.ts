import type { Bounds, CoordinateJson } from '../../wire/types.js';
import type { Docs } from '../arrays.js';
import { addBits, bitOf, toBits, type Bits } from '../doc-bits.js';
import { borrow, shorten } from '../scratch.js';
import type { StoreView } from '../index-view.js';

const SIDE = 128;
const NOWHERE = SIDE * SIDE;
/** In cells. Keeps rounding from hiding a cell that an edge only grazes. */
const MARGIN = 1e-3;

const toCell = (place: number) => Math.max(0, Math.min(SIDE - 1, place)) | 0;

/** Maps degrees to cell widths, over the span that the values cover. */
class Axis {
  readonly #low: number;
  readonly #perDegree: number;

  constructor(values: Float64Array) {
    let low = Infinity;
    let high = -Infinity;
    for (let doc = 0; doc < values.length; doc++) {
      if (values[doc]! < low) low = values[doc]!;
      if (values[doc]! > high) high = values[doc]!;
    }
    this.#low = low;
    this.#perDegree = SIDE / Math.max(high - low, 0.001);
  }

  place(degrees: number): number {
    return (degrees - this.#low) * this.#perDegree;
  }
}

/** The items by cell of a grid, so that a shape tests only those along its outline. */
export class PlaceIndex {
  readonly #rows: Axis;
  readonly #columns: Axis;
  readonly #starts = new Uint32Array(NOWHERE + 1);
  readonly #docs: Uint32Array;
  readonly #docCount: number;

  constructor({ latitudes, longitudes, docCount }: StoreView) {
    const rows = (this.#rows = new Axis(latitudes));
    const columns = (this.#columns = new Axis(longitudes));
    const starts = this.#starts;
    const cells = new Uint16Array(Math.min(docCount, latitudes.length));
    for (let doc = 0; doc < cells.length; doc++) {
      const lat = latitudes[doc]!;
      const cell = toCell(rows.place(lat)) * SIDE + toCell(columns.place(longitudes[doc]!));
      starts[(cells[doc] = Number.isNaN(lat) ? NOWHERE : cell)]!++;
    }
    for (let cell = 1; cell < starts.length; cell++) starts[cell]! += starts[cell - 1]!;
    const docs = (this.#docs = new Uint32Array(cells.length));
    for (let doc = cells.length - 1; doc >= 0; doc--) docs[--starts[cells[doc]!]!] = doc;
    this.#docCount = docCount;
  }

  /**
   * The items inside a shape, deleted ones included, or undefined if that takes more than `mostTests`.
   * @param box Holds the shape.
   * @param outline Its corners, if its edges are straight. Cells that no edge crosses then share one test.
   * @param keepInside Tests items, which come in no order.
   */
  find(
    box: Bounds,
    outline: readonly CoordinateJson[] | undefined,
    keepInside: (docs: Uint32Array) => Uint32Array,
    mostTests: number,
  ): Bits | undefined {
    const starts = this.#starts;
    const crossed = outline && this.#cellsCrossedBy(outline);
    const [left, right] =
      box.west > box.east
        ? [0, SIDE - 1]
        : [box.west, box.east].map((lon) => toCell(this.#columns.place(lon)));
    const tested = borrow(mostTests);
    const runs: Docs[] = [];
    let testCount = 0;
    for (let row = toCell(this.#rows.place(box.south)); row <= toCell(this.#rows.place(box.north)); row++) {
      const rowEnd = row * SIDE + right! + 1;
      for (let cell = row * SIDE + left!, next = cell; cell < rowEnd; cell = next) {
        while (next < rowEnd && crossed?.[next] === crossed?.[cell]) next++;
        const from = starts[cell]!;
        let to = starts[next]!;
        if (crossed?.[cell] === 0 && to > from + 1) {
          runs.push(this.#docs.subarray(from, to));
          to = from + 1;
        }
        if (testCount + to - from > mostTests) return undefined;
        for (let at = from; at < to; at++) tested[testCount++] = this.#docs[at]!;
      }
    }
    const bits = toBits(keepInside(shorten(tested, testCount)), this.#docCount);
    for (const run of runs) if (bitOf(bits, run[0]!)) addBits(bits, run);
    return bits;
  }

  #cellsCrossedBy(outline: readonly CoordinateJson[]): Uint8Array {
    const crossed = new Uint8Array(NOWHERE);
    const corners = outline.map(({ lat, lon }) => ({
      x: this.#columns.place(lon),
      y: this.#rows.place(lat),
    }));
    corners.forEach((corner, index) => {
      const previous = corners.at(index - 1)!;
      const [low, high] = corner.y < previous.y ? [corner, previous] : [previous, corner];
      const xAt = (y: number) =>
        y <= low.y
          ? low.x
          : y >= high.y
            ? high.x
            : low.x + ((y - low.y) / (high.y - low.y)) * (high.x - low.x);
      for (let row = toCell(low.y - MARGIN); row <= toCell(high.y + MARGIN); row++) {
        const enters = xAt(row - 2 * MARGIN);
        const leaves = xAt(row + 1 + 2 * MARGIN);
        const from = toCell(Math.min(enters, leaves) - MARGIN);
        crossed.fill(1, row * SIDE + from, row * SIDE + toCell(Math.max(enters, leaves) + MARGIN) + 1);
      }
    });
    return crossed;
  }
}

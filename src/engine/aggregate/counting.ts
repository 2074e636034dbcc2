import type { Docs, Lists } from '../arrays.js';
import { subtract } from '../doc-bits.js';
import type { Field } from '../fields/field.js';
import type { Universe } from '../filters/universe.js';
import type { Groups } from '../groups.js';
import { borrow, borrowZeros, shorten } from '../scratch.js';
import type { Codes } from '../store/column.js';

/** Above this share of the universe, it is quicker to count the items left out. */
const COMPLEMENT_SHARE = 0.6;

// V8 reloads an array's length and address on each turn of a loop, so four items a turn nearly halve the time.
// The odd ones go first: V8 compiles a long loop in mid-run, and bails out of what follows it on every call.
function addEntries(counts: Uint32Array, docs: Docs, codes: Codes, step: number): Uint32Array {
  let index = 0;
  for (; index < (docs.length & 3); index++) counts[codes[docs[index]!]!]! += step;
  for (; index < docs.length; index += 4) {
    const a = codes[docs[index]!]!;
    const b = codes[docs[index + 1]!]!;
    const c = codes[docs[index + 2]!]!;
    const d = codes[docs[index + 3]!]!;
    counts[a]! += step;
    counts[b]! += step;
    counts[c]! += step;
    counts[d]! += step;
  }
  return counts;
}

function listOccupied(counts: Uint32Array, places: Uint32Array): number {
  let size = 0;
  for (let place = 0; place < counts.length; place++) {
    places[size] = place;
    size += (0 - counts[place]!) >>> 31;
  }
  return size;
}

/** The places whose count is not 0, as a borrowed list. */
export function occupied(counts: Uint32Array): Uint32Array {
  const places = borrow(counts.length);
  return shorten(places, listOccupied(counts, places));
}

function spread(entryCounts: Uint32Array, { offsets, members }: Lists, counts: Uint32Array): Uint32Array {
  for (let entry = 0; entry < entryCounts.length; entry++) {
    const count = entryCounts[entry]!;
    if (count === 0) continue;
    for (let at = offsets[entry]!, end = offsets[entry + 1]!; at < end; at++) counts[members[at]!]! += count;
  }
  return counts;
}

function countGroups(
  arranged: Uint32Array,
  groups: Uint32Array,
  codes: Codes,
  lists: Lists,
  counts: Uint32Array,
) {
  const { offsets, members } = lists;
  const lastGroups = borrowZeros(counts.length);
  for (let index = 0; index < arranged.length; index++) {
    const doc = arranged[index]!;
    const group = groups[doc]!;
    const entry = codes[doc]!;
    for (let at = offsets[entry]!; at < offsets[entry + 1]!; at++) {
      const bucket = members[at]!;
      counts[bucket]! += +(lastGroups[bucket] !== group);
      lastGroups[bucket] = group;
    }
  }
  return counts;
}

/** Some items of a universe, ready to be counted by any number of fields. */
export class Counted {
  #complement?: Docs;
  #arranged?: ReturnType<Groups['arrange']>;

  constructor(
    readonly docs: Docs,
    readonly universe: Universe,
    readonly groups: Groups | undefined,
  ) {}

  /** How many items there are, or groups when the query is grouped. */
  get size(): number {
    const { groups } = this;
    if (!groups) return this.docs.length;
    return this.remember('size', () => (this.#arranged ??= groups.arrange(this.docs)).groupCount);
  }

  /** The items, with each group's together. */
  get arranged(): Uint32Array {
    return this.groups ? (this.#arranged ??= this.groups.arrange(this.docs)).docs : this.docs;
  }

  /** Computes a value, once for all queries if these items are the whole universe. It must own its memory. */
  remember<T>(key: string, compute: () => T): T {
    return this.#isUniverse
      ? this.universe.cache.get(`${key} by ${this.groups?.path ?? ''}`, compute)
      : compute();
  }

  /** Items per entry of a field's column. */
  byEntry(path: string, { column }: Field): Uint32Array {
    const { docs, universe } = this;
    if (docs.length <= universe.docs.length * COMPLEMENT_SHARE) {
      return addEntries(borrowZeros(column.size), docs, column.codes, 1);
    }
    const totals = universe.cache.get(`entries ${path}`, () =>
      addEntries(new Uint32Array(column.size), universe.docs, column.codes, 1),
    );
    if (this.#isUniverse) return totals;
    this.#complement ??= subtract(universe.bits, docs);
    const counts = borrow(totals.length);
    counts.set(totals);
    return addEntries(counts, this.#complement, column.codes, -1);
  }

  /** Items, or groups, per bucket. `buckets` lists the buckets of each entry of the field's column. */
  byBucket(path: string, field: Field, buckets: Lists, bucketCount: number): Uint32Array {
    const counts = this.#isUniverse ? new Uint32Array(bucketCount) : borrowZeros(bucketCount);
    if (!this.groups) return spread(this.byEntry(path, field), buckets, counts);
    return countGroups(this.arranged, this.groups.of, field.column.codes, buckets, counts);
  }

  get #isUniverse(): boolean {
    return this.docs.length === this.universe.docs.length;
  }
}

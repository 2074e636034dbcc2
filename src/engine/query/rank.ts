import type { Docs } from '../arrays.js';
import type { Groups } from '../groups.js';
import { borrow, borrowZeros, shorten } from '../scratch.js';
import { selectTop, type Compare } from '../select-top.js';
import type { Hits } from './find-hits.js';
import type { SortKey } from './sort-order.js';

/** The least numbers seen so far, as a heap with the greatest of them on top. */
function replaceTop(heap: Float64Array, value: number): number {
  let slot = 0;
  for (let child = 1; child < heap.length; child = 2 * slot + 1) {
    if (child + 1 < heap.length && heap[child + 1]! > heap[child]!) child++;
    if (heap[child]! <= value) break;
    heap[slot] = heap[child]!;
    slot = child;
  }
  heap[slot] = value;
  return heap[0]!;
}

/**
 * The hits that may be among the first `count`, going by the first key alone: those no more than `slack`
 * behind the one in that place. Each group's items must be together, and a group takes one place.
 */
function findContenders(
  docs: Uint32Array,
  { values, sign }: SortKey,
  count: number,
  slack: number,
  groups?: Uint32Array,
) {
  const heap = new Float64Array(count).fill(Infinity);
  const kept = borrow(docs.length);
  let size = 0;
  let bar = Infinity;
  for (let index = 0, placedGroup = 0; index < docs.length; index++) {
    // Nearly all hits are far behind, and are passed over four at a time.
    for (const far = bar + slack; index + 4 < docs.length; index += 4) {
      if (sign * values[docs[index]!]! <= far || sign * values[docs[index + 1]!]! <= far) break;
      if (sign * values[docs[index + 2]!]! <= far || sign * values[docs[index + 3]!]! <= far) break;
    }
    const doc = docs[index]!;
    const key = sign * values[doc]!;
    if (key > bar + slack) continue;
    kept[size++] = doc;
    if (key >= bar || (groups && groups[doc] === placedGroup)) continue;
    bar = replaceTop(heap, key);
    if (groups) placedGroup = groups[doc]!;
  }
  let left = 0;
  for (let index = 0; index < size; index++) {
    kept[left] = kept[index]!;
    left += +(sign * values[kept[index]!]! <= bar + slack);
  }
  return shorten(kept, left);
}

export function comparerOf(keys: readonly SortKey[]): Compare {
  return (a, b) => {
    for (let index = 0; index < keys.length; index++) {
      const { values, sign } = keys[index]!;
      if (values[a] !== values[b]) return values[a]! < values[b]! ? -sign : sign;
    }
    return a - b;
  };
}

export function bestOfEachGroup(docs: Uint32Array, groups: Groups, compare: Compare): Uint32Array {
  const slots = borrowZeros(groups.size);
  const best = borrow(docs.length);
  let size = 0;
  for (let index = 0; index < docs.length; index++) {
    const doc = docs[index]!;
    const slot = slots[groups.of[doc]!]! - 1;
    if (slot < 0) best[(slots[groups.of[doc]!] = ++size) - 1] = doc;
    else if (compare(doc, best[slot]!) < 0) best[slot] = doc;
  }
  return shorten(best, size);
}

function firstOfEachGroup(docs: Docs, groups: Groups | undefined, count: number): number[] {
  if (!groups) return Array.from(docs.subarray(0, count));
  const firsts = new Map<number, number>();
  for (let index = 0; index < docs.length && firsts.size < count; index++) {
    if (!firsts.has(groups.of[docs[index]!]!)) firsts.set(groups.of[docs[index]!]!, docs[index]!);
  }
  return [...firsts.values()];
}

export interface Ranking {
  keys: readonly SortKey[];
  groups: Groups | undefined;
  /** The hits with each group's together. */
  arranged: () => Uint32Array;
  /** Hits that go first, in this order. */
  promoted: readonly number[];
}

/** The first `count` hits, or each group's best, in order and with their scores complete. */
export function rankHits(
  { docs, scores, lift }: Hits,
  { keys, groups, arranged, promoted }: Ranking,
  count: number,
): number[] {
  const wanted = Math.min(count, docs.length);
  if (wanted === 0) return [];
  const [firstKey] = keys;
  let candidates: Uint32Array;
  if (firstKey) {
    const slack = firstKey.values === scores ? (lift?.most ?? 0) : 0;
    candidates = findContenders(arranged(), firstKey, wanted, slack, groups?.of);
  } else {
    candidates = Uint32Array.from(firstOfEachGroup(docs, groups, wanted));
  }
  lift?.apply(promoted.length > 0 ? Uint32Array.from(new Set([...candidates, ...promoted])) : candidates);

  const compare = comparerOf(keys);
  const ranked = selectTop(
    groups ? bestOfEachGroup(candidates, groups, compare) : candidates,
    wanted,
    compare,
  );
  return promote(ranked, { groups, promoted }, wanted);
}

/** Puts the promoted hits first, each in place of its group's best. */
export function promote(
  ranked: number[],
  { groups, promoted }: Pick<Ranking, 'groups' | 'promoted'>,
  wanted: number,
): number[] {
  if (promoted.length === 0) return ranked;
  const places = new Map<number, number>();
  for (const doc of [...promoted, ...ranked]) {
    const place = groups ? groups.of[doc]! : doc;
    if (!places.has(place)) places.set(place, doc);
  }
  return [...places.values()].slice(0, wanted);
}

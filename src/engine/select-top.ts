export type Compare = (a: number, b: number) => number;

/** The first `count` candidates by `compare`, in order, without sorting the rest. */
export function selectTop(candidates: Uint32Array, count: number, compare: Compare): number[] {
  const heap: number[] = [];
  const size = Math.min(count, candidates.length);
  for (let index = 0; index < size; index++) heap.push(candidates[index]!);
  if (size > 0 && size < candidates.length) {
    // The root is the last of those kept, so most candidates cost one comparison.
    for (let parent = (size >> 1) - 1; parent >= 0; parent--) sink(heap, parent, heap[parent]!, compare);
    for (let index = size; index < candidates.length; index++) {
      if (compare(candidates[index]!, heap[0]!) < 0) sink(heap, 0, candidates[index]!, compare);
    }
  }
  return heap.sort(compare);
}

function sink(heap: number[], slot: number, value: number, compare: Compare): void {
  for (let child = 2 * slot + 1; child < heap.length; child = 2 * slot + 1) {
    if (child + 1 < heap.length && compare(heap[child + 1]!, heap[child]!) > 0) child++;
    if (compare(heap[child]!, value) <= 0) break;
    heap[slot] = heap[child]!;
    slot = child;
  }
  heap[slot] = value;
}

export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

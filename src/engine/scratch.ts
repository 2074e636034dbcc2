/**
 * Working memory for the query in hand, so that a query allocates no lists.
 * The engine is synchronous, which lets every index share it.
 */
let arena = new Uint32Array(0);
let used = 0;

/** Hands all the memory out again. Lists from before this call must not be read after it. */
export function resetScratch(): void {
  used = 0;
}

/** A list with leftovers in it. */
export function borrow(length: number): Uint32Array {
  if (used + length > arena.length) {
    arena = new Uint32Array(Math.max(length, Math.ceil(arena.length * 1.5)) + length);
    used = 0;
  }
  return arena.subarray(used, (used += length));
}

export const borrowZeros = (length: number): Uint32Array => borrow(length).fill(0);

/** Shortens a borrowed list, and gives the rest back if it was the last one borrowed. */
export function shorten(list: Uint32Array, length: number): Uint32Array {
  if (list.byteOffset / 4 + list.length === used && list.buffer === arena.buffer)
    used -= list.length - length;
  return list.subarray(0, length);
}

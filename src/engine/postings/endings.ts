const BUCKETS = 4096;

const bucketOf = (nextToLast: number, last: number) => (nextToLast * 61 + last) % BUCKETS;

/** A dictionary's terms, chained by their last two letters. */
export class Endings {
  /** Per bucket and per term: a term's number plus one, or 0 at the end of the chain. */
  readonly #first = new Uint32Array(BUCKETS);
  readonly #next: Uint32Array;

  constructor(
    private readonly letters: Uint16Array,
    private readonly offsets: Uint32Array,
  ) {
    this.#next = new Uint32Array(offsets.length - 1);
    for (let term = 0; term < this.#next.length; term++) {
      const end = offsets[term + 1]!;
      if (end - offsets[term]! < 3) continue;
      const bucket = bucketOf(letters[end - 2]!, letters[end - 1]!);
      this.#next[term] = this.#first[bucket]!;
      this.#first[bucket] = term + 1;
    }
  }

  find(text: string): number[] {
    const { letters, offsets } = this;
    const found: number[] = [];
    const bucket = bucketOf(text.charCodeAt(text.length - 2), text.charCodeAt(text.length - 1));
    for (let link = this.#first[bucket] ?? 0; link > 0; link = this.#next[link - 1]!) {
      const start = offsets[link]! - text.length;
      if (start <= offsets[link - 1]!) continue;
      let same = 0;
      while (same < text.length && letters[start + same] === text.charCodeAt(same)) same++;
      if (same === text.length) found.push(link - 1);
    }
    return found;
  }
}

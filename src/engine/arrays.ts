export type NumberArray = Uint8Array | Uint16Array | Uint32Array | Int32Array | Float64Array;

/** Item numbers in ascending order. */
export type Docs = Uint32Array;

/** The same array when it is long enough, else a longer copy whose new part is zero. */
export function grow<T extends NumberArray>(array: T, length: number): T {
  if (length <= array.length) return array;
  const Type = array.constructor as new (length: number) => T;
  const longer = new Type(Math.max(length, Math.ceil(array.length * 1.5), 16));
  longer.set(array);
  return longer;
}

export function includesDoc(docs: Docs, doc: number): boolean {
  let low = 0;
  let high = docs.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (docs[middle]! < doc) low = middle + 1;
    else high = middle;
  }
  return docs[low] === doc;
}

/** Two lists that share no item, as one. */
export function mergeDocs(docs: Docs, others: ArrayLike<number>): Docs {
  if (others.length === 0) return docs;
  const merged = new Uint32Array(docs.length + others.length);
  merged.set(docs);
  merged.set(others, docs.length);
  return merged.sort();
}

/** A list of lists: list `i` is `members[offsets[i]]` up to `members[offsets[i + 1]]`. */
export interface Lists<Members extends NumberArray = Uint32Array> {
  offsets: Uint32Array;
  members: Members;
}

export class ListsBuilder<Members extends NumberArray> implements Lists<Members> {
  offsets: Uint32Array = new Uint32Array(16);
  /** How many lists have been closed. */
  size = 0;
  #length = 0;

  constructor(public members: Members) {}

  /** Adds a list of one for each of these members. */
  addSingles(singles: ArrayLike<number>): void {
    const start = this.#length;
    this.members = grow(this.members, (this.#length += singles.length));
    this.members.set(singles, start);
    const first = this.size + 1;
    const offsets = (this.offsets = grow(this.offsets, (this.size += singles.length) + 1));
    for (let at = 0; at < singles.length; at++) offsets[first + at] = start + at + 1;
  }

  add(member: number): void {
    if (this.#length === this.members.length) this.members = grow(this.members, this.#length + 1);
    this.members[this.#length++] = member;
  }

  close(): void {
    if (this.size + 2 > this.offsets.length) this.offsets = grow(this.offsets, this.size + 2);
    this.offsets[++this.size] = this.#length;
  }
}

import type { Docs } from '../arrays.js';
import { borrow, shorten } from '../scratch.js';

/** The items that pass a test, as a borrowed list. A typed array's own `filter` is several times slower. */
export function keep(docs: Docs, passes: (doc: number) => boolean): Docs {
  const kept = borrow(docs.length);
  let count = 0;
  for (let index = 0; index < docs.length; index++) if (passes(docs[index]!)) kept[count++] = docs[index]!;
  return shorten(kept, count);
}

import type { Docs } from './arrays.js';
import { borrow, borrowZeros } from './scratch.js';
import type { IndexView } from './index-view.js';

/** Which items are variants of one product. An item without the field is a group of its own. */
export class Groups {
  private constructor(
    readonly path: string,
    /** Per item: its group, from 1. */
    readonly of: Uint32Array,
    /** One more than the highest group. */
    readonly size: number,
  ) {}

  static by(index: IndexView, path: string): Groups {
    return index.cache.get(`groups ${path}`, () => {
      const stored = index.storedGroups?.(path);
      if (stored) return new Groups(path, stored.of, stored.size);
      const { column, terms } = index.fields.get(path);
      const groups = new Uint32Array(index.store.docCount);
      let size = terms.ids.length + 1;
      for (let doc = 0; doc < groups.length; doc++) {
        const entry = column.codes[doc]!;
        const first = terms.offsets[entry]!;
        groups[doc] = first < terms.offsets[entry + 1]! ? terms.members[first]! + 1 : size++;
      }
      return new Groups(path, groups, size);
    });
  }

  /** The same items with each group's together, and how many groups they are. */
  arrange(docs: Docs): { docs: Uint32Array; groupCount: number } {
    const groups = this.of;
    const cursors = borrowZeros(this.size);
    let groupCount = 0;
    let runCount = 0;
    for (let index = 0, previous = 0; index < docs.length; index++) {
      const group = groups[docs[index]!]!;
      groupCount += +(cursors[group]!++ === 0);
      runCount += +(group !== previous);
      previous = group;
    }
    // Exports list a product's variants one after another, so there is usually nothing to move.
    if (runCount === groupCount) return { docs, groupCount };

    for (let group = 0, start = 0; group < cursors.length; group++) {
      const length = cursors[group]!;
      cursors[group] = start;
      start += length;
    }
    const arranged = borrow(docs.length);
    for (let index = 0; index < docs.length; index++)
      arranged[cursors[groups[docs[index]!]!]!++] = docs[index]!;
    return { docs: arranged, groupCount };
  }
}

import type { CheckedFilter } from '../../model/read-filter.js';
import type { Docs } from '../arrays.js';
import { Cache } from '../cache.js';
import type { SearchIndex } from '../search-index.js';
import { applyFilters, keepMarked, markDocs } from './apply-filter.js';
import { hasEffect } from './value-filter.js';

const CACHED_COUNTS = 128;

/** The items that pass a query's universe filters. A page sends the same ones with every keystroke. */
export class Universe {
  /** Counts over all of `docs`, kept ready for the queries that filter nothing, or little. */
  readonly cache = new Cache(CACHED_COUNTS);

  private constructor(
    readonly docs: Docs,
    /** Undefined when the universe is the whole index. */
    private readonly marks?: Uint8Array,
  ) {}

  static of(index: SearchIndex, filters: readonly CheckedFilter[]): Universe {
    const everything = index.cache.get('universe', () => new Universe(index.store.liveDocs()));
    const active = filters.filter(hasEffect);
    if (active.length === 0) return everything;
    return index.cache.get(`universe ${JSON.stringify(active)}`, () => {
      const docs = applyFilters(index, active, everything.docs).slice();
      return new Universe(docs, markDocs(docs, index.store.docCount));
    });
  }

  /** The items of a list that are in the universe. */
  restrict(docs: Docs): Docs {
    return this.marks ? keepMarked(docs, this.marks) : docs;
  }
}

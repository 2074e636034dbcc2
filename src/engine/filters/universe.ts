import type { CheckedFilter } from '../../wire/read-filter.js';
import type { Docs } from '../arrays.js';
import { Cache } from '../cache.js';
import { keepIn, toBits, type Bits } from '../doc-bits.js';
import type { IndexView } from '../index-view.js';
import { applyFilters } from './apply-filter.js';
import { hasEffect } from './value-filter.js';

const CACHED_COUNTS = 128;

/** The items that pass a query's universe filters. A page sends the same ones with every keystroke. */
export class Universe {
  /** Counts over all of `docs`, kept ready for the queries that filter nothing, or little. */
  readonly cache = new Cache(CACHED_COUNTS);

  #bits?: Bits;

  private constructor(
    readonly docs: Docs,
    private readonly store: IndexView['store'],
  ) {}

  static of(index: IndexView, filters: readonly CheckedFilter[]): Universe {
    const { store, cache } = index;
    const everything = cache.get('universe', () => new Universe(store.liveDocs(), store));
    const active = filters.filter(hasEffect);
    if (active.length === 0) return everything;
    const narrow = () => new Universe(applyFilters(index, active, everything.docs).slice(), store);
    return cache.get(`universe ${JSON.stringify(active)}`, narrow);
  }

  get bits(): Bits {
    return (this.#bits ??= toBits(this.docs, this.store.docCount).slice());
  }

  /** The items of a list that are in the universe. */
  restrict(docs: Docs): Docs {
    return this.docs.length === this.store.liveCount ? docs : keepIn(docs, this.bits);
  }
}

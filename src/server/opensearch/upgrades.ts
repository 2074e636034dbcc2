import { setTimeout } from 'node:timers/promises';
import type { Cluster } from './cluster.js';
import { isOutdated, type IndexRecord, type Indices } from './indices.js';

/** Long enough to reindex a small shop, and short of a client's timeout. */
const PATIENCE_MS = 2000;
const RETRY_MS = 60_000;
/** The first documents hold these letters in other forms, so a text with them would miss items there. */
const FOLDED_ANEW = /\p{sc=Arab}/u;

/** Reindexes, in the background, the indices whose terms an earlier Aisle made. */
export class Upgrades {
  readonly #running = new Map<string, { done: Promise<void>; waited: Promise<void>; retryAt: number }>();

  constructor(
    private readonly cluster: Cluster,
    private readonly indices: Indices,
  ) {}

  /** The index's record once it is reindexed or, if that takes long, as it is meanwhile. */
  async bringUp(record: IndexRecord, text: string): Promise<IndexRecord> {
    if (!isOutdated(record)) return record;
    const known = this.#running.get(record.id);
    const { done, waited } = known && known.retryAt > Date.now() ? known : this.#start(record.id);
    await (FOLDED_ANEW.test(text) ? done : waited);
    return this.indices.require(record.id);
  }

  #start(id: string) {
    const done = this.indices.upgrade(id).then(
      () => void this.#running.delete(id),
      (error: unknown) => {
        upgrade.retryAt = Date.now() + RETRY_MS;
        if (!this.cluster.isClosing) console.error(`Aisle: the index "${id}" is not reindexed yet.`, error);
      },
    );
    const waited = Promise.race([done, setTimeout(PATIENCE_MS, undefined, { ref: false })]);
    const upgrade = { done, waited, retryAt: Infinity };
    this.#running.set(id, upgrade);
    this.cluster.stayOpenFor(done);
    return upgrade;
  }
}

// Built indices in IndexedDB. A store that is full, forbidden or slow is treated as empty.
import { createStore, delMany, get, keys, setMany, type UseStore } from 'idb-keyval';
import type { Built } from './build-snapshot.js';
import type { Version } from './download.js';

export interface CacheEntry extends Built, Version {
  /** Epoch milliseconds. Absent when the file was a snapshot already. */
  builtAt?: number;
}

/**
 * This shape is stored in shoppers' browsers: add to it, but keep what is here readable. A blob is read back
 * in one copy, where an array is also unpacked and decoded.
 */
type Stored = Omit<CacheEntry, 'bytes'> & { bytes: Blob };

const KEPT_ENTRIES = 6;
/** The key of the list of entries, newest first. No URL starts with a space. */
const ORDER = ' order';
const READ_TIMEOUT_MS = 5000;

let store: UseStore | undefined;
const openStore = () => (store ??= createStore('aisle-search', 'indices'));

export async function readEntry(key: string): Promise<CacheEntry | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    const timeout = new Promise<undefined>(
      (resolve) => (timer = setTimeout(resolve, READ_TIMEOUT_MS, undefined)),
    );
    const stored = await Promise.race([get<Stored>(key, openStore()), timeout]);
    return stored && { ...stored, bytes: new Uint8Array(await stored.bytes.arrayBuffer()) };
  } catch {
    return undefined;
  } finally {
    clearTimeout(timer);
  }
}

/** One transaction replaces the entry, so a reader finds the old one or the new one, whole. */
export async function writeEntry(key: string, entry: CacheEntry): Promise<void> {
  try {
    const stored: Stored = { ...entry, bytes: new Blob([entry.bytes]) };
    const older = (await get<string[]>(ORDER, openStore()))?.filter((other) => other !== key) ?? [];
    const order = [key, ...older].slice(0, KEPT_ENTRIES);
    await setMany(
      [
        [key, stored],
        [ORDER, order],
      ],
      openStore(),
    );
    const all = await keys<string>(openStore());
    await delMany(
      all.filter((other) => other !== ORDER && !order.includes(other)),
      openStore(),
    );
  } catch {
    // The next visit builds the index again.
  }
}

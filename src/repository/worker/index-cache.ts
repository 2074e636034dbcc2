// Built indices in IndexedDB. A store that is full, forbidden or slow is treated as empty.
import { createStore, delMany, get, keys, setMany, type UseStore } from 'idb-keyval';
import type { Built } from './build-snapshot.js';
import type { Version } from './download.js';
import { tryStore, WRITE_PATIENCE_MS } from './try-store.js';

export interface CacheEntry extends Built, Version {
  /** Epoch milliseconds. Absent when the file was a snapshot already. */
  builtAt?: number;
}

/**
 * This shape is stored in shoppers' browsers: add to it, but keep what is here readable. A blob is read back
 * in one copy, where an array is also unpacked and decoded. But Safari's private mode stores no blobs, and
 * a small file, such as the head of a split index, gains nothing from one.
 */
type Stored = Omit<CacheEntry, 'bytes'> & { bytes: Blob | Uint8Array<ArrayBuffer> };

const KEPT_ENTRIES = 6;
/** The key of the list of entries, newest first. No URL starts with a space. */
const ORDER = ' order';
const MIN_BLOB_BYTES = 2 ** 20;

let store: UseStore | undefined;
const openStore = () => (store ??= createStore('aisle-search', 'indices'));

export function readEntry(key: string): Promise<CacheEntry | undefined> {
  return tryStore(async () => {
    const stored = await get<Stored>(key, openStore());
    if (!stored) return undefined;
    const { bytes } = stored;
    return { ...stored, bytes: 'arrayBuffer' in bytes ? new Uint8Array(await bytes.arrayBuffer()) : bytes };
  });
}

/** Tells whether it was stored. */
export async function writeEntry(key: string, entry: CacheEntry): Promise<boolean> {
  const write = (bytes: Stored['bytes']) => tryStore(() => put(key, { ...entry, bytes }), WRITE_PATIENCE_MS);
  const isLarge = entry.bytes.length >= MIN_BLOB_BYTES;
  return (isLarge && (await write(new Blob([entry.bytes])))) || (await write(entry.bytes)) || false;
}

/** One transaction replaces the entry, so a reader finds the old one or the new one, whole. */
async function put(key: string, stored: Stored): Promise<true> {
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
  return true;
}

// The files of split indices in IndexedDB. Its keys and values are stored in shoppers' browsers: keep them readable.
import { createStore, del, delMany, get, promisifyRequest, set, update, type UseStore } from 'idb-keyval';
import { checkFile } from '../split/head.js';
import { tryStore, WRITE_PATIENCE_MS } from './try-store.js';

/** By head: the build whose files were last all that was stored, and when it was last opened. */
type Uses = Record<string, { build?: string; usedAt: number }>;

const USES = 'uses';
const UNUSED_MS = 30 * 24 * 60 * 60 * 1000;

let store: UseStore | undefined;
const openStore = () => (store ??= createStore('aisle-search-files', 'files'));
/** A key is `[head, name]`, and an array sorts after every string. */
const keysOf = (head: string) => IDBKeyRange.bound([head], [head, []]);

/** The stored files of a head, as one of its builds uses them. No method fails. */
export class FileCache {
  /** The names of the files. Undefined until they are read, and when they cannot be. */
  names?: Set<string>;
  readonly listed: Promise<unknown>;
  readonly #head: string;

  constructor(
    headUrl: string,
    private readonly build: string,
  ) {
    // A new `?v=` is the same index.
    const head = (this.#head = headUrl.split(/[?#]/)[0]!);
    this.listed = tryStore(async () => {
      const keys = await openStore()('readonly', (files) => promisifyRequest(files.getAllKeys(keysOf(head))));
      this.names = new Set(keys.map((key) => (key as string[])[1]!));
      // With nothing stored there is nothing to sweep, and the list of files need not be fetched for it.
      await this.#note(keys.length === 0);
    });
  }

  /** Undefined for a file that is absent or damaged. */
  async read(name: string): Promise<Uint8Array | undefined> {
    const bytes = await tryStore(async () =>
      checkFile(name, (await get<Uint8Array>([this.#head, name], openStore()))!),
    );
    if (!bytes) this.names?.delete(name);
    return bytes;
  }

  /** Tells whether it was stored. */
  async write(name: string, bytes: Uint8Array): Promise<boolean> {
    const isStored = await tryStore(
      () => set([this.#head, name], bytes, openStore()).then(() => true),
      WRITE_PATIENCE_MS,
    );
    if (isStored) this.names?.add(name);
    return isStored ?? false;
  }

  /** Removes the files that this build does not use, and those of heads that no page has opened for a month. */
  async sweep(listUsed: () => Promise<string[]>): Promise<void> {
    await this.listed;
    const { names } = this;
    if (!names) return;
    await tryStore(async () => {
      const uses = (await get<Uses>(USES, openStore())) ?? {};
      const unused = Object.keys(uses).filter((head) => Date.now() - uses[head]!.usedAt > UNUSED_MS);
      for (const head of unused) await del(keysOf(head) as unknown as IDBValidKey, openStore());
      if (uses[this.#head]?.build !== this.build) {
        const used = new Set(await listUsed());
        const others = [...names].filter((name) => !used.has(name));
        await delMany(
          others.map((name) => [this.#head, name]),
          openStore(),
        );
        for (const name of others) names.delete(name);
      }
      await this.#note(true, unused);
    }, WRITE_PATIENCE_MS);
  }

  #note(isClean: boolean, removed: string[] = []): Promise<void> {
    return update<Uses>(
      USES,
      (uses = {}) => {
        for (const head of removed) delete uses[head];
        uses[this.#head] = { build: isClean ? this.build : uses[this.#head]?.build, usedAt: Date.now() };
        return uses;
      },
      openStore(),
    );
  }
}

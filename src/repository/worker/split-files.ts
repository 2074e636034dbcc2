import type { FileFetcher } from './fetch-file.js';
import type { FileCache } from './file-cache.js';

/** A store that takes longer than the network would is raced against it. */
const STORE_PATIENCE_MS = 400;

/** Gives the files of a split index from the browser's store, or else from the network. */
export class SplitFiles {
  /** Until a read shows otherwise. */
  #isStorePrompt: boolean;

  /** @param isReturnVisit Whether the store is likely to hold files. If not, nothing waits for it to open. */
  constructor(
    private readonly fetcher: FileFetcher,
    private readonly cache: FileCache | undefined,
    isReturnVisit: boolean,
  ) {
    this.#isStorePrompt = isReturnVisit;
  }

  async read(name: string, signal: AbortSignal): Promise<Uint8Array> {
    const { cache } = this;
    if (!cache) return this.fetcher.fetch(name, signal);
    const reading = cache.names?.has(name) === false ? undefined : cache.read(name);
    const stored = reading && (await this.#ifPrompt(reading));
    if (stored) return stored;

    const fetching = this.fetcher.fetch(name, signal).then(
      (bytes) => (void cache.write(name, bytes), bytes),
      async (error: unknown) => {
        signal.throwIfAborted();
        // Another tab may have stored it since the list was read.
        const bytes = await (reading ?? cache.read(name));
        if (!bytes) throw error;
        return bytes;
      },
    );
    return reading ? Promise.race([fetching, reading.then((bytes) => bytes ?? fetching)]) : fetching;
  }

  async #ifPrompt(reading: Promise<Uint8Array | undefined>): Promise<Uint8Array | undefined> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const timeout = new Promise<false>((resolve) => (timer = setTimeout(resolve, STORE_PATIENCE_MS, false)));
    const judging = Promise.race([reading.then(() => true), timeout]).then((isPrompt) => {
      clearTimeout(timer);
      return (this.#isStorePrompt = isPrompt);
    });
    return this.#isStorePrompt && (await judging) ? reading : undefined;
  }
}

import type { OfflineStatus } from '../status.js';
import type { Editions } from './editions.js';
import type { LoadSettings, Page } from './index-host.js';
import { loadCode } from './load-code.js';
import { MissingFileError } from './download.js';
import type { Opening } from './published-catalog.js';

export interface KeeperSurroundings {
  settings: LoadSettings;
  page: Page;
  editions: Editions;
  /** Looks for a newer build. */
  onMiss(): Promise<unknown>;
}

/** Does the background work for one edition: stores it, gets it ready for offline use, and sweeps older ones. */
export class Keeper {
  readonly #stop = new AbortController();
  #offline?: OfflineStatus;
  #isConfirmed = false;
  #isStored = false;

  constructor(
    private readonly opening: Opening,
    private readonly around: KeeperSurroundings,
  ) {
    // A build that is stored whole is not given up for one that is not here yet.
    if (!(around.settings.offline && opening.edition.split && opening.replacesStored)) void this.#store();
    this.resume();
  }

  /** Starts the download, or goes on with one that failed. */
  resume(): void {
    if (this.around.settings.offline && (this.#offline?.phase ?? 'error') === 'error') void this.#prepare();
  }

  /** Only a build that the host still has may remove the files of others. */
  confirm(): void {
    if (this.#isConfirmed) return;
    this.#isConfirmed = true;
    this.#sweep();
  }

  stop(): void {
    this.#stop.abort();
  }

  async #store(): Promise<boolean> {
    const hasWorked = await this.opening.store();
    if (!this.#isStored) {
      this.#isStored = true;
      this.#sweep();
    }
    return hasWorked;
  }

  #sweep(): void {
    if (this.#isConfirmed && this.#isStored) void this.opening.edition.split?.sweep(this.#stop.signal);
  }

  async #prepare(): Promise<void> {
    const { signal } = this.#stop;
    const { edition } = this.opening;
    const { editions, page } = this.around;
    let fraction = this.#offline?.fraction ?? 0;
    this.#report({ phase: 'downloading', fraction });
    const onProgress = (done: number) => {
      // In whole percents, since each report renders the page.
      if (Math.floor(done * 100) <= Math.floor(fraction * 100)) return;
      this.#report({ phase: 'downloading', fraction: (fraction = done) });
    };
    try {
      const hasFiles = (await edition.split?.downloadAll(onProgress, signal)) ?? true;
      signal.throwIfAborted();
      const isStored = (await this.#store()) && hasFiles;
      const { loadLazyParts } = await loadCode(() => import('./prepare-offline.js'));
      await loadLazyParts(edition, editions.aids, page);
      this.#report({ phase: 'ready', fraction: 1, isStored });
    } catch (error) {
      if (error instanceof MissingFileError && !signal.aborted) await this.around.onMiss();
      this.#report({ phase: 'error', fraction, error: error as Error });
    }
  }

  #report(offline: OfflineStatus): void {
    this.#offline = offline;
    if (!this.#stop.signal.aborted) void this.around.page.onOffline(offline);
  }
}

// A catalog at a URL: opened from the browser's store or the network, and followed from build to build.
import { InvalidFormatError } from '../../wire/errors.js';
import { readIfSnapshot } from '../read-if-snapshot.js';
import { isSplitHead } from '../split/signature.js';
import type { ProblemReport } from '../status.js';
import { download, nameOf, type Download, type Version } from './download.js';
import { loadSplitCode, type Editions } from './editions.js';
import { readEntry, writeEntry, type CacheEntry } from './index-cache.js';
import type { LoadSettings, Page } from './index-host.js';
import type { Edition } from './live-index.js';
import { paceProgress } from './progress.js';

/** A `routine` check is one that nobody asked for. It must cost next to nothing. */
export type Check = 'routine' | 'thorough';

export interface Opening {
  edition: Edition;
  report: ProblemReport;
  /** Whether the store holds an earlier build, which must stay until this one can take its place. */
  replacesStored?: boolean;
  /** Stores the build, once, and tells whether that worked. */
  store(): Promise<boolean>;
}

export interface Surroundings {
  settings: LoadSettings;
  page: Page;
  editions: Editions;
  closed: AbortSignal;
  /** Makes an edition the one that answers. */
  show(opening: Opening): Promise<void>;
  /** The host has the build that is shown. */
  onConfirmed(): void;
}

/** An unchanged catalog is read again after this long: sale dates pass, and readers improve. */
const REBUILD_AFTER_MS = 24 * 60 * 60 * 1000;
/** A head that arrives before the store has answered waits for it until this long after the start. */
const STORE_HEAD_START_MS = 50;
/** A larger file is checked routinely only if its headers tell its version. */
const CHEAP_BYTES = 200_000;
const MAX_HEAD_BYTES = 2 ** 21;

async function isHead(file: Blob): Promise<boolean> {
  const bytes = file.size < MAX_HEAD_BYTES ? await readIfSnapshot(file) : undefined;
  return bytes !== undefined && isSplitHead(bytes);
}

export class PublishedCatalog {
  readonly #key?: string;
  #shown?: Version & { builtAt?: number; isHead: boolean };
  /** The last version that could not be read, which no routine check reads again. */
  #refused?: Version;
  #isStored = false;
  #running: Promise<unknown> = Promise.resolve();
  readonly #queued = new Map<Check, Promise<void>>();

  constructor(
    private readonly url: string,
    private readonly around: Surroundings,
  ) {
    const { cache, catalogOptions = {}, config = {} } = around.settings;
    if (cache && /^https?:/.test(url)) this.#key = JSON.stringify([url, catalogOptions, config]);
  }

  /** Settles when the checks that have been asked for are over. */
  get settled(): Promise<unknown> {
    return this.#running;
  }

  /** Asks the store and the host at once. Resolves when either has given an edition. */
  async open(): Promise<void> {
    const { page } = this.around;
    // The name that `aisle build --split` gives. Its code need not wait for the head.
    if (/\/index\.[^/]+$/.test(this.url.split(/[?#]/)[0]!)) loadSplitCode().catch(() => {});
    const report = paceProgress((progress) => void page.onProgress(progress));
    const headStart = new Promise((resolve) => setTimeout(resolve, STORE_HEAD_START_MS));
    let isFirstVisit = false;
    const reading = this.#key === undefined ? Promise.resolve(undefined) : readEntry(this.#key);
    const downloading = this.#download('thorough', (part) => isFirstVisit && report('downloading', part));
    downloading.catch(() => {});

    // A head is quick to open, so a slow store is not waited for.
    const impatience = headStart.then(async () => {
      const fresh = await downloading;
      return !isFirstVisit && !this.#shown && fresh && (await isHead(fresh.file)) ? undefined : reading;
    });
    const stored = await Promise.race([reading, impatience.catch(() => reading)]);
    if (stored && (await this.#showStored(stored))) {
      const checking = downloading.then((fresh) => this.#take(fresh));
      this.#running = checking.catch((error: unknown) => this.warn(error));
      return;
    }
    isFirstVisit = true;
    report('downloading');
    try {
      await this.#take(await downloading);
    } catch (error) {
      const late = stored ? undefined : await reading;
      if (!late || !(await this.#showStored(late))) throw error;
      this.warn(error);
    }
  }

  /** Reads the URL after any check that is under way, and moves to what it finds if that is new and whole. */
  check(kind: Check): Promise<void> {
    const queued = this.#queued.get(kind);
    if (queued) return queued;
    const checking = this.#running.then(async () => {
      this.#queued.delete(kind);
      if (kind === 'thorough' || this.#isCheap) await this.#take(await this.#download(kind), kind);
    });
    this.#queued.set(kind, checking);
    this.#running = checking.catch(() => {});
    return checking;
  }

  /** Being offline is no news, but a broken export is. */
  warn(error: unknown): void {
    if (!(error instanceof InvalidFormatError)) return;
    console.warn(
      `Aisle: ${nameOf(this.url)} has changed but cannot be read, so the stored one is used. ${error.message}`,
    );
  }

  get #isCheap(): boolean {
    const { isHead, etag, modified, hash } = this.#shown!;
    // A hash starts with the file's length.
    return /^https?:/.test(this.url) && Boolean(isHead || etag || modified || parseInt(hash) < CHEAP_BYTES);
  }

  get #isDue(): boolean {
    return Math.abs(Date.now() - (this.#shown?.builtAt ?? Date.now())) > REBUILD_AFTER_MS;
  }

  #download(kind: Check, onProgress?: (fraction?: number) => void): Promise<Download | undefined> {
    const isKnown = ({ etag, modified }: Omit<Version, 'hash'>) => {
      // A head is small, and is told by its content.
      if (!this.#shown || this.#shown.isHead) return false;
      const known = [this.#isDue ? undefined : this.#shown, kind === 'routine' ? this.#refused : undefined];
      // A date is too coarse to be trusted when someone asks.
      return known.some((one) =>
        etag ? etag === one?.etag : kind === 'routine' && modified && modified === one?.modified,
      );
    };
    return download(this.url, { signal: this.around.closed, isKnown, onProgress });
  }

  /** A damaged entry, or one from a newer release, is as good as none. */
  async #showStored(entry: CacheEntry): Promise<boolean> {
    try {
      const edition = await this.around.editions.open(entry, this.url, true);
      await this.around.show({ edition, report: entry.report, store: () => Promise.resolve(true) });
      if (edition.renewed) await writeEntry(this.#key!, { ...entry, bytes: edition.renewed });
    } catch {
      return false;
    }
    this.#note(entry);
    return (this.#isStored = true);
  }

  async #take(fresh: Download | undefined, kind: Check = 'thorough'): Promise<void> {
    if (!fresh) return;
    const { file, ...version } = fresh;
    if (version.hash === this.#shown?.hash && !this.#isDue) {
      Object.assign(this.#shown, version);
      return this.around.onConfirmed();
    }
    if (kind === 'routine' && version.hash === this.#refused?.hash) return;
    try {
      await this.#showFresh({ ...(await this.#read(file)), ...version });
    } catch (error) {
      if (error instanceof InvalidFormatError) this.#refused = version;
      throw error;
    }
    this.around.onConfirmed();
  }

  async #read(file: Blob): Promise<Omit<CacheEntry, keyof Version>> {
    const { editions } = this.around;
    const ready = await editions.readBuilt(file);
    if (ready) return ready;
    // A host's error message can pass for a catalog of one row.
    if (this.#shown?.isHead)
      throw new InvalidFormatError('The host answered with something else than the head of a split index.');
    const built = await editions.build(file);
    if (built.privateData.length > 0) {
      console.warn(
        `Aisle: ${nameOf(this.url)} is public, yet holds ${built.privateData.join('; ')}. ` +
          'Publish a snapshot from `aisle build` in its place.',
      );
    }
    return built;
  }

  async #showFresh(entry: CacheEntry): Promise<void> {
    const key = this.#key;
    const edition = await this.around.editions.open(entry, this.url, this.#shown?.isHead);
    // A head may be published before its files.
    if (this.#shown) await edition.split?.checkPublished();
    let storing: Promise<boolean> | undefined;
    const kept = { ...entry, bytes: edition.renewed ?? entry.bytes };
    const write = async () => key !== undefined && (await writeEntry(key, kept)) && (this.#isStored = true);
    const store = () => (storing ??= write());
    await this.around.show({ edition, report: entry.report, replacesStored: this.#isStored, store });
    this.#note(entry);
  }

  #note({ bytes, etag, modified, hash, builtAt }: CacheEntry): void {
    this.#shown = { etag, modified, hash, builtAt, isHead: isSplitHead(bytes) };
  }
}

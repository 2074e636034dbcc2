// Runs in the index worker: gets the catalog, keeps it fresh, and answers messages.
import { untilAborted } from '../abort.js';
import type { Aids } from '../local/local-handler.js';
import { isCommand, type Message } from '../messages.js';
import { reportProblems, type OfflineStatus, type ProblemReport, type Progress } from '../status.js';
import type { BuildSettings, Built } from './build-snapshot.js';
import { MissingFileError } from './download.js';
import { Editions } from './editions.js';
import { Keeper } from './keeper.js';
import { LiveIndex } from './live-index.js';
import { PublishedCatalog, type Check, type Opening } from './published-catalog.js';

/** What the worker asks of the page. */
export interface Page extends Aids {
  build(file: Blob): Promise<Built>;
  /** Loads the code of the page's own that a search may need later. */
  loadLazyCode(): Promise<void>;
  onProgress(progress: Progress): void;
  onOpen(report: ProblemReport, isUpdate: boolean): void | Promise<void>;
  onOffline(status: OfflineStatus): void;
  /** A message waits for files, so the worker is free for the next. */
  onWait(ticket: number): void;
}

export interface LoadSettings extends BuildSettings {
  cache: boolean;
  offline: boolean;
}

export interface IndexHost {
  /** Takes a URL, a file, what the page has built, or nothing. Resolves when messages can be answered. */
  load(source: string | Blob | Built | undefined, settings: LoadSettings, page: Page): Promise<void>;
  handle(message: Message, ticket: number): Promise<unknown>;
  /** The message with this ticket fetches nothing more. */
  abort(ticket: number): void;
  /** Moves to a newer build, if there is one. A routine check never fails. */
  check(kind: Check): Promise<void>;
  close(): void;
}

class Session {
  readonly #editions: Editions;
  readonly #live: LiveIndex;
  readonly #published?: PublishedCatalog;
  #keeper?: Keeper;

  constructor(
    url: string | undefined,
    private readonly settings: LoadSettings,
    readonly page: Page,
    private readonly closed: AbortSignal,
  ) {
    const editions = (this.#editions = new Editions(settings, page, closed));
    this.#live = new LiveIndex(editions.createEmpty(), url !== undefined);
    closed.addEventListener('abort', () => this.#keeper?.stop());
    if (url === undefined) return;
    this.#published = new PublishedCatalog(url, {
      settings,
      page,
      editions,
      closed,
      show: (opening) => this.#show(opening),
      onConfirmed: () => this.#keeper?.confirm(),
    });
  }

  async load(source: string | Blob | Built | undefined): Promise<void> {
    if (typeof source === 'string') return this.#published!.open();
    const editions = this.#editions;
    const built =
      !source || ('bytes' in source && 'report' in source)
        ? source
        : ((await editions.readBuilt(source)) ?? (await editions.build(source)));
    await this.#show({
      edition: built ? await editions.open(built) : this.#live.edition,
      report: built?.report ?? reportProblems([]),
      store: () => Promise.resolve(false),
    });
  }

  async handle(message: Message, signal: AbortSignal): Promise<unknown> {
    for (;;) {
      const { edition } = this.#live;
      try {
        return await this.#live.handle(message, signal);
      } catch (error) {
        if (error instanceof MissingFileError && edition === this.#live.edition)
          await untilAborted(this.#lookForNewBuild(), signal);
        if (signal.aborted || edition === this.#live.edition) throw error;
      }
    }
  }

  async check(kind: Check): Promise<void> {
    try {
      await this.#published?.check(kind);
    } catch (error) {
      if (kind === 'thorough') throw error;
      this.#published?.warn(error);
    } finally {
      this.#keeper?.resume();
    }
  }

  /** A clean deploy keeps no file of the last build. */
  async #lookForNewBuild(): Promise<void> {
    const { edition } = this.#live;
    await this.#published?.settled;
    if (edition === this.#live.edition) await this.#published?.check('thorough').catch(() => {});
  }

  async #show(opening: Opening): Promise<void> {
    const { settings, page } = this;
    const last = this.#keeper;
    await this.#live.moveTo(opening.edition, async () => {
      last?.stop();
      await page.onOpen(opening.report, last !== undefined);
    });
    this.closed.throwIfAborted();
    const onMiss = () => this.#lookForNewBuild();
    this.#keeper = new Keeper(opening, { settings, page, editions: this.#editions, onMiss });
  }
}

export function createIndexHost(): IndexHost {
  const stop = new AbortController();
  const open = new Map<number, AbortController>();
  let session: Session;
  return {
    async load(source, settings, page) {
      session = new Session(typeof source === 'string' ? source : undefined, settings, page, stop.signal);
      await session.load(source);
    },
    async handle(message, ticket) {
      const request = new AbortController();
      open.set(ticket, request);
      // The engine never pauses, so a message that outlives this task is waiting. Commands keep their order.
      const timer = isCommand(message) ? undefined : setTimeout(() => void session.page.onWait(ticket));
      try {
        return await session.handle(message, request.signal);
      } finally {
        clearTimeout(timer);
        open.delete(ticket);
      }
    },
    abort: (ticket) => open.get(ticket)?.abort(),
    check: (kind) => session.check(kind),
    close: () => stop.abort(),
  };
}

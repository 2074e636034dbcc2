// Runs in the index worker: gets the catalog, keeps it fresh, and answers messages.
import { withExtras } from '../../engine/index.js';
import { isGzip } from '../../catalog/input/sniff.js';
import { InvalidFormatError } from '../../wire/errors.js';
import { mergeProfile, type Profile } from '../../wire/profile.js';
import { readConfig } from '../../wire/read-item.js';
import { LocalHandler, type Aids } from '../local/local-handler.js';
import { DEFAULT_INDEX } from '../../wire/defaults.js';
import { isCommand, type Handler, type Message } from '../messages.js';
import { isSplitHead } from '../split/signature.js';
import { reportProblems, type ProblemReport, type Progress } from '../status.js';
import { readIfSnapshot } from '../read-if-snapshot.js';
import type { BuildSettings, Built } from './build-snapshot.js';
import { download, nameOf, type Download } from './download.js';
import { readEntry, writeEntry, type CacheEntry } from './index-cache.js';
import { paceProgress } from './progress.js';
import { unwrapErrors } from './service.js';

/** What the worker asks of the page. */
export interface Page extends Aids {
  build(file: Blob): Promise<Built>;
  onProgress(progress: Progress): void;
  onOpen(report: ProblemReport, isUpdate: boolean): void | Promise<void>;
}

export interface LoadSettings extends BuildSettings {
  cache: boolean;
}

export interface IndexHost {
  /** Takes a URL, a file, what the page has built, or nothing. Resolves when messages can be answered. */
  load(source: string | Blob | Built | undefined, settings: LoadSettings, page: Page): Promise<void>;
  handle(message: Message): Promise<unknown>;
  close(): void;
}

/** An unchanged catalog is read again after this long: sale dates pass, and readers improve. */
const REBUILD_AFTER_MS = 24 * 60 * 60 * 1000;
const index = DEFAULT_INDEX;

const unpack = async (bytes: Uint8Array) =>
  isGzip(bytes) ? (await import('../split/open.js')).withoutGzip(bytes) : bytes;

class Loader {
  handler: Handler;
  /** While a cached index is being checked: the commands to repeat on its replacement. */
  commands?: Message[];

  constructor(
    private readonly settings: LoadSettings,
    private readonly page: Page,
    private readonly signal: AbortSignal,
  ) {
    this.handler = this.#createHandler();
  }

  async load(source: string | Blob | Built): Promise<void> {
    if (typeof source === 'string') return this.#loadUrl(source);
    await this.#open('bytes' in source && 'report' in source ? source : await this.#build(source));
  }

  async #loadUrl(url: string): Promise<void> {
    const { cache, catalogOptions = {}, config = {} } = this.settings;
    const key = cache && /^https?:/.test(url) ? JSON.stringify([url, catalogOptions, config]) : undefined;
    const cached = key === undefined ? undefined : await readEntry(key);
    // A damaged entry, or one from a newer release, is as good as none.
    if (
      cached &&
      (await this.#open(cached).then(
        () => true,
        () => false,
      ))
    ) {
      return void this.#revalidate(url, key, cached);
    }
    const report = paceProgress((progress) => void this.page.onProgress(progress));
    report('downloading');
    const onProgress = (fraction?: number) => report('downloading', fraction);
    await this.#take(url, key, (await download(url, { signal: this.signal, onProgress }))!);
  }

  async #revalidate(url: string, key: string | undefined, cached: CacheEntry): Promise<void> {
    this.commands = [];
    try {
      const isDue = Math.abs(Date.now() - (cached.builtAt ?? Date.now())) > REBUILD_AFTER_MS;
      const fresh = await download(url, { signal: this.signal, known: isDue ? undefined : cached });
      if (fresh) await this.#take(url, key, fresh);
    } catch (error) {
      // Being offline is no news, but a broken export is.
      if (error instanceof InvalidFormatError)
        console.warn(
          `Aisle: ${nameOf(url)} has changed but cannot be read, so the stored one is used. ${error.message}`,
        );
    } finally {
      this.commands = undefined;
    }
  }

  async #take(url: string, key: string | undefined, { file, ...version }: Download): Promise<void> {
    const start = file.size < 2 ** 22 ? await unpack(new Uint8Array(await file.arrayBuffer())) : undefined;
    if (start && isSplitHead(start)) return this.#openSplit(url, start);
    const built = await this.#build(file);
    if (built.privateData.length > 0) {
      console.warn(
        `Aisle: ${nameOf(url)} is public, yet holds ${built.privateData.join('; ')}. ` +
          'Publish a snapshot from `aisle build` in its place.',
      );
    }
    await this.#open(built);
    if (key !== undefined) void writeEntry(key, { ...built, ...version });
  }

  async #openSplit(url: string, head: Uint8Array): Promise<void> {
    const readFile = async (name: string) => {
      const { file } = (await download(new URL(name, url).href, { signal: this.signal }))!;
      return new Uint8Array(await file.arrayBuffer());
    };
    const { SplitHandler, unpackHead } = await import('../split/open.js');
    const handler = new SplitHandler(unpackHead(head), readFile, this.page);
    const profile = mergeProfile(
      await handler.local.getProfile(index),
      this.settings.catalogOptions?.profile,
    );
    handler.local.handle({ type: 'PutProfile', index, profile });
    this.handler = handler;
    await this.page.onOpen(reportProblems([]), this.commands !== undefined);
  }

  async #build(file: Blob): Promise<Built & { builtAt?: number }> {
    const bytes = await readIfSnapshot(file);
    if (!bytes) return { ...(await unwrapErrors(this.page.build(file))), builtAt: Date.now() };
    return { bytes: await this.#applySettings(bytes), report: reportProblems([]), privateData: [] };
  }

  /** A snapshot under the page's config and profile, where it has any. */
  async #applySettings(bytes: Built['bytes']): Promise<Built['bytes']> {
    const { config, catalogOptions } = this.settings;
    const { profile: overrides, currency = overrides?.currency } = catalogOptions ?? {};
    if (!config && !overrides && !currency) return bytes;
    const handler = this.#createHandler();
    handler.restore(bytes);
    const stored = handler.handle({ type: 'GetConfig', index }) as object;
    const wanted = readConfig({ ...stored, ...config });
    if (JSON.stringify(wanted) !== JSON.stringify(stored))
      handler.handle({ type: 'ConfigureIndex', index, config: wanted });
    const profile = (await handler.handle({ type: 'GetProfile', index })) as Profile;
    handler.handle({ type: 'PutProfile', index, profile: mergeProfile(profile, { ...overrides, currency }) });
    return handler.snapshot();
  }

  /** Swaps the index in one step, and only when the new one is whole. */
  async #open({ bytes, report }: Built): Promise<void> {
    const handler = this.#createHandler();
    handler.restore(bytes);
    for (const command of this.commands ?? []) handler.handle(command);
    this.handler = handler;
    await this.page.onOpen(report, this.commands !== undefined);
  }

  #createHandler(): LocalHandler {
    return new LocalHandler(this.page, this.settings.config);
  }
}

export function createIndexHost(): IndexHost {
  const stop = new AbortController();
  let loader: Loader;
  return {
    async load(source, settings, page) {
      loader = new Loader(settings, page, stop.signal);
      if (source !== undefined) await loader.load(source);
    },
    handle: (message) =>
      withExtras(async () => {
        const answer = loader.handler.handle(message);
        if (isCommand(message)) loader.commands?.push(message);
        return await answer;
      }),
    close: () => stop.abort(),
  };
}

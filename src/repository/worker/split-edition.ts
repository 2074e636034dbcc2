// Opens the head of a split index in a page. Only pages that have one load this.
import type { Aids } from '../local/local-handler.js';
import { unpackHead } from '../split/head.js';
import { SplitHandler } from '../split/split-handler.js';
import { nameOf } from './download.js';
import { FileFetcher } from './fetch-file.js';
import { FileCache } from './file-cache.js';
import type { LoadSettings } from './index-host.js';
import type { Edition } from './live-index.js';
import { SplitFiles } from './split-files.js';

/** A page of hits is fetched in one round. Over HTTP/1.1 a browser has six connections, and the rest leave it two. */
const LIMITS = { hits: 48, counts: 4 };
const BACKGROUND_LIMIT = 4;
/** Background work waits until the searches have fetched nothing for this long. */
const QUIET_MS = 300;

const MISMATCHES = {
  config:
    "was built with another language or other synonyms than the page's `config`. Give those to `aisle build`, and leave them out of the page",
  engine: 'was built by another release of Aisle. Build it again',
};

export interface SplitSource {
  url: string;
  head: Uint8Array;
  isReturnVisit: boolean;
}

export async function openSplitEdition(
  { url, head: bytes, isReturnVisit }: SplitSource,
  settings: LoadSettings,
  aids: Aids,
  closed: AbortSignal,
): Promise<Edition> {
  const head = unpackHead(bytes);
  const fetcher = new FileFetcher(url, closed);
  const cache = settings.cache ? new FileCache(url, head.id) : undefined;
  const files = new SplitFiles(fetcher, cache, isReturnVisit);
  const handler = new SplitHandler(head, (name, signal) => files.read(name, signal), aids, {
    config: settings.config,
    limits: LIMITS,
  });
  if (handler.mismatch) {
    console.warn(
      `Aisle: ${nameOf(url)} ${MISMATCHES[handler.mismatch]}. ` +
        'Until then every visitor downloads and indexes all its items, which defeats the purpose of a split index.',
    );
    await handler.loadWhole();
  }

  async function untilQuiet(signal: AbortSignal): Promise<void> {
    while (!signal.aborted && handler.quietMs < QUIET_MS)
      await new Promise((resolve) => setTimeout(resolve, QUIET_MS / 3));
    signal.throwIfAborted();
  }

  async function downloadAll(onProgress: (fraction: number) => void, signal: AbortSignal): Promise<boolean> {
    await untilQuiet(signal);
    const [all] = await Promise.all([handler.listUsefulFiles(), cache?.listed]);
    const left = all.filter((name) => !cache?.names?.has(name));
    let doneCount = all.length - left.length;
    let isStored = cache?.names !== undefined;
    async function work() {
      for (let name = left.shift(); name !== undefined; name = left.shift()) {
        await untilQuiet(signal);
        const isKept = isStored ? cache!.names!.has(name) : handler.holds(name);
        if (!isKept) {
          const file = await fetcher.fetch(name, signal);
          if (!(isStored && (await cache!.write(name, file)))) {
            isStored = false;
            handler.hold(name, file);
          }
        }
        onProgress(++doneCount / all.length);
      }
    }
    const workers = Array.from({ length: BACKGROUND_LIMIT }, () => work().finally(() => (left.length = 0)));
    // No progress may be reported after a failure.
    await Promise.allSettled(workers);
    await Promise.all(workers);
    return isStored;
  }

  return {
    handler,
    local: handler.local,
    split: {
      checkPublished: () => handler.listUsefulFiles(),
      downloadAll,
      sweep: async (signal) =>
        cache?.sweep(async () => {
          await untilQuiet(signal);
          const used = await handler.listUsefulFiles();
          signal.throwIfAborted();
          return used;
        }),
    },
  };
}

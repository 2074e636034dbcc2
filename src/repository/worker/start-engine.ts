// Runs on the page: starts the index worker and has it load the catalog.
import { configToJson } from '../../apisearch/config.js';
import { errorNamed, InvalidFormatError } from '../../wire/errors.js';
import { LAZY_AIDS } from '../infer-lazily.js';
import type { Message } from '../messages.js';
import type { Progress, StatusStore } from '../status.js';
import type { WorkerRepositoryOptions } from '../worker-repository.js';
import { untilAborted } from '../abort.js';
import type { Built, BuildSettings, Rows } from './build-snapshot.js';
import { checkRoutinely } from './check-routinely.js';
import type { IndexHost, Page } from './index-host.js';
import { lend } from './lend.js';
import { handOver, startService, unwrapErrors } from './service.js';
import { LONG_WORK_MS } from './watchdog.js';

export interface Call {
  signal?: AbortSignal;
  /** The message waits for files, and the worker can take the next one. */
  onWait(): void;
}

export interface Engine {
  /** A worker that stays silent for `patienceMs` is taken for dead. */
  handle(message: Message, call: Call, patienceMs: number): Promise<unknown>;
  reload(): Promise<void>;
}

const ROWS_PER_SLICE = 1000;

/** A worker started from a blob has no address of its own to resolve against. */
function absolute(url: string | URL): string {
  try {
    return new URL(url, globalThis.document?.baseURI ?? globalThis.location?.href).href;
  } catch {
    throw new InvalidFormatError(`"${String(url)}" is not an address that can be fetched.`);
  }
}

/** In slices, since copying a long list at once would freeze the page. */
async function toRows(objects: readonly object[], signal: AbortSignal): Promise<Rows> {
  const toJson = (row: object) =>
    typeof (row as { toArray?: unknown })?.toArray === 'function'
      ? (row as { toArray(): object }).toArray()
      : row;
  const slices: string[] = [];
  for (let at = 0; at < objects.length; at += ROWS_PER_SLICE) {
    if (at > 0) await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    const slice = objects.slice(at, at + ROWS_PER_SLICE).map(toJson);
    try {
      slices.push(JSON.stringify(slice));
    } catch (error) {
      throw new InvalidFormatError(`The catalog's objects must be plain data. ${(error as Error).message}`);
    }
  }
  return slices;
}

/** Resolves once the catalog can be searched. Aborting `stop` ends every worker; a worker's crash aborts it. */
export async function startEngine(
  options: WorkerRepositoryOptions,
  status: StatusStore,
  stop: AbortController,
): Promise<Engine> {
  const { signal } = stop;
  const { catalog, catalogOptions, cache = true, offline = false } = options;
  const workerUrl = options.workerUrl === undefined ? undefined : absolute(options.workerUrl);
  const settings: BuildSettings = { catalogOptions, config: options.config && configToJson(options.config) };
  const onProgress = (progress: Progress) => {
    if (!signal.aborted && status.current.phase === 'loading') status.update({ progress });
  };

  // A worker of its own keeps parsers out of a snapshot's download, and queries quick during a rebuild.
  async function build(source: Blob | Rows): Promise<Built> {
    const done = new AbortController();
    const end = () => done.abort(signal.reason);
    signal.throwIfAborted();
    signal.addEventListener('abort', end);
    try {
      const { service: reader, watch } = await startService({
        url: workerUrl && new URL('worker-reader.js', workerUrl).href,
        inline: () => import('./reader.worker.js?worker&inline'),
        local: async () => (await import('./build-snapshot.js')).reader,
        stop: done,
      });
      const building = unwrapErrors(
        reader.build(
          source,
          settings,
          lend((progress: Progress) => onProgress(progress), done.signal),
        ),
      );
      return handOver(await untilAborted(watch(building, LONG_WORK_MS), done.signal));
    } finally {
      signal.removeEventListener('abort', end);
      done.abort();
    }
  }

  const calls = new Map<number, Call>();
  let lastTicket = 0;
  const page: Page = {
    build,
    ...LAZY_AIDS,
    loadLazyCode: async () => void (await import('../recommendations/similar.js')),
    onProgress,
    onWait: (ticket) => calls.get(ticket)?.onWait(),
    onOffline: ({ error, ...rest }) => {
      if (signal.aborted) return;
      status.update({ offline: error ? { ...rest, error: errorNamed(error.name, error.message) } : rest });
    },
    onOpen: (report, isUpdate) => {
      if (signal.aborted) return;
      if (isUpdate) status.revise(report);
      else status.update(report);
    },
  };
  const starting = startService<IndexHost>({
    url: workerUrl,
    inline: () => import('./index.worker.js?worker&inline'),
    local: async () => {
      const host = (await import('./index-host.js')).createIndexHost();
      signal.addEventListener('abort', () => host.close());
      return host;
    },
    stop,
  });
  const [{ service: host, watch }, built] = await Promise.all([
    starting,
    Array.isArray(catalog) ? toRows(catalog, signal).then(build) : undefined,
  ]);
  const source =
    built ?? (typeof catalog === 'string' || catalog instanceof URL ? absolute(catalog) : catalog);
  if (source !== undefined && !built && typeof source !== 'string' && !('arrayBuffer' in Object(source))) {
    throw new InvalidFormatError('`catalog` must be a URL, a File or an array of objects.');
  }
  signal.throwIfAborted();
  const loading = host.load(
    source as string | Blob | Built | undefined,
    { ...settings, cache, offline },
    lend(page, signal),
  );
  await watch(unwrapErrors(loading), LONG_WORK_MS);
  if (typeof source === 'string' || offline) checkRoutinely(() => void host.check('routine'), signal);
  return {
    handle(message, call, patienceMs) {
      const ticket = ++lastTicket;
      const abort = () => !signal.aborted && void host.abort(ticket);
      const answer = unwrapErrors(host.handle(message, ticket));
      calls.set(ticket, call);
      call.signal?.addEventListener('abort', abort);
      return watch(answer, patienceMs).finally(() => {
        calls.delete(ticket);
        call.signal?.removeEventListener('abort', abort);
      });
    },
    reload: () => watch(unwrapErrors(host.check('thorough')), LONG_WORK_MS),
  };
}

// Calls an object's methods in a worker, or on this thread where no worker can start.
import { expose, releaseProxy, transfer, wrap, type Remote } from 'comlink';
import { AisleError, ConnectionError, errorNamed } from '../../wire/errors.js';
import { untilAborted } from '../abort.js';
import { acceptLoans } from './lend.js';
import { loadCode } from './load-code.js';
import { answerPings, watchWorker, type Watch } from './watchdog.js';

export interface ServiceOptions<Service> {
  /** A self-hosted script, to be used in place of the inline one. */
  url: string | undefined;
  inline: () => Promise<{ default: new () => Worker }>;
  local: () => Promise<Service>;
  /** Aborting it ends the worker. It is aborted when the worker crashes. */
  stop: AbortController;
}

const STARTED = 'aisle:started';
/** Some sandboxes neither start a worker nor say so. */
const START_TIMEOUT_MS = 8000;

/** The worker's end. */
export function serve(service: object): void {
  acceptLoans();
  answerPings();
  expose(service);
  postMessage(STARTED);
}

function hasStarted(worker: Worker): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<boolean>((resolve) => {
    worker.addEventListener('message', ({ data }) => resolve(data === STARTED), { once: true });
    // A Content Security Policy does not throw: it sends an error event.
    worker.addEventListener('error', () => resolve(false), { once: true });
    timer = setTimeout(() => resolve(false), START_TIMEOUT_MS);
  }).finally(() => clearTimeout(timer));
}

async function startWorker({ url, inline, stop }: ServiceOptions<unknown>): Promise<Worker | undefined> {
  if (typeof Worker === 'undefined') return undefined;
  const Inline = url === undefined ? (await loadCode(inline)).default : undefined;
  stop.signal.throwIfAborted();
  let worker: Worker;
  try {
    worker = Inline ? new Inline() : new Worker(url!);
  } catch {
    return undefined;
  }
  stop.signal.addEventListener('abort', () => worker.terminate());
  if (!(await untilAborted(hasStarted(worker), stop.signal))) return void worker.terminate();
  worker.addEventListener('error', ({ message }) =>
    stop.abort(new ConnectionError(`The search worker stopped: ${message || 'no cause was given.'}`)),
  );
  return worker;
}

/** Every method of `Service` must return a promise, and take and give only what can be cloned. */
export async function startService<Service extends object>(
  options: ServiceOptions<Service>,
): Promise<{ service: Service; watch: Watch }> {
  const { stop } = options;
  const worker = await startWorker(options);
  const local = worker ? undefined : await loadCode(options.local);
  stop.signal.throwIfAborted();
  if (!worker) return { service: local!, watch: (call) => call };
  acceptLoans();
  const remote: Remote<Service> = wrap(worker);
  // Until then Comlink holds the worker, and with it all that listens to it.
  stop.signal.addEventListener('abort', () => remote[releaseProxy]());
  return { service: remote as Service, watch: watchWorker(worker, stop) };
}

/** An error keeps only its name and message between threads. This gives it its class back. */
export function unwrapErrors<T>(promise: Promise<T>): Promise<T> {
  return promise.catch((error: Error) => {
    throw error instanceof AisleError ? error : errorNamed(error.name, error.message);
  });
}

/** Moves a snapshot to the other thread without copying it. */
export function handOver<T extends { bytes: Uint8Array<ArrayBuffer> }>(holder: T): T {
  return transfer(holder, [holder.bytes.buffer]);
}

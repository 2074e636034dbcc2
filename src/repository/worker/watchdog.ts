// A browser that ends a worker, as a phone short of memory does, sends no event. Only its silence tells.
import { ConnectionError } from '../../wire/errors.js';

const PING = 'aisle:ping';
const TICK_MS = 1000;
/** A worker cannot answer while it builds an index, which takes this long only for a huge one on a slow phone. */
export const LONG_WORK_MS = 120_000;

export class SilentWorkerError extends ConnectionError {}

/** Gives back a call to the worker, and stops a worker that says nothing for `patienceMs` while it is open. */
export type Watch = <Result>(call: Promise<Result>, patienceMs: number) => Promise<Result>;

/** The worker's end. */
export function answerPings(): void {
  addEventListener('message', ({ data }) => data === PING && postMessage(PING));
}

export function watchWorker(worker: Worker, stop: AbortController): Watch {
  let heard = 0;
  worker.addEventListener('message', () => heard++);
  return (call, patienceMs) => {
    let lastHeard = heard;
    // Counted in ticks, since the clock runs on while a device sleeps.
    let silentMs = 0;
    const timer = setInterval(() => {
      silentMs = heard === lastHeard ? silentMs + TICK_MS : 0;
      lastHeard = heard;
      if (silentMs < patienceMs) worker.postMessage(PING);
      else stop.abort(new SilentWorkerError('The search worker stopped answering.'));
    }, TICK_MS);
    const end = () => {
      clearInterval(timer);
      stop.signal.removeEventListener('abort', end);
    };
    stop.signal.addEventListener('abort', end);
    return call.finally(end);
  };
}

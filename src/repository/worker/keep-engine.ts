// Runs on the page: starts the engine, and starts it again when its worker dies silently.
import { untilAborted } from '../abort.js';
import { isCommand, type Message } from '../messages.js';
import type { StatusStore } from '../status.js';
import type { WorkerRepositoryOptions } from '../worker-repository.js';
import { startEngine } from './start-engine.js';
import { LONG_WORK_MS, SilentWorkerError } from './watchdog.js';

export interface KeptEngine {
  /** Takes one message at a time. */
  handle(message: Message): Promise<unknown>;
}

/** How long a worker may be silent over a query. Each replacement gets twice as long, in case it was only slow. */
const QUERY_PATIENCE_MS = 8000;
const MAX_REPLACEMENTS_PER_MESSAGE = 2;

/** As `startEngine`. `stop` is aborted only by a fault that a new worker cannot mend. */
export async function keepEngine(
  options: WorkerRepositoryOptions,
  status: StatusStore,
  stop: AbortController,
): Promise<KeptEngine> {
  let patienceMs = QUERY_PATIENCE_MS;
  let mayReplace = false;
  /** The worker holds what loading the catalog again would not bring back. */
  let hasWrites = false;

  async function start() {
    stop.signal.throwIfAborted();
    const life = new AbortController();
    stop.signal.addEventListener('abort', () => life.abort(stop.signal.reason), { signal: life.signal });
    life.signal.addEventListener('abort', () => {
      if (!(mayReplace && life.signal.reason instanceof SilentWorkerError)) stop.abort(life.signal.reason);
    });
    return {
      engine: await untilAborted(startEngine(options, status, life), life.signal),
      signal: life.signal,
    };
  }

  let current = await start();

  async function handle(message: Message, replacements = 0): Promise<unknown> {
    const { engine, signal } = current;
    signal.throwIfAborted();
    hasWrites ||= isCommand(message) && message.type !== 'AddInteraction';
    mayReplace = !hasWrites && replacements < MAX_REPLACEMENTS_PER_MESSAGE;
    try {
      return await untilAborted(engine.handle(message, hasWrites ? LONG_WORK_MS : patienceMs), signal);
    } catch (error) {
      if (!signal.aborted || stop.signal.aborted) throw error;
    }
    mayReplace = false;
    patienceMs = Math.min(2 * patienceMs, LONG_WORK_MS);
    current = await start().catch((error: unknown) => {
      stop.abort(error);
      throw error;
    });
    // The catalog may have changed since the last worker read it.
    status.revise();
    return handle(message, replacements + 1);
  }

  return { handle };
}

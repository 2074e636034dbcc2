// Runs on the page: starts the engine, and starts it again when its worker dies silently.
import { untilAborted } from '../abort.js';
import { isCommand, type Message } from '../messages.js';
import type { StatusStore } from '../status.js';
import type { WorkerRepositoryOptions } from '../worker-repository.js';
import { startEngine, type Call, type Engine } from './start-engine.js';
import { LONG_WORK_MS, SilentWorkerError } from './watchdog.js';

export interface KeptEngine {
  /** Takes the next message once this one is answered or waits. */
  handle(message: Message, call: Call): Promise<unknown>;
  reload(): Promise<void>;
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

  let current = start();
  await current;

  async function replace(): Promise<Awaited<typeof current>> {
    mayReplace = false;
    patienceMs = Math.min(2 * patienceMs, LONG_WORK_MS);
    const next = await start().catch((error: unknown) => {
      stop.abort(error);
      throw error;
    });
    // The catalog may have changed since the last worker read it.
    status.revise();
    return next;
  }

  async function ask<T>(work: (engine: Engine) => Promise<T>, replacements = 0): Promise<T> {
    const asked = current;
    const { engine, signal } = await asked;
    try {
      signal.throwIfAborted();
      mayReplace = !hasWrites && replacements < MAX_REPLACEMENTS_PER_MESSAGE;
      return await untilAborted(work(engine), signal);
    } catch (error) {
      if (!signal.aborted || stop.signal.aborted) throw error;
    }
    if (current === asked) current = replace();
    return ask(work, replacements + 1);
  }

  return {
    handle(message, call) {
      hasWrites ||= isCommand(message) && message.type !== 'AddInteraction';
      return ask((engine) => {
        call.signal?.throwIfAborted();
        return engine.handle(message, call, hasWrites ? LONG_WORK_MS : patienceMs);
      });
    },
    reload: () => ask((engine) => engine.reload()),
  };
}

import { ConnectionError } from '../../wire/errors.js';
import { isCommand, type Handler, type Message } from '../messages.js';
import { READY, StatusStore } from '../status.js';
import type { WorkerRepositoryOptions } from '../worker-repository.js';
import { untilAborted } from '../abort.js';
import { loadCode } from './load-code.js';
import type { Engine } from './start-engine.js';
import { LONG_WORK_MS, SilentWorkerError } from './watchdog.js';

/** How long a worker may be silent over a query. Each replacement gets twice as long, in case it was only slow. */
const QUERY_PATIENCE_MS = 8000;
const MAX_REPLACEMENTS = 2;

/** From a first use to `close()`. */
interface Run {
  stop: AbortController;
  engine: Promise<Engine>;
  /** Settles when the worker has answered all that was sent. */
  turn: Promise<unknown>;
  /** The worker holds what loading the catalog again would not bring back. */
  hasWrites?: boolean;
  isReplaced?: boolean;
}

/** The page's end of a worker. Its messages wait here, not in the worker, where they could not be dropped. */
export class WorkerHandler implements Handler {
  readonly status: StatusStore;
  #run?: Run;
  #replacements = 0;
  /** The replacements since the last answer. */
  #failures = 0;

  constructor(private readonly options: WorkerRepositoryOptions) {
    this.status = new StatusStore({ ...READY, phase: this.#firstPhase });
  }

  get #firstPhase() {
    return this.options.catalog === undefined ? 'ready' : 'loading';
  }

  handle(message: Message, signal?: AbortSignal): Promise<unknown> {
    const run = (this.#run ??= this.#start());
    const answer = run.turn.then(async () => {
      const engine = await run.engine;
      signal?.throwIfAborted();
      run.stop.signal.throwIfAborted();
      run.hasWrites ||= isCommand(message) && message.type !== 'AddInteraction';
      const patience = run.hasWrites
        ? LONG_WORK_MS
        : Math.min(QUERY_PATIENCE_MS * 2 ** this.#replacements, LONG_WORK_MS);
      const result = await untilAborted(engine.handle(message, patience), run.stop.signal);
      this.#failures = 0;
      return result;
    });
    run.turn = answer.catch(() => {});
    return untilAborted(answer, signal).catch((error: unknown) => {
      if (run.isReplaced && this.#run && !signal?.aborted) return this.handle(message, signal);
      throw error;
    });
  }

  close(): void {
    const run = this.#run;
    if (!run) return;
    this.#run = undefined;
    this.#failures = 0;
    run.stop.abort(new ConnectionError('The repository was closed.'));
    const { revision } = this.status.current;
    this.status.update({
      ...READY,
      phase: this.#firstPhase,
      progress: undefined,
      error: undefined,
      revision,
    });
  }

  #start(): Run {
    const stop = new AbortController();
    const { status } = this;
    const started = loadCode(() => import('./start-engine.js')).then(({ startEngine }) =>
      startEngine(this.options, status, stop),
    );
    const engine = untilAborted(started, stop.signal);
    const run: Run = { stop, engine, turn: Promise.resolve() };
    const fail = (error: unknown) => {
      if (this.#run !== run) return;
      if (error instanceof SilentWorkerError && !run.hasWrites && this.#failures++ < MAX_REPLACEMENTS)
        this.#replace(run);
      else status.update({ phase: 'error', progress: undefined, error: error as Error });
    };
    engine.then(
      () => this.#run === run && status.update({ phase: 'ready', progress: undefined }),
      (error) => stop.abort(error),
    );
    stop.signal.addEventListener('abort', () => fail(stop.signal.reason));
    return run;
  }

  #replace(dead: Run): void {
    dead.isReplaced = true;
    this.#replacements++;
    const run = (this.#run = this.#start());
    // The catalog may have changed since the last worker read it.
    run.engine.then(
      () => this.#run === run && this.status.revise(),
      () => {},
    );
  }
}

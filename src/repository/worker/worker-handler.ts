import { ConnectionError } from '../../wire/errors.js';
import type { Handler, Message } from '../messages.js';
import { READY, StatusStore } from '../status.js';
import type { WorkerRepositoryOptions } from '../worker-repository.js';
import { untilAborted } from '../abort.js';
import type { KeptEngine } from './keep-engine.js';
import { loadCode } from './load-code.js';

/** From a first use to `close()`. */
interface Run {
  stop: AbortController;
  engine: Promise<KeptEngine>;
  /** Settles when the worker has answered all that was sent, but for what waits for files. */
  turn: Promise<unknown>;
}

/** The page's end of a worker. Its messages wait here, not in the worker, where they could not be dropped. */
export class WorkerHandler implements Handler {
  readonly status: StatusStore;
  #run?: Run;

  constructor(private readonly options: WorkerRepositoryOptions) {
    this.status = new StatusStore({ ...READY, phase: this.#firstPhase });
  }

  get #firstPhase() {
    return this.options.catalog === undefined ? 'ready' : 'loading';
  }

  handle(message: Message, signal?: AbortSignal): Promise<unknown> {
    const run = (this.#run ??= this.#start());
    let onWait: () => void;
    const waiting = new Promise<void>((resolve) => (onWait = resolve));
    const answer = run.turn.then(async () => {
      const engine = await run.engine;
      signal?.throwIfAborted();
      return untilAborted(engine.handle(message, { signal, onWait }), run.stop.signal);
    });
    run.turn = Promise.race([answer.catch(() => {}), waiting]);
    return untilAborted(answer, signal);
  }

  async reload(): Promise<void> {
    if (this.status.current.phase === 'error') {
      this.close();
      return void (await (this.#run ??= this.#start()).engine);
    }
    // Before its first use, a repository has nothing that could be old.
    const run = this.#run;
    if (run) await untilAborted((await run.engine).reload(), run.stop.signal);
  }

  close(): void {
    const run = this.#run;
    if (!run) return;
    this.#run = undefined;
    run.stop.abort(new ConnectionError('The repository was closed.'));
    const { phase, revision } = this.status.current;
    this.status.update({
      ...READY,
      phase: this.#firstPhase,
      progress: undefined,
      error: undefined,
      offline: undefined,
      // What was asked of a failed worker must be asked again.
      revision: phase === 'error' ? revision + 1 : revision,
    });
  }

  #start(): Run {
    const stop = new AbortController();
    const { status } = this;
    const started = loadCode(() => import('./keep-engine.js')).then(({ keepEngine }) =>
      keepEngine(this.options, status, stop),
    );
    const engine = untilAborted(started, stop.signal);
    const run = { stop, engine, turn: Promise.resolve() };
    const fail = (error: unknown) => {
      if (this.#run === run) status.update({ phase: 'error', progress: undefined, error: error as Error });
    };
    engine.then(
      () => this.#run === run && status.update({ phase: 'ready', progress: undefined }),
      (error) => stop.abort(error),
    );
    stop.signal.addEventListener('abort', () => fail(stop.signal.reason));
    return run;
  }
}

import type { AnswerTo, Handler, Message } from './messages.js';
import { runPlugins, toPlugin, type ApisearchPlugin, type Plugin } from './plugins.js';
import { StatusStore } from './status.js';

export interface BusOptions {
  plugins?: readonly (Plugin | ApisearchPlugin)[];
}

/** Carries messages through the plugins to a handler. The views of one repository share it. */
export class Bus {
  readonly #plugins: Plugin[];
  #writes: Promise<unknown> = Promise.resolve();

  constructor(
    readonly handler: Handler,
    { plugins = [] }: BusOptions = {},
    readonly status = new StatusStore(),
  ) {
    this.#plugins = plugins.map(toPlugin);
  }

  async send<Sent extends Message>(message: Sent, signal?: AbortSignal): Promise<AnswerTo<Sent['type']>> {
    const answer = await runPlugins(this.#plugins, message, (final) => {
      signal?.throwIfAborted();
      return this.handler.handle(final, signal);
    });
    signal?.throwIfAborted();
    return answer as AnswerTo<Sent['type']>;
  }

  /** Sends commands after those written before, and then tells watchers once that answers are stale. */
  write(commands: Iterable<Message>): Promise<void> {
    const done = this.#writes.then(async () => {
      let hasWritten = false;
      try {
        for (const command of commands) {
          await this.send(command);
          hasWritten = true;
        }
      } finally {
        if (hasWritten) this.status.revise();
      }
    });
    this.#writes = done.catch(() => {});
    return done;
  }
}

import { describeEvent, notify, type Subscriber } from './domain-events.js';
import { DEFAULT_APP } from '../wire/defaults.js';
import { type AnswerTo, type Handler, type Message } from './messages.js';
import { runPlugins, toPlugin, type ApisearchPlugin, type Plugin } from './plugins.js';
import { StatusStore } from './status.js';

export interface BusOptions {
  plugins?: readonly (Plugin | ApisearchPlugin)[];
  /** They hear of each query and write that succeeds. */
  subscribers?: readonly Subscriber[];
}

/** Carries messages through the plugins to a handler. The views of one repository share it. */
export class Bus {
  readonly #plugins: Plugin[];
  readonly subscribers: Set<Subscriber>;
  #writes: Promise<unknown> = Promise.resolve();

  constructor(
    readonly handler: Handler,
    { plugins = [], subscribers }: BusOptions = {},
    readonly status = new StatusStore(),
  ) {
    this.#plugins = plugins.map(toPlugin);
    this.subscribers = new Set(subscribers);
  }

  async send<Sent extends Message>(message: Sent, signal?: AbortSignal): Promise<AnswerTo<Sent['type']>> {
    const answer = await runPlugins(this.#plugins, message, (final) => {
      signal?.throwIfAborted();
      return this.subscribers.size > 0
        ? this.#handleAndTell(final, signal)
        : this.handler.handle(final, signal);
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

  async #handleAndTell(message: Message, signal?: AbortSignal): Promise<unknown> {
    const start = performance.now();
    const answer: unknown = await this.handler.handle(message, signal);
    const event = describeEvent(message, answer, performance.now() - start);
    if (event) {
      const where = { app: this.handler.app ?? DEFAULT_APP, index: message.index };
      notify(this.subscribers, { name: event[0], ...where, occurredOn: Date.now(), payload: event[1] });
    }
    return answer;
  }
}

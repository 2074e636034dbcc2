import { withExtras } from '../../engine/index.js';
import { ConnectionError } from '../../wire/errors.js';
import type { LocalHandler } from '../local/local-handler.js';
import { isCommand, type Handler, type Message } from '../messages.js';

/** One build of a catalog, open. */
export interface Edition {
  handler: Handler;
  /** Holds the config and the profile. */
  local: LocalHandler;
  /** For a snapshot from another release: the same in today's form, which opens without indexing again. */
  renewed?: Uint8Array<ArrayBuffer>;
  split?: {
    /** Fails unless the host has the files that list the others. */
    checkPublished(): Promise<unknown>;
    /** Gets every file that is not at hand, and tells whether the browser has stored them all. */
    downloadAll(onProgress: (fraction: number) => void, signal: AbortSignal): Promise<boolean>;
    /** Removes the stored files of other builds. */
    sweep(signal: AbortSignal): Promise<void>;
  };
}

const run = ({ handler }: Edition, message: Message, signal?: AbortSignal) =>
  withExtras(async () => await handler.handle(message, signal));

/** What an edition refuses is no reason to keep an older one. What it cannot fetch is. */
function ignoreRefusal(error: unknown): void {
  if (error instanceof ConnectionError) throw error;
}

/** Answers each message from one edition, and moves to the next in one step. */
export class LiveIndex {
  /** What the page has changed, to be repeated on each new edition. */
  readonly #commands: Message[] = [];
  #lastQuery?: [Message, AbortSignal | undefined];
  #announced: Promise<unknown> = Promise.resolve();

  /** @param mayChange Whether another edition can follow the first. */
  constructor(
    public edition: Edition,
    private readonly mayChange: boolean,
  ) {}

  async handle(message: Message, signal?: AbortSignal): Promise<unknown> {
    let edition: Edition;
    do {
      edition = this.edition;
      await this.#announced;
    } while (edition !== this.edition);
    if (message.type === 'Query') this.#lastQuery = [message, signal];
    const answer = await run(edition, message, signal);
    if (message.type === 'AddInteraction') return answer;
    if (edition !== this.edition) return this.handle(message, signal);
    if (this.mayChange && isCommand(message)) this.#commands.push(message);
    return answer;
  }

  /** If it fails, the present edition stays. Nothing is answered from the next until the page is told. */
  async moveTo(next: Edition, tellPage: () => Promise<void>): Promise<void> {
    let repeated = 0;
    const repeat = () => run(next, this.#commands[repeated++]!).catch(ignoreRefusal);
    while (repeated < this.#commands.length) await repeat();
    // What the shopper is looking at must not break for a file that the new build lacks.
    if (next.split && this.#lastQuery) await run(next, ...this.#lastQuery).catch(ignoreRefusal);
    while (repeated < this.#commands.length) await repeat();
    this.edition = next;
    await (this.#announced = tellPage().catch(() => {}));
  }
}

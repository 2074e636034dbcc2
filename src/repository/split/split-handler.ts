import { ENGINE_VERSION, SplitIndex } from '../../engine/index.js';
import { createSplitBackend, readWhenFetched } from '../../search/index.js';
import { DEFAULT_INDEX } from '../../wire/defaults.js';
import { InvalidFormatError } from '../../wire/errors.js';
import { readQuery } from '../../wire/read-query.js';
import type { IndexJson } from '../../wire/types.js';
import { untilAborted } from '../abort.js';
import { LocalHandler, type Aids } from '../local/local-handler.js';
import type { Handler, Message, MessageType } from '../messages.js';
import { checkFile, type Head } from './head.js';

/** Gives a file of the index's folder. It is asked for each once, and again only after a failure. */
export type ReadFile = (name: string) => Promise<Uint8Array>;

/** These change the items or how they are indexed, which takes them all in memory. */
const NEEDS_EVERY_ITEM: MessageType[] = [
  'IndexItems',
  'DeleteItems',
  'DeleteItemsByQuery',
  'UpdateItems',
  'ConfigureIndex',
];
const DISCARDS_ITEMS: MessageType[] = ['ResetIndex', 'DeleteIndex'];
const BATCH_SIZE = 2000;

/** Answers messages from one build of a split index, fetching only the files that they need. */
export class SplitHandler implements Handler {
  /** Holds all but the items, until a write makes it take those too. */
  readonly local: LocalHandler;
  readonly #split: SplitIndex;
  readonly #fetching = new Map<string, Promise<void>>();
  #isWhole = false;
  #loading?: Promise<void>;

  constructor(
    readonly head: Head,
    private readonly readFile: ReadFile,
    aids: Aids,
  ) {
    this.local = new LocalHandler(aids);
    this.local.restore(head.shell);
    this.#split = new SplitIndex(head.layout, this.local.indices.require(DEFAULT_INDEX).engine.config);
  }

  /** Once `signal` is aborted, the message fetches nothing more. */
  async handle(message: Message, signal?: AbortSignal): Promise<unknown> {
    const isOwn = message.index === DEFAULT_INDEX;
    if (isOwn && DISCARDS_ITEMS.includes(message.type) && !this.#loading) this.#isWhole = true;
    const isOutdated = message.type === 'Query' && this.head.layout.engine !== ENGINE_VERSION;
    if (this.#loading || isOutdated || (isOwn && NEEDS_EVERY_ITEM.includes(message.type)))
      await this.loadWhole();
    if (this.#isWhole) return this.local.handle(message);

    if (message.type === 'GetIndices') {
      const indices = this.local.handle(message) as IndexJson[];
      return indices.map((one) =>
        one.uuid.id === DEFAULT_INDEX ? { ...one, doc_count: this.head.layout.docCount } : one,
      );
    }
    if (message.type !== 'Query') return this.local.handle(message);
    return this.local.answer(readQuery(message.query), message.index, (ids) => {
      if (!ids.includes(DEFAULT_INDEX)) return undefined;
      if (ids.length > 1)
        throw new InvalidFormatError('A split index cannot be searched together with another.');
      return createSplitBackend({
        index: this.#split,
        indexId: DEFAULT_INDEX,
        appId: this.local.app,
        fetch: (names) => this.#fetch(names, signal),
        inferLanguage: () => this.local.inferLanguage(DEFAULT_INDEX),
      });
    });
  }

  /** The names of all the build's files but the head. */
  listFiles(): Promise<string[]> {
    return this.#read(() => this.#split.listFiles());
  }

  /** Fetches every item and indexes it in `local`, which then answers alone. */
  loadWhole(): Promise<void> {
    if (this.#isWhole) return Promise.resolve();
    return (this.#loading ??= this.#indexItems().finally(() => (this.#loading = undefined)));
  }

  async #indexItems(): Promise<void> {
    const { store } = this.#split;
    const docs = store.liveDocs();
    await this.#read(() => store.require(docs));
    const { engine } = this.local.indices.require(DEFAULT_INDEX);
    for (let at = 0; at < docs.length; at += BATCH_SIZE)
      engine.put(Array.from(docs.subarray(at, at + BATCH_SIZE), (doc) => store.get(doc)));
    this.#isWhole = true;
  }

  #read<T>(read: () => T): Promise<T> {
    return readWhenFetched({ index: this.#split, fetch: (names) => this.#fetch(names) }, read);
  }

  async #fetch(names: readonly string[], signal?: AbortSignal): Promise<void> {
    signal?.throwIfAborted();
    const { shelf } = this.#split;
    const fetchOne = async (name: string) => shelf.put(name, checkFile(name, await this.readFile(name)));
    const arrivals = names
      .filter((name) => !shelf.has(name))
      .map((name) => {
        if (!this.#fetching.has(name))
          this.#fetching.set(
            name,
            fetchOne(name).finally(() => this.#fetching.delete(name)),
          );
        return this.#fetching.get(name)!;
      });
    const all = Promise.all(arrivals);
    // A query that was given up on must leave no failure unheard.
    all.catch(() => {});
    await (signal ? untilAborted(all, signal) : all);
  }
}

import { ENGINE_VERSION, SplitIndex } from '../../engine/index.js';
import { createSplitBackend, readWhenFetched } from '../../search/index.js';
import { DEFAULT_INDEX } from '../../wire/defaults.js';
import { InvalidFormatError } from '../../wire/errors.js';
import { readConfig } from '../../wire/read-item.js';
import { readQuery } from '../../wire/read-query.js';
import type { ConfigJson, IndexJson } from '../../wire/types.js';
import { LocalHandler, type Aids } from '../local/local-handler.js';
import type { Handler, Message, MessageType } from '../messages.js';
import { FileQueue, type Lane, type Limits } from './file-queue.js';
import { checkFile, type Head } from './head.js';

/** Gives a file of the index's folder. It is asked for each once, and again after a failure or an abort. */
export type ReadFile = (name: string, signal: AbortSignal) => Promise<Uint8Array>;

export interface SplitSettings {
  /** Goes over the build's config. */
  config?: ConfigJson;
  /** How many files may be on their way at once. */
  limits?: Limits;
}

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
/** Well under the number of files that a process may have open. */
const DEFAULT_LIMITS: Limits = { hits: 128, counts: 64 };

const isColumn = (name: string) => /^c\d+-/.test(name);
const termsOf = ({ language, synonyms }: ConfigJson) => JSON.stringify([language, synonyms]);

/** Answers messages from one build of a split index, fetching only the files that they need. */
export class SplitHandler implements Handler {
  /** Holds all but the items, until a write makes it take those too. */
  readonly local: LocalHandler;
  /** What differs from the build, if that makes its terms useless. A query then takes every item. */
  readonly mismatch?: 'engine' | 'config';
  readonly #split: SplitIndex;
  readonly #queue: FileQueue;
  #isWhole = false;
  #loading?: Promise<void>;

  constructor(
    readonly head: Head,
    readFile: ReadFile,
    aids: Aids,
    { config, limits = DEFAULT_LIMITS }: SplitSettings = {},
  ) {
    this.local = new LocalHandler(aids);
    this.local.restore(head.shell);
    const { engine } = this.local.indices.require(DEFAULT_INDEX);
    const built = readConfig(engine.config);
    if (config) engine.configure({ ...built, ...config });
    if (head.layout.engine !== ENGINE_VERSION) this.mismatch = 'engine';
    else if (termsOf(engine.config) !== termsOf(built)) this.mismatch = 'config';
    this.#split = new SplitIndex(head.layout, engine.config);
    this.#queue = new FileQueue(
      async (name, signal) => this.#split.shelf.put(name, checkFile(name, await readFile(name, signal))),
      (name) => Object.hasOwn(head.layout.tables, name.split('-')[0]!),
      limits,
    );
  }

  /** For how long no file has been on its way. */
  get quietMs(): number {
    return this.#queue.quietMs;
  }

  /** Whether a file is in memory. */
  holds(name: string): boolean {
    return this.#split.shelf.has(name);
  }

  /** Keeps a checked file in memory. */
  hold(name: string, bytes: Uint8Array): void {
    this.#split.shelf.put(name, bytes);
  }

  /** Once `signal` is aborted, the message fetches nothing more. */
  async handle(message: Message, signal?: AbortSignal): Promise<unknown> {
    const isOwn = message.index === DEFAULT_INDEX;
    if (isOwn && DISCARDS_ITEMS.includes(message.type) && !this.#loading) this.#isWhole = true;
    const isOutdated = message.type === 'Query' && this.mismatch !== undefined;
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
    const query = readQuery(message.query);
    const isUrgent = [query, ...query.subqueries].some(({ defersCounts }) => defersCounts);
    const laneOf = (name: string) => (isColumn(name) && !isUrgent ? 'counts' : 'hits');
    return this.local.answer(query, message.index, (ids) => {
      if (!ids.includes(DEFAULT_INDEX)) return undefined;
      if (ids.length > 1)
        throw new InvalidFormatError('A split index cannot be searched together with another.');
      return createSplitBackend({
        index: this.#split,
        indexId: DEFAULT_INDEX,
        appId: this.local.app,
        fetch: (names) => this.#fetch(names, laneOf, signal),
        inferLanguage: () => this.local.inferLanguage(DEFAULT_INDEX),
      });
    });
  }

  /** The names of all the build's files but the head. */
  listFiles(): Promise<string[]> {
    return this.#read(() => this.#split.listFiles());
  }

  /** Those of its files that this handler may ever read. */
  listUsefulFiles(): Promise<string[]> {
    if (!this.mismatch) return this.listFiles();
    const { shelf, store } = this.#split;
    return this.#read(() => [...shelf.namesOfTable('items'), ...store.listFiles()]);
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
    for (let at = 0; at < docs.length; at += BATCH_SIZE) {
      // A worker that is silent for long is taken for dead.
      if (at > 0) await new Promise((resolve) => setTimeout(resolve));
      engine.put(Array.from(docs.subarray(at, at + BATCH_SIZE), (doc) => store.get(doc)));
    }
    this.#isWhole = true;
  }

  #read<T>(read: () => T): Promise<T> {
    return readWhenFetched({ index: this.#split, fetch: (names) => this.#fetch(names, () => 'hits') }, read);
  }

  #fetch(names: readonly string[], laneOf: (name: string) => Lane, signal?: AbortSignal): Promise<void> {
    const missing = names.filter((name) => !this.holds(name));
    return this.#queue.fetch(missing, laneOf, signal);
  }
}

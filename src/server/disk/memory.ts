import { compileChanges, SearchIndex, findHits } from '../../engine/index.js';
import { readQuery, readUuid, type CheckedQuery } from '../../wire/read-query.js';
import { withSpellings } from '../../wire/spellings.js';
import { list } from '../../wire/readers.js';
import { readToken } from '../../wire/token.js';
import type { ItemJson } from '../../wire/types.js';
import { LAZY_AIDS } from '../../repository/infer-lazily.js';
import { LocalHandler } from '../../repository/local/local-handler.js';
import { DEFAULT_INDEX } from '../../wire/defaults.js';
import { isAboutTokens, type Message } from '../../repository/messages.js';
import { readItems } from '../read-items.js';
import { handleTokens } from '../tokens.js';
import { inSlices, mapInSlices, Turns } from '../turns.js';

/** Below where the engine would clear its garbage by itself, in one long step. */
const MIN_GARBAGE = 900;

function indicesOf(query: CheckedQuery, index: string): string[] {
  const ids = query.indexId ?? index;
  return [...ids.split(','), ...query.subqueries.flatMap((subquery) => indicesOf(subquery, ids))];
}

/** An understood text is answered in several steps, and no write may come between them. */
const takesSteps = (message: Message) =>
  message.type === 'Query' && Boolean(message.query?.understand ?? message.query?.subqueries);

async function settle(engine: SearchIndex): Promise<void> {
  if (engine.isSettled) return;
  for (const postings of [engine.text.words, engine.text.exactValues])
    await inSlices(postings.mergeInSteps());
  engine.settle();
}

/**
 * An app's indices in memory, with the long work done in slices. A query waits only for a write to
 * its own index, and so sees all of a batch or none. Callers send one command at a time.
 */
export class Memory {
  readonly local: LocalHandler;
  readonly #turns = new Turns();

  constructor(private readonly app: string) {
    this.local = new LocalHandler(LAZY_AIDS, {}, app);
    this.local.indices.delete(DEFAULT_INDEX);
  }

  read(message: Message): unknown {
    if (isAboutTokens(message)) return handleTokens(message, this.local);
    const { indices } = this.local;
    const needsIndices = message.type === 'Query' || message.type === 'GetIndices';
    const isReady = () => this.#turns.isIdle && [...indices.values()].every(({ engine }) => engine.isSettled);
    if (!needsIndices || (isReady() && !takesSteps(message))) return this.local.handle(message);
    const ids = message.type === 'Query' ? indicesOf(readQuery(message.query), message.index) : ['*'];
    return this.#whenSettled(ids.includes('*') ? [...indices.keys()] : ids, () => this.local.handle(message));
  }

  /** What a command comes to, in a form that does the same whenever it is replayed. */
  async resolve(command: Message): Promise<Message> {
    const { index } = command;
    switch (command.type) {
      case 'IndexItems':
        return { ...command, items: await readItems(command.items, this.#engineOf(index).config) };
      case 'DeleteItems':
        return { ...command, uuids: list(readUuid, Infinity)(command.uuids, 'uuids') };
      case 'DeleteItemsByQuery':
        return { type: 'DeleteItems', index, uuids: await this.#mapHits(command, ({ uuid }) => uuid) };
      case 'UpdateItems': {
        const changed = await this.#mapHits(command, compileChanges(command.changes));
        return { type: 'IndexItems', index, items: await readItems(changed, {}) };
      }
      case 'AddToken':
        return { ...command, token: readToken(command.token, this.app) };
      default:
        return command;
    }
  }

  async apply(command: Message): Promise<void> {
    const { index } = command;
    if (command.type === 'IndexItems') await this.#edit(index, command.items, (to, item) => to.put([item]));
    else if (command.type === 'DeleteItems')
      await this.#edit(index, command.uuids, (from, uuid) => from.remove([uuid]));
    else if (command.type === 'ConfigureIndex') await this.#rebuild(index, command.config);
    else if (isAboutTokens(command)) await handleTokens(command, this.local);
    else await this.#turns.take([index], () => this.local.handle(command));
  }

  async snapshot(): Promise<Uint8Array> {
    for (const [id, { engine }] of this.local.indices) {
      const { words, exactValues } = engine.text;
      const isCompact = ({ segments }: typeof words) =>
        segments.length <= 1 && segments.every(({ stale }) => stale.length === 0);
      if (!engine.isSettled || engine.store.garbageCount > 0 || ![words, exactValues].every(isCompact))
        await this.#rebuild(id, engine.config);
    }
    return this.#whenSettled([...this.local.indices.keys()], () => this.local.snapshot());
  }

  #engineOf(id: string): SearchIndex {
    return this.local.indices.require(id).engine;
  }

  #whenSettled<T>(ids: string[], job: () => T): Promise<T> {
    return this.#turns.take(ids, async () => {
      for (const id of ids) if (this.local.indices.has(id)) await settle(this.#engineOf(id));
      return job();
    });
  }

  async #mapHits<T>({ index, query }: { index: string; query: unknown }, convert: (item: ItemJson) => T) {
    const engine = this.#engineOf(index);
    const checked = withSpellings(readQuery(query), [this.local.indices.require(index).profile]);
    const docs = await this.#whenSettled([index], () => findHits(engine, checked).docs.slice());
    return mapInSlices(docs, (doc) => convert(engine.store.get(doc)));
  }

  #edit<T>(id: string, parts: T[], write: (engine: SearchIndex, part: T) => void): Promise<void> {
    const index = this.local.indices.require(id);
    const isLittered = ({ store, size }: SearchIndex) =>
      store.garbageCount > Math.max(MIN_GARBAGE, size * 0.9);
    let next = 0;
    function* untilLittered() {
      while (next < parts.length && !isLittered(index.engine)) yield parts[next++]!;
    }
    return this.#turns.take([id], async () => {
      while (next < parts.length) {
        await inSlices(untilLittered(), (part) => write(index.engine, part));
        if (isLittered(index.engine)) await this.#rebuild(id, index.engine.config);
      }
      index.inferred = undefined;
    });
  }

  /** Indexes the items afresh beside the old index, which answers until the new one is ready. */
  async #rebuild(id: string, config: unknown): Promise<void> {
    const index = this.local.indices.require(id);
    const { store } = index.engine;
    const fresh = new SearchIndex(config);
    await inSlices(store.liveDocs().slice(), (doc) => fresh.put([store.get(doc)]));
    fresh.settle();
    index.engine = fresh;
  }
}

import { createHash } from 'node:crypto';
import { UnavailableError } from '../errors.js';
import { isFault, type Action, type Cluster, type Hit } from './cluster.js';

interface Stored {
  shelf: string;
  id: string;
  /** As text, so that no value is ever mapped. */
  json: string;
  written: number;
}

export const hashOf = (...parts: string[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 32);

const MAX_TRIES = 50;

/** Everything of all apps but their items, as JSON values by kind and id, in one index. */
export class Store {
  readonly #alias: string;

  constructor(
    private readonly cluster: Cluster,
    prefix: string,
    private readonly app: string,
  ) {
    this.#alias = `${prefix}-store`;
  }

  /** In one round trip, and never stale. */
  async getAll(keys: (readonly [kind: string, id: string])[]): Promise<unknown[]> {
    return (await this.#fetch(keys)).map((hit) =>
      hit ? (JSON.parse(hit._source.json) as unknown) : undefined,
    );
  }

  async get<T>(kind: string, id = ''): Promise<T | undefined> {
    return (await this.getAll([[kind, id]]))[0] as T | undefined;
  }

  async list<T>(kind: string): Promise<{ id: string; value: T }[]> {
    const found: Stored[] = [];
    for await (const hits of this.#scroll(kind)) found.push(...hits.map(({ _source }) => _source));
    found.sort((a, b) => a.written - b.written);
    return found.map(({ id, json }) => ({ id, value: JSON.parse(json) as T }));
  }

  /** An undefined value deletes. */
  async put(kind: string, entries: (readonly [id: string, value: unknown])[]): Promise<void> {
    await this.#write(entries.map(([id, value]) => this.#toAction(kind, id, value)));
  }

  async clear(kind: string): Promise<void> {
    for await (const hits of this.#scroll(kind)) await this.#write(hits.map(({ _id }) => ({ id: _id })));
  }

  /** Replaces a value with what `change` makes of it, starting again if another process gets in between. */
  async update<T>(kind: string, id: string, change: (value: T | undefined) => T): Promise<T> {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const [hit] = await this.#fetch([[kind, id]]);
      const value = change(hit && (JSON.parse(hit._source.json) as T));
      const action = this.#toAction(kind, id, value);
      if (hit) action.source = { ...action.source, written: hit._source.written };
      if ((await this.#write([{ ...action, after: hit ?? 'nothing' }])).length === 0) return value;
    }
    throw new UnavailableError(`Too many processes are changing the same ${kind}. Try again.`);
  }

  #toAction(kind: string, id: string, value: unknown): Action {
    const source: Stored = {
      shelf: hashOf(this.app, kind),
      id,
      json: JSON.stringify(value),
      written: Date.now(),
    };
    return { id: hashOf(this.app, kind, id), source: value === undefined ? undefined : source };
  }

  async #fetch(keys: (readonly [string, string])[]): Promise<(Hit<Stored> | undefined)[]> {
    type Got = Hit<Stored> & { found?: boolean; error?: { type: string } };
    const ids = keys.map((key) => hashOf(this.app, ...key));
    const { docs } = await this.cluster.request<{ docs: Got[] }>('POST', `/${this.#alias}/_mget`, { ids });
    const fault = docs.find(({ error }) => error && error.type !== 'index_not_found_exception')?.error;
    if (fault) throw new UnavailableError(`OpenSearch cannot read its data now (${fault.type}).`);
    return docs.map((hit) => (hit.found ? hit : undefined));
  }

  async *#scroll(kind: string): AsyncGenerator<Hit<Stored>[]> {
    try {
      yield* this.cluster.scroll<Stored>(this.#alias, { query: { term: { shelf: hashOf(this.app, kind) } } });
    } catch (error) {
      if (!isFault(error, 'index_not_found')) throw error;
    }
  }

  /** The index is made by the first write that finds it missing. */
  async #write(actions: Action[]): Promise<Action[]> {
    try {
      return await this.cluster.bulk(this.#alias, actions);
    } catch (error) {
      if (!isFault(error, 'index_not_found')) throw error;
    }
    const definition = {
      aliases: { [this.#alias]: {} },
      settings: { number_of_shards: 1, auto_expand_replicas: '0-2' },
      mappings: { dynamic: false, properties: { shelf: { type: 'keyword' } } },
    };
    await this.cluster.request('PUT', `/${this.#alias}-1`, definition).catch((error: unknown) => {
      if (!isFault(error, 'already_exists')) throw error;
    });
    return this.cluster.bulk(this.#alias, actions);
  }
}

import { randomBytes } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { SearchIndex } from '../../engine/index.js';
import { resolveField } from '../../wire/field-path.js';
import type { Profile } from '../../wire/profile.js';
import { readConfig } from '../../wire/read-item.js';
import type { ConfigJson, ItemJson } from '../../wire/types.js';
import { checkIndexId, indexExists, indexIsMissing } from '../../repository/local/local-indices.js';
import { UnavailableError } from '../errors.js';
import { mapInSlices } from '../turns.js';
import { isFault, type Action, type Cluster } from './cluster.js';
import { DOCUMENT_VERSION, toDocument, type Findings } from './document.js';
import { defineIndex } from './mapping.js';
import type { Store } from './store.js';

/** What every process must know about an index. It is read for each request, so none is ever behind. */
export interface IndexRecord {
  id: string;
  /** It points to `physical`, which a rebuild replaces. */
  alias: string;
  physical: string;
  config: ConfigJson;
  profile?: Profile;
  textFields: string[];
  objectFields: string[];
  groupFields: string[];
  /** Which documents `physical` holds. It is named here too, since an earlier Aisle may replace it unawares. */
  documents?: { physical: string; version: number };
  /** The rebuild that writes are waiting for. Its lease runs out if its process dies. */
  rebuild?: { physical: string; until: number };
}

/** An item to write, or with no item an id to delete. */
export interface Change extends Omit<Action, 'source'> {
  item?: ItemJson;
  seq?: number;
}

interface RebuildOptions {
  keepsItems?: boolean;
  /** Asked once no other rebuild is under way. */
  isNeeded?: (record: IndexRecord) => boolean;
}

export const INDICES = 'index';
const USUAL_GROUP = resolveField('group');
const LEASE_MS = 60_000;
const WAIT_MS = 100_000;
const POLL_MS = 100;

const isRebuilding = ({ rebuild }: IndexRecord) => rebuild !== undefined && rebuild.until > Date.now();
export const isOutdated = ({ documents, physical }: IndexRecord): boolean =>
  documents?.physical !== physical || documents.version < DOCUMENT_VERSION;
const placedIn = (physical: string) => ({ physical, documents: { physical, version: DOCUMENT_VERSION } });
const nameBehind = (alias: string) => `${alias}-${randomBytes(4).toString('hex')}`;
const union = (known: string[], found: Set<string>) => [...new Set([...known, ...found])];

let lastSeq = 0;
const nextSeq = () => (lastSeq = Math.max(lastSeq + 1, Date.now() * 1000));

/** The life of an app's indices, and the writes to them. */
export class Indices {
  readonly #engines = new Map<string, { physical: string; engine: SearchIndex }>();

  constructor(
    private readonly cluster: Cluster,
    private readonly store: Store,
    private readonly aliasOf: (id: string) => string,
  ) {}

  async require(id: string): Promise<IndexRecord> {
    return (await this.store.get<IndexRecord>(INDICES, id)) ?? indexIsMissing(id);
  }

  async list(): Promise<IndexRecord[]> {
    return (await this.store.list<IndexRecord>(INDICES)).map(({ value }) => value);
  }

  /** An empty index of the engine's, for its tokenizer, field names and alphabet. */
  engineOf({ id, physical, config, textFields }: IndexRecord): SearchIndex {
    if (this.#engines.get(id)?.physical !== physical)
      this.#engines.set(id, { physical, engine: new SearchIndex(config) });
    const { engine } = this.#engines.get(id)!;
    engine.text.fieldNames.push(...textFields.slice(engine.text.fieldNames.length));
    return engine;
  }

  async create(id: string, json: unknown): Promise<void> {
    checkIndexId(id);
    const config = readConfig(json);
    if (await this.store.get(INDICES, id)) indexExists(id);
    // An alias of its own, so that two processes that create one id at once cannot share one.
    const alias = nameBehind(this.aliasOf(id));
    const fields = { textFields: [], objectFields: [], groupFields: [USUAL_GROUP] };
    const record: IndexRecord = { id, alias, ...placedIn(nameBehind(alias)), config, ...fields };
    await this.#createPhysical(record, alias);
    await this.store
      .update(INDICES, id, (known) => (known ? indexExists(id) : record))
      .catch(async (error: unknown) => {
        if (!(error instanceof UnavailableError)) await this.#drop(record.physical);
        throw error;
      });
  }

  async delete(id: string): Promise<void> {
    const { physical, rebuild } = await this.require(id);
    await this.store.put(INDICES, [[id, undefined]]);
    this.#engines.delete(id);
    await this.#drop(physical, rebuild?.physical);
  }

  async putProfile(id: string, profile: Profile): Promise<void> {
    const groupFields = [...new Set([USUAL_GROUP, resolveField(profile.group || 'group')])];
    const known = await this.require(id);
    if (groupFields.some((path) => !known.groupFields.includes(path)))
      await this.rebuild(id, () => ({ groupFields }));
    await this.#update(id, () => ({ profile }));
  }

  /**
   * Makes the changes, and gives those whose version was no longer current. If a rebuild began meanwhile
   * it may have missed them, so they are made again once it is over.
   */
  async write(id: string, changes: readonly Change[]): Promise<Change[]> {
    let due = changes.map((change) => ({ seq: nextSeq(), ...change }));
    const conflicts: Change[] = [];
    for (let record = await this.#whenWritable(id); due.length > 0;) {
      const actions = await this.#toActions(record, due);
      const refused = new Set(await this.cluster.bulk(record.alias, actions));
      conflicts.push(...due.filter((_, at) => refused.has(actions[at]!)));
      const after = await this.require(id);
      if (after.physical === record.physical && !isRebuilding(after)) break;
      due = due.filter((_, at) => !refused.has(actions[at]!)).map(({ after, ...change }) => change);
      record = await this.#whenWritable(id);
    }
    return conflicts;
  }

  /** Makes an outdated index's documents again, unless another process is quicker. */
  upgrade(id: string): Promise<void> {
    return this.rebuild(id, () => ({}), { isNeeded: isOutdated });
  }

  /** Fills a new index beside the old one, which answers until the alias is swapped. Writes wait. */
  async rebuild(
    id: string,
    change: (record: IndexRecord) => Partial<IndexRecord>,
    { keepsItems = true, isNeeded = () => true }: RebuildOptions = {},
  ): Promise<void> {
    const physical = nameBehind((await this.require(id)).alias);
    const old = await this.#takeLease(id, physical, isNeeded);
    if (!old) return;
    const renew = () =>
      this.#update(id, ({ rebuild }) => {
        this.#requireOpen();
        if (rebuild?.physical === physical && rebuild.until > Date.now())
          return { rebuild: { physical, until: Date.now() + LEASE_MS } };
        throw new UnavailableError(`The rebuild of "${id}" stalled and was given up. Try again.`);
      });
    const changed = { ...change(old), ...placedIn(physical) };
    const fresh = { ...old, ...changed };
    const filling = `${physical}-filling`;
    const engine = new SearchIndex(fresh.config);
    try {
      await this.#createPhysical(fresh, filling);
      for await (const hits of keepsItems ? this.cluster.scroll(old.alias, {}) : []) {
        const items = hits.map(({ _id, _source }) => ({
          id: _id,
          seq: _source.seq,
          item: JSON.parse(_source.item) as ItemJson,
        }));
        await this.cluster.bulk(filling, await this.#toActions(fresh, items, engine), false);
        await renew();
      }
      await this.cluster.request('POST', `/${physical}/_refresh`);
      await renew();
    } catch (error) {
      const giveUp = ({ rebuild }: IndexRecord) =>
        rebuild?.physical === physical ? { rebuild: undefined } : {};
      await Promise.allSettled([this.#drop(physical), this.#update(id, giveUp)]);
      throw error;
    }
    const actions = [
      { remove: { index: `${old.alias}-*`, alias: old.alias } },
      { remove: { index: physical, alias: filling } },
      { add: { index: physical, alias: old.alias } },
    ];
    await this.cluster.request('POST', '/_aliases', { actions });
    await this.#update(id, () => ({ ...changed, rebuild: undefined }));
    // Not just the last one: a process that died in a rebuild has left its index too.
    await this.#drop(old.physical, old.rebuild?.physical);
  }

  /** Gives the record as it was before, or nothing if the rebuild is no longer needed. */
  async #takeLease(id: string, physical: string, isNeeded: (record: IndexRecord) => boolean) {
    for (;;) {
      let before = await this.#whenWritable(id);
      if (!isNeeded(before)) return undefined;
      const { rebuild } = await this.#update(id, (record) =>
        isRebuilding((before = record)) || !isNeeded(record)
          ? {}
          : { rebuild: { physical, until: Date.now() + LEASE_MS } },
      );
      if (rebuild?.physical === physical) return before;
    }
  }

  async #whenWritable(id: string): Promise<IndexRecord> {
    for (const end = Date.now() + WAIT_MS; Date.now() < end; await setTimeout(POLL_MS)) {
      const record = await this.require(id);
      if (!isRebuilding(record)) return record;
      this.#requireOpen();
    }
    throw new UnavailableError(`The index "${id}" is being rebuilt. Write again when that is over.`);
  }

  #requireOpen(): void {
    if (this.cluster.isClosing) throw new UnavailableError('The repository is closed.');
  }

  async #toActions(
    record: IndexRecord,
    changes: readonly Change[],
    engine = this.engineOf(record),
  ): Promise<Action[]> {
    const found: Findings = { textFields: new Set(), objectFields: new Set() };
    const rules = { tokenizer: engine.text.tokenizer, groupFields: record.groupFields };
    const actions = await mapInSlices(changes, ({ item, seq = 0, ...action }) => ({
      ...action,
      source: item && toDocument(item, seq, rules, found),
    }));
    const withFindings = ({ textFields, objectFields }: IndexRecord) => ({
      textFields: union(textFields, found.textFields),
      objectFields: union(objectFields, found.objectFields),
    });
    const { textFields, objectFields } = withFindings(record);
    if (textFields.length > record.textFields.length || objectFields.length > record.objectFields.length)
      await this.#update(record.id, withFindings);
    return actions;
  }

  #update(id: string, change: (record: IndexRecord) => Partial<IndexRecord>): Promise<IndexRecord> {
    return this.store.update<IndexRecord>(INDICES, id, (record = indexIsMissing(id)) => ({
      ...record,
      ...change(record),
    }));
  }

  async #createPhysical({ physical, config, groupFields }: IndexRecord, alias: string): Promise<void> {
    await this.cluster.request('PUT', `/${physical}`, {
      ...defineIndex(config, groupFields),
      aliases: { [alias]: {} },
    });
  }

  async #drop(...names: (string | undefined)[]): Promise<void> {
    for (const name of names.filter(Boolean)) {
      await this.cluster.request('DELETE', `/${name}`).catch((error: unknown) => {
        if (!isFault(error, 'index_not_found')) throw error;
      });
    }
  }
}

/** Readable in OpenSearch's own lists, whatever characters the ids have. */
export const aliasStart = (prefix: string, app: string, id: string): string =>
  [
    prefix,
    ...[app, id].map((name) =>
      name
        .toLowerCase()
        .replace(/[^a-z\d]+/g, '_')
        .slice(0, 40),
    ),
  ].join('-');

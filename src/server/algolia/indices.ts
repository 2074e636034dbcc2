import { randomUUID } from 'node:crypto';
import { virtualSettings } from '../../algolia/client-settings.js';
import { describeIndex } from '../../algolia/describe-index.js';
import { readSettings, type Settings } from '../../algolia/parameters.js';
import type { Source } from '../../algolia/request.js';
import type { Synonym } from '../../algolia/synonyms.js';
import type { Cache } from '../../engine/index.js';
import { InvalidFormatError, ResourceNotAvailableError } from '../../wire/errors.js';
import { INDEXED } from '../../wire/field-path.js';
import type { JsonObject } from '../../wire/json.js';
import type { ConfigJson, ItemJson, QueryJson } from '../../wire/types.js';
import { Bus } from '../../repository/bus.js';
import type { Handler } from '../../repository/messages.js';
import { ensureIndex } from '../backend.js';
import type { Caller } from './caller.js';

/** What Algolia's API knows of an index, beside its items. */
export interface IndexState extends JsonObject {
  /** As they were given. */
  settings: JsonObject;
  /** On a replica, which has no items of its own: the index whose items it shows. */
  primary?: string;
  isVirtual?: boolean;
  /** Made some other way, such as from a catalog: until settings say otherwise, any attribute is a facet. */
  isForeign?: boolean;
  /** Changes with the synonyms. */
  synonymsVersion?: string;
  createdAt?: string;
  updatedAt?: string;
}

const STATES = { index: '', kind: 'algolia-index' };
const SYNONYMS = { index: '', kind: 'algolia-synonyms' };
const PAGE_SIZE = 5000;

/** The indices of one app, with their settings and synonyms. */
export class Indices {
  /** With no guard, views or plugins: for what the server reads on its own account. */
  readonly store: Bus;

  /** @param synonymCache Lists of synonyms by their version. */
  constructor(
    handler: Handler,
    private readonly caller: Caller,
    private readonly synonymCache: Cache,
  ) {
    this.store = new Bus(handler);
  }

  async find(name: string): Promise<IndexState | undefined> {
    const state = (await this.store.send({ type: 'GetDocument', ...STATES, id: name })) as IndexState | null;
    const exists = await this.store.send({ type: 'CheckIndex', index: state?.primary ?? name });
    return exists ? (state ?? { settings: {}, isForeign: true }) : undefined;
  }

  async require(name: string): Promise<IndexState> {
    const state = await this.find(name);
    if (!state) throw new ResourceNotAvailableError(`Index ${name} does not exist`);
    return state;
  }

  /** Writes create the index. */
  async ensure(name: string, config: ConfigJson = {}): Promise<IndexState> {
    const found = await this.find(name);
    if (found) return found;
    await ensureIndex({ handle: (message) => this.caller.bus.send(message) }, name, config);
    return this.save(name, { settings: {} });
  }

  /** The state of an index whose records may be changed, if there is one. */
  async findPrimary(name: string): Promise<IndexState | undefined> {
    const state = await this.find(name);
    if (state?.primary)
      throw new InvalidFormatError(`${name} is a replica of ${state.primary}. Change that index instead.`);
    return state;
  }

  async save(name: string, state: IndexState): Promise<IndexState> {
    const updatedAt = new Date().toISOString();
    const value = { ...state, createdAt: state.createdAt ?? updatedAt, updatedAt };
    await this.store.send({ type: 'PutDocument', ...STATES, id: name, value });
    return value;
  }

  async forget(name: string): Promise<void> {
    for (const where of [STATES, SYNONYMS])
      await this.store.send({ type: 'DeleteDocument', ...where, id: name });
  }

  async listStates(): Promise<Map<string, IndexState>> {
    const documents = await this.store.send({ type: 'GetDocuments', ...STATES });
    return new Map(documents.map(({ id, value }) => [id, value as IndexState]));
  }

  async synonymsOf(name: string, { synonymsVersion }: IndexState): Promise<Synonym[]> {
    if (!synonymsVersion) return [];
    const slot = this.synonymCache.get<{ synonyms?: Synonym[] }>(synonymsVersion, () => ({}));
    slot.synonyms ??= ((await this.store.send({ type: 'GetDocument', ...SYNONYMS, id: name })) ??
      []) as unknown as Synonym[];
    return slot.synonyms;
  }

  async saveSynonyms(name: string, synonyms: readonly Synonym[]): Promise<void> {
    const state = await this.ensure(name);
    await this.store.send({
      type: 'PutDocument',
      ...SYNONYMS,
      id: name,
      value: synonyms.map((synonym) => ({ ...synonym })),
    });
    await this.save(name, { ...state, synonymsVersion: randomUUID() });
  }

  /** OpenSearch groups only by the field that the profile names, so there it has to name this one. */
  async allowDistinct(index: string, { attributeForDistinct: group }: JsonObject): Promise<void> {
    if (typeof group !== 'string') return;
    try {
      await this.store.send({ type: 'Query', index, query: { size: 0, group_by: INDEXED + group } });
    } catch (error) {
      if (!(error instanceof InvalidFormatError)) throw error;
      const profile = await this.store.send({ type: 'GetProfile', index });
      await this.store.send({ type: 'PutProfile', index, profile: { ...profile, group } });
    }
  }

  /** Whether an index holds items that are not Algolia records. */
  async holdsCatalog(name: string): Promise<boolean> {
    return Boolean((await describeIndex(this.store, name)).profile);
  }

  /** All items of an index, a page at a time. */
  async *pagesOf(index: string, keys?: QueryJson): AsyncGenerator<ItemJson[]> {
    for (let offset = 0, total = 1; offset < total; offset += PAGE_SIZE) {
      const query = { ...keys, offset, size: PAGE_SIZE };
      const { items = [], total_hits = 0 } = await this.store.send({ type: 'Query', index, query });
      total = total_hits;
      if (items.length > 0) yield items;
    }
  }

  /** An index as the caller may search it. */
  async open(name: string): Promise<Source> {
    const { caller } = this;
    const state = await this.require(name);
    const index = state.primary ?? name;
    const main = state.primary ? await this.require(index) : state;
    const [own, primary] = [state, main].map(({ settings }) => readSettings(settings)) as [
      Settings,
      Settings,
    ];
    const { separatorsToIndex = '', camelCaseAttributes = [] } = primary;
    const isCatalog = main.isForeign && (await this.holdsCatalog(index));
    return {
      ask: (query) => caller.bus.send({ type: 'Query', index, query }),
      settings: {
        ...(!main.isForeign && { attributesForFaceting: [] }),
        ...(state.isVirtual ? virtualSettings(primary, own) : own),
        separatorsToIndex,
        camelCaseAttributes,
      },
      synonyms: await (state.isVirtual ? this.synonymsOf(index, main) : this.synonymsOf(name, state)),
      profile: isCatalog ? await caller.bus.send({ type: 'GetProfile', index }) : undefined,
      forced: caller.forced,
      maxHits: caller.maxHits,
      seesUnretrievable: caller.has('seeUnretrievableAttributes'),
    };
  }
}

import { extra, SearchIndex, findHits, Sections, packSnapshot, unpackSnapshot } from '../../engine/index.js';
import { InvalidFormatError } from '../../wire/errors.js';
import { readInteraction } from '../../wire/interaction.js';
import { EMPTY_PROFILE, mergeProfile, type Profile } from '../../wire/profile.js';
import { readCampaign, type CheckedCampaign } from '../../wire/read-campaign.js';
import { readProfile } from '../../wire/read-profile.js';
import { readQuery, readUuid, type CheckedQuery } from '../../wire/read-query.js';
import { list } from '../../wire/readers.js';
import { withSpellings } from '../../wire/spellings.js';
import type { IndexJson, ItemJson, ResultJson } from '../../wire/types.js';
import { applyConfigPlugins } from '../built-in/most-relevant-words.js';
import { answerQuery } from '../../merchandising/answer-query.js';
import { createEngineBackend, NO_LANGUAGE, WordLists, type Backend } from '../../search/index.js';
import type { LoadWordList } from '../../text/word-lists/load.js';
import { DEFAULT_APP, DEFAULT_INDEX } from '../../wire/defaults.js';
import { isAboutDocuments, isAboutTokens, type Handler, type Message } from '../messages.js';
import { createQueryUuid } from '../query-uuid.js';
import { LocalDocuments } from './local-documents.js';
import { LocalIndices, type LocalIndex } from './local-indices.js';
import { LocalModels, type SavedModels } from '../../merchandising/local-models.js';

export type InferProfile = (sample: ItemJson[]) => Promise<Profile>;

/** Passed in, so that the worker need not carry their code and data. */
export interface Aids {
  inferProfile: InferProfile;
  loadWordList: LoadWordList;
}

export const PROFILE_SAMPLE = 10_000;

/** Answers messages from indices in this thread's memory. */
export class LocalHandler implements Handler {
  #indices = new LocalIndices();
  #campaigns = new Map<string, CheckedCampaign>();
  #models = new LocalModels();
  readonly #wordLists: WordLists;
  /** A server keeps its tokens there, so they are left out of snapshots, which get published. */
  readonly documents = new LocalDocuments();

  constructor(
    private readonly aids: Aids,
    config?: unknown,
    readonly app = DEFAULT_APP,
  ) {
    this.#wordLists = new WordLists((language) => aids.loadWordList(language));
    this.#indices.create(DEFAULT_INDEX, config);
  }

  get indices(): LocalIndices {
    return this.#indices;
  }

  /** Replaces everything with a snapshot's content. A refused snapshot changes nothing. */
  restore(bytes: Uint8Array): void {
    const sections = unpackSnapshot(bytes);
    const campaigns = sections.getJson<unknown[]>('campaigns').map((json) => readCampaign(json));
    const models = new LocalModels(
      sections.has('models') ? sections.getJson<SavedModels>('models') : undefined,
    );
    this.#indices = LocalIndices.load(sections);
    this.#models = models;
    this.#campaigns = new Map(campaigns.map((campaign) => [campaign.id, campaign]));
  }

  snapshot(): Uint8Array<ArrayBuffer> {
    const sections = new Sections();
    sections.putJson('campaigns', this.#listCampaigns());
    sections.putJson('models', this.#models.save());
    this.#indices.save(sections);
    return packSnapshot(sections);
  }

  handle(message: Message): unknown {
    const indices = this.#indices;
    const { index } = message;
    switch (message.type) {
      case 'Query':
        return this.answer(readQuery(message.query), index);
      case 'IndexItems': {
        const engine = this.#edit(index);
        return engine.put(applyConfigPlugins(message.items, engine.config));
      }
      case 'DeleteItems':
        return this.#edit(index).remove(list(readUuid, Infinity)(message.uuids, 'uuids'));
      case 'DeleteItemsByQuery': {
        const hits = this.#findAll(message.query, index);
        return this.#edit(index).remove(hits.map(({ uuid }) => uuid));
      }
      case 'UpdateItems': {
        const change = extra('scripts').compileChanges(message.changes);
        return this.#edit(index).put(this.#findAll(message.query, index).map(change));
      }
      case 'CreateIndex':
        return indices.create(index, message.config);
      case 'ConfigureIndex':
        return indices.require(index).engine.configure(message.config);
      case 'ResetIndex': {
        const { config } = this.#edit(index);
        const { language = config.language } = message;
        return void (indices.require(index).engine = new SearchIndex({ ...config, language }));
      }
      case 'DeleteIndex':
        indices.require(index);
        return void indices.delete(index);
      case 'CheckIndex':
        return index === '*' || index.split(',').every((id) => indices.has(id));
      case 'GetIndices':
        return [...indices].map(([id, { engine }]) => describeIndex(this.app, id, engine));
      case 'GetConfig':
        return structuredClone(indices.require(index).engine.config);
      case 'GetProfile':
        return this.getProfile(index);
      case 'PutProfile':
        return void (indices.require(index).profile = mergeProfile(
          EMPTY_PROFILE,
          readProfile(message.profile),
        ));
      case 'PutCampaign': {
        const campaign = readCampaign(message.campaign);
        return void this.#campaigns.set(campaign.id, campaign);
      }
      case 'GetCampaigns':
        return structuredClone(this.#listCampaigns());
      case 'DeleteCampaign':
        return void this.#campaigns.delete(message.id);
      case 'DeleteCampaigns':
        return this.#campaigns.clear();
      // Interactions are kept by subscribers, not by the index.
      case 'AddInteraction':
        return void readInteraction(message.interaction);
      case 'DeleteAllInteractions':
        return;
      case 'Ping':
        return true;
      case 'CheckHealth':
        return { status: 'green' };
      default:
        if (isAboutTokens(message)) throw new InvalidFormatError('Only a server has tokens.');
        return isAboutDocuments(message) ? this.documents.handle(message) : this.#models.handle(message);
    }
  }

  /** @param backendOf Stands in for indices whose items are elsewhere. */
  async answer(
    query: CheckedQuery,
    index: string,
    backendOf?: (ids: string[]) => Backend | undefined,
  ): Promise<ResultJson> {
    const ids = query.indexId ?? index;
    const query_uuid = query.uuid ?? createQueryUuid();
    if (query.subqueries.length > 0) {
      const answers = query.subqueries.map(
        async (one) => [one.name, await this.answer(one, ids, backendOf)] as const,
      );
      return { query_uuid, subresults: Object.fromEntries(await Promise.all(answers)) };
    }
    const engines = this.#indices.select(ids);
    const result = await answerQuery(query, {
      backend:
        backendOf?.([...engines.values()]) ??
        createEngineBackend(engines, this.app, () => this.inferLanguage(ids)),
      wordLists: this.#wordLists,
      campaigns: this.#campaigns.values(),
      indexIds: [...engines.values()],
      profiles: [...engines.values()].map((id) => this.#indices.get(id)?.profile),
      synonyms: [...engines.keys()].flatMap(({ config }) => config.synonyms ?? []),
    });
    return { query_uuid, ...result };
  }

  /** A profile from an older release names no language. */
  async inferLanguage(ids: string): Promise<string> {
    const [id] = this.#indices.select(ids).values();
    if (id === undefined) return NO_LANGUAGE;
    const index = this.#indices.require(id);
    if (index.profile?.language) return index.profile.language;
    // Offline, the code that infers may be out of reach, and a search is better than none.
    return (await this.#infer(index).catch(() => undefined))?.language ?? NO_LANGUAGE;
  }

  #infer(index: LocalIndex): Promise<Profile> {
    const inferred = (index.inferred ??= this.aids.inferProfile(index.engine.sample(PROFILE_SAMPLE)));
    inferred.catch(() => (index.inferred = undefined));
    return inferred;
  }

  /** Campaigns are left out: they must never widen a write. */
  #findAll(query: unknown, index: string): ItemJson[] {
    const { engine, profile } = this.#indices.require(index);
    return Array.from(findHits(engine, withSpellings(readQuery(query), [profile])).docs, (doc) =>
      engine.store.get(doc),
    );
  }

  #edit(id: string): SearchIndex {
    const index = this.#indices.require(id);
    index.inferred = undefined;
    return index.engine;
  }

  /** Several indices share the profile of the first. */
  async getProfile(ids: string): Promise<Profile> {
    const [id = ids] = this.#indices.select(ids).values();
    const index = this.#indices.require(id);
    return structuredClone(index.profile ?? (await this.#infer(index)));
  }

  #listCampaigns() {
    return [...this.#campaigns.values()].map(({ json }) => json);
  }
}

function describeIndex(app: string, id: string, engine: SearchIndex): IndexJson {
  engine.settle();
  return {
    uuid: { id },
    app_id: { id: app },
    is_ok: true,
    doc_count: engine.size,
    size: engine.byteLength,
  };
}

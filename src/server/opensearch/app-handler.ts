import { Cache, compileChanges } from '../../engine/index.js';
import { readInteraction } from '../../wire/interaction.js';
import type { Json } from '../../wire/json.js';
import { EMPTY_PROFILE, mergeProfile } from '../../wire/profile.js';
import { readCampaign } from '../../wire/read-campaign.js';
import { readConfig } from '../../wire/read-item.js';
import { readProfile } from '../../wire/read-profile.js';
import { readQuery, readUuid, type CheckedQuery } from '../../wire/read-query.js';
import { list } from '../../wire/readers.js';
import { withSpellings } from '../../wire/spellings.js';
import { indexIdOf } from '../../apisearch/uuid.js';
import type { CampaignJson, IndexJson, ItemJson, ResultJson } from '../../wire/types.js';
import { answerQuery } from '../../merchandising/answer-query.js';
import { WordLists } from '../../search/index.js';
import { loadWordList } from '../../text/word-lists/load.js';
import { indexIsMissing } from '../../repository/local/local-indices.js';
import {
  isAboutDocuments,
  isAboutTokens,
  type DocumentMessageType,
  type Handler,
  type Message,
} from '../../repository/messages.js';
import { createQueryUuid } from '../../repository/query-uuid.js';
import { handleTokens } from '../tokens.js';
import { UnavailableError } from '../errors.js';
import { readItems } from '../read-items.js';
import { itemOf, type Cluster, type Dsl, type Hit } from './cluster.js';
import { documentIdOf } from './document.js';
import { aliasStart, INDICES, Indices, isOutdated, type IndexRecord } from './indices.js';
import { findMatches } from './matches.js';
import { handleModels } from './models.js';
import { createBackend } from './search-backend.js';
import { Profiles } from './profiles.js';
import { Store } from './store.js';
import { Upgrades } from './upgrades.js';

const CAMPAIGNS = 'campaigns';
const HEALTH_TIMEOUT_MS = 2000;
const MAX_UPDATE_TRIES = 20;

/** Shared by all apps. Their keys name the indices. */
const TERMS = new Cache(20_000);
const WORD_LISTS = new WordLists(loadWordList);

/** Answers one app's messages from OpenSearch. It keeps nothing that another process could outdate. */
export class AppHandler implements Handler {
  readonly #store: Store;
  readonly #indices: Indices;
  readonly #upgrades: Upgrades;
  readonly #profiles: Profiles;

  constructor(
    private readonly cluster: Cluster,
    prefix: string,
    readonly app: string,
  ) {
    this.#store = new Store(cluster, prefix, app);
    this.#indices = new Indices(cluster, this.#store, (id) => aliasStart(prefix, app, id));
    this.#upgrades = new Upgrades(cluster, this.#indices);
    this.#profiles = new Profiles(cluster);
  }

  async handle(message: Message): Promise<unknown> {
    const indices = this.#indices;
    const { index } = message;
    switch (message.type) {
      case 'Query':
        return this.#answer(readQuery(message.query), index);
      case 'IndexItems': {
        const items = await readItems(message.items, (await indices.require(index)).config);
        // Of two items with one UUID the later wins, even if the earlier has to be sent again.
        const byId = new Map(items.map((item) => [documentIdOf(item.uuid), item]));
        return void (await indices.write(
          index,
          [...byId].map(([id, item]) => ({ id, item })),
        ));
      }
      case 'DeleteItems': {
        const uuids = list(readUuid, Infinity)(message.uuids, 'uuids');
        return void (await indices.write(
          index,
          uuids.map((uuid) => ({ id: documentIdOf(uuid) })),
        ));
      }
      case 'DeleteItemsByQuery':
        for await (const hits of await this.#findAll(index, message.query, { _source: false }))
          await indices.write(
            index,
            hits.map(({ _id }) => ({ id: _id })),
          );
        return;
      case 'UpdateItems': {
        const change = compileChanges(message.changes);
        for await (const hits of await this.#findAll(index, message.query))
          await this.#update(index, hits, change);
        return;
      }
      case 'CreateIndex':
        return indices.create(index, message.config);
      case 'ConfigureIndex': {
        const config = readConfig(message.config);
        return indices.rebuild(index, () => ({ config }));
      }
      case 'ResetIndex': {
        const { language } = readConfig({ language: message.language });
        const change = ({ config }: IndexRecord) =>
          message.language === undefined ? {} : { config: { ...config, language } };
        return indices.rebuild(index, change, { keepsItems: false });
      }
      case 'DeleteIndex':
        return indices.delete(index);
      case 'CheckIndex':
        return (
          index === '*' ||
          (await this.#store.getAll(index.split(',').map((id) => [INDICES, id]))).every(Boolean)
        );
      case 'GetIndices':
        return Promise.all((await indices.list()).map((record) => this.#describe(record)));
      case 'GetConfig':
        return (await indices.require(index)).config;
      case 'GetProfile':
        return this.#profiles.of((await this.#select(index)).records[0] ?? indexIsMissing(index));
      case 'PutProfile':
        return indices.putProfile(index, mergeProfile(EMPTY_PROFILE, readProfile(message.profile)));
      case 'PutCampaign': {
        const { id, json } = readCampaign(message.campaign);
        return this.#changeCampaigns((campaigns) => campaigns.set(id, json));
      }
      case 'DeleteCampaign':
        return this.#changeCampaigns((campaigns) => campaigns.delete(message.id));
      case 'DeleteCampaigns':
        return this.#changeCampaigns((campaigns) => campaigns.clear());
      case 'GetCampaigns':
        return (await this.#store.get(CAMPAIGNS)) ?? [];
      case 'AddInteraction':
        return void readInteraction(message.interaction);
      case 'DeleteAllInteractions':
        return;
      case 'Ping':
        return this.#checkHealth().then(
          () => true,
          () => false,
        );
      case 'CheckHealth':
        return this.#checkHealth();
      default:
        if (isAboutTokens(message)) return handleTokens(message, this);
        return isAboutDocuments(message)
          ? this.#handleDocuments(message)
          : handleModels(this.#store, message);
    }
  }

  async #checkHealth() {
    const { status } = await this.cluster.request<{ status: string }>(
      'GET',
      '/_cluster/health',
      undefined,
      HEALTH_TIMEOUT_MS,
    );
    return { status };
  }

  async #handleDocuments(message: Message<DocumentMessageType>): Promise<unknown> {
    const kind = `document ${message.kind}`;
    if (message.type === 'GetDocuments') return this.#store.list(kind);
    if (message.type === 'DeleteDocuments') return this.#store.clear(kind);
    if (message.type === 'GetDocument') return (await this.#store.get<Json>(kind, message.id)) ?? null;
    return this.#store.put(kind, [[message.id, message.type === 'PutDocument' ? message.value : undefined]]);
  }

  async #changeCampaigns(change: (campaigns: Map<string, CampaignJson>) => unknown): Promise<void> {
    await this.#store.update<CampaignJson[]>(CAMPAIGNS, '', (known = []) => {
      const campaigns = new Map(known.map((json) => [indexIdOf(json.uid), json]));
      change(campaigns);
      return [...campaigns.values()];
    });
  }

  /** The indices that `a`, `a,b` or `*` stands for, and the campaigns, in one round trip. */
  async #select(index: string): Promise<{ records: IndexRecord[]; campaigns: CampaignJson[] }> {
    const ids = index === '*' ? [] : [...new Set(index.split(','))];
    const [campaigns = [], ...found] = await this.#store.getAll([
      [CAMPAIGNS, ''],
      ...ids.map((id) => [INDICES, id] as const),
    ]);
    const named = ids.map((id, at) => (found[at] as IndexRecord | undefined) ?? indexIsMissing(id));
    return {
      records: index === '*' ? await this.#indices.list() : named,
      campaigns: campaigns as CampaignJson[],
    };
  }

  async #answer(query: CheckedQuery, index: string, mayRetry = true): Promise<ResultJson> {
    const ids = query.indexId ?? index;
    const query_uuid = query.uuid ?? createQueryUuid();
    if (query.subqueries.length > 0) {
      const answers = query.subqueries.map(async (one) => [one.name, await this.#answer(one, ids)] as const);
      return { query_uuid, subresults: Object.fromEntries(await Promise.all(answers)) };
    }
    const { records: known, campaigns } = await this.#select(ids);
    const records = await Promise.all(known.map((record) => this.#upgrades.bringUp(record, query.text)));
    const backend = createBackend({
      cluster: this.cluster,
      targets: records.map((record) => ({ record, engine: this.#indices.engineOf(record) })),
      app: this.app,
      terms: TERMS,
      inferLanguage: () => this.#profiles.languageOf(records[0]!),
    });
    // An outdated index lacks what plans need. HttpRepository makes up for an answer with no plan.
    const canPlan = records.length > 0 && !records.some(isOutdated);
    try {
      const result = await answerQuery(canPlan ? query : { ...query, understand: undefined }, {
        backend,
        wordLists: WORD_LISTS,
        campaigns: campaigns.map((json) => readCampaign(json)),
        indexIds: records.map(({ id }) => id),
        profiles: records.map(({ profile }) => profile),
        synonyms: records.flatMap(({ config }) => config.synonyms ?? []),
      });
      return { query_uuid, ...result };
    } catch (error) {
      // A rebuild may have dropped the old index in mid-search.
      if (mayRetry && error instanceof UnavailableError) return this.#answer(query, index, false);
      throw error;
    }
  }

  /** Campaigns are left out: they must never widen a write. */
  async #findAll(index: string, json: unknown, options?: Dsl): Promise<AsyncIterable<Hit[]>> {
    const record = await this.#indices.require(index);
    const { hits } = await findMatches(
      this.cluster,
      [{ record, engine: this.#indices.engineOf(record) }],
      withSpellings(readQuery(json), [record.profile]),
    );
    return this.cluster.scroll(record.alias, { query: hits, ...options });
  }

  /** An item that someone else writes meanwhile is read again, so that neither change is lost. */
  async #update(index: string, found: Hit[], change: (item: ItemJson) => ItemJson): Promise<void> {
    for (let hits = found, tries = 0; hits.length > 0; tries++) {
      if (tries === MAX_UPDATE_TRIES)
        throw new UnavailableError(`The item ${hits[0]!._id} keeps changing. Try again.`);
      const items = await readItems(hits.map(itemOf).map(change), {});
      const changes = hits.map((hit, at) => ({
        id: hit._id,
        after: hit,
        seq: hit._source.seq,
        item: items[at],
      }));
      const ids = (await this.#indices.write(index, changes)).map(({ id }) => id);
      if (ids.length === 0) return;
      const { alias } = await this.#indices.require(index);
      const { docs } = await this.cluster.request<{ docs: (Hit & { found: boolean })[] }>(
        'POST',
        `/${alias}/_mget`,
        { ids },
      );
      hits = docs.filter((hit) => hit.found);
    }
  }

  async #describe({ id, alias }: IndexRecord): Promise<IndexJson> {
    type Stats = { _shards: { failed: number }; _all: { primaries: { store?: { size_in_bytes: number } } } };
    const [{ count }, { _shards, _all }] = await Promise.all([
      this.cluster.request<{ count: number }>('GET', `/${alias}/_count`),
      this.cluster.request<Stats>('GET', `/${alias}/_stats/store`),
    ]);
    const size = _all.primaries.store?.size_in_bytes ?? 0;
    return { uuid: { id }, app_id: { id: this.app }, is_ok: _shards.failed === 0, doc_count: count, size };
  }
}

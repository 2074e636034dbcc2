import type { Changes } from '../apisearch/changes.js';
import { Config, configToJson } from '../apisearch/config.js';
import { InvalidFormatError } from '../wire/errors.js';
import type { InteractionJson } from '../wire/interaction.js';
import type { Item } from '../apisearch/item.js';
import type { Profile, ProfileOverrides } from '../wire/profile.js';
import type { Query } from '../apisearch/query.js';
import { Result } from '../apisearch/result.js';
import type { Token } from '../apisearch/token.js';
import type { TokenJson } from '../wire/token.js';
import { indexIdOf, type IndexReference, type ItemUUID } from '../apisearch/uuid.js';
import type { CampaignJson, ConfigJson, IndexJson } from '../wire/types.js';
import type { Bus } from './bus.js';
import type { Subscriber } from './domain-events.js';
import { DEFAULT_INDEX } from '../wire/defaults.js';
import { type Health, type Message, type ReadOptions } from './messages.js';
import { Recommendations } from './recommendations/recommendations.js';
import type { RepositoryStatus } from './status.js';
import { WriteQueue } from './write-queue.js';

/** The wire form of a model object, with a helpful error for whatever else was passed. */
function wireOf<Json>(model: { toArray(): Json }, className: string): Json {
  if (typeof model?.toArray === 'function') return model.toArray();
  throw new InvalidFormatError(`Expected ${className}. Make one from JSON with its createFromArray().`);
}

/** Searches and changes one index. Every kind of repository has these methods. */
export class Repository<Hit = Item> {
  readonly #queue = new WriteQueue();

  /** @internal */
  constructor(
    /** @internal */
    readonly bus: Bus,
    readonly index = DEFAULT_INDEX,
  ) {}

  /** Another index of the same back end. For queries, it may be several (`a,b`) or all (`*`). */
  forIndex(index: IndexReference): Repository {
    return new Repository(this.bus, indexIdOf(index));
  }

  async query(query: Query, { signal }: ReadOptions = {}): Promise<Result<Hit>> {
    const message = { type: 'Query', index: this.index, query: wireOf(query, 'a Query') } as const;
    return Result.createFromArray(await this.bus.send(message, signal)) as Result<Hit>;
  }

  /** Queues an item until `flush`. It replaces any item with its UUID. */
  addItem(item: Item): void {
    this.#queue.add(wireOf(item, 'an Item'));
  }

  addItems(items: Iterable<Item>): void {
    for (const item of items) this.addItem(item);
  }

  /** Queues a deletion until `flush`. An unknown UUID is no error. */
  deleteItem(uuid: ItemUUID): void {
    this.#queue.delete(wireOf(uuid, 'an ItemUUID'));
  }

  deleteItems(uuids: Iterable<ItemUUID>): void {
    for (const uuid of uuids) this.deleteItem(uuid);
  }

  /** Sends what is queued, in batches. The queue empties even when a batch is refused. */
  async flush(bulkNumber = 500, skipIfLess = false): Promise<void> {
    if (!(bulkNumber >= 1)) throw new InvalidFormatError(`bulkNumber must be 1 or more, not ${bulkNumber}.`);
    if (skipIfLess && this.#queue.additionCount < bulkNumber) return;
    await this.bus.write(this.#queue.drain(this.index, Math.floor(bulkNumber)));
  }

  /** Changes every hit of the query, whatever its page and size. */
  async updateItems(query: Query, changes: Changes): Promise<void> {
    const body = { query: wireOf(query, 'a Query'), changes: wireOf(changes, 'Changes') };
    await this.#write({ type: 'UpdateItems', index: this.index, ...body });
  }

  /** Deletes every hit of the query, whatever its page and size. */
  async deleteItemsByQuery(query: Query): Promise<void> {
    await this.#write({ type: 'DeleteItemsByQuery', index: this.index, query: wireOf(query, 'a Query') });
  }

  /** Deletes every item. The config stays, but for its language when one is given. */
  reset(language?: string | null): Promise<void> {
    return this.#write({ type: 'ResetIndex', index: this.index, language });
  }

  createIndex(index: IndexReference, config?: Config | ConfigJson): Promise<void> {
    return this.#write({ type: 'CreateIndex', index: indexIdOf(index), config: configToJson(config) });
  }

  /** Keeps the items, and indexes them afresh. */
  configureIndex(index: IndexReference, config: Config | ConfigJson): Promise<void> {
    return this.#write({ type: 'ConfigureIndex', index: indexIdOf(index), config: configToJson(config) });
  }

  resetIndex(index: IndexReference = this.index): Promise<void> {
    return this.#write({ type: 'ResetIndex', index: indexIdOf(index) });
  }

  deleteIndex(index: IndexReference): Promise<void> {
    return this.#write({ type: 'DeleteIndex', index: indexIdOf(index) });
  }

  checkIndex(index: IndexReference = this.index, { signal }: ReadOptions = {}): Promise<boolean> {
    return this.bus.send({ type: 'CheckIndex', index: indexIdOf(index) }, signal);
  }

  getIndices({ signal }: ReadOptions = {}): Promise<IndexJson[]> {
    return this.bus.send({ type: 'GetIndices', index: this.index }, signal);
  }

  async getConfig({ signal }: ReadOptions = {}): Promise<Config> {
    return Config.createFromArray(await this.bus.send({ type: 'GetConfig', index: this.index }, signal));
  }

  /** The stored profile, or else one inferred from the items. */
  getProfile({ signal }: ReadOptions = {}): Promise<Profile> {
    return this.bus.send({ type: 'GetProfile', index: this.index }, signal);
  }

  putProfile(profile: ProfileOverrides): Promise<void> {
    return this.#write({ type: 'PutProfile', index: this.index, profile });
  }

  /** Adds a campaign, or replaces the one with its `uid`. */
  putCampaign(campaign: CampaignJson): Promise<void> {
    return this.#write({ type: 'PutCampaign', index: this.index, campaign });
  }

  getCampaigns({ signal }: ReadOptions = {}): Promise<CampaignJson[]> {
    return this.bus.send({ type: 'GetCampaigns', index: this.index }, signal);
  }

  async getCampaign(uid: CampaignJson['uid'], options?: ReadOptions): Promise<CampaignJson | null> {
    const campaigns = await this.getCampaigns(options);
    return campaigns.find((campaign) => indexIdOf(campaign.uid) === indexIdOf(uid)) ?? null;
  }

  deleteCampaign(uid: CampaignJson['uid']): Promise<void> {
    return this.#write({ type: 'DeleteCampaign', index: this.index, id: indexIdOf(uid) });
  }

  deleteCampaigns(): Promise<void> {
    return this.#write({ type: 'DeleteCampaigns', index: this.index });
  }

  get recommendations(): Recommendations {
    return new Recommendations(this.bus, this.index);
  }

  /** Reports a click, purchase or favourite to the back end and to subscribers. */
  addInteraction(interaction: InteractionJson): Promise<void> {
    return this.bus.send({ type: 'AddInteraction', index: this.index, interaction });
  }

  deleteAllInteractions(): Promise<void> {
    return this.bus.send({ type: 'DeleteAllInteractions', index: this.index });
  }

  /** Adds a token to the app, or replaces the one with its id. */
  addToken(token: Token | TokenJson): Promise<void> {
    const json = token && 'toArray' in token ? token.toArray() : token;
    return this.#write({ type: 'AddToken', index: this.index, token: json });
  }

  getTokens({ signal }: ReadOptions = {}): Promise<TokenJson[]> {
    return this.bus.send({ type: 'GetTokens', index: this.index }, signal);
  }

  deleteToken(id: IndexReference): Promise<void> {
    return this.#write({ type: 'DeleteToken', index: this.index, id: indexIdOf(id) });
  }

  deleteTokens(): Promise<void> {
    return this.#write({ type: 'DeleteTokens', index: this.index });
  }

  /** Whether the back end answers at all. */
  ping({ signal }: ReadOptions = {}): Promise<boolean> {
    return this.bus.send({ type: 'Ping', index: this.index }, signal);
  }

  checkHealth({ signal }: ReadOptions = {}): Promise<Health> {
    return this.bus.send({ type: 'CheckHealth', index: this.index }, signal);
  }

  /** Adds a subscriber to the events of all indices. Returns the way to stop. */
  subscribe(subscriber: Subscriber): () => void {
    this.bus.subscribers.add(subscriber);
    return () => void this.bus.subscribers.delete(subscriber);
  }

  readonly getStatus = (): RepositoryStatus => this.bus.status.current;

  /** Calls `listener` whenever `getStatus()` changes. Returns the way to stop. */
  readonly subscribeToStatus = (listener: () => void): (() => void) => this.bus.status.subscribe(listener);

  /** Checks the catalog's URL now, and moves to a newer build. With no such URL, it does nothing. */
  async reload(): Promise<void> {
    await this.bus.handler.reload?.();
  }

  /** Lets go of workers, files and connections. */
  async close(): Promise<void> {
    await this.bus.handler.close?.();
  }

  #write(command: Message): Promise<void> {
    return this.bus.write([command]);
  }
}

// Everything here is promised for good, so each name is listed by hand.
export {
  readCatalog,
  type Catalog,
  type CatalogSource,
  type ColumnReport,
  type ReadCatalogOptions,
} from './catalog/read-catalog.js';
export * from './apisearch/public.js';
export type { CatalogOptions, Problem } from './wire/catalog.js';
export type { Json, JsonObject } from './wire/json.js';
export type { FieldProfile, Profile, ProfileOverrides, SortProfile } from './wire/profile.js';
export type { LocationRange } from './apisearch/shapes.js';
export type {
  AggregationJson,
  CampaignJson,
  ChangeJson,
  ConfigJson,
  FilterJson,
  IndexJson,
  ItemJson,
  QueryJson,
  ResultJson,
} from './wire/types.js';
export type { InteractionJson } from './wire/interaction.js';
export type { Container, RecommendationModel } from './merchandising/recommendation.js';
export type { SearchEvent } from './wire/search-event.js';
export { metadataFields } from './repository/built-in/metadata-fields.js';
export { mostRelevantWords } from './repository/built-in/most-relevant-words.js';
export { queryMapper } from './repository/built-in/query-mapper.js';
export type { DomainEvent } from './wire/domain-event.js';
export type { Subscriber } from './repository/domain-events.js';
export { EventRepository, type LoggedEvent } from './merchandising/event-repository.js';
export { insights, type Insights } from './merchandising/insights.js';
export { createRepository, default } from './repository/http/create-repository.js';
export { HttpRepository, type HttpRepositoryOptions } from './repository/http-repository.js';
export { InMemoryRepository, type InMemoryRepositoryOptions } from './repository/in-memory-repository.js';
export type { Message, MessageType } from './repository/messages.js';
export { MockRepository } from './repository/mock-repository.js';
export type { Plugin } from './repository/plugins.js';
export type { Repository } from './repository/repository.js';
export type { RepositoryStatus } from './repository/status.js';
export { TransformableRepository } from './repository/transformable-repository.js';
export { Transformer, type ReadTransformer, type WriteTransformer } from './repository/transformer.js';
export { WorkerRepository, type WorkerRepositoryOptions } from './repository/worker-repository.js';
export {
  getInitialResults,
  type InitialResults,
  type InitialResultsOptions,
} from './state/initial-results.js';
export { profileQuery, type ProfileAnswer } from './state/profile-query.js';

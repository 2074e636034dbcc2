// Everything here is promised for good, so each name is listed by hand.
export {
  readCatalog,
  type Catalog,
  type CatalogSource,
  type ColumnReport,
  type ReadCatalogOptions,
} from './catalog/read-catalog.js';
export {
  AGGREGATION_NO_LIMIT,
  AGGREGATION_SORT_BY_COUNT_ASC,
  AGGREGATION_SORT_BY_COUNT_DESC,
  AGGREGATION_SORT_BY_NAME_ASC,
  AGGREGATION_SORT_BY_NAME_DESC,
  Aggregation,
} from './model/aggregation.js';
export {
  Changes,
  TYPE_ARRAY_ELEMENT_ADD,
  TYPE_ARRAY_ELEMENT_DELETE,
  TYPE_ARRAY_ELEMENT_UPDATE,
  TYPE_LITERAL,
  TYPE_VALUE,
} from './model/changes.js';
export { Config, Synonym } from './model/config.js';
export { Coordinate } from './model/coordinate.js';
export {
  AisleError,
  ConnectionError,
  ForbiddenError,
  InvalidFormatError,
  InvalidTokenError,
  ResourceExistsError,
  ResourceNotAvailableError,
  UnsupportedContentTypeError,
} from './model/errors.js';
export {
  FILTER_AT_LEAST_ONE,
  FILTER_EXCLUDE,
  FILTER_MUST_ALL,
  FILTER_MUST_ALL_WITH_LEVELS,
  FILTER_PROMOTE,
  FILTER_TYPE_DATE_RANGE,
  FILTER_TYPE_DATE_RANGE_WITH_MIN_MAX,
  FILTER_TYPE_FIELD,
  FILTER_TYPE_GEO,
  FILTER_TYPE_QUERY,
  FILTER_TYPE_RANGE,
  FILTER_TYPE_RANGE_WITH_MIN_MAX,
  Filter,
} from './model/filter.js';
export { Item } from './model/item.js';
export { Metadata } from './model/metadata.js';
export { Query } from './model/query.js';
export { Range } from './model/range.js';
export { Result } from './model/result.js';
export { Counter, ResultAggregation, ResultAggregations } from './model/result-aggregation.js';
export { ScoreStrategies, ScoreStrategy } from './model/score-strategy.js';
export { CoordinateAndDistance, Polygon, Square } from './model/shapes.js';
export {
  SORT_BY_AL_TUN_TUN,
  SORT_BY_ASC,
  SORT_BY_DESC,
  SORT_BY_ID_ASC,
  SORT_BY_ID_DESC,
  SORT_BY_LOCATION_KM_ASC,
  SORT_BY_LOCATION_MI_ASC,
  SORT_BY_MODE_AVG,
  SORT_BY_MODE_MAX,
  SORT_BY_MODE_MEDIAN,
  SORT_BY_MODE_MIN,
  SORT_BY_MODE_SUM,
  SORT_BY_RANDOM,
  SORT_BY_SCORE,
  SORT_BY_TYPE_ASC,
  SORT_BY_TYPE_DESC,
  SortBy,
} from './model/sort-by.js';
export { Token, type TokenJson } from './model/token.js';
export { User } from './model/user.js';
export { IndexUUID, ItemUUID } from './model/uuid.js';
export type { CatalogOptions, Problem } from './model/catalog.js';
export type { Json, JsonObject } from './model/json.js';
export type { FieldProfile, Profile, ProfileOverrides, SortProfile } from './model/profile.js';
export type { LocationRange } from './model/shapes.js';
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
} from './model/wire.js';
export type { InteractionJson } from './model/interaction.js';
export type { Container, RecommendationModel } from './model/recommendation.js';
export type { SearchEvent } from './model/search-event.js';
export { metadataFields } from './repository/built-in/metadata-fields.js';
export { mostRelevantWords } from './repository/built-in/most-relevant-words.js';
export { queryMapper } from './repository/built-in/query-mapper.js';
export type { DomainEvent, Subscriber } from './repository/events/domain-events.js';
export { EventRepository, type LoggedEvent } from './repository/events/event-repository.js';
export { insights, type Insights } from './repository/events/insights.js';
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

// The model's public values, which the main entry and the script tag both offer. Each is promised for good.
export {
  AGGREGATION_NO_LIMIT,
  AGGREGATION_SORT_BY_COUNT_ASC,
  AGGREGATION_SORT_BY_COUNT_DESC,
  AGGREGATION_SORT_BY_NAME_ASC,
  AGGREGATION_SORT_BY_NAME_DESC,
  Aggregation,
} from './aggregation.js';
export { Changes } from './changes.js';
export {
  TYPE_ARRAY_ELEMENT_ADD,
  TYPE_ARRAY_ELEMENT_DELETE,
  TYPE_ARRAY_ELEMENT_UPDATE,
  TYPE_LITERAL,
  TYPE_VALUE,
} from '../wire/change-types.js';
export { Config, Synonym } from './config.js';
export { Coordinate } from './coordinate.js';
export {
  AisleError,
  ConnectionError,
  ForbiddenError,
  InvalidFormatError,
  InvalidTokenError,
  ResourceExistsError,
  ResourceNotAvailableError,
  UnsupportedContentTypeError,
} from '../wire/errors.js';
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
} from '../wire/filter-types.js';
export { Filter } from './filter.js';
export { Item } from './item.js';
export { Metadata } from './metadata.js';
export { Query } from './query.js';
export { Range } from './range.js';
export { Result } from './result.js';
export { Counter, ResultAggregation, ResultAggregations } from './result-aggregation.js';
export { ScoreStrategies, ScoreStrategy } from './score-strategy.js';
export { CoordinateAndDistance, Polygon, Square } from './shapes.js';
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
} from './sort-by.js';
export { Token } from './token.js';
export type { TokenJson } from '../wire/token.js';
export { User } from './user.js';
export { IndexUUID, ItemUUID } from './uuid.js';

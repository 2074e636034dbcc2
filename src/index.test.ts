import { expect, test } from 'vitest';
import * as entry from './index.js';

// A released name may never leave this list.
const PROMISED = `
  AGGREGATION_NO_LIMIT AGGREGATION_SORT_BY_COUNT_ASC AGGREGATION_SORT_BY_COUNT_DESC
  AGGREGATION_SORT_BY_NAME_ASC AGGREGATION_SORT_BY_NAME_DESC Aggregation AisleError Changes Config
  ConnectionError Coordinate CoordinateAndDistance Counter EventRepository FILTER_AT_LEAST_ONE
  FILTER_EXCLUDE FILTER_MUST_ALL FILTER_MUST_ALL_WITH_LEVELS FILTER_PROMOTE FILTER_TYPE_DATE_RANGE
  FILTER_TYPE_DATE_RANGE_WITH_MIN_MAX FILTER_TYPE_FIELD FILTER_TYPE_GEO FILTER_TYPE_QUERY
  FILTER_TYPE_RANGE FILTER_TYPE_RANGE_WITH_MIN_MAX Filter ForbiddenError HttpRepository
  InMemoryRepository IndexUUID
  InvalidFormatError InvalidTokenError Item ItemUUID Metadata MockRepository Polygon Query Range
  ResourceExistsError ResourceNotAvailableError Result ResultAggregation ResultAggregations
  SORT_BY_AL_TUN_TUN SORT_BY_ASC SORT_BY_DESC SORT_BY_ID_ASC SORT_BY_ID_DESC SORT_BY_LOCATION_KM_ASC
  SORT_BY_LOCATION_MI_ASC SORT_BY_MODE_AVG SORT_BY_MODE_MAX SORT_BY_MODE_MEDIAN SORT_BY_MODE_MIN
  SORT_BY_MODE_SUM SORT_BY_RANDOM SORT_BY_SCORE SORT_BY_TYPE_ASC SORT_BY_TYPE_DESC ScoreStrategies
  ScoreStrategy SortBy Square Synonym TYPE_ARRAY_ELEMENT_ADD TYPE_ARRAY_ELEMENT_DELETE
  TYPE_ARRAY_ELEMENT_UPDATE TYPE_LITERAL TYPE_VALUE Token TransformableRepository Transformer
  UnsupportedContentTypeError User WorkerRepository createRepository default
  getInitialResults insights metadataFields
  mostRelevantWords profileQuery queryMapper readCatalog
`;

test('the main entry exports the promised names and no others', () => {
  expect(Object.keys(entry).sort()).toEqual(PROMISED.trim().split(/\s+/));
});

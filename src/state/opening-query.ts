import type { Profile } from '../wire/profile.js';
import type { QueryJson } from '../wire/types.js';
import { buildQuery } from './build-query.js';
import {
  boundsRequest,
  bucketsRequest,
  isSizeField,
  listRequest,
  mapRequest,
  MAX_ORDERED,
  RATING_BUCKETS,
  treeRequest,
  type AggregationRequest,
} from './requests.js';
import { EMPTY_STATE } from './search-state.js';
import { getField } from './values.js';

/** More than a list shows before it is opened. */
const LIST_LENGTH = 40;

/** A query whose answer holds all that a storefront's widgets ask for when it opens. */
export function buildOpeningQuery(profile: Profile): QueryJson {
  const requests = profile.facets.flatMap((name): AggregationRequest[] => {
    const field = getField(profile, name);
    if (!field) return [];
    if (field.kind === 'tree') return [treeRequest(name, field.match === 'any' ? undefined : [])];
    if (field.kind === 'toggle') return [bucketsRequest(name, field, ['true'])];
    const limit = isSizeField(name, field) ? MAX_ORDERED : LIST_LENGTH;
    if (field.kind === 'list') return [listRequest(name, field, { selected: [], limit })];
    const isRating = field.kind === 'range' && field.display === 'rating';
    return [boundsRequest(name, field), ...(isRating ? [bucketsRequest(name, field, RATING_BUCKETS)] : [])];
  });
  if (profile.located) requests.push(mapRequest());
  return buildQuery(profile, EMPTY_STATE, { aggregations: requests });
}

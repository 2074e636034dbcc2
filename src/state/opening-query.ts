import type { Profile } from '../wire/profile.js';
import type { QueryJson } from '../wire/types.js';
import { buildQuery } from './build-query.js';
import {
  boundsRequest,
  bucketsRequest,
  listRequest,
  RATING_BUCKETS,
  treeRequest,
  type AggregationRequest,
} from './requests.js';
import { EMPTY_STATE } from './search-state.js';
import { getField } from './values.js';

/** More than a list shows before it is opened. Sizes are shown all at once. */
const LIST_LENGTH = 40;
const SIZES_LENGTH = 200;

/** A query whose answer holds all that a storefront's widgets ask for when it opens. */
export function buildOpeningQuery(profile: Profile): QueryJson {
  const requests = profile.facets.flatMap((name): AggregationRequest[] => {
    const field = getField(profile, name);
    if (!field) return [];
    if (field.kind === 'tree') return [treeRequest(name, [])];
    if (field.kind === 'toggle') return [bucketsRequest(name, field, ['true'])];
    const limit = field.display === 'size' ? SIZES_LENGTH : LIST_LENGTH;
    if (field.kind === 'list') return [listRequest(name, field, { selected: [], limit })];
    return [
      boundsRequest(name, field),
      ...(field.display === 'rating' ? [bucketsRequest(name, field, RATING_BUCKETS)] : []),
    ];
  });
  return buildQuery(profile, EMPTY_STATE, { aggregations: requests });
}

import { getOwn } from '../wire/json.js';
import { mergeProfile, type Profile, type ProfileOverrides } from '../wire/profile.js';
import type { Repository } from '../repository/repository.js';
import type { Answer } from './answer.js';
import {
  boundsRequest,
  bucketsRequest,
  LIST_LIMIT,
  listRequest,
  RATING_BUCKETS,
  treeRequest,
  type AggregationRequest,
} from './requests.js';
import { toSelections, type Scope } from './scope.js';
import { getValues, respellSelections } from './search-state.js';
import { search } from './search.js';
import { parseSearch } from './url.js';
import { getField } from './values.js';

/** Plain JSON for the `initialResults` of a `SearchProvider`. */
export interface InitialResults {
  profile: Profile;
  answer: Answer;
}

export interface InitialResultsOptions {
  /** The request's query string, or its parameters as a framework hands them over. */
  search?: string | URLSearchParams | Record<string, string | string[] | undefined>;
  /** The fields to count. By default the profile's `facets`. */
  facets?: string[];
  /** The same as the provider's. */
  profile?: ProfileOverrides;
  /** The same as the provider's. */
  scope?: Scope;
  /** The same as the provider's. */
  urlPrefix?: string;
  /** For `InfiniteHits`: includes the hits of the pages before the URL's. */
  earlierPages?: boolean;
  signal?: AbortSignal;
}

function toSearch(given: InitialResultsOptions['search'] = ''): string {
  if (typeof given === 'string' || given instanceof URLSearchParams) return given.toString();
  const pairs = Object.entries(given).flatMap(([key, values = []]) =>
    [values].flat().map((value) => [key, value]),
  );
  return new URLSearchParams(pairs).toString();
}

/** Runs a URL's search on a server, where no widget is mounted to say what it needs. */
export async function getInitialResults(
  repository: Repository,
  options: InitialResultsOptions = {},
): Promise<InitialResults> {
  const { earlierPages, signal } = options;
  const profile = mergeProfile(await repository.getProfile({ signal }), options.profile);
  const state = parseSearch(toSearch(options.search), profile, options.urlPrefix);
  const scope = toSelections(options.scope);

  const aggregations = (options.facets ?? profile.facets).flatMap((name): AggregationRequest | [] => {
    const field = getField(profile, name);
    const selected = getValues(state, name);
    if (!field) return [];
    if (field.kind === 'tree')
      return treeRequest(name, [...(getOwn(respellSelections(profile, scope), name) ?? []), ...selected]);
    if (field.kind === 'toggle') return bucketsRequest(name, field, ['true']);
    // More than a list shows at first, so that one with a higher limit is whole too.
    if (field.kind === 'list') return listRequest(name, field, { selected, limit: LIST_LIMIT * 5 });
    return boundsRequest(name, field);
  });
  const ratings = (options.facets ?? profile.facets).flatMap((name) => {
    const field = getField(profile, name);
    return field?.display === 'rating' ? bucketsRequest(name, field, RATING_BUCKETS) : [];
  });
  const requests = { aggregations: [...aggregations, ...ratings], scope, earlierPages };
  return { profile, answer: await search(repository, profile, state, requests, signal) };
}

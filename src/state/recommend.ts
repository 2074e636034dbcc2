import { ResourceNotAvailableError } from '../wire/errors.js';
import { INDEXED } from '../wire/field-path.js';
import { FILTER_EXCLUDE } from '../wire/filter-types.js';
import type { Profile } from '../wire/profile.js';
import { Query } from '../apisearch/query.js';
import type { FilterJson, ItemJson, QueryJson } from '../wire/types.js';
import type { Repository } from '../repository/repository.js';
import { askAll, createAsk } from './ask.js';
import { buildQuery } from './build-query.js';
import { getTexts, isSoldOut, toHit, type Hit } from './hit.js';
import { EMPTY_STATE, type Selections } from './search-state.js';
import { getField } from './values.js';

export interface RecommendationOptions {
  /** The item, or items, to show the likes of when no model has anything. By default the `signalId`. */
  similarTo?: string | readonly string[];
  /** With `campaign`, names the container whose model is asked. */
  publicationPoint?: string;
  /** With `publicationPoint`, names the container. */
  campaign?: string;
  /** What the model is asked about, such as a product's id. By default the first of `similarTo`. */
  signalId?: string;
  /** One of the container's models. By default its first. */
  model?: string;
  /** How many items to show at most: 4 by default. */
  limit?: number;
}

export interface Recommended {
  items: Hit[];
  /** The model that chose the items. Absent for similar items. */
  modelName?: string;
  /** Why the model, or the whole request, failed. A model that merely has nothing is no error. */
  error?: Error;
}

interface Context {
  repository: Repository;
  profile: Profile;
  scope: Selections;
  site?: string;
  signal?: AbortSignal;
}

const BATCH_SIZE = 50;

/** What may be shown at all: in stock, and within the provider's scope. */
function baseQuery({ profile, scope, site }: Context): QueryJson {
  const { universe_filters, metadata } = buildQuery(profile, { ...EMPTY_STATE, site }, { scope });
  const inStock = { field: `${INDEXED}available`, values: [false], application_type: FILTER_EXCLUDE };
  const limits = Object.values({ ...universe_filters }).concat(getField(profile, 'available') ? inStock : []);
  return { universe_filters: Object.fromEntries(limits.entries()), metadata };
}

/** Stock is checked again, since a plugin may bring fresher. No campaign chose these, so none marks them. */
const toLiveHits = (items: ItemJson[] = []) =>
  items.map((item) => toHit({ ...item, boosts: [] })).filter((hit) => !isSoldOut(hit));

/** The live items that some ids name, in their order. An id may also name a group of variants. */
async function findListed(context: Context, ids: string[], limit: number): Promise<Hit[]> {
  const { group } = context.profile;
  const ask = createAsk(context.repository, context.signal);
  const base = baseQuery(context);
  const groupOf = (hit: Hit) => (group && getTexts(hit, group)[0]) || hit.id;
  const products = new Map<string, Hit>();
  for (let at = 0; at < ids.length && products.size < limit; at += BATCH_SIZE) {
    const values = ids.slice(at, at + BATCH_SIZE);
    const within = (listed: FilterJson, group_by?: string): QueryJson => ({
      ...base,
      universe_filters: { ...base.universe_filters, listed },
      size: values.length,
      group_by,
    });
    const results = await askAll(ask, [
      within({ field: 'uuid.id', values }),
      ...(group ? [within({ field: INDEXED + group, values }, INDEXED + group)] : []),
    ]);
    const [byId, byGroup] = results.map(({ items }) => toLiveHits(items));
    for (const id of values) {
      const hit = byId?.find((one) => one.id === id) ?? byGroup?.find((one) => groupOf(one) === id);
      if (hit && !products.has(groupOf(hit))) products.set(groupOf(hit), hit);
    }
  }
  return [...products.values()].slice(0, limit);
}

/** A model's items as they are in the catalog now, or else similar items. */
export async function recommend(context: Context, options: RecommendationOptions): Promise<Recommended> {
  const { repository, signal } = context;
  const { publicationPoint, campaign = '', model, limit = 4 } = options;
  const similarTo = [options.similarTo ?? options.signalId ?? []].flat().map(String);
  const signalId = options.signalId ?? similarTo[0];
  let error: Error | undefined;
  if (publicationPoint !== undefined && signalId !== undefined) {
    try {
      const request = { publicationPoint, campaign, signalId, model };
      const { modelName, recommendations } = await repository.recommendations.recommend(request, { signal });
      const ids = recommendations.map(({ item }) => item);
      const items = await findListed(context, ids, limit);
      if (items.length > 0) return { items, modelName };
    } catch (cause) {
      if (!(cause instanceof ResourceNotAvailableError)) error = cause as Error;
    }
  }
  const query = Query.createFromArray(baseQuery(context));
  const similar = await repository.recommendations.similar(similarTo, { query, count: limit * 2, signal });
  return { items: toLiveHits(similar.map((item) => item.toArray())).slice(0, limit), error };
}

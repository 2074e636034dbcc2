import { distanceKmFrom, Highlighter, selectFields } from '../../engine/index.js';
import { InvalidFormatError } from '../../wire/errors.js';
import { compact } from '../../wire/json.js';
import { KM_PER_UNIT } from '../../wire/quantity.js';
import type { CheckedQuery } from '../../wire/read-query.js';
import { composeUuid } from '../../wire/uuid.js';
import type { ItemJson } from '../../wire/types.js';
import type { Cluster, Dsl, Hit } from './cluster.js';
import { worth } from './dsl/compose.js';
import { toFilters } from './dsl/filters.js';
import { toSort } from './dsl/sort.js';
import { fieldOf } from './mapping.js';
import type { Matches } from './matches.js';

/** As far as OpenSearch pages by itself. */
const WINDOW = 10_000;

export const isDeep = ({ from, size }: CheckedQuery): boolean => from + size > WINDOW;

/** The search for the hits in their order, with the names of the campaigns' boosts that each one has. */
export function toRankedSearch({ hits, objectFields }: Matches, query: CheckedQuery): Dsl {
  const credits = query.strategies.flatMap(({ campaign, filters }, at) =>
    campaign === undefined ? [] : [worth(0, toFilters(filters), String(at))],
  );
  return {
    query: { bool: { must: hits, should: credits } },
    sort: toSort(query, objectFields),
    track_scores: true,
  };
}

export function toPage({ from, size, groupBy, groupSize }: CheckedQuery, { sort }: Dsl): Dsl {
  if (groupBy === undefined) return { from, size };
  const inner_hits = groupSize > 1 ? { name: 'group', size: groupSize, sort, track_scores: true } : undefined;
  return { from, size, collapse: { field: fieldOf('group', groupBy), inner_hits } };
}

/** Walks to a page beyond the window, reading only sort values until it gets there. */
export async function findDeepPage(
  cluster: Cluster,
  aliases: string,
  ranked: Dsl,
  query: CheckedQuery,
): Promise<Hit[]> {
  const { from, size, groupBy, groupSize } = query;
  if (groupBy !== undefined && groupSize > 1)
    throw new InvalidFormatError(`On OpenSearch, group_size works only within the first ${WINDOW} groups.`);
  const field = groupBy === undefined ? undefined : fieldOf('group', groupBy);
  const groups = new Set<string | undefined>();
  const page: Hit[] = [];
  let after: unknown[] | undefined;
  for (let place = 0; place < from + size;) {
    const isSkipping = place < from;
    const wanted = isSkipping ? from - place : from + size - place;
    const batch = Math.min(WINDOW, field ? Math.max(wanted, 1000) : wanted);
    const body = {
      ...ranked,
      size: batch,
      search_after: after,
      _source: !isSkipping,
      docvalue_fields: field && [field],
    };
    const { hits } = (await cluster.search(aliases, { ...body, track_total_hits: false })).hits;
    if (hits.length === 0) break;
    const end = place + wanted;
    for (const hit of hits) {
      if (place === end) break;
      after = hit.sort;
      if (field && groups.size === groups.add(hit.fields?.[field]?.[0]).size) continue;
      if (!isSkipping) page.push(hit);
      place++;
    }
  }
  return page;
}

export const targetOf = ({ targets }: Matches, hit: Hit) =>
  targets.find(({ record }) => hit._index.startsWith(`${record.alias}-`))!;

export function toItems(hits: Hit[], matches: Matches, query: CheckedQuery, app: string): ItemJson[] {
  const promoted = new Set(query.promoted.map(composeUuid));
  const byDistance = query.sort.find((entry) => entry.type === 'distance');
  const highlighters = new Map(
    matches.targets.map(({ plan }) => [plan, query.highlights && plan && new Highlighter(plan)]),
  );
  return hits
    .flatMap((hit) => hit.inner_hits?.group.hits.hits ?? hit)
    .map((hit) => {
      const { record, plan } = targetOf(matches, hit);
      const stored = JSON.parse(hit._source.item) as ItemJson;
      if (record.config.store_searchable_metadata === false) {
        delete stored.searchable_metadata;
        delete stored.exact_matching_metadata;
      }
      const { coordinate: at } = stored;
      const boosts = hit.matched_queries?.map(Number).sort((a, b) => a - b);
      return compact({
        ...selectFields(stored, query.fields),
        score: hit._score ?? 1,
        distance:
          byDistance &&
          at &&
          distanceKmFrom(byDistance.origin)(at.lat, at.lon) / KM_PER_UNIT[byDistance.unit],
        highlights: (highlighters.get(plan) || undefined)?.highlight(stored),
        is_promoted: promoted.has(composeUuid(stored.uuid)) || undefined,
        boosts: boosts
          ?.map((at) => query.strategies[at]!)
          .map(({ campaign, weight }) => ({ campaign: campaign!, factor: weight })),
        app_uuid: { id: app },
        index_uuid: { id: record.id },
      });
    });
}

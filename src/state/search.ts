import { getOwn, mapValues } from '../wire/json.js';
import type { Profile } from '../wire/profile.js';
import type { QueryJson } from '../wire/types.js';
import type { Repository } from '../repository/repository.js';
import { findAlternatives, splitWords } from './alternatives.js';
import type { Answer, Relaxation } from './answer.js';
import { askAll, countOnly, createAsk, totalOf, type Ask } from './ask.js';
import { buildQuery, getPageSize, type SearchRequests } from './build-query.js';
import { listFilters, removeFilter, type SearchState } from './search-state.js';

const MAX_RELAXATIONS = 16;
const ALTERNATIVE_HITS = 4;

async function findRelaxations(ask: Ask, state: SearchState, toQuery: (state: SearchState) => QueryJson) {
  const groups = listFilters(state).slice(0, MAX_RELAXATIONS);
  const results = await askAll(
    ask,
    groups.map((group) => countOnly(toQuery(removeFilter(state, group)))),
  );
  return groups
    .map((group, index): Relaxation => ({ ...group, total: totalOf(results[index]) }))
    .filter(({ total }) => total > 0)
    .sort((a, b) => b.total - a.total);
}

/** Answers a state. It takes one query, unless the page comes back empty. */
export async function search(
  repository: Repository,
  profile: Profile,
  state: SearchState,
  requests: SearchRequests = {},
  signal?: AbortSignal,
): Promise<Answer> {
  const ask = createAsk(repository, signal);
  let fuzziness: string | undefined;
  const toQuery = (asked: SearchState): QueryJson => ({ ...buildQuery(profile, asked, requests), fuzziness });
  let query = toQuery(state);
  let result = await ask(query);
  let correctedText: string | undefined;

  if (totalOf(result) === 0 && query.q) {
    // A word that the catalog has is no typo, even if the filters hide every item with it.
    const isFiltered = Object.keys({ ...query.filters, ...query.universe_filters }).length > 0;
    const bare = { ...countOnly(query), filters: {}, universe_filters: {} };
    if (!isFiltered || totalOf(await ask(bare)) === 0) {
      const near = await ask({ ...query, fuzziness: 'AUTO' });
      const nearest =
        isFiltered && totalOf(near) === 0
          ? await ask({ ...bare, fuzziness: 'AUTO', results_enabled: true, page: 1, size: 1 })
          : near;
      if (totalOf(nearest) > 0) {
        fuzziness = 'AUTO';
        result = near;
        // Under another sort, or on another page, the first hit is not the nearest spelling.
        const isBestFirst = query.page === 1 && query.sort?.[0]?.type === 'score';
        const best = isBestFirst
          ? nearest
          : await ask({
              ...(nearest === near ? countOnly(query) : bare),
              fuzziness,
              results_enabled: true,
              sort: [],
              page: 1,
              size: 1,
            });
        correctedText = best.metadata?.corrected_text ?? query.q;
      }
    }
  }

  const total = totalOf(result);
  const pageSize = getPageSize(profile, state);
  const page = Math.max(1, Math.min(state.page, Math.ceil(total / pageSize)));
  if (total > 0 && page < state.page) {
    query = toQuery({ ...state, page });
    result = await ask(query);
  }

  const wantsAlternatives = total === 0 && splitWords(query.q).length > 1;
  const { banners, expires_in: expiresIn } = result.metadata ?? {};
  return {
    state,
    total,
    page,
    pageSize,
    items: result.items ?? [],
    offset: total === 0 || query.page === 1 ? 0 : (page - 1) * pageSize,
    aggregations: mapValues(result.aggregations?.aggregations, (aggregation, name) => {
      const asked = getOwn(query.aggregations, name);
      return { ...aggregation, isWhole: !asked?.limit && !asked?.search };
    }),
    suggestions: result.suggests ?? [],
    correctedText,
    ...(banners && { banners }),
    ...(expiresIn !== undefined && { expiresAt: Date.now() + expiresIn }),
    relaxations: total === 0 ? await findRelaxations(ask, state, toQuery) : [],
    alternatives: wantsAlternatives
      ? await findAlternatives(ask, {
          ...query,
          sort: buildQuery(profile, { ...state, sort: undefined }).sort,
          size: ALTERNATIVE_HITS,
        })
      : [],
  };
}

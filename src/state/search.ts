import { compact, getOwn, mapValues } from '../wire/json.js';
import type { PhraseJson } from '../wire/plan-types.js';
import type { Profile } from '../wire/profile.js';
import type { QueryJson } from '../wire/types.js';
import type { Repository } from '../repository/repository.js';
import type { Answer, Relaxation } from './answer.js';
import { askAll, countOnly, createAsk, totalOf, type Ask } from './ask.js';
import { buildQuery, getPageSize, type SearchRequests } from './build-query.js';
import { listFilters, removeFilter, type SearchState } from './search-state.js';
import { findKeptText, listPhrases } from './text-outcome.js';
import { buildUnderstanding } from './understanding.js';

const MAX_RELAXATIONS = 16;
const NO_EXTRAS = { close_matches: 0, top_hits: 0, alternative_hits: 0, explain: false };

async function findRelaxations(
  ask: Ask,
  state: SearchState,
  phrases: PhraseJson[] | undefined,
  toQuery: (state: SearchState) => QueryJson,
) {
  const groups = [...listPhrases(phrases), ...listFilters(state)].slice(0, MAX_RELAXATIONS);
  const results = await askAll(
    ask,
    groups.map((group) => countOnly(toQuery(removeFilter(state, group)))),
  );
  return groups
    .map((group, index): Relaxation => ({ ...group, total: totalOf(results[index]) }))
    .filter(({ total }) => total > 0)
    .sort((a, b) => b.total - a.total);
}

async function findAnswer(
  ask: Ask,
  profile: Profile,
  state: SearchState,
  requests: SearchRequests,
  mayDeferCounts: boolean,
): Promise<Answer> {
  const askForHits: Ask = (query) => ask(mayDeferCounts ? { ...query, defer_counts: true } : query);
  const pageSize = getPageSize(profile, state);
  const toQuery = (asked: SearchState, wantsExtras = true): QueryJson => {
    const query = buildQuery(profile, asked, requests);
    if (!query.q) return query;
    const understand = buildUnderstanding(profile, pageSize, requests);
    return { ...query, understand: wantsExtras ? understand : { ...understand, ...NO_EXTRAS } };
  };
  let query = toQuery(state);
  let result = await askForHits(query);

  const total = totalOf(result);
  const page = Math.max(1, Math.min(state.page, Math.ceil(total / pageSize)));
  if (total > 0 && page < state.page) {
    query = toQuery({ ...state, page });
    result = await askForHits(query);
  }

  const { banners, plan, corrected_text: correctedText, expires_in: expiresIn } = result.metadata ?? {};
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
    ...(result.metadata?.counts_deferred && { awaitsCounts: true }),
    suggestions: result.suggests ?? [],
    correctedText,
    ...compact({
      offeredText: plan?.offered_text,
      droppedWords: plan?.words.filter(({ dropped }) => dropped).map(({ text }) => text),
      keptText: plan && findKeptText(plan),
      phrases: plan?.phrases,
      closeMatches: result.close_matches,
      topItems: result.top_hits,
      plan: requests.explain ? plan : undefined,
    }),
    ...(banners && { banners }),
    ...(expiresIn !== undefined && { expiresAt: Date.now() + expiresIn }),
    relaxations:
      total === 0 ? await findRelaxations(ask, state, plan?.phrases, (asked) => toQuery(asked, false)) : [],
    alternatives: result.alternatives ?? [],
  };
}

/**
 * Answers a state. It takes one query, unless filters leave nothing or the page lies beyond the last.
 * @param onHits With it, an index that has yet to fetch what the counts need gives the hits ahead of them.
 */
export async function search(
  repository: Repository,
  profile: Profile,
  state: SearchState,
  requests: SearchRequests = {},
  signal?: AbortSignal,
  onHits?: (answer: Answer) => void,
): Promise<Answer> {
  const ask = createAsk(repository, signal);
  const answer = await findAnswer(ask, profile, state, requests, !!onHits && !!requests.aggregations?.length);
  if (!answer.awaitsCounts) return answer;
  onHits?.(answer);
  // The hits are drawn first, and a key that was pressed meanwhile gets to replace this search.
  await new Promise((resolve) => setTimeout(resolve));
  // Whole, since the index may have moved to another build.
  return findAnswer(ask, profile, state, requests, false);
}

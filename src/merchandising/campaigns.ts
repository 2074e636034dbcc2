import type { Meaning } from '../search/index.js';
import type { CheckedCampaign, CheckedCriterion } from '../wire/read-campaign.js';
import { normalizeCriterionText } from '../wire/read-campaign.js';
import { FILTER_AT_LEAST_ONE, FILTER_EXCLUDE } from '../wire/filter-types.js';
import { compact } from '../wire/json.js';
import type { Interval } from '../wire/range.js';
import type { CheckedFilter } from '../wire/read-filter.js';
import type { CheckedQuery } from '../wire/read-query.js';
import type { ResultJson } from '../wire/types.js';

/** Levenshtein's measure, in which swapping two letters is two edits. */
function isWithinOneEdit(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  return a.slice(start + Number(a.length >= b.length)) === b.slice(start + Number(b.length >= a.length));
}

function textHolds(
  { type, texts }: CheckedCriterion,
  text: string,
  words: string[],
  means?: Meaning,
): boolean {
  if (texts.length === 0) return true;
  if (text === '') return false;
  const isSimilar = type === 'similar' || type === 'includes_similar';
  if (isSimilar && texts.some((wanted) => means?.(wanted, type === 'includes_similar'))) return true;
  const fits = (wanted: string, typed: string) =>
    wanted === typed || (isSimilar && isWithinOneEdit(wanted, typed));
  if (type === 'exact' || type === 'similar') return texts.some((wanted) => fits(wanted, text));
  return texts.some((wanted) => {
    // A wanted phrase is held against as many neighbouring words.
    const length = wanted.includes(' ') ? wanted.split(/\s+/).length : 1;
    return words.some((word, at) => fits(wanted, length > 1 ? words.slice(at, at + length).join(' ') : word));
  });
}

function liesInside(inner: Interval, outer: Interval): boolean {
  const endsInside =
    inner.to < outer.to || (inner.to === outer.to && (outer.includesTo || !inner.includesTo));
  return inner.from >= outer.from && endsInside;
}

/** Whether the shopper's own filters hold what a criterion's filter asks for. */
function filterHolds(wanted: CheckedFilter, filters: readonly CheckedFilter[]): boolean {
  const excludes = (filter: CheckedFilter) => filter.applicationType === FILTER_EXCLUDE;
  const chosen = filters.filter((one) => one.field === wanted.field && excludes(one) === excludes(wanted));
  const holds =
    wanted.kind === 'range'
      ? wanted.intervals.map((outer) =>
          chosen.some(
            (one) => one.kind === 'range' && one.intervals.some((inner) => liesInside(inner, outer)),
          ),
        )
      : wanted.values.map((value) => chosen.some((one) => one.values.includes(value)));
  const needsOne = wanted.applicationType === FILTER_AT_LEAST_ONE && holds.length > 0;
  return needsOne ? holds.includes(true) : !holds.includes(false);
}

export interface CampaignMatch {
  campaigns: CheckedCampaign[];
  /** Milliseconds until one of them ends, or another that fits the query starts. */
  changesIn?: number;
}

/** The campaigns that apply to a query on some indices, now. `means` is the plan's, if there is one. */
export function matchCampaigns(
  campaigns: Iterable<CheckedCampaign>,
  query: CheckedQuery,
  indexIds: readonly string[],
  means?: Meaning,
): CampaignMatch {
  const now = Date.now();
  const text = normalizeCriterionText(query.text);
  const words = text.split(/\s+/);
  const holds = (criterion: CheckedCriterion) =>
    textHolds(criterion, text, words, means) &&
    criterion.filters.every((one) => filterHolds(one, query.filters));
  const matching: CheckedCampaign[] = [];
  let changesAt = Infinity;
  for (const campaign of campaigns) {
    const { from, to, indexId, criteria, needsAll } = campaign;
    if (now >= to || (indexId !== undefined && !indexIds.includes(indexId))) continue;
    if (!(needsAll || criteria.length === 0 ? criteria.every(holds) : criteria.some(holds))) continue;
    if (now >= from) matching.push(campaign);
    changesAt = Math.min(changesAt, now < from ? from : to);
  }
  return { campaigns: matching, changesIn: changesAt < Infinity ? Math.ceil(changesAt - now) : undefined };
}

/** The query with the boosts and modifiers of some campaigns. Of two modifiers, the later campaign's wins. */
export function applyCampaigns(query: CheckedQuery, { campaigns }: CampaignMatch): CheckedQuery {
  return campaigns.reduce(
    (changed, { boosts, minScore, disablesProgressive }) => ({
      ...changed,
      strategies: [...changed.strategies, ...boosts],
      minScore: minScore ?? changed.minScore,
      progressive: disablesProgressive ? undefined : changed.progressive,
    }),
    query,
  );
}

/** Tells a result which campaigns applied and for how long that holds, and gives it their banners. */
export function creditCampaigns(result: ResultJson, { campaigns, changesIn }: CampaignMatch): ResultJson {
  if (campaigns.length === 0 && changesIn === undefined) return result;
  const banners = campaigns.flatMap(({ id, banner }) => (banner ? [{ ...banner, campaign: id }] : []));
  return {
    ...result,
    metadata: compact({
      ...result.metadata,
      campaigns: campaigns.map(({ id }) => id),
      banners,
      expires_in: changesIn,
    }),
  };
}

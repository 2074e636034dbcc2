// Campaigns in words.
import { INDEXED, resolveField } from '../../wire/field-path.js';
import { FILTER_EXCLUDE } from '../../wire/filter-types.js';
import type { Profile } from '../../wire/profile.js';
import type { BoostJson, CampaignJson, CriterionJson, FilterJson } from '../../wire/types.js';
import { signed } from '../../state/explain-hit.js';
import { getField } from '../../state/values.js';

export const ID_FIELD = 'uuid.id';

export const NEW_CRITERION: CriterionJson = { type: 'includes_similar' };

/** Each kind of condition: as the form offers it, an example, and as a campaign's summary says it. */
export const CRITERION_TYPES = {
  includes_similar: {
    choice: 'contains the words, in any form',
    example: 'Plurals, typos and synonyms count: “sofa” fits “grey sofas”, “sofaa” and “couch”.',
    summarize: (text: string) => `contains “${text}” in any form`,
  },
  similar: {
    choice: 'is only the words, in any form',
    example: 'Plurals, typos and synonyms count: “sofa” fits “sofas” and “couch”, but not “grey sofa”.',
    summarize: (text: string) => `is “${text}” in any form`,
  },
  includes_exact: {
    choice: 'contains the words, as written',
    example: '“sofa” fits “grey sofa”, but not “sofas” or “couch”.',
    summarize: (text: string) => `contains exactly “${text}”`,
  },
  exact: {
    choice: 'is only the words, as written',
    example: '“sofa” fits “Sofa”, but not “sofas” or “grey sofa”.',
    summarize: (text: string) => `is exactly “${text}”`,
  },
};

export const idOf = ({ uid }: CampaignJson) => String(typeof uid === 'object' ? uid.id : uid);

export function labelOf(profile: Profile | undefined, field: string): string {
  const name = resolveField(field).replace(INDEXED, '');
  return name === ID_FIELD ? 'Product id' : (getField(profile, name)?.label ?? name);
}

export function describeFilters(profile: Profile | undefined, filters: (FilterJson | undefined)[]): string {
  const describe = ({ field = '', values, application_type }: FilterJson) =>
    `${labelOf(profile, field)}${application_type === FILTER_EXCLUDE ? ' is not' : ':'} ${Array.isArray(values) ? values.join(', ') : 'an area'}`;
  return filters.flatMap((filter) => (filter ? describe(filter) : [])).join(' and ');
}

export const filtersOf = ({ filter, filters }: BoostJson) => [filter, ...(filters ?? [])];

function describeCriterion(profile: Profile | undefined, { type, text, filters }: CriterionJson): string {
  const parts = [
    text && CRITERION_TYPES[type ?? 'exact'].summarize(text),
    filters?.length && `is filtered by ${describeFilters(profile, filters)}`,
  ];
  return parts.filter(Boolean).join(' and ') || 'is anything';
}

/** When a campaign applies, and then each thing that it does. */
export function describeCampaign(profile: Profile | undefined, campaign: CampaignJson): string[] {
  const criteria = (campaign.match_criteria ?? []).map((criterion) => describeCriterion(profile, criterion));
  const joiner = campaign.match_criteria_mode === 'at_least_one' ? ' or ' : ' and ';
  return [
    criteria.length > 0 ? `When the search ${criteria.join(joiner)}` : 'For every search',
    ...(campaign.boosting_filters ?? []).map(
      (boost) => `${signed(Number(boost.factor ?? 1))} for ${describeFilters(profile, filtersOf(boost))}`,
    ),
    ...(campaign.banner ? [`Banner: ${campaign.banner.title ?? 'a picture'}`] : []),
  ];
}

const formatTime = (seconds: number) =>
  new Date(seconds * 1000).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** @param now Unix seconds. */
export function describeWindow({ from, to }: CampaignJson, now: number): { phase: string; note?: string } {
  if (to != null && now >= to) return { phase: 'Ended', note: `Ended ${formatTime(to)}` };
  if (from != null && now < from) return { phase: 'Scheduled', note: `Starts ${formatTime(from)}` };
  return { phase: 'Running', note: to == null ? undefined : `Until ${formatTime(to)}` };
}

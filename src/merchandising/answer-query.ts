import { answerPlan, createPlanner, meaningOf, withPhrases, type Sources } from '../search/index.js';
import type { Profile } from '../wire/profile.js';
import type { CheckedCampaign } from '../wire/read-campaign.js';
import type { CheckedQuery } from '../wire/read-query.js';
import { withSpellings } from '../wire/spellings.js';
import type { ConfigJson, ResultJson } from '../wire/types.js';
import { applyCampaigns, creditCampaigns, matchCampaigns } from './campaigns.js';

export interface Shop extends Sources {
  campaigns: Iterable<CheckedCampaign>;
  indexIds: readonly string[];
  /** The indices' stored profiles, which know the other spellings of values. */
  profiles?: (Profile | undefined)[];
  /** Those of the indices' configs. A campaign on one member of a group applies to the others. */
  synonyms?: ConfigJson['synonyms'];
}

/** Answers a query that has no subqueries: plans its text if it asks for that, and applies the campaigns. */
export async function answerQuery(given: CheckedQuery, shop: Shop): Promise<ResultJson> {
  const { backend, indexIds, profiles = [] } = shop;
  const [query, campaigns] = withSpellings([given, [...shop.campaigns]] as const, profiles);
  const asked = query.understand;
  if (!asked || query.match || query.text.trim() === '') {
    const matched = matchCampaigns(campaigns, query, indexIds);
    return creditCampaigns((await backend.search(applyCampaigns(query, matched))).result, matched);
  }

  const planner = await createPlanner(query, asked, shop);
  const plan = await planner(query.text);
  const filtered = withPhrases(query, plan);
  const means = meaningOf(plan, asked.hasBuiltInSynonyms, shop.synonyms?.map(({ words }) => words) ?? []);
  const matched = matchCampaigns(campaigns, filtered, indexIds, means);
  return creditCampaigns(
    await answerPlan(applyCampaigns(filtered, matched), { asked, plan, planner, backend }),
    matched,
  );
}

// The items with every word or, when there are none, with the most words that some item has.
import type { CheckedQuery } from '../wire/read-query.js';
import type { Understanding } from '../wire/read-understanding.js';
import type { Backend } from './backend.js';
import { extraQueries, type Search } from './extra-hits.js';
import type { Planner } from './make-plan.js';
import { isCounted, type Plan, type Word } from './plan.js';
import { anyStrongWord, filtersOf, textOnly, toPlannedQuery, type NeedOf } from './planned-query.js';

/**
 * The shopper's filters play no part in this, so ticking a value never changes which words count, and its count holds.
 * Undefined when no words can be spared to any effect.
 */
async function keepMostWords(query: CheckedQuery, plan: Plan, backend: Backend): Promise<Word[] | undefined> {
  const counted = plan.words.filter(isCounted);
  if (counted.length < 2 || counted.every(({ role }) => role === 'thing')) return undefined;
  const hasThing = counted.some(({ role }) => role === 'thing');
  if (!hasThing && counted.every(({ isWeak }) => isWeak)) return undefined;
  const findBest = async (needOf: NeedOf) =>
    (await backend.findBestWords(toPlannedQuery(textOnly(query), plan, counted, needOf))).map(
      (at) => counted[at]!,
    );
  const kept = await findBest(
    hasThing ? ({ role }) => (role === 'thing' ? 'required' : 'counted') : anyStrongWord,
  );
  if (kept.length === 0) return undefined;

  if (hasThing && kept.length < counted.length - 1) {
    // For "garden hose reel", fishing reels are no results while garden hoses are nearer to the text.
    const nearest = await findBest(anyStrongWord);
    const losesName = nearest.some((word) => word.isName && !kept.includes(word));
    if (nearest.length > kept.length + Number(!losesName)) return undefined;
  }
  return plan.words.filter((word) => !isCounted(word) || kept.includes(word));
}

/** "Yoga mat" must not end as "match", so before words are dropped, a last word that is whole is no prefix. */
async function withWholeWords(plan: Plan, planner: Planner): Promise<Plan> {
  if (plan.words.length < 2 || !plan.words.at(-1)!.terms.some(({ kind }) => kind === 'prefix')) return plan;
  const whole = await planner(plan.typed, { takesWholeWords: true });
  // The query already holds the first plan's filters.
  return whole.phrases.length === plan.phrases.length ? whole : plan;
}

export interface Steps {
  asked: Understanding;
  plan: Plan;
  planner: Planner;
  backend: Backend;
}

export async function findResults(
  query: CheckedQuery,
  { asked, plan: first, planner, backend }: Steps,
): Promise<Search> {
  const search = async (plan: Plan, kept: Word[]): Promise<Search> => {
    const matching = { query, asked, plan, kept };
    const planned = { ...toPlannedQuery(query, plan, kept), suggestions: 0, autocomplete: false };
    return {
      ...matching,
      backend,
      found: await backend.search(planned, (total) => extraQueries(matching, total)),
    };
  };
  const results = await search(first, first.words);
  if (results.found.hasMatches) return results;
  const plan = await withWholeWords(first, planner);
  // Phrases are part of the text, so words that leave something under them are kept first.
  const inPhrases = { ...query, universe: [...query.universe, ...filtersOf(plan)] };
  const kept =
    (plan.phrases.length > 0 ? await keepMostWords(inPhrases, plan, backend) : undefined) ??
    (await keepMostWords(query, plan, backend));
  return kept ? search(plan, kept) : { ...results, plan, kept: plan.words };
}

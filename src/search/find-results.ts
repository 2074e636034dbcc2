// The items with every word or, when there are none, with the most words that some item has.
import type { Found, PlannedQuery } from '../engine/index.js';
import type { CheckedQuery } from '../wire/read-query.js';
import type { Backend } from './backend.js';
import { isCounted, type Plan, type Word } from './plan.js';
import { anyStrongWord, textOnly, toPlannedQuery, type NeedOf } from './planned-query.js';

export interface Results extends Found {
  kept: Word[];
}

/** How many hits suggestions are drawn from. */
const SAMPLE_SIZE = 96;

/**
 * Filters play no part in this, so ticking a value never changes which words count, and its count holds.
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

export async function findResults(query: CheckedQuery, plan: Plan, backend: Backend): Promise<Results> {
  const search = async (kept: Word[]): Promise<Results> => {
    const planned: PlannedQuery = {
      ...toPlannedQuery(query, plan, kept),
      suggestions: 0,
      autocomplete: false,
    };
    if (query.suggestions > 0 || query.autocomplete) planned.planned!.sampleSize = SAMPLE_SIZE;
    return { ...(await backend.search(planned)), kept };
  };
  const whole = await search(plan.words);
  const kept = whole.hasMatches ? undefined : await keepMostWords(query, plan, backend);
  return kept ? search(kept) : whole;
}

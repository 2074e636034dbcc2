import type { IndexView } from '../index-view.js';
import { bestScored, findHits } from './find-hits.js';
import { wordsIn } from './match-planned.js';
import { findRanges } from './match-text.js';
import type { PlannedQuery } from './planned.js';

/** The planned words that the best text match in the universe has, by number, and its score. */
export function findBestWords(index: IndexView, query: PlannedQuery): { words: number[]; score: number } {
  const { plan, textMatches, scores } = findHits(index, {
    ...query,
    filters: [],
    strategies: [],
    minScore: 0,
  });
  if (!plan || !scores || textMatches.length === 0) return { words: [], score: 0 };
  const best = bestScored(textMatches, scores);
  return { score: scores[best]!, words: wordsIn(index, plan, findRanges(plan, index).withExact, best) };
}

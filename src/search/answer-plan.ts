import { fold } from '../text/fold.js';
import { splitPieces } from '../text/pieces.js';
import { compact } from '../wire/json.js';
import type { CheckedQuery } from '../wire/read-query.js';
import { textsIn } from '../wire/texts.js';
import type { ItemJson, ResultJson } from '../wire/types.js';
import { explainHit } from './explain.js';
import { findAlternatives, findCloseMatches, findNames, findTopHits } from './extra-hits.js';
import { findResults, type Steps } from './find-results.js';
import type { Planner } from './make-plan.js';
import { correctionsOf, describePlan, type Plan } from './plan.js';
import { ShopLanguage } from './shop-language.js';
import { suggestSearches } from './suggestions.js';
import { keepVisible } from './visible-suggestions.js';

/** A correction is a folded term. The first hit tells how it is written: `crème` for `creme`. */
function restoreAccents(plan: Plan, item: ItemJson | undefined): void {
  const corrections = correctionsOf(plan.words);
  for (const text of corrections.length > 0 ? textsIn(item?.searchable_metadata) : []) {
    for (const { term, start, end } of /[^\0-\x7f]/.test(text) ? splitPieces(text) : []) {
      const correction = corrections.find(({ spelling }) => spelling === term);
      if (correction) correction.spelling = text.slice(start, end).toLowerCase();
    }
  }
}

/** A suggestion that would be read as a filter, such as "jacket sale", may have no results. */
async function keepPlain(texts: string[], limit: number, plan: Plan, planner: Planner): Promise<string[]> {
  const { filterWords } = ShopLanguage.of(plan.language);
  const kept: string[] = [];
  for (const text of texts) {
    if (kept.length === limit) break;
    const mayFilter = fold(text)
      .split(' ')
      .some((word) => filterWords.has(word) || /^\d/.test(word));
    if (!mayFilter || (await planner(text)).phrases.length === 0) kept.push(text);
  }
  return kept;
}

/** Answers a query whose filters already hold its plan's phrases. */
export async function answerPlan(query: CheckedQuery, steps: Steps): Promise<ResultJson> {
  const { asked, planner, backend } = steps;
  const search = await findResults(query, steps);
  const { plan, kept } = search;
  const { result } = search.found;
  const suggestionLimit = Math.max(query.suggestions, Number(query.autocomplete));
  const samples = suggestionLimit > 0 ? await findNames(search) : [];
  const [closeMatches, topHits, alternatives, suggestions] = await Promise.all([
    findCloseMatches(search),
    findTopHits(search),
    findAlternatives(search),
    keepVisible(samples.length > 0 ? suggestSearches(plan, kept, samples) : [], plan, query, backend).then(
      (texts) => keepPlain(texts, suggestionLimit, plan, planner),
    ),
  ]);
  if (asked.explains) {
    for (const item of result.items ?? []) item.explanation = explainHit(item, plan, kept, query);
    for (const item of closeMatches ?? []) item.explanation = explainHit(item, plan, plan.words, query);
  }

  restoreAccents(plan, result.items?.[0]);
  const described = describePlan(
    plan,
    plan.words.filter((word) => !kept.includes(word)),
    asked.explains,
  );
  return {
    ...result,
    ...compact({
      close_matches: closeMatches,
      top_hits: topHits,
      alternatives,
      suggests: query.suggestions > 0 ? suggestions : undefined,
      autocomplete: query.autocomplete ? suggestions[0] : undefined,
    }),
    metadata: {
      ...result.metadata,
      ...(described.text !== plan.typed && { corrected_text: described.text }),
      plan: described,
    },
  };
}

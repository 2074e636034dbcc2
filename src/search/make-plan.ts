// The steps around `understand`: fetching what it asked for, and checking its guesses against the items.
import type { CheckedQuery } from '../wire/read-query.js';
import type { Understanding } from '../wire/read-understanding.js';
import type { Backend } from './backend.js';
import type { PlanProfile } from './context.js';
import { isCounted, type Plan } from './plan.js';
import { textOnly, toPlannedQuery, withPhrases } from './planned-query.js';
import { ShopLanguage } from './shop-language.js';
import { understand } from './understand.js';
import type { WordLists } from './word-lists.js';

export interface Sources {
  backend: Backend;
  wordLists: WordLists;
}

/** Each round can only raise questions that the last one's answers led to, so a few are enough. */
const MAX_ROUNDS = 12;

export type Planner = (text: string, choices?: Pick<PlanProfile, 'takesWholeWords'>) => Promise<Plan>;

/** Whether the other words' matches come in the size, and no name of theirs holds it as a word. */
async function isSize(asSize: Plan, asWord: Plan, query: CheckedQuery, backend: Backend): Promise<boolean> {
  const size = asSize.phrases.find(({ isBare }) => isBare)!;
  const answered = asSize.words.filter((word) => word.terms.length > 0 || word.role === 'thing');
  if (!answered.some(isCounted)) return false;
  const inSize = withPhrases(textOnly(query), { ...asSize, phrases: [size] });
  if (!(await backend.search(toPlannedQuery(inSize, asSize, answered))).result.total_hits) return false;
  if (!size.isInTitles) return true;

  const literal = toPlannedQuery(textOnly(query), asWord, asWord.words);
  const others = new Set(asSize.words.map(({ text }) => text));
  for (const word of literal.planned!.words) {
    if (others.has(word.text)) continue;
    word.isInNamesOnly = true;
    word.probes = word.probes.filter(({ text, whole }) => text === word.text && whole > 0);
    word.phrases = [];
  }
  return !(await backend.search(literal)).hasMatches;
}

/** A correction must not tell of a word that only items outside the universe have. */
async function areInUniverse(plan: Plan, query: CheckedQuery, backend: Backend): Promise<boolean> {
  if (query.universe.length === 0) return true;
  for (const word of plan.words.filter(({ correction }) => correction))
    if (!(await backend.search(toPlannedQuery(textOnly(query), plan, [word]))).hasMatches) return false;
  return true;
}

export async function createPlanner(
  query: CheckedQuery,
  asked: Understanding,
  { backend, wordLists }: Sources,
): Promise<Planner> {
  const language = (await ShopLanguage.load(await backend.language(asked.language))).code;
  const lexicon = await backend.lexicon(query);
  const { hasBuiltInSynonyms, fields } = asked;

  async function settle(text: string, choices: Partial<PlanProfile>): Promise<Plan> {
    for (let round = 1, mayLoad = true; ; round++) {
      const wordList = wordLists.get(language);
      const plan = understand(text, lexicon, { language, hasBuiltInSynonyms, fields, wordList, ...choices });
      if (round < MAX_ROUNDS && (await lexicon.catchUp?.())) continue;
      if (!plan.wantsWordList || !mayLoad || !(await wordLists.load(language))) return plan;
      mayLoad = false;
    }
  }

  async function decideSize(text: string, choices: Partial<PlanProfile>): Promise<Plan> {
    const plan = await settle(text, choices);
    if (!plan.phrases.some(({ isBare }) => isBare)) return plan;
    const asWord = await settle(text, { ...choices, ignoresBareSizes: true });
    return (await isSize(plan, asWord, query, backend)) ? plan : asWord;
  }

  return async (text, choices = {}) => {
    const plan = await decideSize(text, choices);
    if (plan.offers.length > 0 && query.universe.length > 0) {
      const offered = await decideSize(text, { ...choices, wordList: 'none' });
      return (await areInUniverse(offered, query, backend)) ? plan : { ...plan, offers: [] };
    }
    return (await areInUniverse(plan, query, backend))
      ? plan
      : decideSize(text, { ...choices, ignoresTypos: true });
  };
}

// A plan as the engine takes it.
import type { PlannedQuery, PlannedText, PlannedWord } from '../engine/index.js';
import { ASIDE, HEAD, isMarked, LEAD } from '../text/marks.js';
import type { Probe } from '../text/query-words.js';
import { readFilter } from '../wire/read-filter.js';
import type { CheckedQuery } from '../wire/read-query.js';
import { blankOut, isCounted, type Plan, type Term, type Word } from './plan.js';
import { ShopLanguage } from './shop-language.js';

const OPTIONAL_WEIGHT = 0.1;
/** For a title that is about the thing, as a share of what a word scores: a phone, and not a phone case. */
const NAMES_THING = 0.08;
/** For a title that has the thing only after its first clause: a case for a phone. */
const MENTIONS_THING = -0.04;

const toProbe = ({ texts, kind, grade }: Term, mark = ''): Probe => ({
  text: mark + texts.at(mark === LEAD ? 0 : -1)!,
  whole: kind === 'prefix' ? 0 : grade,
  prefix: kind === 'prefix' ? grade : 0,
});

export function toPlannedWord(word: Word, need: PlannedWord['need']): PlannedWord {
  const isOptional = need === 'optional';
  return {
    text: word.text,
    start: word.start,
    end: word.end,
    probes: word.terms.filter(({ texts }) => texts.length === 1).map((term) => toProbe(term)),
    phrases: word.terms.flatMap(({ texts, slack = 0, grade }) =>
      texts.length > 1 ? { terms: texts, slack, grade } : [],
    ),
    isOptional,
    allowsTypos: /^\p{L}{3,}$/u.test(word.text),
    need,
    weight: isOptional ? OPTIONAL_WEIGHT : 1,
    isInNamesOnly: isOptional,
  };
}

/** The word that titles are held against: the thing, or when the catalog lacks it, its nearest neighbour. */
export function leadingWord({ language }: Plan, words: readonly Word[]): Word | undefined {
  const answered = words.filter((word) => isCounted(word) && !word.isWeak && word.terms.length > 0);
  const nearest = answered.at(ShopLanguage.of(language).talk.putsThingFirst ? 0 : -1);
  return answered.findLast(({ role }) => role === 'thing') ?? nearest;
}

export function bonusesOf(plan: Plan, words: readonly Word[]): PlannedText['bonuses'] {
  const terms = leadingWord(plan, words)?.terms.filter(({ texts }) => !isMarked(texts[0]!)) ?? [];
  if (terms.length === 0) return [];
  const mark = ShopLanguage.of(plan.language).talk.putsThingFirst ? LEAD : HEAD;
  return [
    { probes: terms.map((term) => toProbe(term, mark)), worth: NAMES_THING },
    { probes: terms.map((term) => toProbe(term, ASIDE)), worth: MENTIONS_THING },
  ];
}

/** The query with the plan's phrases among its filters. */
export function withPhrases(query: CheckedQuery, { phrases }: Plan): CheckedQuery {
  const filters = phrases.map(({ field, values, isRange }, at) => ({
    ...readFilter({ field, values, filter_type: isRange ? 'range' : 'field' }, 'understand'),
    name: `phrase ${at}`,
  }));
  return { ...query, filters: [...query.filters, ...filters] };
}

type NeedOf = (word: Word) => PlannedWord['need'];

/** Matches some of a plan's words: by default, all of those that are not optional. */
export function toPlannedQuery(
  query: CheckedQuery,
  plan: Plan,
  words: readonly Word[],
  needOf: NeedOf = () => 'required',
): PlannedQuery {
  const isEmpty = plan.phrases.length > 0 && !words.some(isCounted);
  return {
    ...query,
    text: isEmpty
      ? ''
      : blankOut(
          plan.text,
          plan.words.filter((word) => !words.includes(word)),
        ),
    operator: 'and',
    planned: {
      words: isEmpty
        ? []
        : words.map((word) => toPlannedWord(word, isCounted(word) ? needOf(word) : 'optional')),
      bonuses: bonusesOf(plan, words),
      categoryField: query.understand?.categoryField,
    },
  };
}

/** The same search with no work spent on counts, suggestions or a sort other than relevance. */
export function bestHitsOnly(query: CheckedQuery, size: number): CheckedQuery {
  const score = query.sort.findIndex(({ type }) => type === 'score');
  return {
    ...query,
    sort: score < 0 ? [] : query.sort.slice(score),
    from: 0,
    size,
    aggregations: undefined,
    suggestions: 0,
    autocomplete: false,
  };
}

/** Whether the text matches at all: nothing is returned, and only the universe applies. */
export const textOnly = (query: CheckedQuery): CheckedQuery => ({
  ...bestHitsOnly(query, 0),
  filters: [],
  strategies: [],
  minScore: 0,
  groupBy: undefined,
});

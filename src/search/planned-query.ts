// A plan as the engine takes it.
import type { PlannedQuery, PlannedText, PlannedWord } from '../engine/index.js';
import { ASIDE, isMarked, LEAD } from '../text/marks.js';
import type { Probe } from '../text/query-words.js';
import { readFilter } from '../wire/read-filter.js';
import type { CheckedQuery } from '../wire/read-query.js';
import { blankOut, isCounted, type Plan, type Term, type Word } from './plan.js';
import { ShopLanguage } from './shop-language.js';

const OPTIONAL_WEIGHT = 0.1;
/** For a title that is about the thing, as a share of what a word scores: a phone, and not a phone case. */
const NAMES_THING = 0.05;
/** For a title that is about another word of the text: a sports bra, for "bra top". */
const NAMES_OTHER = 0.035;
/** For a title that has the thing only after its first clause: a case for a phone. */
const MENTIONS_THING = -0.02;

function toProbe({ texts, kind, grade }: Term, mark = ''): Probe {
  const text = texts.at(mark === LEAD ? 0 : -1)!;
  const isPrefix = kind === 'prefix';
  return {
    text: text.startsWith(mark) ? text : mark + text,
    whole: isPrefix ? 0 : grade,
    prefix: isPrefix ? grade : 0,
  };
}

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
    isInNamesOnly: isOptional || word.isInNamesOnly,
    unless: word.unless,
  };
}

/** The first two are about the thing or, when the catalog lacks it, the word nearest to its place. */
export function bonusesOf(plan: Plan, words: readonly Word[]): PlannedText['bonuses'] {
  const { thingMark, talk } = ShopLanguage.of(plan.language);
  const answered = words.filter(
    (word) => isCounted(word) && (!word.isWeak || words.length === 1) && word.terms.length > 0,
  );
  const thing =
    answered.findLast(({ role }) => role === 'thing') ?? answered.at(talk.putsThingFirst ? 0 : -1);
  if (!thing) return [];
  const probesOf = (word: Word, mark: string) =>
    word.terms
      .filter(({ texts: [text = ''] }) => !isMarked(text) || text.startsWith(mark))
      .map((term) => toProbe(term, mark));
  return [
    { probes: probesOf(thing, thingMark), worth: NAMES_THING },
    { probes: probesOf(thing, ASIDE), worth: MENTIONS_THING },
    {
      probes: answered.flatMap((word) => (word === thing ? [] : probesOf(word, thingMark))),
      worth: NAMES_OTHER,
    },
  ];
}

export const filtersOf = ({ phrases }: Plan): CheckedQuery['filters'] =>
  phrases.map(({ field, values, isRange }, at) => ({
    ...readFilter({ field, values, filter_type: isRange ? 'range' : 'field' }, 'understand'),
    name: `phrase ${at}`,
  }));

/** The query with the plan's phrases among its filters. */
export const withPhrases = (query: CheckedQuery, plan: Plan): CheckedQuery => ({
  ...query,
  filters: [...query.filters, ...filtersOf(plan)],
});

export type NeedOf = (word: Word) => PlannedWord['need'];

export const anyStrongWord: NeedOf = ({ isWeak }) => (isWeak ? 'counted' : 'sufficient');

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

// Why a hit ranks where it does. It is worked out from the returned item, so every back end gives it.
import { boostOfField, PLAIN_TOKENIZER, wordToMark } from '../engine/index.js';
import { Matcher } from '../text/highlight.js';
import { isTitleField, titleMarks } from '../text/marks.js';
import type { ExplanationJson } from '../wire/plan-types.js';
import type { CheckedQuery } from '../wire/read-query.js';
import { searchableFieldsOf } from '../wire/texts.js';
import type { ItemJson } from '../wire/types.js';
import { isCounted, type Plan, type Word } from './plan.js';
import { bonusesOf, toPlannedWord } from './planned-query.js';

interface Place {
  field: string;
  text: string;
  start: number;
  end: number;
  grade: number;
  strength: number;
}

function placesOf(word: Word, item: ItemJson, query: CheckedQuery): Place[] {
  const matcher = new Matcher([wordToMark(toPlannedWord(word, 'required'))], PLAIN_TOKENIZER);
  return [...searchableFieldsOf(item.searchable_metadata)].flatMap(([field, texts]) => {
    const boost = boostOfField(query, field);
    if (boost === undefined) return [];
    return texts.flatMap((text) =>
      matcher
        .find(text)
        .map(({ start, end, grade }) => ({ field, text, start, end, grade, strength: grade * boost })),
    );
  });
}

/** Only in a boosted field, as the engine counts it. */
const areNeighbours = (a: Place, b: Place) =>
  a.strength > a.grade &&
  a.field === b.field &&
  a.text === b.text &&
  a.end <= b.start &&
  !/[\p{L}\p{N}]/u.test(a.text.slice(a.end, b.start));

export function explainHit(
  item: ItemJson,
  plan: Plan,
  kept: readonly Word[],
  query: CheckedQuery,
): ExplanationJson {
  const places = plan.words.map((word) => placesOf(word, item, query));
  const words = plan.words.map((word, at) => {
    const text = plan.text.slice(word.start, word.end);
    const [best] = places[at]!.toSorted((a, b) => b.strength - a.strength);
    if (!best) return { text };
    const { field, grade } = best;
    const kind = word.terms.find((term) => term.grade === grade)?.kind;
    return { text, field, written: best.text.slice(best.start, best.end), kind, grade };
  });

  const marks = [...searchableFieldsOf(item.searchable_metadata)].flatMap(([field, texts]) =>
    isTitleField(field) && boostOfField(query, field) !== undefined ? texts.flatMap(titleMarks) : [],
  );
  const signals: ExplanationJson['signals'] = bonusesOf(plan, kept)
    .slice(0, 2)
    .filter(({ probes }) =>
      probes.some(({ text, whole }) =>
        marks.some((mark) => (whole > 0 ? mark === text : mark.startsWith(text))),
      ),
    )
    .map(({ worth }) => (worth > 0 ? 'names-thing' : 'mentions-thing'));
  const counted = places.filter((_, at) => isCounted(plan.words[at]!));
  if (counted.some((own, at) => own.some((a) => counted[at + 1]?.some((b) => areNeighbours(a, b)))))
    signals.push('side-by-side');
  return { words, signals };
}

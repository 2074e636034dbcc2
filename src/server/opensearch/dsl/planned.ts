// A text whose meaning is already decided. The hits are the engine's, and the scores follow its formula roughly.
import {
  containedValues,
  editsAllowed,
  PLANNED_PROXIMITY_LIFT,
  TYPICAL_WORD,
  WORD_CEILING,
  type PlannedText,
  type PlannedWord,
  type TextPlan,
} from '../../../engine/index.js';
import { typoGrade, type Probe } from '../../../text/query-words.js';
import type { Dsl } from '../cluster.js';
import { fieldOf } from '../mapping.js';
import { anyOf, bestOf, noneOf, oneOfTerms, withinEdits, worth } from './compose.js';
import { hasLongerTerm, hasPhrase, hasTerm } from './placed.js';
import { withExactValue } from './text.js';

/** OpenSearch takes 1,024 clauses, and filters and campaigns need some. */
const TEXT_CLAUSES = 700;
/** BM25 only orders the matches of one grade, by the field's length. */
const BM25_SHARE = 0.01;

/** The fields that share a boost. */
interface Tier {
  boost: number;
  fields: string[];
}

function groupBy<T>(values: readonly T[], keyOf: (value: T) => number): [number, T[]][] {
  return [...new Set(values.map(keyOf))].map((key) => [key, values.filter((value) => keyOf(value) === key)]);
}

const valuesOf = (plan: TextPlan) => (plan.exactBoost === undefined ? [] : containedValues(plan));

/** Writes one index's clauses, and counts them. Ungraded, a word takes a few, and all its matches score alike. */
class Clauses {
  count = 0;

  constructor(
    private readonly plan: TextPlan,
    private readonly isGraded: boolean,
  ) {}

  /** Scores `base`, and `share` of the grade times the field's boost. The exact `values` answer the word too. */
  word(word: PlannedWord, values: string[], base: number, share: number): Dsl {
    const grades: Dsl[] = [];
    const refinements: Dsl[] = [];
    const add = (score: number, filter: Dsl, count = 1) => {
      grades.push(worth(base + share * score, filter));
      this.count += count;
    };
    if (values.length > 0) add(1, oneOfTerms('exact', values));
    for (const { boost, fields } of this.#tiersOf(true))
      for (const phrase of word.phrases)
        add(phrase.grade * boost, hasPhrase(fields, phrase), phrase.terms.length);
    for (const { boost, fields } of this.#tiersOf(word.isInNamesOnly)) {
      for (const [grade, filter] of this.#lookUp(fields, word.probes)) add(grade * boost, filter);
      for (const field of fields) {
        const starts = `${fieldOf('text', field)}.starts`;
        // Only a query that sets `fuzziness` beside `understand` allows any.
        const edits = editsAllowed(word, this.plan.fields[this.plan.index.fieldNames.indexOf(field)]!);
        if (edits > 0) add(typoGrade(edits, true) * boost, withinEdits(starts, word.text, edits));
        if (this.isGraded)
          refinements.push({ term: { [starts]: { value: word.text, boost: BM25_SHARE * share * boost } } });
      }
    }
    this.count += refinements.length;
    const searched = this.#tiersOf(false).flatMap(({ fields }) => fields);
    const unless = word.unless.length > 0 ? [hasTerm(searched, word.unless)] : [];
    this.count += unless.length;
    return { bool: { must: bestOf(grades), should: bestOf(refinements), must_not: unless } };
  }

  /** What only ranks: the plan's bonuses, and neighbouring words that are neighbours in a name. */
  lifts({ words, bonuses }: PlannedText): Dsl[] {
    if (!this.isGraded) return [];
    const unit = TYPICAL_WORD * this.plan.topBoost;
    const [searched, names] = [false, true].map((isInNamesOnly) =>
      this.#tiersOf(isInNamesOnly).flatMap(({ fields }) => fields),
    );
    const given = bonuses.map(({ probes, worth: share }) => {
      const grades = this.#lookUp(searched!, probes);
      this.count += grades.length + 1;
      // OpenSearch has no negative scores. Lifting the others gives much the same order.
      return share < 0
        ? worth(-share * unit, noneOf(grades.map(([, filter]) => filter)))
        : bestOf(grades.map(([grade, filter]) => worth(grade * share * unit, filter)));
    });
    const main = words.filter(({ isOptional }) => !isOptional);
    const pairs = main.slice(1).map(({ text }, at) => {
      const pair = hasPhrase(names!, { terms: [main[at]!.text, text], slack: 0 });
      return worth((PLANNED_PROXIMITY_LIFT * unit) / (main.length - 1), pair);
    });
    this.count += 2 * pairs.length;
    return [...given, ...pairs];
  }

  #tiersOf(isInNamesOnly: boolean): Tier[] {
    const { fields, index, nameFields, searchedFields } = this.plan;
    return groupBy(isInNamesOnly ? nameFields : searchedFields, (number) =>
      this.isGraded ? fields[number]!.boost : 1,
    ).map(([boost, numbers]) => ({ boost, fields: numbers.map((number) => index.fieldNames[number]!) }));
  }

  /** One clause for each grade of whole terms, and one for each grade of starts. */
  #lookUp(fields: string[], probes: readonly Probe[]): [grade: number, filter: Dsl][] {
    return (['whole', 'prefix'] as const).flatMap((key) => {
      const used = probes.filter((probe) => probe[key] > 0);
      const has = key === 'whole' ? hasTerm : hasLongerTerm;
      return groupBy(used, (probe) => (this.isGraded ? probe : used[0]!)[key]).map(
        ([grade, own]): [number, Dsl] => [
          grade,
          has(
            fields,
            own.map(({ text }) => text),
          ),
        ],
      );
    });
  }
}

/** Writes graded clauses if there is room for them. */
function withinRoom<T>(plan: TextPlan, room: number, write: (clauses: Clauses) => T): T {
  const graded = new Clauses(plan, true);
  const written = write(graded);
  return graded.count <= room ? written : write(new Clauses(plan, false));
}

/** Per word, the items that have it. */
export function toWordFilters(plan: TextPlan, { words }: PlannedText): Dsl[] {
  const clauses = new Clauses(plan, false);
  const values = valuesOf(plan);
  return words.map((word, number) => clauses.word(word, values[number] ?? [], 1, 0));
}

interface PlannedOptions {
  /** How many indices share the query's clauses. */
  indexCount?: number;
  /** Per word, what it scores before grade and boost, when that matters enough to have been counted. */
  rarities?: number[];
  /** Names each word's clause by its number, so that a hit tells which words it has. */
  namesWords?: boolean;
}

export function toPlannedQuery(plan: TextPlan, planned: PlannedText, options: PlannedOptions): Dsl {
  const { words } = planned;
  const counted = words.filter(({ need }) => need !== 'optional');
  const values = valuesOf(plan);
  const free = words.find(({ need }) => need === 'required');
  const byWords = withinRoom(plan, TEXT_CLAUSES / (options.indexCount ?? 1), (clauses) => {
    const written = words.map((word, number) => {
      // As in the engine, each counted word but one adds more than any word can score.
      const base = word.need === 'optional' || word === free ? 0 : WORD_CEILING * plan.topBoost;
      const share = (word.weight * (options.rarities?.[number] ?? TYPICAL_WORD)) / (counted.length || 1);
      return {
        bool: {
          must: clauses.word(word, values[number] ?? [], base, share),
          _name: options.namesWords ? String(number) : undefined,
        },
      };
    });
    const withNeed = (...needs: PlannedWord['need'][]) =>
      written.filter((_, number) => words.length > 1 && needs.includes(words[number]!.need));
    const [required, sufficient] = [
      words.length === 1 ? written : withNeed('required'),
      withNeed('sufficient'),
    ];
    const must = required.length > 0 && sufficient.length === 0 ? required : [...required, anyOf(sufficient)];
    return { bool: { must, should: [...withNeed('counted', 'optional'), ...clauses.lifts(planned)] } };
  });
  return withExactValue(plan, byWords);
}

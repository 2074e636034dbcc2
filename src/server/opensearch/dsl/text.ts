// A shopper's text only ever becomes terms, never query syntax.
import {
  containedValues,
  SYNONYM_GRADE,
  EXACT_WORD,
  editsAllowed,
  synonymTerm,
  type TextPlan,
} from '../../../engine/index.js';
import { foldPhrase } from '../../../text/fold.js';
import { typoGrade, type QueryWord } from '../../../text/query-words.js';
import type { Synonyms } from '../../../text/synonyms.js';
import type { Dsl } from '../cluster.js';
import { fieldOf } from '../mapping.js';
import { anyOf, bestOf, NOTHING, oneOfTerms, withinEdits, worth } from './compose.js';

/** For each word that matches at all, so that matching more words counts most. */
const PER_WORD = 0.4;
/** BM25 only orders the matches of one grade: by the word's rarity, and the field's length. */
const BM25_SHARE = 0.04;
/** Past this many words times fields, grades are dropped to stay within OpenSearch's 1,024 clauses. */
const MAX_GRADED = 100;

function wordClause(word: QueryWord, plan: TextPlan, contained: string[]): Dsl {
  const fields = plan.fields.flatMap((field, at) =>
    field ? { ...field, name: fieldOf('text', plan.index.fieldNames[at]!) } : [],
  );
  const isGraded = plan.words.length * fields.length <= MAX_GRADED;
  const grades: Dsl[] = contained.length > 0 ? [worth(PER_WORD + 1, oneOfTerms('exact', contained))] : [];
  const refinements: Dsl[] = [];
  for (const field of fields) {
    const starts = `${field.name}.starts`;
    const add = (grade: number, filter: Dsl) => grades.push(worth(PER_WORD + grade * field.boost, filter));
    const addProbes = (name: string, key: 'whole' | 'prefix') => {
      const probes = word.probes.filter((probe) => probe[key] > 0);
      const gradeOf = (probe: (typeof probes)[number]) => (isGraded ? probe[key] : probes[0]![key]);
      for (const grade of new Set(probes.map(gradeOf)))
        add(
          grade,
          oneOfTerms(
            name,
            probes.filter((probe) => gradeOf(probe) === grade).map(({ text }) => text),
          ),
        );
    };
    addProbes(starts, 'prefix');
    if (isGraded) {
      addProbes(field.name, 'whole');
      refinements.push({ term: { [starts]: { value: word.text, boost: BM25_SHARE * field.boost } } });
    }
    // Every start of a word is a term, so this is the distance to any prefix.
    const most = editsAllowed(word, field);
    for (let edits = isGraded ? 1 : most || 1; edits <= most; edits++) {
      add(typoGrade(edits, false), withinEdits(starts, word.text, edits));
      if (isGraded) add(typoGrade(edits, true), withinEdits(field.name, word.text, edits));
    }
  }
  return { bool: { must: bestOf(grades), should: bestOf(refinements) } };
}

export const synonymsMeeting = (synonyms: Synonyms, value: string): string[] =>
  synonyms.groupsMeeting(value).map(synonymTerm);

export function toTextQuery(plan: TextPlan): Dsl {
  const { words, exactBoost, query } = plan;
  const contained = exactBoost === undefined ? [] : containedValues(plan);
  const clauses = words.map((word, at) => wordClause(word, plan, contained[at] ?? []));
  const must = clauses.filter((_, at) => query.operator === 'and' && !words[at]!.isOptional);
  const should = clauses.filter((clause) => !must.includes(clause));
  const byWords = words.length === 0 ? NOTHING : must.length > 0 ? { bool: { must, should } } : anyOf(should);
  return withExactValue(plan, byWords);
}

/** Adds the items that have the whole text as an exact value. */
export function withExactValue(plan: TextPlan, byWords: Dsl): Dsl {
  const { words, exactBoost } = plan;
  if (exactBoost === undefined) return byWords;
  const whole = foldPhrase(plan.text);
  const score = EXACT_WORD * Math.max(1, words.length) * exactBoost;
  const synonyms = synonymsMeeting(plan.index.tokenizer.synonyms, whole);
  const byValue = [
    worth(score, oneOfTerms('exact', [whole])),
    worth(score * SYNONYM_GRADE, oneOfTerms('exact', synonyms)),
  ];
  return anyOf([byWords, bestOf(byValue)]);
}

// A text given term by term. The hits are the engine's; one score stands in for its tie-breaking.
import { covers, leftOutBy, SEARCHABLE, type TextIndex } from '../../../engine/index.js';
import type { Alternative, CheckedMatch, MatchField } from '../../../wire/read-match.js';
import type { CheckedQuery } from '../../../wire/read-query.js';
import { joinPieces } from '../../../text/join-pieces.js';
import type { Dsl } from '../cluster.js';
import { fieldOf } from '../mapping.js';
import { bestOf, EVERYTHING, oneOfTerms, withinEdits, worth } from './compose.js';

/** A typo outweighs a field's rank, which outweighs a whole word. */
const WORTH = { term: 100, typo: 30, rank: 20, whole: 1 };

function clausesOf({ words, prefix, typos, cost }: Alternative, field: MatchField, name: string): Dsl[] {
  const terms = words.map(joinPieces).filter((term) => term !== '');
  const scoreAt = (edits: number) =>
    WORTH.term - WORTH.typo * Math.min(3, cost + edits) + WORTH.rank / (1 + field.rank);
  const isPrefix = prefix && field.prefix;
  if (terms.length !== 1) {
    const phrase = isPrefix ? 'match_phrase_prefix' : 'match_phrase';
    return [worth(scoreAt(0), { [phrase]: { [name]: terms.join(' ') } })];
  }
  const widest = isPrefix ? `${name}.starts` : name;
  const clauses = [worth(scoreAt(0) + WORTH.whole, oneOfTerms(name, terms))];
  if (isPrefix) clauses.push(worth(scoreAt(0), oneOfTerms(widest, terms)));
  for (let edits = 1; field.typos && edits <= typos; edits++) {
    // A typo on the first letter counts twice.
    const fuzzy = { value: terms[0], fuzziness: edits, prefix_length: 1, rewrite: 'constant_score' };
    clauses.push(worth(scoreAt(edits), { fuzzy: { [widest]: fuzzy } }));
    if (edits === 2) clauses.push(worth(scoreAt(edits), withinEdits(widest, terms[0]!, 1)));
  }
  return clauses;
}

export function toMatchQuery({ terms, fields }: CheckedMatch, query: CheckedQuery, index: TextIndex): Dsl {
  const leftOut = leftOutBy(query);
  const searched = index.fieldNames.flatMap((name) => {
    const isNamed = (pattern: string) => covers(pattern, SEARCHABLE + name);
    const field = leftOut.some(isNamed) ? undefined : fields.find((one) => isNamed(one.field));
    return field ? [[field, fieldOf('text', name)] as const] : [];
  });
  // An index with a language holds no stop words, so a phrase is looked for without them.
  const withoutStopWords = (one: Alternative): Alternative[] => {
    const { stopWords } = index.tokenizer.language;
    const words = one.words.filter((word) => one.words.length === 1 || !stopWords.has(word.toLowerCase()));
    const isLost = words.length === 0 || (!one.exact && words.length === 1 && one.words.length > 1);
    return isLost ? [] : [{ ...one, words, prefix: one.prefix && words.at(-1) === one.words.at(-1) }];
  };
  const [must = [], should = [], excluded] = ['required', 'optional', 'excluded'].map((presence) =>
    terms
      .filter((term) => term.presence === presence)
      .map(({ alternatives }) =>
        bestOf(
          alternatives
            .flatMap(withoutStopWords)
            .flatMap((one) => searched.flatMap((field) => clausesOf(one, ...field))),
        ),
      ),
  );
  if (must.length + should.length === 0) must.push(EVERYTHING);
  return { bool: { must, should, must_not: excluded, minimum_should_match: must.length > 0 ? 0 : 1 } };
}

// A text given term by term. The hits are the engine's; one score stands in for its tie-breaking.
import type { TextIndex } from '../../../engine/text-index.js';
import type { Alternative, CheckedMatch, MatchField } from '../../../model/read-match.js';
import type { CheckedQuery } from '../../../model/read-query.js';
import { splitPieces } from '../../../text/pieces.js';
import { covers, SEARCHABLE } from '../../access/visibility.js';
import type { Dsl } from '../cluster.js';
import { fieldOf } from '../mapping.js';
import { bestOf, EVERYTHING, oneOfTerms, withinEdits, worth } from './compose.js';

/** A typo outweighs a field's rank, which outweighs a whole word. */
const WORTH = { term: 100, typo: 30, rank: 20, whole: 1 };

function clausesOf({ words, prefix, typos, cost }: Alternative, field: MatchField, name: string): Dsl[] {
  const terms = words.map((word) => splitPieces(word).reduce((joined, { term }) => joined + term, ''));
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
  const leftOut = query.searchableFields.flatMap(({ pattern }) =>
    pattern.startsWith('!') ? pattern.slice(1) : [],
  );
  const searched = index.fieldNames.flatMap((name) => {
    const isNamed = (pattern: string) => covers(pattern, SEARCHABLE + name);
    const field = leftOut.some(isNamed) ? undefined : fields.find((one) => isNamed(one.field));
    return field ? [[field, fieldOf('text', name)] as const] : [];
  });
  const [must = [], should = [], excluded] = ['required', 'optional', 'excluded'].map((presence) =>
    terms
      .filter((term) => term.presence === presence)
      .map(({ alternatives }) =>
        bestOf(alternatives.flatMap((one) => searched.flatMap((field) => clausesOf(one, ...field)))),
      ),
  );
  if (must.length + should.length === 0) must.push(EVERYTHING);
  return { bool: { must, should, must_not: excluded, minimum_should_match: must.length > 0 ? 0 : 1 } };
}

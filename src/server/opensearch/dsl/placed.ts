// Clauses on the field of placed terms. Each counts as one clause, however many fields it names.
import type { TermPhrase } from '../../../engine/index.js';
import type { Dsl } from '../cluster.js';
import { escapeTerm, gapsFor, PLACED, tagOf } from '../placed-terms.js';
import { NOTHING, oneOfTerms } from './compose.js';
import { either, literally } from './patterns.js';

const patternOf = (fields: readonly string[], terms: readonly string[]) =>
  either(fields.map(tagOf).map(literally)) + either(terms.map(escapeTerm).map(literally));

export const hasTerm = (fields: readonly string[], terms: readonly string[]): Dsl =>
  oneOfTerms(
    PLACED,
    fields.flatMap((field) => terms.map((term) => tagOf(field) + escapeTerm(term))),
  );

export const hasLongerTerm = (fields: readonly string[], starts: readonly string[]): Dsl =>
  fields.length === 0 ? NOTHING : { regexp: { [PLACED]: `${patternOf(fields, starts)}.+` } };

/** It counts as one clause for each of the phrase's terms. */
export function hasPhrase(fields: readonly string[], { terms, slack }: TermPhrase): Dsl {
  if (terms.length < 2 || fields.length === 0) return hasTerm(fields, terms);
  const rule = terms
    .map((term): Dsl => ({ regexp: { pattern: patternOf(fields, [term]), max_expansions: fields.length } }))
    .reduce((earlier, next) => ({
      all_of: { intervals: [earlier, next], ordered: true, max_gaps: gapsFor(slack) },
    }));
  return { intervals: { [PLACED]: rule } };
}

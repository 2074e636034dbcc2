import type { Dsl } from '../cluster.js';

export const EVERYTHING: Dsl = { match_all: {} };
export const NOTHING: Dsl = { match_none: {} };

export const allOf = (filter: Dsl[]): Dsl => (filter.length > 0 ? { bool: { filter } } : EVERYTHING);
export const noneOf = (clauses: Dsl[]): Dsl => ({ bool: { filter: EVERYTHING, must_not: clauses } });

/** The scores of the clauses that hold are added up. */
export const anyOf = (should: Dsl[]): Dsl =>
  should.length > 0 ? { bool: { should, minimum_should_match: 1 } } : NOTHING;

/** The best clause gives the score. */
export const bestOf = (queries: Dsl[]): Dsl => (queries.length > 0 ? { dis_max: { queries } } : NOTHING);

export const worth = (boost: number, filter: Dsl, name?: string): Dsl => ({
  constant_score: { filter, boost, _name: name },
});

export const oneOfTerms = (field: string, values: readonly string[]): Dsl => ({ terms: { [field]: values } });

export const withinEdits = (field: string, value: string, fuzziness: number): Dsl => ({
  fuzzy: { [field]: { value, fuzziness, rewrite: 'constant_score' } },
});

/** In each index, its own clause. */
export const perIndex = (clauses: readonly (readonly [alias: string, clause: Dsl])[]): Dsl =>
  clauses.length === 1
    ? clauses[0]![1]
    : anyOf(clauses.map(([alias, must]) => ({ bool: { must, filter: { term: { _index: alias } } } })));

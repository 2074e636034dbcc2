import { FILTER_MUST_ALL_WITH_LEVELS } from '../../wire/filter-types.js';
import { cloneJson } from '../../wire/json.js';
import type { CheckedAggregation, ValuesAggregation } from '../../wire/read-aggregation.js';
import type { CounterValues } from '../../wire/types.js';
import { Matcher } from '../../text/highlight.js';
import { parseQueryWords } from '../../text/query-words.js';
import { counterValuesOf, idOf } from '../../wire/field-values.js';
import type { Field } from '../fields/field.js';
import type { Terms } from '../fields/terms.js';
import { compareText, selectTop } from '../select-top.js';
import { PLAIN_TOKENIZER } from '../text-index.js';
import { occupied, type Counted } from './counting.js';
import { nameOf, type Tally } from './finish.js';

type Aggregation = CheckedAggregation & ValuesAggregation;

/** Where items give one id different objects, its counter shows that of the first counted item. */
function settleAmbiguous(field: Field, counted: Counted, counts: Uint32Array): Map<number, CounterValues> {
  const { ambiguous, offsets, members, ids } = field.terms;
  const settled = new Map<number, CounterValues>();
  const openCount = [...ambiguous].filter((term) => counts[term]! > 0).length;
  for (let index = 0; settled.size < openCount; index++) {
    const entry = field.column.codes[counted.docs[index]!]!;
    for (let at = offsets[entry]!; at < offsets[entry + 1]!; at++) {
      const term = members[at]!;
      if (!ambiguous.has(term) || settled.has(term)) continue;
      const value = field.valuesOf(entry).find((candidate) => idOf(candidate) === ids[term])!;
      settled.set(term, counterValuesOf(value, ids[term]!));
    }
  }
  return settled;
}

/** The tests that a value must pass to get a counter. */
export function testsOf({ subgroup, parents, search }: Aggregation): ((values: CounterValues) => boolean)[] {
  const tests: ((values: CounterValues) => boolean)[] = [];
  if (subgroup.length > 0) {
    const ids = new Set(subgroup);
    tests.push(({ id }) => ids.has(id));
  }
  if (parents) {
    const ids = new Set(parents);
    tests.push(({ parent }) => parent === undefined || parent === '' || ids.has(idOf(parent) ?? ''));
  }
  if (search.trim() !== '') {
    const words = parseQueryWords(search, PLAIN_TOKENIZER);
    const matcher = new Matcher(words, PLAIN_TOKENIZER);
    // A search of signs alone, such as "+", has no words to match.
    const matches = (name: string) =>
      words.length > 0 ? matcher.matchesAll(name) : name.includes(search.trim());
    tests.push((values) => matches(nameOf(values)));
  }
  return tests;
}

/** Drops most of the terms that a search of names will refuse, without tokenizing them again. */
function narrowBySearch(candidates: Uint32Array, terms: Terms, search: string): Uint32Array {
  const starts = parseQueryWords(search, PLAIN_TOKENIZER)
    .find(({ isOptional }) => !isOptional)
    ?.probes.map(({ text }) => ` ${text}`);
  if (!starts) return candidates;
  return candidates.filter((term) => {
    const words = (terms.wordsOfNames[term] ??= listWords(nameOf(terms.counterValues(term))));
    return starts.some((start) => words.includes(start)) || terms.ambiguous.has(term);
  });
}

function listWords(name: string): string {
  const words = [''];
  PLAIN_TOKENIZER.tokenize(name, { add: (word) => words.push(word) });
  return words.join(' ');
}

/** The terms that can make it past the limit, so that no counter is built for the rest. */
function shortlist(
  terms: Uint32Array,
  counts: Uint32Array,
  field: Field,
  aggregation: Aggregation,
): number[] {
  const { limit, sort, promoted, applicationType } = aggregation;
  const cutsByCount = limit > 0 && sort[0] === '_count' && applicationType !== FILTER_MUST_ALL_WITH_LEVELS;
  if (!cutsByCount || terms.length <= limit) return Array.from(terms);
  const { ids, numberOf } = field.terms;
  const sign = sort[1] === 'asc' ? 1 : -1;
  const top = selectTop(
    terms,
    limit,
    (a, b) => sign * (counts[a]! - counts[b]!) || compareText(ids[a]!, ids[b]!),
  );
  if (promoted.length === 0) return top;
  const promotedTerms = new Set(promoted.map((id) => numberOf.get(id)));
  return [...new Set([...top, ...terms.filter((term) => promotedTerms.has(term))])];
}

export function tallyValues(aggregation: Aggregation, field: Field, counted: Counted): Tally {
  const { terms } = field;
  const path = aggregation.field;
  const counts = counted.remember(`terms ${path}`, () =>
    counted.byBucket(path, field, terms, terms.ids.length),
  );
  const settled = terms.ambiguous.size > 0 ? settleAmbiguous(field, counted, counts) : undefined;
  const valuesOf = (term: number) => settled?.get(term) ?? terms.counterValues(term);

  let candidates = occupied(counts);
  if (aggregation.search !== '') candidates = narrowBySearch(candidates, terms, aggregation.search);
  for (const test of testsOf(aggregation)) candidates = candidates.filter((term) => test(valuesOf(term)));
  const listed = shortlist(candidates, counts, field, aggregation);
  return {
    total: counted.size,
    counters: listed.map((term) => ({ values: cloneJson(valuesOf(term)), n: counts[term]! })),
    skipped: candidates.length - listed.length,
  };
}

import { MAX_DISTANCE, type CheckedCriterionSort } from '../../wire/read-match.js';
import { joinPieces } from '../../text/join-pieces.js';
import { grow, type Docs } from '../arrays.js';
import { compileFilter } from '../filters/apply-filter.js';
import { borrow, borrowZeros } from '../scratch.js';
import type { IndexView } from '../index-view.js';
import { isDescending, type SortKey } from '../query/sort-order.js';
import { searchableFieldsOf } from '../../wire/texts.js';
import type { TermMatches } from './term-matches.js';

const WORDS_PER_RANK = 1000;

// The places of a term, as a chain of nodes per item. Node 0 ends a chain.
const [NEXT, FIELD, FIRST, LAST, NODE_SIZE] = [0, 1, 2, 3, 4];
let nodes = new Uint32Array(0);

/** Words in the other order are one further apart. Two terms that one word answers are neighbours. */
function distanceFrom(node: number, field: number, first: number, last: number): number {
  if (nodes[node + FIELD] !== field) return MAX_DISTANCE;
  return first > nodes[node + LAST]!
    ? first - nodes[node + LAST]!
    : Math.max(0, nodes[node + FIRST]! - last) + 1;
}

/** Adds up the least distance from each term that an item has to the next one that it has. */
function addProximity(values: Float64Array, docs: Docs, terms: TermMatches, minDistance: number): void {
  if (terms.wanted.length < 2) return;
  const earlier = borrowZeros(values.length);
  const own = borrowZeros(values.length);
  const least = borrow(values.length).fill(MAX_DISTANCE);
  let used = NODE_SIZE;
  for (const forEach of terms.within(docs)) {
    forEach((doc, field, first, last) => {
      for (let node = earlier[doc]!; node !== 0 && least[doc]! > 1; node = nodes[node + NEXT]!)
        least[doc] = Math.min(least[doc]!, distanceFrom(node, field, first, last));
      nodes = grow(nodes, used + NODE_SIZE);
      nodes[used + NEXT] = own[doc]!;
      nodes[used + FIELD] = field;
      nodes[used + FIRST] = first;
      nodes[used + LAST] = last;
      own[doc] = used;
      used += NODE_SIZE;
    });
    for (const doc of docs) {
      if (own[doc] === 0) continue;
      if (earlier[doc] !== 0) values[doc]! += least[doc]! <= minDistance ? 1 : least[doc]!;
      earlier[doc] = own[doc]!;
      own[doc] = 0;
      least[doc] = MAX_DISTANCE;
    }
  }
}

function addPosition(values: Float64Array, docs: Docs, terms: TermMatches): void {
  if (terms.wanted.length === 0) return;
  for (const doc of docs) values[doc] = Infinity;
  for (const forEach of terms.within(docs)) {
    forEach((doc, field, first) => {
      const { rank, ordered } = terms.fields[field]!;
      values[doc] = Math.min(values[doc]!, rank * WORDS_PER_RANK + (ordered ? first : 0));
    });
  }
}

function addExact(
  values: Float64Array,
  docs: Docs,
  terms: TermMatches,
  index: IndexView,
  wholeValue: boolean,
): void {
  terms.within(docs).forEach((forEach, term) => {
    const spellings = terms.wanted[term]!.alternatives.map(({ words }) => joinPieces(words.join(' ')));
    const isWholeValue = (doc: number, field: number) =>
      searchableFieldsOf(index.store.get(doc).searchable_metadata)
        .get(index.text.fieldNames[field]!)
        ?.some((text) => spellings.includes(joinPieces(text)));
    const counted = new Set<number>();
    forEach((doc, field, first, _last, _typos, isExact) => {
      // A value starts at word 0, or further on in a list, and only then is the item worth reading.
      const mayBeValue = first === 0 || first >= MAX_DISTANCE;
      if (isExact && !counted.has(doc) && (!wholeValue || (mayBeValue && isWholeValue(doc, field))))
        counted.add(doc);
    });
    for (const doc of counted) values[doc]!++;
  });
}

/** One criterion's values for some hits. */
export function criterionKey(
  index: IndexView,
  entry: CheckedCriterionSort,
  docs: Docs,
  terms: TermMatches | undefined,
): SortKey {
  const values = new Float64Array(index.store.docCount);
  if (entry.type === 'filters') {
    for (const choices of entry.scores) {
      const best = new Map<number, number>();
      for (const { filter, score } of choices) {
        for (const doc of compileFilter(index, filter)(docs))
          best.set(doc, Math.max(score, best.get(doc) ?? score));
      }
      for (const [doc, score] of best) values[doc]! += score;
    }
  } else if (terms) {
    if (entry.type === 'proximity') addProximity(values, docs, terms, entry.minDistance);
    else if (entry.type === 'exact') addExact(values, docs, terms, index, entry.wholeValue);
    else if (entry.type === 'position') addPosition(values, docs, terms);
    else
      for (const doc of docs) values[doc] = entry.type === 'typos' ? terms.typosOf(doc) : terms.wordsOf(doc);
  }
  const valueOf = (doc: number) => (values[doc] === Infinity ? undefined : values[doc]);
  return { values, valueOf, sign: isDescending(entry) ? -1 : 1 };
}

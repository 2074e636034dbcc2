import { MAX_DISTANCE, type CheckedCriterionSort } from '../../model/read-match.js';
import { joinPieces } from '../../text/join-pieces.js';
import type { Docs } from '../arrays.js';
import { compileFilter } from '../filters/apply-filter.js';
import type { SearchIndex } from '../search-index.js';
import { isDescending, type SortKey } from '../search/sort-keys.js';
import { searchableFieldsOf } from '../texts.js';
import type { TermMatches } from './term-matches.js';

const WORDS_PER_RANK = 1000;

type Place = [field: number, first: number, last: number];

/** Words in the other order are one further apart. Two terms that one word answers are neighbours. */
function distanceBetween([field, first, last]: Place, [nextField, nextFirst, nextLast]: Place): number {
  if (field !== nextField) return MAX_DISTANCE;
  return nextFirst > last ? nextFirst - last : Math.max(0, first - nextLast) + 1;
}

function addProximity(values: Float64Array, docs: Docs, terms: TermMatches, minDistance: number): void {
  if (terms.wanted.length < 2) return;
  const earlier = new Map<number, Place[]>();
  for (const forEach of terms.within(docs)) {
    const places = new Map<number, Place[]>();
    forEach((doc, field, first, last) => {
      if (!places.get(doc)?.push([field, first, last])) places.set(doc, [[field, first, last]]);
    });
    for (const [doc, own] of places) {
      const before = earlier.get(doc);
      earlier.set(doc, own);
      if (!before) continue;
      let least = MAX_DISTANCE;
      for (const a of before) for (const b of own) least = Math.min(least, distanceBetween(a, b));
      values[doc]! += least <= minDistance ? 1 : least;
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
  index: SearchIndex,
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
  index: SearchIndex,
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

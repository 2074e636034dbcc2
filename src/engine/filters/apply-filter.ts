import { COMPOSED_UUID } from '../../model/field-path.js';
import { FILTER_AT_LEAST_ONE, FILTER_EXCLUDE } from '../../model/filter.js';
import type { CheckedFilter } from '../../model/read-filter.js';
import type { Docs } from '../arrays.js';
import { borrow, shorten } from '../scratch.js';
import type { SearchIndex } from '../search-index.js';
import type { Codes } from '../store/column.js';
import { keepInShape } from './shape-filter.js';
import { hasEffect, passingEntries, type ValueFilter } from './value-filter.js';

/** Gives the items of a list that pass, as a borrowed list. */
export type Sieve = (docs: Docs) => Docs;

function keepByEntry(docs: Docs, codes: Codes, passes: Uint8Array): Docs {
  const kept = borrow(docs.length);
  let count = 0;
  for (let index = 0; index < docs.length; index++) {
    const doc = docs[index]!;
    kept[count] = doc;
    count += passes[codes[doc]!]!;
  }
  return shorten(kept, count);
}

/** The items whose mark is `wanted`, which is 0 or 1. */
export function keepMarked(docs: Docs, marks: Uint8Array, wanted = 1): Docs {
  const kept = borrow(docs.length);
  const flip = wanted ^ 1;
  let count = 0;
  for (let index = 0; index < docs.length; index++) {
    const doc = docs[index]!;
    kept[count] = doc;
    count += marks[doc]! ^ flip;
  }
  return shorten(kept, count);
}

export function markDocs(docs: Docs, docCount: number): Uint8Array {
  const marks = new Uint8Array(docCount);
  for (let index = 0; index < docs.length; index++) marks[docs[index]!] = 1;
  return marks;
}

/** Looks the ids up, which spares reading every id of the catalog. */
function passingUuids({ store: { uuids } }: SearchIndex, filter: ValueFilter): Uint8Array {
  const isExclusion = filter.applicationType === FILTER_EXCLUDE;
  const passes = new Uint8Array(uuids.size).fill(Number(isExclusion));
  for (const value of filter.values) {
    for (let split = value.indexOf('~'); split >= 0; split = value.indexOf('~', split + 1)) {
      const entry = uuids.find([value.slice(0, split), value.slice(split + 1)]);
      if (entry > 0) passes[entry] = Number(!isExclusion);
    }
  }
  return passes;
}

export function compileFilter(index: SearchIndex, filter: CheckedFilter): Sieve {
  if (!hasEffect(filter)) return (docs) => docs;
  if (filter.kind === 'geo') {
    return (docs) => {
      const kept = borrow(docs.length);
      const inside = shorten(kept, keepInShape(index.store, filter.shape, docs, kept));
      if (filter.applicationType !== FILTER_EXCLUDE) return inside;
      return keepMarked(docs, markDocs(inside, index.store.docCount), 0);
    };
  }
  const field = index.fields.get(filter.field);
  const isByUuid =
    filter.field === COMPOSED_UUID &&
    filter.kind === 'field' &&
    [FILTER_AT_LEAST_ONE, FILTER_EXCLUDE].includes(filter.applicationType);
  const passes = isByUuid ? passingUuids(index, filter) : passingEntries(field, filter);
  return (docs) => keepByEntry(docs, field.column.codes, passes);
}

export function applyFilters(index: SearchIndex, filters: readonly CheckedFilter[], docs: Docs): Docs {
  return filters.reduce((kept, filter) => compileFilter(index, filter)(kept), docs);
}

import { COMPOSED_UUID } from '../../model/field-path.js';
import { FILTER_AT_LEAST_ONE, FILTER_EXCLUDE } from '../../model/filter.js';
import type { CheckedFilter } from '../../model/read-filter.js';
import type { Docs } from '../arrays.js';
import { keepIn, toBits } from '../doc-bits.js';
import { borrow, shorten } from '../scratch.js';
import type { SearchIndex } from '../search-index.js';
import type { Codes } from '../store/column.js';
import { keepInShape } from './shape-filter.js';
import { hasEffect, passingEntries, type ValueFilter } from './value-filter.js';

/** Gives the items of a list that pass, as a borrowed list. */
export type Sieve = (docs: Docs) => Docs;

function keepByEntry(docs: Docs, codes: Codes, passes: Uint32Array): Docs {
  const kept = borrow(docs.length);
  let count = 0;
  for (let index = 0; index < docs.length; index++) {
    const doc = docs[index]!;
    kept[count] = doc;
    count += passes[codes[doc]!]!;
  }
  return shorten(kept, count);
}

/** Looks the ids up, which spares reading every id of the catalog. */
function passingUuids({ store: { uuids } }: SearchIndex, filter: ValueFilter): Uint32Array {
  const isExclusion = filter.applicationType === FILTER_EXCLUDE;
  const passes = borrow(uuids.size).fill(Number(isExclusion));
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
    const isExclusion = filter.applicationType === FILTER_EXCLUDE;
    return (docs) => {
      const inside = keepInShape(index, filter.shape, docs);
      return isExclusion ? keepIn(docs, toBits(inside, index.store.docCount), 0) : inside;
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

import { COMPOSED_UUID } from '../../wire/field-path.js';
import { FILTER_AT_LEAST_ONE, FILTER_EXCLUDE } from '../../wire/filter-types.js';
import type { CheckedFilter } from '../../wire/read-filter.js';
import type { Docs } from '../arrays.js';
import { addBits, borrowBits, keepIn } from '../doc-bits.js';
import { borrow, shorten } from '../scratch.js';
import type { IndexView } from '../index-view.js';
import type { Codes } from '../store/column.js';
import { extra } from '../extras/extras.js';
import { hasEffect, passingEntries, type ValueFilter } from './value-filter.js';

/** Gives the items of a list that pass, as a borrowed list. */
export type Sieve = (docs: Docs) => Docs;

/** Fills `kept`, and returns how many items are in it. */
function keepByEntry(docs: Docs, codes: Codes, passes: Uint32Array, kept: Docs): number {
  let count = 0;
  let index = 0;
  for (; index < (docs.length & 3); index++) count += passes[codes[(kept[count] = docs[index]!)]!]!;
  // All four are read before any is written: a read waits on a write whose place is not yet known.
  for (; index < docs.length; index += 4) {
    const a = docs[index]!;
    const b = docs[index + 1]!;
    const c = docs[index + 2]!;
    const d = docs[index + 3]!;
    const afterA = (count + passes[codes[a]!]!) | 0;
    const afterB = (afterA + passes[codes[b]!]!) | 0;
    const afterC = (afterB + passes[codes[c]!]!) | 0;
    const afterD = (afterC + passes[codes[d]!]!) | 0;
    kept[count] = a;
    kept[afterA] = b;
    kept[afterB] = c;
    kept[afterC] = d;
    count = afterD;
  }
  return count;
}

/** Looks the ids up, which spares reading every id of the catalog. */
function passingUuids({ store: { uuids } }: IndexView, filter: ValueFilter): Uint32Array {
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

/** The filter with its values in every letter case that the field holds them in. */
function inEveryCase(index: IndexView, filter: ValueFilter): ValueFilter {
  const spellings = index.cache.get(`spellings ${filter.field}`, () => {
    const found = new Map<string, string[]>();
    for (const id of index.fields.get(filter.field).terms.ids)
      found.set(id.toLowerCase(), [...(found.get(id.toLowerCase()) ?? []), id]);
    return found;
  });
  return { ...filter, values: filter.values.flatMap((value) => spellings.get(value.toLowerCase()) ?? value) };
}

/** Keeps the items that any of some sieves finds, or for an exclusion, that none does. */
function anyOf(index: IndexView, sieves: Sieve[], { applicationType }: CheckedFilter): Sieve {
  return (docs) => {
    const found = borrowBits(index.store.docCount);
    for (const sieve of sieves) addBits(found, sieve(docs));
    return keepIn(docs, found, Number(applicationType !== FILTER_EXCLUDE));
  };
}

export function compileFilter(index: IndexView, filter: CheckedFilter): Sieve {
  if (!hasEffect(filter)) return (docs) => docs;
  if (filter.kind === 'any') {
    const members = filter.filters.map((member) => compileFilter(index, member));
    return anyOf(index, members, filter);
  }
  if (filter.kind === 'geo') {
    const { shape, locations } = filter;
    const { keepInShape, Locations } = extra('geo');
    const inside: Sieve = (docs) => keepInShape(index, shape, docs);
    if (locations) return anyOf(index, [inside, () => Locations.of(index, locations).inside(shape)], filter);
    return filter.applicationType === FILTER_EXCLUDE ? anyOf(index, [inside], filter) : inside;
  }
  if (filter.kind === 'field' && filter.ignoresCase) filter = inEveryCase(index, filter);
  const field = index.fields.get(filter.field);
  const isByUuid =
    filter.field === COMPOSED_UUID &&
    filter.kind === 'field' &&
    [FILTER_AT_LEAST_ONE, FILTER_EXCLUDE].includes(filter.applicationType);
  const passes = isByUuid ? passingUuids(index, filter) : passingEntries(field, filter);
  return (docs) => {
    const kept = borrow(docs.length);
    return shorten(kept, keepByEntry(docs, field.column.codes, passes, kept));
  };
}

export function applyFilters(index: IndexView, filters: readonly CheckedFilter[], docs: Docs): Docs {
  return filters.reduce((kept, filter) => compileFilter(index, filter)(kept), docs);
}

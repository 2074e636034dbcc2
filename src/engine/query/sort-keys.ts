import { KM_PER_UNIT } from '../../wire/quantity.js';
import type { Band } from '../../wire/read-match.js';
import type { CheckedSort } from '../../wire/read-ranking.js';
import type { Docs } from '../arrays.js';
import { bitOf, toBits } from '../doc-bits.js';
import { compileFilter } from '../filters/apply-filter.js';
import { extra } from '../extras/extras.js';
import { distanceKmFrom } from '../geo.js';
import type { IndexView } from '../index-view.js';
import { criterionKey } from '../terms/criteria.js';
import type { Hits } from './find-hits.js';
import { compileNumberScript, isAlongside, numbersByObject, perValue } from './item-values.js';
import { REDUCERS } from './reduce.js';
import { isDescending, type SortKey } from './sort-order.js';

function fieldKey(index: IndexView, path: string, descending: boolean): SortKey {
  const field = index.fields.get(path);
  const values = index.cache.get(`sort ${descending} ${path}`, () => {
    const byEntry = field.sortValues.keys(descending, () => index.collator);
    const byDoc = new Float64Array(index.store.docCount);
    const { codes } = field.column;
    for (let doc = 0; doc < byDoc.length; doc++) byDoc[doc] = byEntry[codes[doc]!]!;
    return byDoc;
  });
  const valueOf = (doc: number) =>
    values[doc] === Infinity
      ? undefined
      : field.sortValues.valueOfKey(descending ? -values[doc]! : values[doc]!);
  return { values, sign: 1, valueOf };
}

/** @param compute NaN for a missing value. */
function computedKey(
  docs: Docs,
  docCount: number,
  descending: boolean,
  compute: (doc: number) => number,
): SortKey {
  const values = new Float64Array(docCount);
  const sign = descending ? -1 : 1;
  for (let index = 0; index < docs.length; index++) {
    const value = compute(docs[index]!);
    values[docs[index]!] = Number.isFinite(value) ? sign * value : Infinity;
  }
  return { values, sign: 1, valueOf: (doc) => (values[doc] === Infinity ? undefined : sign * values[doc]!) };
}

function nestedValue(
  index: IndexView,
  docs: Docs,
  { field: path, filter, mode }: CheckedSort & { type: 'nested' },
) {
  const field = index.fields.get(path);
  const objectFilters = filter && isAlongside(index, filter, field) ? [filter] : [];
  const valueOf = perValue(field, (entry) => {
    const numbers = numbersByObject(field, entry, path, objectFilters).flat();
    return numbers.length > 0 ? REDUCERS[mode](numbers) : NaN;
  });
  if (!filter || objectFilters.length > 0) return valueOf;
  const passes = toBits(compileFilter(index, filter)(docs), index.store.docCount);
  return (doc: number) => (bitOf(passes, doc) ? valueOf(doc) : NaN);
}

export function distanceOf(
  index: IndexView,
  { origin, unit, locations }: CheckedSort & { type: 'distance' },
) {
  const { latitudes, longitudes } = index.store;
  const distanceKm = distanceKmFrom(origin);
  const own = (doc: number) => distanceKm(latitudes[doc] ?? NaN, longitudes[doc] ?? NaN) / KM_PER_UNIT[unit];
  if (!locations) return own;
  const others = extra('geo').Locations.of(index, locations).nearest(distanceKm);
  return (doc: number) => {
    const other = (others.get(doc) ?? NaN) / KM_PER_UNIT[unit];
    return Number.isNaN(other) || own(doc) < other ? own(doc) : other;
  };
}

/** Where the band that holds a distance starts. */
function startOfBand(distance: number, bands: readonly Band[]): number {
  const band = bands.findLast(({ from }) => from <= distance);
  return band ? band.from + Math.floor((distance - band.from) / band.width) * band.width : distance;
}

/** Undefined for an entry on which all hits tie. */
export function sortKeyOf(
  index: IndexView,
  entry: CheckedSort,
  { docs, scores, terms }: Hits,
): SortKey | undefined {
  const computed = (compute: (doc: number) => number) =>
    computedKey(docs, index.store.docCount, isDescending(entry), compute);
  switch (entry.type) {
    case 'score':
      return scores && { values: scores, sign: -1, valueOf: (doc) => scores[doc] };
    case 'field':
      return fieldKey(index, entry.field, isDescending(entry));
    case 'random':
      return computed(Math.random);
    case 'nested':
      return computed(nestedValue(index, docs, entry));
    case 'distance': {
      const { bands } = entry;
      const distanceTo = distanceOf(index, entry);
      return computed(bands ? (doc) => startOfBand(distanceTo(doc), bands) : distanceTo);
    }
    case 'function':
      return computed(compileNumberScript(index, entry.script, (doc) => scores?.[doc] ?? 1));
    default:
      return criterionKey(index, entry, docs, terms);
  }
}

import { hasEffect, wrapLongitude, effectiveSort } from '../../../engine/index.js';
import { InvalidFormatError } from '../../../wire/errors.js';
import { COMPOSED_UUID } from '../../../wire/field-path.js';
import type { CheckedQuery } from '../../../wire/read-query.js';
import type { CheckedSort } from '../../../wire/read-ranking.js';
import { composeUuid } from '../../../wire/uuid.js';
import type { Order } from '../../../wire/types.js';
import type { Dsl } from '../cluster.js';
import { fieldOf } from '../mapping.js';
import { chooseObjects, OBJECT_FUNCTIONS, toPainless } from './painless.js';

const UUIDS = fieldOf('ids', COMPOSED_UUID);
const OR_LAST = 'return Double.isFinite(value) ? value : params.last;';
const PROMOTED = `return params.places.getOrDefault(doc['${UUIDS}'].size() == 0 ? '' : doc['${UUIDS}'].value, params.last);`;
const SHUFFLED =
  "long mixed = (doc['seq'].value ^ params.seed) * -7046029254386353131L; return ((mixed ^ (mixed >>> 32)) * -4658895280553007687L) >>> 12;";
const BY_OBJECTS = `${OBJECT_FUNCTIONS}
  List numbers = [];
  for (List group : groupsOf(doc, params)) numbers.addAll(group);
  return numbers.isEmpty() ? params.last : reduce(numbers, params.mode);`;

function byScript(source: string, params: object, order: Order = 'asc'): Dsl {
  const last = order === 'asc' ? Number.MAX_VALUE : -Number.MAX_VALUE;
  return { _script: { type: 'number', order, script: { source, params: { ...params, last } } } };
}

export const shuffled = (seed: number): Dsl => byScript(SHUFFLED, { seed });

function toEntry(entry: CheckedSort, objectFields: readonly string[]): Dsl {
  switch (entry.type) {
    case 'field':
      return {
        [fieldOf('order', entry.field)]: { order: entry.order, missing: '_last', unmapped_type: 'keyword' },
      };
    case 'random':
      return shuffled(Math.floor(Math.random() * 2 ** 48));
    case 'distance':
      return { _geo_distance: { point: { lat: entry.origin.lat, lon: wrapLongitude(entry.origin.lon) } } };
    case 'function': {
      const { source, given } = toPainless(entry.script);
      return byScript(source + OR_LAST, { given }, entry.order);
    }
    case 'nested': {
      const { params } = chooseObjects(entry.field, entry.filter ? [entry.filter] : [], objectFields);
      if (entry.filter && params.filters.length === 0 && hasEffect(entry.filter))
        throw new InvalidFormatError(
          `On OpenSearch, the filter of a nested sort must be on the objects of ${entry.field}.`,
        );
      return byScript(BY_OBJECTS, { ...params, mode: entry.mode }, entry.order);
    }
    default:
      // The score also stands in for the criteria of tie-breaking.
      return { _score: 'desc' };
  }
}

/** A total order, so that pages never overlap. */
export function toSort({ sort, promoted }: CheckedQuery, objectFields: readonly string[]): Dsl[] {
  const entries = effectiveSort(sort).map((entry) => toEntry(entry, objectFields));
  const firstScore = entries.findIndex((entry) => '_score' in entry);
  const places = Object.fromEntries(
    promoted.map((uuid, place) => [composeUuid(uuid), place] as const).reverse(),
  );
  return [
    ...(promoted.length > 0 ? [byScript(PROMOTED, { places })] : []),
    ...entries.filter((entry, at) => !('_score' in entry) || at === firstScore),
    { seq: 'asc' },
    { [UUIDS]: { unmapped_type: 'keyword' } },
  ];
}

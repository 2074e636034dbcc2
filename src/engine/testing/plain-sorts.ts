import type { JsonObject } from '../../wire/json.js';
import type { ItemJson, QueryJson, SortJson } from '../../wire/types.js';
import { KILOMETRES_PER, kilometresBetween, passes } from './plain-filters.js';
import { descend, idOf, instantOf, keyOf, numbersAt, resolve, valuesAt } from './plain-values.js';

type Key = number | string;

const collator = new Intl.Collator('en');
const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);
const isDescending = ({ order }: SortJson) => order?.toLowerCase() === 'desc';

/** Each takes numbers in ascending order. */
const REDUCERS: Record<string, (numbers: number[]) => number> = {
  sum,
  avg: (numbers) => sum(numbers) / numbers.length,
  min: (numbers) => numbers[0],
  max: (numbers) => numbers[numbers.length - 1],
  median: (numbers) => (numbers[(numbers.length - 1) >> 1] + numbers[numbers.length >> 1]) / 2,
};

function compareKeys(a: Key, b: Key): number {
  if (typeof a === 'number') return typeof b === 'number' ? a - b : -1;
  return typeof b === 'number' ? 1 : collator.compare(a, b);
}

function fieldKey(item: ItemJson, sort: SortJson): Key | undefined {
  const keys = valuesAt(item, sort.field).map((value) =>
    typeof value === 'number' || typeof value === 'boolean'
      ? Number(value)
      : (instantOf(value) ?? idOf(value)),
  );
  return keys.sort(compareKeys).at(isDescending(sort) ? -1 : 0);
}

function nestedKey(item: ItemJson, { field, filter, mode = 'avg' }: SortJson): Key | undefined {
  const [, list] = resolve(field).split('.');
  const numbers = descend(item.indexed_metadata, [list])
    .map((object) => ({ uuid: item.uuid, indexed_metadata: { [list]: object as JsonObject } }))
    .filter((alone) => !filter || passes(alone, filter))
    .flatMap((alone) => numbersAt(alone, field));
  return numbers.length ? REDUCERS[mode](numbers.sort((a, b) => a - b)) : undefined;
}

export function distanceOf(item: ItemJson, sort: SortJson, query: QueryJson): number | undefined {
  const origin = sort.coordinate ?? query.coordinate;
  if (!origin || !item.coordinate) return undefined;
  return kilometresBetween(origin, item.coordinate) / KILOMETRES_PER[sort.unit ?? 'km'];
}

/** `hits` come in insertion order, each with its score. */
export function sortHits(hits: ItemJson[], query: QueryJson): ItemJson[] {
  function compareBy(sort: SortJson, a: ItemJson, b: ItemJson): number {
    if (sort.type === 'score') return Number(b.score) - Number(a.score);
    const [first, second] = [a, b].map((item) => {
      if (sort.type === 'distance') return distanceOf(item, sort, query);
      return sort.type === 'nested' ? nestedKey(item, sort) : fieldKey(item, sort);
    });
    if (first === undefined || second === undefined)
      return Number(first === undefined) - Number(second === undefined);
    return compareKeys(first, second) * (sort.type !== 'distance' && isDescending(sort) ? -1 : 1);
  }

  const sorts: SortJson[] = [...(query.sort ?? []), { type: 'score' }];
  const promoted = (query.items_promoted ?? []).map((uuid) => keyOf({ uuid }));
  const place = (item: ItemJson) => (item.is_promoted ? promoted.indexOf(keyOf(item)) : promoted.length);
  return hits
    .map((item) => (promoted.includes(keyOf(item)) ? { ...item, is_promoted: true } : item))
    .sort((a, b) => sorts.reduce((order, sort) => order || compareBy(sort, a, b), place(a) - place(b)));
}

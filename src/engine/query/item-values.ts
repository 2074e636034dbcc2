// Reads an item's values during a query, for the sorts and strategies that no table covers.
import { parseInstant } from '../../wire/date.js';
import { INDEXED } from '../../wire/field-path.js';
import type { Json } from '../../wire/json.js';
import { toNumber } from '../../wire/quantity.js';
import type { CheckedFilter } from '../../wire/read-filter.js';
import type { ScriptSource } from '../../wire/read-ranking.js';
import { narrowAlong, valuesAt } from '../../wire/field-values.js';
import type { Field } from '../fields/field.js';
import { hasEffect, valuesPass, type ValueFilter } from '../filters/value-filter.js';
import { extra } from '../extras/extras.js';
import type { IndexView } from '../index-view.js';

/** A function of a field's value, as a function of an item. It runs once per distinct value. */
export function perValue<T>(field: Field, compute: (entry: number) => T): (doc: number) => T {
  const known = new Map<number, T>();
  return (doc) => {
    const entry = field.column.codes[doc]!;
    if (!known.has(entry)) known.set(entry, compute(entry));
    return known.get(entry) as T;
  };
}

/** A script as a number. Dates are epoch milliseconds. NaN when it gives no number. */
export function compileNumberScript(
  index: IndexView,
  source: ScriptSource,
  scoreOf: (doc: number) => number,
): (doc: number) => number {
  const dateAsNumber = (value: Json) => (typeof value === 'string' && parseInstant(value)) || value;
  const script = extra('scripts').compileScript<number>(source, {
    doc(path) {
      const field = index.fields.get(path);
      return perValue(field, (entry) => field.valuesOf(entry).map(dateAsNumber));
    },
    variable: (path) => (path.join('.') === '_score' ? scoreOf : undefined),
  });
  return (doc) => {
    const value = script(doc);
    return typeof value === 'boolean' ? Number(value) : toNumber(value);
  };
}

const inner = (path: string) => (path.startsWith(INDEXED) ? path.slice(INDEXED.length) : undefined);

/** Whether a filter reads the same column as a field, and so can choose among the objects in it. */
export function isAlongside(index: IndexView, filter: CheckedFilter, field: Field): filter is ValueFilter {
  const isIndexed = inner(filter.field) !== undefined;
  return isIndexed && index.fields.get(filter.field).column === field.column;
}

/** The numbers at a path in each object that passes the filters. A field with no objects is one "object". */
export function numbersByObject(
  field: Field,
  entry: number,
  path: string,
  filters: readonly ValueFilter[],
): number[][] {
  const toNumbers = (values: Json[]) => values.map(toNumber).filter(Number.isFinite);
  const read = inner(path);
  if (read === undefined) return [toNumbers(field.valuesOf(entry))];
  const passes = (metadata: Json, filter: ValueFilter) =>
    !hasEffect(filter) || valuesPass(valuesAt(metadata, inner(filter.field)), filter);
  return narrowAlong(field.metadataOf(entry), read)
    .filter((metadata) => filters.every((filter) => passes(metadata, filter)))
    .map((metadata) => toNumbers(valuesAt(metadata, read)));
}

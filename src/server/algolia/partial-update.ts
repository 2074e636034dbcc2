import { isDeepStrictEqual } from 'node:util';
import { choice } from '../../algolia/values.js';
import { getOwn, isObject, setOwn, type Json, type JsonObject } from '../../wire/json.js';
import { number, refuse } from '../../wire/readers.js';

const operation = choice(
  'Increment',
  'Decrement',
  'IncrementFrom',
  'IncrementSet',
  'Add',
  'Remove',
  'AddUnique',
);

/** A field's new value, or undefined when the operation's condition does not hold. */
function operate(
  current: Json | undefined,
  { _operation, value }: JsonObject,
  field: string,
): Json | undefined {
  const name = operation(_operation, `${field}._operation`);
  if (value === undefined) return refuse(`${field}.value`, 'given', value);
  if (name === 'Add' || name === 'AddUnique' || name === 'Remove') {
    const elements = Array.isArray(current)
      ? current
      : current === undefined || current === null
        ? []
        : [current];
    const others = elements.filter((element) => !isDeepStrictEqual(element, value));
    if (name === 'Remove') return others;
    return name === 'AddUnique' && others.length < elements.length ? elements : [...elements, value];
  }
  const [count, operand] = [number(current ?? 0, `The stored ${field}`), number(value, `${field}.value`)];
  if (name === 'IncrementFrom') return count === operand ? count + 1 : undefined;
  if (name === 'IncrementSet') return operand > count ? operand : undefined;
  return name === 'Increment' ? count + operand : count - operand;
}

/** A record with some top-level fields replaced. Undefined when a condition drops the whole update. */
export function updatePartially(record: JsonObject, fields: JsonObject): JsonObject | undefined {
  const changed = { ...record };
  for (const [field, given] of Object.entries(fields)) {
    const value =
      isObject(given) && '_operation' in given ? operate(getOwn(record, field), given, field) : given;
    if (value === undefined) return undefined;
    setOwn(changed, field, value);
  }
  return changed;
}

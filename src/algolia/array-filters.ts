// The array forms of filters: the outer list is AND, and an inner list is OR.
import type { Json } from '../wire/json.js';
import { LIMITS } from '../wire/limits.js';
import { list, refuse, text, type Reader } from '../wire/readers.js';
import { isNumber, TAGS, type Condition, type Conditions, type Operator } from './conditions.js';

/** Text is a list with commas, in which brackets hold an inner list: `a:x,(b:y,b:z)`. */
function splitList(written: string): Json[] {
  const entries = written.match(/\([^()]*\)(?=\s*(,|$))|[^,\s][^,]*/g) ?? [];
  return entries.map((entry) =>
    /^\(.*\)$/s.test(entry)
      ? entry
          .slice(1, -1)
          .split(',')
          .map((inner) => inner.trim())
      : entry.trim(),
  );
}

function arrayForm(condition: Reader<Condition>): Reader<Conditions> {
  const group: Reader<Condition[]> = (value, key) =>
    Array.isArray(value) ? list(condition, LIMITS.filterValues)(value.flat(), key) : [condition(value, key)];
  return (value, key) =>
    list(group)(typeof value === 'string' ? splitList(value) : value, key).filter(({ length }) => length > 0);
}

/** A leading `-` negates, and `\-` is a real one. */
function signed(written: string) {
  const isNegated = written.startsWith('-');
  return { isNegated, value: written.slice(Number(isNegated)).replace(/^\\-/, '-') };
}

export const readFacetFilters = arrayForm((value, key) => {
  const [scored, score] = /<score=(-?\d{1,9})>$/.exec(text(value, key)) ?? [''];
  const written = (value as string).slice(0, scored ? -scored.length : undefined);
  const colon = written.indexOf(':');
  if (colon < 1) refuse(key, 'attribute:value', value);
  const attribute = written.slice(0, colon);
  const kind = attribute === TAGS ? 'tag' : 'facet';
  return { kind, attribute, ...signed(written.slice(colon + 1)), ...(score && { score: Number(score) }) };
});

export const readTagFilters = arrayForm((value, key) => ({
  kind: 'tag',
  attribute: TAGS,
  ...signed(text(value, key)),
}));

export const readNumericFilters = arrayForm((value, key) => {
  const written = text(value, key);
  const [, name = '', operator, operand = ''] = /^([^<=>!]+)(<=|>=|!=|[<=>])(.*)$/s.exec(written) ?? [];
  const start = { kind: 'numeric', isNegated: false } as const;
  if (isNumber(operand.trim()))
    return { ...start, attribute: name.trim(), operator: operator as Operator, value: Number(operand) };
  const colon = written.lastIndexOf(':');
  const [from = '', word, upTo = '', more] = written
    .slice(colon + 1)
    .trim()
    .split(/\s+/);
  if (colon < 1 || word?.toUpperCase() !== 'TO' || !isNumber(from) || !isNumber(upTo) || more)
    refuse(key, 'a comparison such as price>=5, or a range such as price:1 TO 9', value);
  return {
    ...start,
    attribute: written.slice(0, colon).trim(),
    operator: 'TO',
    value: Number(from),
    upTo: Number(upTo),
  };
});

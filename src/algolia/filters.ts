// Conditions as the filters of a Query.
import { InvalidFormatError } from '../wire/errors.js';
import { FILTER_EXCLUDE } from '../wire/filter-types.js';
import type { Scalar } from '../wire/json.js';
import { LIMITS } from '../wire/limits.js';
import type { FilterJson } from '../wire/types.js';
import { readFacetFilters, readNumericFilters, readTagFilters } from './array-filters.js';
import type { Attributes } from './attributes.js';
import type { Condition, Conditions } from './conditions.js';
import { parseFilters } from './filter-grammar.js';
import type { Options } from './parameters.js';
import { covers, unwrap } from './values.js';

/** The least number above a number, since a range always includes its start. */
function justAbove(value: number): number {
  if (value === 0) return Number.MIN_VALUE;
  const float = Float64Array.of(value);
  new BigInt64Array(float.buffer)[0]! += value > 0 ? 1n : -1n;
  return float[0]!;
}

function rangesOf(condition: Condition & { kind: 'numeric' }): string[] {
  const { value } = condition;
  if (condition.operator === 'TO') return [`${value}..${condition.upTo}]`];
  const [below, above] = [`..${value}`, `${justAbove(value)}..`];
  return {
    '<': [below],
    '<=': [`${below}]`],
    '=': [`${value}..${value}]`],
    '!=': [below, above],
    '>=': [`${value}..`],
    '>': [above],
  }[condition.operator];
}

function checkDeclared(condition: Condition, options: Options, attributes: Attributes): void {
  const { attribute } = condition;
  if (condition.kind === 'facet' && attribute !== 'objectID' && !attributes.faceting(attribute))
    throw new InvalidFormatError(`Cannot filter on "${attribute}": add it to attributesForFaceting.`);
  if (condition.kind !== 'numeric' || !options.numericAttributesForFiltering?.length) return;
  const declared = options.numericAttributesForFiltering
    .map(unwrap)
    .find(({ name }) => covers(name, attribute));
  if (!declared && !(options.attributesForFaceting && attributes.faceting(attribute)))
    throw new InvalidFormatError(`Cannot compare "${attribute}": add it to numericAttributesForFiltering.`);
  if (declared?.modifiers.includes('equalOnly') && condition.operator !== '=' && condition.operator !== '!=')
    throw new InvalidFormatError(
      `"${attribute}" is equalOnly in numericAttributesForFiltering: use = or !=.`,
    );
}

export function toFilter(condition: Condition, attributes: Attributes): FilterJson {
  const { field } = attributes.locate(condition.attribute);
  const sign = condition.isNegated && { application_type: FILTER_EXCLUDE };
  if (condition.kind !== 'numeric') {
    const ignoresCase = condition.kind === 'facet' && condition.attribute !== 'objectID';
    return { field, values: [condition.value], ...(ignoresCase && { ignore_case: true }), ...sign };
  }
  const range: FilterJson = { field, filter_type: 'range', values: rangesOf(condition) };
  const { operator, value } = condition;
  if ((operator !== '=' && operator !== '!=') || (value !== 0 && value !== 1)) return { ...range, ...sign };
  // Booleans compare as 0 and 1.
  return { any_of: [range, { field, values: [(value === 1) === (operator === '=')] }], ...sign };
}

/** Joins the filters that differ only in their values, where they have the sign that allows it. */
function mergeValues(filters: FilterJson[], applicationType: number | undefined): FilterJson[] {
  const merged = new Map<string | number, FilterJson>();
  filters.forEach((filter, at) => {
    const canMerge = filter.application_type === applicationType && !filter.any_of && !filter.filter_type;
    const key = canMerge ? `${filter.ignore_case} ${filter.field}` : at;
    const known = merged.get(key);
    if (known) (known.values as Scalar[]).push(...(filter.values as Scalar[]));
    else merged.set(key, filter);
  });
  return [...merged.values()];
}

function checkCount(filters: FilterJson[]): FilterJson[] {
  if (filters.length <= LIMITS.entries) return filters;
  throw new InvalidFormatError(
    `The filters join ${filters.length} different tests; the limit is ${LIMITS.entries}.`,
  );
}

export function anyOf(filters: FilterJson[]): FilterJson {
  const merged = checkCount(mergeValues(filters, undefined));
  return merged.length === 1 ? merged[0]! : { any_of: merged };
}

/** All four kinds of filter, which combine by AND. */
export function readConditions(options: Options): Conditions {
  return [
    ...parseFilters(options.filters),
    ...readFacetFilters(options.facetFilters, 'facetFilters'),
    ...readNumericFilters(options.numericFilters, 'numericFilters'),
    ...readTagFilters(options.tagFilters, 'tagFilters'),
  ];
}

export function toFilters(conditions: Conditions, options: Options, attributes: Attributes): FilterJson[] {
  for (const condition of conditions.flat()) checkDeclared(condition, options, attributes);
  const groups = conditions.map((group) => anyOf(group.map((condition) => toFilter(condition, attributes))));
  return checkCount(mergeValues(groups, FILTER_EXCLUDE));
}

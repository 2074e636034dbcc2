import type { Scalar } from '../../wire/json.js';
import type { FacetKind } from '../../wire/profile.js';
import type { FieldSurvey, Survey } from './survey.js';
import { isKnownTopic, topicOf, type Topic } from './topics.js';

export interface RankedField {
  name: string;
  kind: FacetKind;
  topic: Topic;
  /** Higher for a field that shoppers care about and that tells items apart. */
  score: number;
  /** The share of items that have it. */
  coverage: number;
  isNearlyUnique: boolean;
  hasManyValuesPerItem: boolean;
}

const FEW_ITEMS = 30;
const OPTION_WEIGHT = 7;
/** A city is worth showing beside a state, but a second colour field says little that is new. */
const HAS_SEVERAL_SIDES = /^(place|kind|audience|condition)$/;

/** From 0 to 1, how much of the spread in prices a field accounts for. What drives the price matters to buyers. */
function bearingOnPrice(field: FieldSurvey, price: FieldSurvey | undefined): number {
  if (!price || price === field || price.kind !== 'range') return 0;
  const pairs: [Scalar, number][] = [];
  for (const [item, values] of field.samples) {
    const paid = price.samples.get(item)?.[0];
    if (typeof paid === 'number' && paid > 0) pairs.push([values[0]!, Math.log(paid)]);
  }
  if (pairs.length < FEW_ITEMS) return 0;
  // Numbers are compared by tenths of their order, which also catches curves.
  const isNumeric = field.kind === 'range';
  if (isNumeric) pairs.sort((a, b) => Number(a[0]) - Number(b[0]));
  const mean = pairs.reduce((sum, [, paid]) => sum + paid, 0) / pairs.length;
  const groups = new Map<Scalar, { count: number; sum: number }>();
  let total = 0;
  let tenth = 0;
  pairs.forEach(([value, paid], at) => {
    if (value !== pairs[at - 1]?.[0]) tenth = Math.floor((at * 10) / pairs.length);
    const key = isNumeric ? tenth : value;
    const group = groups.get(key) ?? { count: 0, sum: 0 };
    groups.set(key, { count: group.count + 1, sum: group.sum + paid - mean });
    total += (paid - mean) ** 2;
  });
  const explained = [...groups.values()].reduce((sum, group) => sum + group.sum ** 2 / group.count, 0);
  return total < 1e-9 ? 0 : Math.max(0, explained / total - groups.size / pairs.length);
}

function rankField(field: FieldSurvey, survey: Survey, isOption: boolean): RankedField | undefined {
  const { name, kind, samples } = field;
  const named = topicOf(name, kind);
  const topic =
    isOption && named.weight < OPTION_WEIGHT ? { name: `option ${name}`, weight: OPTION_WEIGHT } : named;
  const counts = new Map<Scalar, number>();
  let valueCount = 0;
  for (const values of samples.values()) {
    valueCount += values.length;
    for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  const coverage = samples.size / survey.sampleSize;
  const rarest = [...counts.values()].reduce((least, count) => Math.min(least, count), Infinity);
  const commonest = [...counts.values()].reduce((most, count) => Math.max(most, count), 0);
  const isOnlyValueOfSome = counts.size === 1 && kind === 'toggle' && counts.has(true) && coverage < 0.9;
  const isOptionOfSome = isOption && coverage < 1;
  const isConstant = rarest === samples.size && !isOnlyValueOfSome && !isOptionOfSome;
  const isLopsided = valueCount === samples.size && commonest > samples.size * 0.97 && !isKnownTopic(topic);
  const isNearlyEmpty = coverage < (isKnownTopic(topic) ? 0.03 : 0.15);
  if (samples.size === 0 || isConstant || isLopsided || isNearlyEmpty) return undefined;

  const isSmall = samples.size <= FEW_ITEMS;
  const isNearlyUnique =
    kind === 'list' &&
    (isSmall ? counts.size === valueCount && !isKnownTopic(topic) : counts.size > valueCount * 0.7);
  const isRowNumber =
    kind === 'range' &&
    !isKnownTopic(topic) &&
    !isSmall &&
    field.step === 1 &&
    field.min <= 1 &&
    counts.size === valueCount;
  if (isRowNumber) return undefined;
  // The chance that two items differ in this field.
  const variety = 1 - [...counts.values()].reduce((sum, count) => sum + (count / valueCount) ** 2, 0);
  // However few items are sold out, shoppers look for the switch that hides them.
  const spread = topic.name === 'available' ? 1 : variety * coverage;
  const crowding = kind === 'list' && counts.size > 200 ? 2 : 0;
  const score =
    topic.weight + 3 * spread + 5 * coverage * bearingOnPrice(field, survey.fields.get('price')) - crowding;
  return {
    name,
    kind,
    topic,
    score,
    coverage,
    isNearlyUnique,
    hasManyValuesPerItem: valueCount > samples.size * 1.2,
  };
}

/** The fields that tell items apart, most useful first. */
export function rankFields(
  survey: Survey,
  fields: FieldSurvey[],
  options: ReadonlySet<string>,
): RankedField[] {
  const ranked = fields.flatMap((field) => rankField(field, survey, options.has(field.name)) ?? []);
  const seen = new Map<string, number>();
  for (const field of ranked.sort((a, b) => b.score - a.score)) {
    const repeats = seen.get(field.topic.name) ?? 0;
    seen.set(field.topic.name, repeats + 1);
    field.score -= repeats * (HAS_SEVERAL_SIDES.test(field.topic.name) ? 1.5 : field.topic.weight + 1);
  }
  return ranked.sort((a, b) => b.score - a.score);
}

import { inferLanguage } from '../text/infer-language.js';
import { setOwn } from '../wire/json.js';
import {
  BOOSTS,
  EMPTY_PROFILE,
  isColourField,
  type FieldProfile,
  type Profile,
  type SortProfile,
} from '../wire/profile.js';
import type { ItemJson } from '../wire/types.js';
import { plainName } from './columns/names.js';
import { humanize, labelWithUnit } from './profile/labels.js';
import { rankFields, type RankedField } from './profile/rank-fields.js';
import { surveyItems, type FieldSurvey, type Survey } from './profile/survey.js';
import { giveTitles } from './profile/titles.js';
import { isKnownTopic, topicOf } from './profile/topics.js';
import { holdsVariants } from './profile/variants.js';

/** What a reader knows that the items no longer show. */
export interface ProfileHints {
  fields?: ReadonlyMap<string, Partial<FieldProfile>>;
  /** Fields by which variants differ. */
  options?: ReadonlySet<string>;
  /** Fields that are never offered as a facet, a sort or a detail. */
  unlisted?: ReadonlySet<string>;
  /** Whether the items have no titles, and are to be given some. */
  needsTitles?: boolean;
  hasVariants?: boolean;
  currency?: string;
}

const MAX_FACETS = 8;
const MAX_DETAILS = 3;
const MIN_FACET_SCORE = 2.3;
/** Sizes are drawn as small boxes, which hold "XXL" or "32/34" but not "Queen size". */
const LONGEST_SIZE = 6;
/** Topics that the card draws in a place of their own. */
const DRAWN_ON_CARD = /^(internal|price|rating|available|offer|brand)$/;

function hasShortValues({ samples }: FieldSurvey): boolean {
  return [...samples.values()].flat().every((value) => String(value).length <= LONGEST_SIZE);
}

/** Whatever their column is called, these are written with no thousands separator. */
const holdsYears = ({ step, min, max }: FieldSurvey) => step === 1 && min >= 1900 && max <= 2100;

function describeField(field: FieldSurvey): FieldProfile {
  const { name, kind } = field;
  const topic = topicOf(name, kind).name;
  if (kind !== 'range') {
    const isDrawn = kind === 'list' && (topic === 'color' || (topic === 'size' && hasShortValues(field)));
    return { kind, label: humanize(name), ...(isDrawn && { display: topic }) };
  }
  const described: FieldProfile = { kind, ...labelWithUnit(name), step: field.step };
  if (/\b(price|msrp|rrp)$/.test(plainName(name)))
    return { ...described, display: 'currency', step: Math.max(field.step, 0.01) };
  if (topic === 'rating' && field.min >= 0 && field.max <= 5) described.display = 'rating';
  else if (holdsYears(field) || (topic === 'year' && field.step === 1 && field.max < 3000))
    described.display = 'plain';
  return described;
}

function boostOf(key: string): number {
  if (key === 'title' || key === 'name') return BOOSTS.title;
  return /^(brand|category|categories|sku|author)$/.test(key) || isColourField(key)
    ? BOOSTS.label
    : BOOSTS.text;
}

function chooseFacets(ranked: RankedField[]): RankedField[] {
  return ranked
    .filter(
      ({ topic, score, isNearlyUnique }) => topic.weight > 0 && score >= MIN_FACET_SCORE && !isNearlyUnique,
    )
    .slice(0, MAX_FACETS)
    .sort((a, b) => b.topic.weight - a.topic.weight);
}

function chooseSorts(fields: Profile['fields'], facets: RankedField[]): SortProfile[] {
  const isNumber = (name: string) => fields[name]?.kind === 'range';
  const descending = (field: string): SortProfile => ({ field, order: 'desc' });
  const sorts: SortProfile[] = isNumber('price')
    ? [{ field: 'price', order: 'asc' }, descending('price')]
    : [];
  sorts.push(...['rating', 'sales'].filter(isNumber).map(descending));
  const newest = facets.find(({ topic }) => topic.name === 'year');
  if (newest) sorts.push({ ...descending(newest.name), label: 'Newest first' });
  const measures = facets.filter(
    ({ name, kind, coverage }) =>
      kind === 'range' &&
      coverage >= 0.5 &&
      fields[name]?.display !== 'plain' &&
      !sorts.some(({ field }) => field === name),
  );
  sorts.push(
    ...measures
      .sort((a, b) => b.score - a.score)
      .slice(0, sorts.length > 2 ? 1 : 2)
      .map(({ name }) => descending(name)),
  );
  const title = ['title', 'name'].find((name) => fields[name]);
  return title ? [...sorts, { field: title, order: 'asc' }] : sorts;
}

function chooseDetails(ranked: RankedField[], isLocated: boolean): string[] {
  const telling = ranked.filter(
    ({ topic, kind, coverage, hasManyValuesPerItem }) =>
      !DRAWN_ON_CARD.test(topic.name) &&
      kind !== 'toggle' &&
      coverage >= 0.3 &&
      (kind === 'tree' || !hasManyValuesPerItem),
  );
  const address = isLocated ? telling.find(({ topic }) => topic.name === 'address') : undefined;
  // An address reads from the street outwards, and the wider a place, the fewer of them there are.
  const places = telling.filter(({ topic }) => topic.name === 'place').sort((a, b) => a.score - b.score);
  const chosen = address ? [address, ...places] : telling.filter(({ topic }) => topic.weight > 0);
  const known = chosen.filter(({ topic }) => isKnownTopic(topic) || topic.name === 'address');
  return (known.length >= 2 ? known : chosen).slice(0, MAX_DETAILS).map(({ name }) => name);
}

function statedCurrency(survey: Survey): string | undefined {
  const [only, other] = new Set([...(survey.fields.get('currency')?.samples.values() ?? [])].flat());
  return typeof only === 'string' && other === undefined && /^[A-Z]{3}$/.test(only) ? only : undefined;
}

export function analyseItems(items: readonly ItemJson[], hints: ProfileHints): Profile {
  const survey = surveyItems(items);
  const filterable = [...survey.fields.values()].filter(
    ({ name, isLongText }) => name !== 'id' && (name === 'title' || !isLongText),
  );
  const fields: Profile['fields'] = {};
  for (const field of filterable)
    setOwn(fields, field.name, { ...describeField(field), ...hints.fields?.get(field.name) });
  const searchable: Profile['searchable'] = {};
  for (const key of survey.searchable) setOwn(searchable, key, boostOf(key));

  const isGrouped = survey.fields.has('group') && (hints.hasVariants ?? holdsVariants(items));
  const listed = filterable.filter(({ name }) => !hints.unlisted?.has(name));
  const ranked = rankFields(survey, listed, hints.options ?? new Set());
  const facets = chooseFacets(ranked);
  const inTitle = hints.needsTitles ? giveTitles(items, ranked) : [];
  if (hints.needsTitles) {
    fields.title = { kind: 'list', label: humanize('title') };
    searchable.title = BOOSTS.title;
  }
  const currency = hints.currency ?? statedCurrency(survey);
  return {
    searchable,
    fields,
    facets: facets.map(({ name }) => name),
    sorts: chooseSorts(fields, facets),
    ranking: ['priority', 'sales']
      .filter((name) => survey.fields.get(name)?.kind === 'range')
      .map((field) => ({ field, order: 'desc' })),
    details: chooseDetails(
      ranked.filter(({ name }) => !inTitle.includes(name)),
      survey.isLocated,
    ),
    pageSize: EMPTY_PROFILE.pageSize,
    language: inferLanguage(items),
    ...(isGrouped && { group: 'group' }),
    ...(survey.isLocated && { located: true }),
    ...(survey.isPictured && { pictured: true }),
    ...(currency && { currency }),
  };
}

/** A profile for any items, imported or built by hand, from what their fields hold. */
export function inferProfile(items: readonly ItemJson[]): Profile {
  return analyseItems(items, {});
}

// Every search parameter and setting: how it is read, and its default.
import { InvalidFormatError } from '../wire/errors.js';
import { getOwn, isObject, mapValues, type Json } from '../wire/json.js';
import { LIMITS } from '../wire/limits.js';
import {
  checkLimit,
  keysOf,
  list,
  number,
  object,
  scalarText,
  text,
  whole,
  type Reader,
} from '../wire/readers.js';
import { choice, fitting, fromJsonText, isSwitch, listOf, onOff, texts } from './values.js';

export const MAX_HITS = 1000;
const MAX_QUERY_LENGTH = 512;

interface Option<T> {
  read: Reader<T>;
  fallback: T;
}

function option<T>(read: Reader<T>, fallback: NoInfer<T>): Option<T>;
function option<T>(read: Reader<T>): Option<T | undefined>;
function option<T>(read: Reader<T>, fallback?: T) {
  return { read, fallback };
}

const count = whole(0);
const upTo =
  (most: number): Reader<number> =>
  (value, key) =>
    Math.min(most, count(value, key));
const json: Reader<Json> = (value, key) => fromJsonText(value, key) as Json;
const languages: Reader<boolean | string[]> = (value, key) => (isSwitch(value) ? onOff : texts)(value, key);

const queryText: Reader<string> = (value, key) => {
  checkLimit(key, scalarText(value, key).length, MAX_QUERY_LENGTH, 'characters');
  return String(value);
};

const precisionRange = (value: unknown, key: string) => {
  const read = keysOf(value, key);
  return { from: read('from', count, 0), width: read('value', whole(1)) };
};

const precision: Reader<{ from: number; width: number }[]> = (value, key) => {
  const parsed = fromJsonText(value, key);
  const bands = Array.isArray(parsed)
    ? list(precisionRange)(parsed, key)
    : [{ from: 0, width: count(value, key) || 1 }];
  return bands.sort((a, b) => a.from - b.from);
};

/** Lists of degrees, one per shape. */
const shapes: Reader<number[][]> = (value, key) => {
  const parsed = fromJsonText(value, key);
  const degrees: Reader<number[]> = (entry, at) =>
    list(number, 2 * LIMITS.polygonCorners)(typeof entry === 'string' ? entry.split(',') : entry, at);
  if (parsed === '' || (Array.isArray(parsed) && parsed.length === 0)) return [];
  return Array.isArray(parsed) && Array.isArray(parsed[0])
    ? list(degrees)(parsed, key)
    : [degrees(parsed, key)];
};

const RESPONSE_FIELDS = (
  '* aroundLatLng automaticRadius exhaustive exhaustiveFacetsCount exhaustiveNbHits exhaustiveTypo facets ' +
  'facets_stats hits hitsPerPage index length nbHits nbPages offset page params parsedQuery processingTimeMS ' +
  'query queryAfterRemoval renderingContent serverTimeMS serverUsed userData'
).split(' ');

const QUERY_ONLY = {
  query: option(queryText, ''),
  similarQuery: option(queryText, ''),
  filters: option(text, ''),
  facetFilters: option(json, []),
  numericFilters: option(json, []),
  tagFilters: option(json, []),
  optionalFilters: option(json, []),
  sumOrFiltersScores: option(onOff, false),
  facets: option(texts, []),
  facetingAfterDistinct: option(onOff, false),
  restrictSearchableAttributes: option(texts, []),
  page: option(count, 0),
  offset: option(count),
  length: option(whole(0, MAX_HITS)),
  aroundLatLng: option(text, ''),
  aroundRadius: option<number | 'all'>((value, key) => (value === 'all' ? value : whole(1)(value, key))),
  minimumAroundRadius: option(count, 0),
  aroundPrecision: option(precision, [{ from: 0, width: 1 }]),
  insideBoundingBox: option(shapes, []),
  insidePolygon: option(shapes, []),
  naturalLanguages: option(texts, []),
  synonyms: option(onOff, true),
  getRankingInfo: option(onOff, false),
};

const SHARED = {
  hitsPerPage: option(upTo(MAX_HITS), 20),
  attributesToRetrieve: option(texts, ['*']),
  responseFields: option(listOf(choice(...RESPONSE_FIELDS)), ['*']),
  maxValuesPerFacet: option(upTo(1000), 100),
  sortFacetValuesBy: option(choice('count', 'alpha'), 'count'),
  maxFacetHits: option(whole(1, 100), 10),
  attributesToHighlight: option(texts),
  attributesToSnippet: option(texts, []),
  highlightPreTag: option(text, '<em>'),
  highlightPostTag: option(text, '</em>'),
  snippetEllipsisText: option(text, '…'),
  restrictHighlightAndSnippetArrays: option(onOff, false),
  replaceSynonymsInHighlight: option(onOff, false),
  typoTolerance: option<boolean | 'min' | 'strict'>(
    (value, key) => (isSwitch(value) ? onOff : choice('min', 'strict'))(value, key),
    true,
  ),
  minWordSizefor1Typo: option(whole(1), 4),
  minWordSizefor2Typos: option(whole(1), 8),
  allowTyposOnNumericTokens: option(onOff, true),
  disableTypoToleranceOnAttributes: option(texts, []),
  disableExactOnAttributes: option(texts, []),
  ignorePlurals: option(languages, false),
  removeStopWords: option(languages, false),
  queryLanguages: option(texts, []),
  queryType: option(choice('prefixLast', 'prefixAll', 'prefixNone'), 'prefixLast'),
  optionalWords: option(texts, []),
  removeWordsIfNoResults: option(choice('none', 'lastWords', 'firstWords', 'allOptional'), 'none'),
  advancedSyntax: option(onOff, false),
  advancedSyntaxFeatures: option(listOf(choice('exactPhrase', 'excludeWords')), [
    'exactPhrase',
    'excludeWords',
  ]),
  exactOnSingleWordQuery: option(choice('attribute', 'word', 'none'), 'attribute'),
  alternativesAsExact: option(
    listOf(choice('ignorePlurals', 'singleWordSynonym', 'multiWordsSynonym', 'ignoreConjugations')),
    ['ignorePlurals', 'singleWordSynonym'],
  ),
  minProximity: option(whole(1, 7), 1),
  distinct: option(
    (value, key) => (isSwitch(value) ? Number(onOff(value, key)) : whole(0, LIMITS.groupSize)(value, key)),
    0,
  ),
  ranking: option(
    listOf(
      fitting(
        /^(typo|geo|words|filters|proximity|attribute|exact|custom|(asc|desc)\(.+\))$/,
        'a criterion, asc(attribute) or desc(attribute)',
      ),
    ),
    ['typo', 'geo', 'words', 'filters', 'proximity', 'attribute', 'exact', 'custom'],
  ),
  renderingContent: option(json),
};

const SETTING_ONLY = {
  searchableAttributes: option(texts),
  /** Left unset, which a server's own indices never are, any attribute is a searchable facet. */
  attributesForFaceting: option(texts),
  unretrievableAttributes: option(texts, []),
  customRanking: option(listOf(fitting(/^(asc|desc)\(.+\)$/, 'asc(attribute) or desc(attribute)')), []),
  replicas: option(texts, []),
  paginationLimitedTo: option(count, 1000),
  attributeForDistinct: option(text),
  disableTypoToleranceOnWords: option(texts, []),
  disablePrefixOnAttributes: option(texts, []),
  separatorsToIndex: option(text, ''),
  camelCaseAttributes: option(texts, []),
  numericAttributesForFiltering: option(texts),
  placeholders: option(
    (value, key) => mapValues(object(value, key), (words, token) => texts(words, `${key}.${token}`)),
    {},
  ),
  userData: option((value) => value as Json),
};

/** Accepted with any value, and without effect. */
export const IGNORED = (
  'analytics analyticsTags clickAnalytics userToken percentileComputation aroundLatLngViaIP enableRules ' +
  'ruleContexts enableABTest enablePersonalization personalizationImpact enableReRanking reRankingApplyFilter ' +
  'allowCompressionOfIntegerArray getVersion relevancyStrictness mode semanticSearch extensions decompoundQuery ' +
  'decompoundedAttributes attributeCriteriaComputedBy attributeCriteriaComputedByMinProximity indexLanguages ' +
  'attributesToTransliterate customNormalization keepDiacriticsOnCharacters version primary ' +
  'allowReRankingOnPersonalization disableNeuralSearch'
).split(' ');

const OLD_NAMES: Record<string, string> = {
  attributes: 'attributesToRetrieve',
  attributesToIndex: 'searchableAttributes',
  numericAttributesToIndex: 'numericAttributesForFiltering',
  slaves: 'replicas',
  minWordSizeForApprox1: 'minWordSizefor1Typo',
  minWordSizeForApprox2: 'minWordSizefor2Typos',
};

type Values<Options> = { [Name in keyof Options]: Options[Name] extends Option<infer T> ? T : never };

export type SearchParameters = Partial<Values<typeof QUERY_ONLY & typeof SHARED>>;
export type Settings = Partial<Values<typeof SHARED & typeof SETTING_ONLY>>;
/** What one search goes by: its parameters over the index's settings over the defaults. */
export type Options = Values<typeof QUERY_ONLY & typeof SHARED & typeof SETTING_ONLY>;

const defaultsOf = (options: Record<string, Option<unknown>>) =>
  mapValues(options, ({ fallback }) => fallback);
const PARAMETERS = { ...QUERY_ONLY, ...SHARED };
const SETTINGS = { ...SHARED, ...SETTING_ONLY };

export const DEFAULT_SETTINGS = defaultsOf(SETTINGS) as Settings;
export const DEFAULTS = defaultsOf({ ...PARAMETERS, ...SETTINGS }) as Options;

export const currentName = (name: string): string => getOwn(OLD_NAMES, name) ?? name;

function readAll(given: object, options: Record<string, Option<unknown>>, kind: string) {
  const values: Record<string, unknown> = {};
  for (const [written, value] of Object.entries(given)) {
    const name = currentName(written);
    if (value === undefined || IGNORED.includes(name)) continue;
    const known = getOwn(options, name);
    if (!known) throw new InvalidFormatError(`Unknown ${kind}: ${written}`);
    if (value !== null) values[name] = known.read(value, written);
  }
  return values;
}

/** Parameters in one object, whether they came as fields, as `params` or as a query string. */
export function flattenParameters(given: unknown): Record<string, unknown> {
  if (typeof given === 'string') return Object.fromEntries(new URLSearchParams(given));
  const { params, ...fields } = object(given ?? {}, 'params');
  return { ...(isObject(params) ? params : params !== undefined && flattenParameters(params)), ...fields };
}

export const readParameters = (given: object): SearchParameters => readAll(given, PARAMETERS, 'parameter');
export const readSettings = (given: unknown): Settings =>
  readAll(object(given, 'settings'), SETTINGS, 'setting');

import { isObject, type JsonObject } from '../wire/json.js';
import type { ItemJson, Order, SortJson } from '../wire/types.js';
import { readFacetFilters } from './array-filters.js';
import type { Attributes } from './attributes.js';
import type { Conditions } from './conditions.js';
import { toFilter } from './filters.js';
import { byDistance, centreOf } from './geo.js';
import type { Options } from './parameters.js';
import { isStopWord, languagesOf, type Term } from './text.js';
import { unwrap } from './values.js';

const SHORTEST_EXACT_WORD = 3;

function byAttribute(entry: string, attributes: Attributes): SortJson {
  const { name, modifiers } = unwrap(entry);
  return { type: 'field', field: attributes.locate(name).field, order: modifiers[0] as Order };
}

/** With no `customRanking`, a catalog keeps the order that Aisle's own widgets give it. */
export function customSort({ customRanking }: Options, attributes: Attributes): SortJson[] {
  if (customRanking.length > 0) return customRanking.map((entry) => byAttribute(entry, attributes));
  return (attributes.profile?.ranking ?? []).map(({ field, order }) =>
    byAttribute(`${order}(${field})`, attributes),
  );
}

function byFilters(conditions: Conditions, options: Options, attributes: Attributes): SortJson[] {
  // Required filters tell hits apart only where an OR has scores.
  const scored = conditions.filter((group) => group.some(({ score }) => score !== undefined));
  const groups = [...scored, ...readFacetFilters(options.optionalFilters, 'optionalFilters')].map((group) =>
    group.map((condition) => ({ filter: toFilter(condition, attributes), score: condition.score ?? 1 })),
  );
  const scores = options.sumOrFiltersScores ? groups.flat().map((one) => [one]) : groups;
  return scores.length > 0 ? [{ type: 'filters', scores }] : [];
}

function byExactness(words: readonly Term[], options: Options): SortJson[] {
  const [only] = words;
  if (!only || words.length > 1) return [{ type: 'exact' }];
  if (options.exactOnSingleWordQuery === 'attribute') return [{ type: 'exact', whole_value: true }];
  const isTelling =
    only.text.length >= SHORTEST_EXACT_WORD && !isStopWord(only.text, languagesOf(true, options));
  return options.exactOnSingleWordQuery === 'word' && isTelling ? [{ type: 'exact' }] : [];
}

/** The `ranking` as sort entries, without those on which all hits would tie. */
export function toSort(
  terms: readonly Term[],
  conditions: Conditions,
  options: Options,
  attributes: Attributes,
): SortJson[] {
  const words = terms.filter(({ presence }) => presence !== 'excluded');
  const withText = (...entries: SortJson[]) => (words.length > 0 ? entries : []);
  const centre = centreOf(options);
  const criteria: Record<string, SortJson[]> = {
    typo: withText({ type: 'typos' }),
    geo: centre ? [{ ...byDistance(centre), bands: options.aroundPrecision }] : [],
    words: withText({ type: 'words' }),
    filters: byFilters(conditions, options, attributes),
    proximity: words.length > 1 ? [{ type: 'proximity', min_distance: options.minProximity }] : [],
    attribute: withText({ type: 'position' }),
    exact: withText(...byExactness(words, options)),
    custom: customSort(options, attributes),
  };
  return options.ranking.flatMap((name) => criteria[name] ?? byAttribute(name, attributes));
}

/** Which of a record's locations is the nearest. */
function matchedLocation(record: JsonObject, options: Options): JsonObject | undefined {
  const { lat, lon } = centreOf(options)!;
  const radians = (degrees: unknown) => (Number(degrees) * Math.PI) / 180;
  const closeness = (point: JsonObject) =>
    Math.sin(radians(lat)) * Math.sin(radians(point.lat)) +
    Math.cos(radians(lat)) * Math.cos(radians(point.lat)) * Math.cos(radians(point.lng) - radians(lon));
  return [record._geoloc]
    .flat()
    .filter(isObject)
    .sort((a, b) => closeness(b) - closeness(a))[0];
}

/** The `_rankingInfo` of each hit of a page. A criterion that did not take part is 0. */
export function rankingInfos(
  items: ItemJson[],
  records: JsonObject[],
  sort: SortJson[],
  custom: SortJson[],
  options: Options,
): JsonObject[] {
  const customAt = custom.map(({ field, order }) =>
    sort.findIndex((entry) => entry.field === field && entry.order === order),
  );
  function compareCustom(a: ItemJson, b: ItemJson): number {
    for (const at of customAt) {
      const [first = null, second = null] = [a.sort_values?.[at], b.sort_values?.[at]];
      if (first === second) continue;
      if (first === null || second === null) return first === null ? 1 : -1;
      const order =
        typeof first === 'number' && typeof second === 'number'
          ? first - second
          : String(first).localeCompare(String(second));
      return sort[at]!.order === 'desc' ? -order : order;
    }
    return 0;
  }

  return items.map((item, at) => {
    const valueOf = (type: SortJson['type']) =>
      Number(item.sort_values?.[sort.findIndex((entry) => entry.type === type)] ?? 0);
    const { distance } = item;
    const geoPrecision = options.aroundPrecision.findLast(({ from }) => from <= (distance ?? 0))?.width ?? 1;
    return {
      nbTypos: valueOf('typos'),
      geoDistance: Math.floor((distance ?? 0) / geoPrecision),
      geoPrecision,
      ...(distance !== undefined && {
        matchedGeoLocation: { ...matchedLocation(records[at]!, options), distance: Math.floor(distance) },
      }),
      words: valueOf('words'),
      filters: valueOf('filters'),
      proximityDistance: valueOf('proximity'),
      firstMatchedWord: valueOf('position'),
      nbExactWords: valueOf('exact'),
      userScore: items.filter((other) => compareCustom(item, other) < 0).length,
    };
  });
}

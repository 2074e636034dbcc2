import type { Profile } from '../wire/profile.js';
import type { FilterJson, QueryJson, ResultJson } from '../wire/types.js';
import { Attributes } from './attributes.js';
import type { Conditions } from './conditions.js';
import { readConditions, toFilters } from './filters.js';
import { areaFilters, automaticRadius, centreOf, within } from './geo.js';
import { toMatch } from './match.js';
import {
  DEFAULTS,
  readParameters,
  type Options,
  type SearchParameters,
  type Settings,
} from './parameters.js';
import type { Synonym } from './synonyms.js';
import { parseText, relax, type Term } from './text.js';

/** An index, as one caller may see it. */
export interface Source {
  ask(query: QueryJson): Promise<ResultJson>;
  settings: Settings;
  synonyms: readonly Synonym[];
  /** Given for an index that was not made from Algolia records. */
  profile?: Profile;
  /** What the caller's key forces. A later entry wins, but the filters of all apply. */
  forced?: SearchParameters[];
  maxHits?: number;
  seesUnretrievable?: boolean;
}

const FILTER_NAMES = ['filters', 'facetFilters', 'numericFilters', 'tagFilters'];

const withoutFilters = (parameters: SearchParameters): SearchParameters =>
  Object.fromEntries(Object.entries(parameters).filter(([name]) => !FILTER_NAMES.includes(name)));

/** Two parameters are shorthands for others. */
function implied(
  { naturalLanguages = [], similarQuery }: SearchParameters,
  { ranking = DEFAULTS.ranking }: Settings,
): SearchParameters {
  return {
    ...(naturalLanguages.length > 0 && {
      ignorePlurals: naturalLanguages,
      removeStopWords: naturalLanguages,
      removeWordsIfNoResults: 'allOptional',
    }),
    ...(similarQuery && {
      queryType: 'prefixNone',
      removeStopWords: true,
      optionalWords: [similarQuery],
      ranking: ['words', ...ranking],
    }),
  };
}

/** What every kind of read starts from: the options of one request, and which records they select. */
export class Request {
  readonly options: Options;
  readonly attributes: Attributes;
  readonly conditions: Conditions;
  readonly filters: FilterJson[];
  /** The attributes that must not be shown. */
  readonly hidden: string[];
  /** After `run`, these are the terms that found the hits. */
  terms: Term[];
  automaticRadius?: number;

  constructor(
    readonly source: Source,
    given: object,
  ) {
    const { settings, forced = [] } = source;
    const own = readParameters(given);
    const asked = forced.reduce((all, parameters) => ({ ...all, ...withoutFilters(parameters) }), own);
    const options = (this.options = { ...DEFAULTS, ...settings, ...implied(asked, settings), ...asked });
    this.attributes = new Attributes(options, source.profile);
    this.hidden = source.seesUnretrievable ? [] : options.unretrievableAttributes;
    this.terms = parseText({ ...options, query: options.similarQuery || options.query }, source.synonyms);

    // Each layer is read on its own, so that no bracket, OR or area of the request can reach into a key's.
    const layers = [options, ...forced.map((parameters) => ({ ...DEFAULTS, ...parameters }))];
    this.conditions = layers.flatMap(readConditions);
    this.filters = [...toFilters(this.conditions, options, this.attributes), ...layers.flatMap(areaFilters)];
  }

  /** The Query that selects the records, with some more keys and filters. */
  toQuery(keys: QueryJson = {}, ...more: FilterJson[]): QueryJson {
    return {
      // With no terms there is no match, and the text would be searched in Aisle's own way.
      q: this.terms.length > 0 ? this.options.query : '',
      match: toMatch(this.terms, this.options, this.attributes),
      // Algolia counts and measures facets under all filters, their own included, as a universe does.
      universe_filters: Object.fromEntries(
        [...this.filters, ...more].map((filter, at) => [`filter ${at}`, filter]),
      ),
      ...keys,
    };
  }

  /** Asks, and asks again with fewer required words for as long as the options allow and nothing is found. */
  async run(keys: QueryJson): Promise<ResultJson> {
    let result = await this.#ask(keys);
    for (const terms of relax(this.terms, this.options)) {
      if (result.total_hits) break;
      this.terms = terms;
      result = await this.#ask(keys);
    }
    return result;
  }

  async #ask(keys: QueryJson): Promise<ResultJson> {
    const ask = (own: QueryJson, ...more: FilterJson[]) => this.source.ask(this.toQuery(own, ...more));
    const centre = centreOf(this.options);
    if (!centre || this.options.aroundRadius !== undefined) return ask(keys);
    this.automaticRadius = await automaticRadius(centre, this.options, ask);
    return ask(keys, within(centre, this.automaticRadius));
  }
}

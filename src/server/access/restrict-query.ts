// The one place where a token's restricted and allowed fields meet a query. What is not known here is refused.
import { isDeepStrictEqual } from 'node:util';
import { compileScript, selectFields } from '../../engine/index.js';
import { textsIn } from '../../wire/texts.js';
import { ForbiddenError } from '../../wire/errors.js';
import { INDEXED } from '../../wire/field-path.js';
import { compact, getOwn, mapValues, type Json, type JsonObject } from '../../wire/json.js';
import type { ExplanationJson, UnderstandJson } from '../../wire/plan-types.js';
import type { Profile } from '../../wire/profile.js';
import type { CheckedAggregation } from '../../wire/read-aggregation.js';
import type { CheckedFilter } from '../../wire/read-filter.js';
import { readQuery, type CheckedQuery } from '../../wire/read-query.js';
import type { CheckedSort, CheckedStrategy, ScriptSource } from '../../wire/read-ranking.js';
import type { Understanding } from '../../wire/read-understanding.js';
import { mapItemsOf } from '../../wire/result-items.js';
import type { CounterJson, CounterValues, ItemJson, QueryJson, ResultJson } from '../../wire/types.js';
import { restrictProfile } from '../../catalog/restrict.js';
import { covers, EXACT, SEARCHABLE, type Visibility } from './visibility.js';

/** The keys of a checked query that name no field, or that this file deals with. */
const KNOWN_KEYS = new Set(
  `name uuid defersCounts indexId text operator fuzziness minScore scoreMode promoted from size groupSize sortValues
  suggestionMode highlights match searchableFields progressive universe filters aggregations sort strategies
  groupBy fields suggestions autocomplete subqueries understand`.split(/\s+/),
);
/** What results add to an item. */
const RESULT_KEYS = ['score', 'distance', 'is_promoted', 'boosts', 'sort_values', 'app_uuid', 'index_uuid'];
const DEFAULTS: Record<string, unknown> = { ...readQuery({}) };

function refuseUnknown(what: string): never {
  throw new ForbiddenError(`A token with restricted or allowed fields cannot use ${what}.`);
}

/** `brand_id` and `brand_data` are views of `brand`. */
const readingsOf = (path: string) => [path, path.replace(/_(id|data)$/, '')];

export class Restrictions {
  constructor(private readonly visibility: Visibility) {}

  /** Refuses a query that reads a hidden field. Returns the query to run, and what to do to its result. */
  restrict(json: QueryJson, query = readQuery(json)): [QueryJson, (result: ResultJson) => ResultJson] {
    this.#check(query);
    const given = Object.values(json.subqueries ?? {});
    const inner = Object.fromEntries(
      query.subqueries.map((subquery, at) => [subquery.name, this.restrict(given[at]!, subquery)]),
    );
    const restricted: QueryJson = {
      ...json,
      ...this.#limitText(json, query),
      understand: query.understand && { ...json.understand, ...this.#limitPlanFields(query.understand) },
      // Whole items come back, since hidden values must be known to take out their copies.
      fields: undefined,
      subqueries: mapValues(inner, ([subquery]) => subquery),
    };
    if (!this.visibility.shows('suggest'))
      Object.assign(restricted, { number_of_suggestions: 0, autocomplete_enabled: false });
    const strip = (result: ResultJson): ResultJson => ({
      ...mapItemsOf(result, (item) => this.#stripItem(item, query.fields)),
      aggregations: this.#stripAggregations(result.aggregations, query),
      subresults:
        result.subresults && mapValues(result.subresults, (one, name) => getOwn(inner, name)?.[1](one) ?? {}),
    });
    return [restricted, strip];
  }

  /** A profile that leads widgets to ask for nothing hidden. */
  restrictProfile(profile: Profile): Profile {
    const { fields, sorts, ranking, group, details } = profile;
    const used = [...Object.keys(fields), ...[...sorts, ...ranking].map(({ field }) => field), group ?? ''];
    const hidden = used.filter((name) => !this.#canCount(INDEXED + name));
    if (!this.visibility.shows('coordinate')) hidden.push('coordinate');
    const isShown = (name: string) => [INDEXED, 'metadata.'].some((map) => this.visibility.shows(map + name));
    return {
      ...restrictProfile(profile, hidden),
      searchable: Object.fromEntries(
        Object.entries(profile.searchable).filter(([key]) => !this.visibility.restricts(SEARCHABLE + key)),
      ),
      details: details.filter(isShown),
      pictured: profile.pictured && isShown('image'),
    };
  }

  #check(query: CheckedQuery): void {
    for (const [key, value] of Object.entries(query))
      if (!KNOWN_KEYS.has(key) && !isDeepStrictEqual(value, DEFAULTS[key])) refuseUnknown(key);
    for (const filter of [...query.universe, ...query.filters]) this.#checkFilter(filter);
    for (const aggregation of query.aggregations ?? []) this.#checkAggregation(aggregation);
    for (const entry of query.sort) this.#checkSort(entry);
    for (const strategy of query.strategies) this.#checkStrategy(strategy);
    this.#checkField(query.groupBy);
  }

  /** Filters, sorts and groups read a field's scalars and its objects' ids. */
  #canCompare(path: string, keys = ['id']): boolean {
    if (path === 'coordinate') return this.visibility.showsAllOf(path);
    if (!path.startsWith(INDEXED)) return true;
    const shows = (reading: string) =>
      this.visibility.shows(reading) && keys.every((key) => this.visibility.shows(`${reading}.${key}`));
    return readingsOf(path).every(shows);
  }

  /** Counters are also chosen and ordered by these keys. */
  #canCount(path: string): boolean {
    return this.#canCompare(path, ['id', 'name', 'level', 'parent']);
  }

  #checkField(path: string | undefined, isShown = path === undefined || this.#canCompare(path)): void {
    if (!isShown) throw new ForbiddenError(`This token may not read the field ${path}.`);
  }

  #checkWhole(path: string | undefined): void {
    if (!path?.startsWith(INDEXED)) return;
    this.#checkField(
      path,
      readingsOf(path).every((reading) => this.visibility.showsAllOf(reading)),
    );
  }

  #checkScript(script: ScriptSource): void {
    const paths: string[] = [];
    compileScript(script, {
      doc: (path) => (paths.push(path), () => []),
      variable: (path) => (path.join('.') === '_score' ? () => 0 : undefined),
    });
    for (const path of paths) this.#checkWhole(path);
  }

  #checkFilter(filter: CheckedFilter): void {
    if (filter.kind === 'any') return filter.filters.forEach((member) => this.#checkFilter(member));
    if (!['field', 'range', 'geo'].includes(filter.kind)) refuseUnknown(`${filter.kind} filters`);
    if (filter.kind === 'geo') this.#checkWhole(filter.locations);
    if (filter.kind === 'geo' || filter.values.length > 0) this.#checkField(filter.field);
  }

  #checkAggregation({ kind, field }: CheckedAggregation): void {
    if (!['values', 'ranges', 'minMax', 'grid'].includes(kind)) refuseUnknown(`${kind} aggregations`);
    this.#checkField(field, this.#canCount(field));
  }

  #checkSort(entry: CheckedSort): void {
    switch (entry.type) {
      case 'nested':
        if (entry.filter) this.#checkFilter(entry.filter);
        return this.#checkField(entry.field);
      case 'field':
        return this.#checkField(entry.field);
      case 'function':
        return this.#checkScript(entry.script);
      case 'distance':
        this.#checkWhole(entry.locations);
        return this.#checkField('coordinate');
      case 'filters':
        return entry.scores.flat().forEach(({ filter }) => this.#checkFilter(filter));
      default:
        if (!['score', 'random', 'typos', 'words', 'proximity', 'position', 'exact'].includes(entry.type))
          refuseUnknown(`${entry.type} sorts`);
    }
  }

  #checkStrategy(strategy: CheckedStrategy): void {
    for (const filter of strategy.filters) this.#checkFilter(filter);
    if (strategy.type === 'field_value' || strategy.type === 'decay') this.#checkField(strategy.field);
    else if (strategy.type === 'geo_decay') this.#checkField('coordinate');
    else if (strategy.type === 'custom_function') this.#checkScript(strategy.script);
    else if (!['default', 'weight'].includes(strategy.type)) refuseUnknown(`${strategy.type} strategies`);
  }

  /** Text is not refused but kept away from hidden fields, since the default is to search them all. */
  #limitText(json: QueryJson, query: CheckedQuery): QueryJson {
    const { restricted, allowed, searchable } = this.visibility;
    const narrow = (pattern: string): string[] => {
      const isAllowed = pattern.startsWith('!') || pattern.startsWith(EXACT) || allowed.length === 0;
      if (isAllowed || searchable.some((path) => covers(path, pattern))) return [pattern];
      return searchable.filter((path) => covers(pattern, path));
    };
    const showsExact = this.visibility.shows(EXACT);
    const fields = query.searchableFields.flatMap(({ pattern, boost }) =>
      narrow(pattern).map((path) => `${path}^${boost}`),
    );
    // With no entry at all, the defaults would apply.
    const leftOut = [...restricted, showsExact ? 'uuid' : EXACT].map((path) => `!${path}^1`);
    const matched = query.match?.fields.flatMap((one) =>
      narrow(one.field).map((field) => ({ ...one, field })),
    );
    return {
      searchable_fields: [...fields, ...leftOut],
      match: json.match && { ...json.match, fields: matched?.length ? matched : [{ field: 'uuid' }] },
      metadata: showsExact ? json.metadata : { ...json.metadata, progressive_exact_matching_metadata: false },
    };
  }

  /** Hidden ones are left out and not refused, since a page's own profile may name them. */
  #limitPlanFields({ fields }: Understanding): UnderstandJson {
    const ifShown = (path?: string) => (path !== undefined && this.#canCompare(path) ? path : undefined);
    return {
      price_field: ifShown(fields.price),
      size_fields: fields.sizes.filter(ifShown),
      stock_field: ifShown(fields.stock),
      sale_field: ifShown(fields.sale),
      old_price_field: ifShown(fields.oldPrice),
    };
  }

  /** A plugin runs after the guard, and may have searched a hidden field. */
  #stripExplanation({ words, signals }: ExplanationJson): ExplanationJson {
    const isHidden = (field?: string) =>
      field !== undefined && [field, SEARCHABLE + field].some((path) => this.visibility.restricts(path));
    return { signals, words: words.map((word) => (isHidden(word.field) ? { text: word.text } : word)) };
  }

  #stripItem(item: ItemJson, fields: string[]): ItemJson {
    const { uuid, highlights, explanation, ...rest } = item;
    const parts = Object.entries(rest) as [string, Json][];
    const removed = new Set<string>();
    const own: JsonObject = {};
    for (const [key, value] of parts)
      if (!RESULT_KEYS.includes(key)) own[key] = this.visibility.strip(value, key, removed);
    // Importers copy codes, titles and brands into these two lists.
    const shown = new Set(textsIn([own.metadata ?? null, own.indexed_metadata ?? null]));
    const isCopy = (value: Json) => textsIn(value).some((text) => removed.has(text) && !shown.has(text));
    for (const key of [EXACT, 'suggest'])
      own[key] = (own[key] as Json[] | undefined)?.filter((one) => !isCopy(one));
    const marked = Object.entries(highlights ?? {}).filter(
      ([key]) => !this.visibility.restricts(SEARCHABLE + key),
    );
    return compact({
      ...selectFields({ ...compact(own), uuid }, fields),
      ...Object.fromEntries(parts.filter(([key]) => RESULT_KEYS.includes(key))),
      highlights: Object.fromEntries(marked),
      explanation: explanation && this.#stripExplanation(explanation),
    });
  }

  #stripAggregations(found: ResultJson['aggregations'], query: CheckedQuery): ResultJson['aggregations'] {
    if (!found?.aggregations) return found;
    const aggregations = mapValues(found.aggregations, (aggregation, name) => {
      const asked = query.aggregations?.find((one) => one.name === name);
      if (asked?.kind !== 'values' || !asked.field.startsWith(INDEXED)) return aggregation;
      const strip = (counter: CounterJson) => ({
        ...counter,
        values: readingsOf(asked.field).reduce(
          (values, path) => this.visibility.strip(values, path) as CounterValues,
          counter.values,
        ),
      });
      return {
        ...aggregation,
        counters: aggregation.counters?.map(strip),
        active_elements: aggregation.active_elements?.map((one) =>
          typeof one === 'string' ? one : strip(one),
        ),
      };
    });
    return { ...found, aggregations };
  }
}

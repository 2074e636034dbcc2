import { RESULT_AGGREGATION_DEFAULTS } from '../wire/defaults.js';
import { FILTER_AT_LEAST_ONE, FILTER_MUST_ALL, FILTER_MUST_ALL_WITH_LEVELS } from '../wire/filter-types.js';
import { compact, getOwn, mapValues, setOwn } from '../wire/json.js';
import type {
  AggregationMetadata,
  CounterJson,
  CounterValues,
  ResultAggregationJson,
  ResultJson,
} from '../wire/types.js';

/** One value of an aggregation, and how many items have it. */
export class Counter {
  private constructor(private readonly json: CounterJson) {}

  static createFromArray(this: void, json: CounterJson): Counter {
    return new Counter(json);
  }

  getId(): string {
    return String(this.json.values.id);
  }

  getName(): string | null {
    return this.text('name');
  }

  getSlug(): string | null {
    return this.text('slug');
  }

  getLevel(): number {
    return Number(this.json.values.level ?? 1);
  }

  getValues(): CounterValues {
    return this.json.values;
  }

  isUsed(): boolean {
    return this.json.used ?? false;
  }

  getN(): number {
    return this.json.n;
  }

  toArray(): CounterJson {
    return compact(this.json, { used: false });
  }

  private text(key: string): string | null {
    const value = this.json.values[key];
    return value === undefined || typeof value === 'object' ? null : String(value);
  }
}

type Element = string | Counter;

function byId<T extends Element>(elements: T[]): Record<string, T> {
  const map: Record<string, T> = {};
  for (const element of elements)
    setOwn(map, element instanceof Counter ? element.getId() : String(element), element);
  return map;
}

export class ResultAggregation {
  private constructor(private readonly json: ResultAggregationJson) {}

  static createFromArray(this: void, json: ResultAggregationJson): ResultAggregation {
    return new ResultAggregation(json);
  }

  getName(): string {
    return this.json.name;
  }

  /** By id. JavaScript lists whole-number keys first, so for the order read `toArray().counters`. */
  getCounters(): Record<string, Counter> {
    return byId(this.counters());
  }

  getCounter(id: string | number): Counter | null {
    return this.counters().find((counter) => counter.getId() === String(id)) ?? null;
  }

  /** The values of the filter of the same name, by id. With levels, only the deepest, as a Counter. */
  getActiveElements(): Record<string, Element> {
    const active = this.activeElements();
    if (!this.hasLevels()) return byId(active);
    const counters = active.filter((element) => element instanceof Counter);
    return byId(counters.sort((a, b) => b.getLevel() - a.getLevel()).slice(0, 1));
  }

  getAllElements(): Record<string, Element> {
    return byId([...this.activeElements(), ...this.counters()]);
  }

  getTotalElements(): number {
    return this.json.total_elements ?? 0;
  }

  getMetadata(): AggregationMetadata {
    return { ...this.json.metadata };
  }

  isEmpty(): boolean {
    return this.activeElements().length === 0 && this.counters().length === 0;
  }

  /** Whether an item needs all of the chosen values. */
  isFilter(): boolean {
    return this.hasLevels() || (this.json.application_type ?? FILTER_AT_LEAST_ONE) === FILTER_MUST_ALL;
  }

  hasLevels(): boolean {
    return this.json.application_type === FILTER_MUST_ALL_WITH_LEVELS;
  }

  sortByName(): this {
    const name = (counter: Counter) => counter.getName() ?? counter.getId();
    const sorted = this.counters().sort((a, b) => name(a).localeCompare(name(b), 'en'));
    this.json.counters = sorted.map((counter) => counter.toArray());
    return this;
  }

  toArray(): ResultAggregationJson {
    return compact(this.json, RESULT_AGGREGATION_DEFAULTS);
  }

  private counters(): Counter[] {
    return Object.values(this.json.counters ?? []).map(Counter.createFromArray);
  }

  private activeElements(): Element[] {
    return Object.values(this.json.active_elements ?? []).map((element) =>
      typeof element === 'object' ? Counter.createFromArray(element) : element,
    );
  }
}

type AggregationsJson = NonNullable<ResultJson['aggregations']>;

export class ResultAggregations {
  private constructor(private readonly json: AggregationsJson) {}

  static createFromArray(this: void, json: AggregationsJson): ResultAggregations {
    return new ResultAggregations(json);
  }

  getAggregations(): Record<string, ResultAggregation> {
    return mapValues(this.json.aggregations, ResultAggregation.createFromArray);
  }

  getAggregation(name: string): ResultAggregation | null {
    const json = getOwn(this.json.aggregations, name);
    return json ? ResultAggregation.createFromArray(json) : null;
  }

  hasNotEmptyAggregation(name: string): boolean {
    return this.getAggregation(name)?.isEmpty() === false;
  }

  /** The size of the universe. */
  getTotalElements(): number {
    return this.json.total_elements ?? 0;
  }

  toArray(): AggregationsJson {
    return compact(this.json);
  }
}

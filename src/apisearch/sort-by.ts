import type { Coordinate } from './coordinate.js';
import { InvalidFormatError } from '../wire/errors.js';
import { resolveField } from '../wire/field-path.js';
import { resolveFilter, type Filter } from './filter.js';
import { getOwn } from '../wire/json.js';
import type { Order, SortJson, SortMode } from '../wire/types.js';

export const SORT_BY_SCORE: SortJson = { type: 'score' };
export const SORT_BY_RANDOM: SortJson = { type: 'random' };
export const SORT_BY_AL_TUN_TUN = SORT_BY_RANDOM;
export const SORT_BY_ID_ASC: SortJson = { field: 'uuid.id', order: 'asc' };
export const SORT_BY_ID_DESC: SortJson = { field: 'uuid.id', order: 'desc' };
export const SORT_BY_TYPE_ASC: SortJson = { field: 'uuid.type', order: 'asc' };
export const SORT_BY_TYPE_DESC: SortJson = { field: 'uuid.type', order: 'desc' };
export const SORT_BY_LOCATION_KM_ASC: SortJson = { type: 'distance', unit: 'km' };
export const SORT_BY_LOCATION_MI_ASC: SortJson = { type: 'distance', unit: 'mi' };
export const SORT_BY_ASC = 'asc';
export const SORT_BY_DESC = 'desc';
export const SORT_BY_MODE_AVG = 'avg';
export const SORT_BY_MODE_SUM = 'sum';
export const SORT_BY_MODE_MIN = 'min';
export const SORT_BY_MODE_MAX = 'max';
export const SORT_BY_MODE_MEDIAN = 'median';

const PRESETS = {
  SORT_BY_SCORE,
  SORT_BY_RANDOM,
  SORT_BY_AL_TUN_TUN,
  SORT_BY_ID_ASC,
  SORT_BY_ID_DESC,
  SORT_BY_TYPE_ASC,
  SORT_BY_TYPE_DESC,
  SORT_BY_LOCATION_KM_ASC,
  SORT_BY_LOCATION_MI_ASC,
};

/** A constant's value, or its name as a string. */
export type SortPreset = SortJson | keyof typeof PRESETS;
export type OrderName = Order | Uppercase<Order> | `SORT_BY_${Uppercase<Order>}`;
export type SortModeName = SortMode | `SORT_BY_MODE_${Uppercase<SortMode>}`;

const toOrder = (order: OrderName) => String(order).replace('SORT_BY_', '').toLowerCase() as Order;
const toMode = (mode: SortModeName) => String(mode).replace('SORT_BY_MODE_', '').toLowerCase() as SortMode;

/** A list of sort entries; each breaks the ties of those before it. */
export class SortBy {
  static readonly SCORE = SORT_BY_SCORE;
  static readonly RANDOM = SORT_BY_RANDOM;
  static readonly AL_TUN_TUN = SORT_BY_AL_TUN_TUN;
  static readonly ID_ASC = SORT_BY_ID_ASC;
  static readonly ID_DESC = SORT_BY_ID_DESC;
  static readonly TYPE_ASC = SORT_BY_TYPE_ASC;
  static readonly TYPE_DESC = SORT_BY_TYPE_DESC;
  static readonly LOCATION_KM_ASC = SORT_BY_LOCATION_KM_ASC;
  static readonly LOCATION_MI_ASC = SORT_BY_LOCATION_MI_ASC;
  static readonly ASC = SORT_BY_ASC;
  static readonly DESC = SORT_BY_DESC;
  static readonly MODE_AVG = SORT_BY_MODE_AVG;
  static readonly MODE_SUM = SORT_BY_MODE_SUM;
  static readonly MODE_MIN = SORT_BY_MODE_MIN;
  static readonly MODE_MAX = SORT_BY_MODE_MAX;
  static readonly MODE_MEDIAN = SORT_BY_MODE_MEDIAN;

  private constructor(private entries: SortJson[]) {}

  static create(this: void): SortBy {
    return new SortBy([]);
  }

  static byFieldsValues(this: void, orders: Record<string, OrderName>): SortBy {
    const sortBy = SortBy.create();
    for (const [field, order] of Object.entries(orders)) sortBy.byFieldValue(field, order);
    return sortBy;
  }

  static createFromArray(this: void, json: readonly SortJson[]): SortBy {
    return new SortBy([...json]);
  }

  byValue(preset: SortPreset): this {
    const entry = typeof preset === 'string' ? getOwn<SortJson>(PRESETS, preset) : preset;
    if (!entry)
      throw new InvalidFormatError(`sort: ${JSON.stringify(preset)} is not a preset such as SORT_BY_SCORE.`);
    return this.append({ type: 'field', ...entry });
  }

  byFieldValue(field: string, order: OrderName = 'asc'): this {
    return this.append({ type: 'field', field: resolveField(field), order: toOrder(order) });
  }

  byNestedField(field: string, order: OrderName, mode: SortModeName = 'avg'): this {
    return this.append(nested(field, order, mode));
  }

  /** `filter` chooses among the objects of the list, not among items. */
  byNestedFieldAndFilter(field: string, order: OrderName, filter: Filter, mode: SortModeName = 'avg'): this {
    return this.append({ ...nested(field, order, mode), filter: resolveFilter(filter) });
  }

  byFunction(script: string, order: OrderName): this {
    return this.append({ type: 'function', function: script, order: toOrder(order) });
  }

  /** The entries, or the default sort when there are none. */
  all(): SortJson[] {
    return this.entries.length > 0 ? this.toArray() : [SORT_BY_SCORE];
  }

  isSortedByGeoDistance(): boolean {
    return this.entries.some((entry) => entry.type === 'distance');
  }

  hasRandomSort(): boolean {
    return this.entries.some((entry) => entry.type === 'random');
  }

  /** Gives the distance entries their origin. */
  setCoordinate(coordinate: Coordinate): this {
    this.entries = this.entries.map((entry) =>
      entry.type === 'distance' ? { ...entry, coordinate: coordinate.toArray() } : entry,
    );
    return this;
  }

  toArray(): SortJson[] {
    return this.entries.map((entry) => ({ ...entry }));
  }

  private append(entry: SortJson): this {
    this.entries.push(entry);
    return this;
  }
}

function nested(field: string, order: OrderName, mode: SortModeName): SortJson {
  return { type: 'nested', mode: toMode(mode), field: resolveField(field), order: toOrder(order) };
}

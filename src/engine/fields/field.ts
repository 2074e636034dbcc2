import type { Json, JsonObject } from '../../wire/json.js';
import type { Column } from '../store/column.js';
import { Numbers } from './numbers.js';
import { SortValues } from './sort-values.js';
import { Terms } from './terms.js';

interface EntryTable {
  size: number;
  addEntry(values: readonly Json[]): void;
  addPlain?(numbers: Float64Array): void;
}

/** One path over one column. Its tables have a row per entry, are made at first use, and follow writes. */
export class Field {
  #terms?: Terms;
  #numbers?: Numbers;
  #sortValues?: SortValues;

  constructor(
    readonly column: Column,
    /** The path's values in one of the column's values. */
    private readonly valuesIn: (value: Json) => Json[],
    /** The part of an item's indexed metadata that one of the column's values stands for. */
    private readonly metadataIn: (value: Json) => JsonObject = () => ({}),
  ) {}

  get terms(): Terms {
    return this.#catchUp((this.#terms ??= new Terms(new Uint32Array(0))));
  }

  get numbers(): Numbers {
    return this.#catchUp((this.#numbers ??= new Numbers(new Float64Array(0))));
  }

  get sortValues(): SortValues {
    return this.#catchUp((this.#sortValues ??= new SortValues(new Float64Array(0))));
  }

  valuesOf(entry: number): Json[] {
    return entry === 0 ? [] : this.valuesIn(this.column.value(entry));
  }

  metadataOf(entry: number): JsonObject {
    return entry === 0 ? {} : this.metadataIn(this.column.value(entry));
  }

  #catchUp<Table extends EntryTable>(table: Table): Table {
    if (table.size === 0) table.addEntry([]);
    if (table.size === this.column.size) return table;
    const values = this.column.valuesFrom(table.size);
    // Prices and the like have many entries, and the first answer waits for them.
    if (table.addPlain && values.every(Number.isFinite) && this.valuesIn(values[0]!).length === 1)
      table.addPlain(new Float64Array(values as number[]));
    else for (const value of values) table.addEntry(this.valuesIn(value));
    return table;
  }
}

import type { Json, JsonObject } from '../../model/json.js';
import type { Column } from '../store/column.js';
import { Numbers } from './numbers.js';
import { SortValues } from './sort-values.js';
import { Terms } from './terms.js';

interface EntryTable {
  size: number;
  addEntry(values: readonly Json[]): void;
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
    if (table.size < this.column.size) {
      for (const value of this.column.valuesFrom(table.size))
        table.addEntry(value === null ? [] : this.valuesIn(value));
    }
    return table;
  }
}

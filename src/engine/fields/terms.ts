import { isObject, type Json } from '../../wire/json.js';
import type { CounterValues } from '../../wire/types.js';
import { ListsBuilder } from '../arrays.js';
import { counterValuesOf, idOf } from '../../wire/field-values.js';

/** A field's values as filters and counters see them. A term is a distinct id, by number. */
export class Terms extends ListsBuilder<Uint32Array> {
  readonly ids: string[] = [];
  readonly numberOf = new Map<string, number>();
  /** The first value seen for each term. */
  readonly #values: Json[] = [];
  /** The terms whose objects differ from item to item. */
  readonly ambiguous = new Set<number>();
  /** By term: the words of its name, each after a space. A search of names fills it in. */
  readonly wordsOfNames: string[] = [];
  readonly #lastEntryOf: number[] = [];

  addEntry(values: readonly Json[]): void {
    for (const value of values) {
      const id = idOf(value);
      if (id === undefined) continue;
      let term = this.numberOf.get(id);
      if (term === undefined) {
        this.numberOf.set(id, (term = this.ids.push(id) - 1));
        this.#values.push(value);
        this.#lastEntryOf.push(-1);
      } else if (!isSameCounter(this.#values[term]!, value)) {
        this.ambiguous.add(term);
      }
      if (this.#lastEntryOf[term] !== this.size) this.add(term);
      this.#lastEntryOf[term] = this.size;
    }
    this.close();
  }

  /** Shares its nested values with the index. */
  counterValues(term: number): CounterValues {
    return counterValuesOf(this.#values[term]!, this.ids[term]!);
  }
}

function isSameCounter(a: Json, b: Json): boolean {
  if (!isObject(a) || !isObject(b)) return isObject(a) === isObject(b);
  const keys = Object.keys(a);
  const isSame = (key: string) => a[key] === b[key] || JSON.stringify(a[key]) === JSON.stringify(b[key]);
  return keys.length === Object.keys(b).length && keys.every(isSame);
}

import { COMPOSED_UUID, INDEXED } from '../../wire/field-path.js';
import { getOwn, type Json, type JsonObject } from '../../wire/json.js';
import type { ItemJson } from '../../wire/types.js';
import { Cache } from '../cache.js';
import { Column } from '../store/column.js';
import type { StoreView } from '../index-view.js';
import { keysOfPath, valuesAt } from '../../wire/field-values.js';
import { Field } from './field.js';

const CACHED_FIELDS = 512;

/** Finds the column behind a path. */
export class Fields {
  readonly #fields = new Cache(CACHED_FIELDS);
  /** Columns made on demand, for a path that draws on no stored column or on several. */
  readonly #derived = new Map<string, { keys: string[]; column: Column }>();
  #knownKeyCount: number;

  constructor(private readonly store: StoreView) {
    this.#knownKeyCount = this.#countKeys();
  }

  get(path: string): Field {
    return this.#fields.get(path, () => this.#create(path));
  }

  /** Keeps up with an item that the store has just taken. */
  onPut(doc: number, item: ItemJson): void {
    const keyCount = this.#countKeys();
    // A new key may change what a path draws on.
    if (keyCount !== this.#knownKeyCount) this.#fields.clear();
    this.#knownKeyCount = keyCount;
    for (const { keys, column } of this.#derived.values()) {
      column.reserve(doc + 1);
      column.set(doc, pick(item, keys));
    }
  }

  #countKeys(): number {
    return this.store.columns.size + this.store.recordFields.size;
  }

  #create(fullPath: string): Field {
    const { store } = this;
    const { columns, recordFields } = store;
    if (fullPath === 'uuid.type') return new Field(store.types, (type) => [type]);
    if (fullPath === 'uuid.id') return new Field(store.uuids, (uuid) => (uuid as string[]).slice(0, 1));
    if (fullPath === COMPOSED_UUID) return new Field(store.uuids, (uuid) => [(uuid as string[]).join('~')]);

    const path = fullPath.slice(INDEXED.length);
    const keys = keysOfPath(path).filter((key) => columns.has(key) || recordFields.has(key));
    const [key = ''] = keys;
    const column = keys.length === 1 ? columns.get(key) : undefined;
    if (!column) {
      return new Field(
        this.#derive(keys),
        (map) => valuesAt(map, path),
        (map) => map as JsonObject,
      );
    }
    const metadataIn = (value: Json) => ({ [key]: value });
    const valuesIn = (value: Json) =>
      key === path ? valuesAt(value, undefined) : valuesAt(metadataIn(value), path);
    return new Field(column, valuesIn, metadataIn);
  }

  #derive(keys: string[]): Column {
    const name = JSON.stringify(keys);
    let derived = this.#derived.get(name);
    if (!derived) {
      const docs = keys.length > 0 ? this.store.liveDocs() : [];
      this.store.require?.(docs);
      this.#derived.set(name, (derived = { keys, column: new Column() }));
      derived.column.reserve(this.store.docCount);
      for (const doc of docs) derived.column.set(doc, pick(this.store.get(doc), keys));
    }
    return derived.column;
  }
}

function pick({ indexed_metadata: indexed }: ItemJson, keys: readonly string[]): JsonObject | undefined {
  const present = keys.filter((key) => getOwn(indexed, key) !== undefined);
  return present.length > 0 ? Object.fromEntries(present.map((key) => [key, indexed?.[key]])) : undefined;
}

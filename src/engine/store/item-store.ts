import { cloneJson, getOwn, setOwn, type Json, type JsonObject } from '../../wire/json.js';
import type { ItemJson, UuidJson } from '../../wire/types.js';
import { grow, type Docs } from '../arrays.js';
import { wrapLongitude } from '../geo.js';
import type { Sections } from '../sections.js';
import { Column } from './column.js';
import { JsonList } from './json-list.js';
import { Phrases } from './phrases.js';

/** Further indexed fields stay in the records, so that thousands of rare attributes cost no columns. */
const MAX_COLUMNS = 128;
/** A text shorter than this is cheaper to repeat than to point at. */
const MIN_SHARED_LENGTH = 16;

// Stored items have no nulls and no empty lists, which leaves those free to mark a text kept elsewhere.
/** In a record: the value of the same key in the metadata or, failing that, the indexed metadata. */
const SAME_KEY = null;
/** In a record: the item's first `suggest` value. */
const FIRST_PHRASE: Json = [];
/** In a column: a `suggest` value, by its number. */
type PhrasePointer = [null, number];

/** What is left of an item once its columns are taken out. 0 stands for nothing. */
type ItemRecord = [
  metadata: JsonObject | 0,
  searchable: JsonObject | 0,
  exact: Json[] | 0,
  indexed: JsonObject | 0,
];

interface StoreHeader {
  columns: string[];
  recordFields: string[];
}

/**
 * The items of one index, numbered in insertion order; a replaced item keeps its number.
 * These are the sections of a snapshot whose format is stable.
 */
export class ItemStore {
  /** One more than the highest item number, deleted items included. */
  docCount = 0;
  liveCount = 0;
  readonly uuids: Column;
  readonly types: Column;
  readonly columns = new Map<string, Column>();
  /** The indexed fields that have no column. */
  readonly recordFields = new Set<string>();
  readonly phrases: Phrases;
  /** NaN for an item with no coordinate. Both are empty until some item has one. */
  latitudes: Float64Array = new Float64Array(0);
  longitudes: Float64Array = new Float64Array(0);

  readonly #records = new JsonList();
  /** Per item: its record plus one, or 0 once it is deleted. */
  #recordOf: Uint32Array = new Uint32Array(0);
  /** Per entry of `uuids`: its item plus one, or 0. */
  #docOfUuid: Uint32Array = new Uint32Array(0);

  constructor(sections?: Sections) {
    this.uuids = new Column(sections?.within('uuid'));
    this.types = new Column(sections?.within('type'));
    this.phrases = new Phrases(sections?.within('suggest'));
    if (!sections) return;

    const { columns, recordFields } = sections.getJson<StoreHeader>('header');
    columns.forEach((name, index) => this.#addColumn(name, sections.within(`column/${index}`)));
    this.recordFields = new Set(recordFields);
    this.latitudes = sections.get('latitudes', 'f64').slice();
    this.longitudes = sections.get('longitudes', 'f64').slice();
    this.docCount = this.liveCount = this.#records.load(sections.within('record')).size;
    this.#recordOf = new Uint32Array(this.docCount);
    this.#docOfUuid = new Uint32Array(this.uuids.size);
    for (let doc = 0; doc < this.docCount; doc++) {
      this.#recordOf[doc] = this.#docOfUuid[this.uuids.codes[doc]!] = doc + 1;
    }
  }

  /** How many deleted and replaced items still take up room. */
  get garbageCount(): number {
    return this.#records.size - this.liveCount;
  }

  get byteLength(): number {
    const parts = [this.uuids, this.types, this.phrases, this.#records, this.latitudes, this.longitudes];
    return [...parts, ...this.columns.values()].reduce((sum, part) => sum + part.byteLength, 0);
  }

  /** An item's number, or -1. */
  find({ id, type }: UuidJson): number {
    return (this.#docOfUuid[this.uuids.find([id, type])] ?? 0) - 1;
  }

  liveDocs(): Docs {
    const docs = new Uint32Array(this.liveCount);
    for (let doc = 0, count = 0; doc < this.docCount; doc++)
      if (this.#recordOf[doc] !== 0) docs[count++] = doc;
    return docs;
  }

  /** Stores a checked item, and returns its number. */
  put(item: ItemJson): number {
    const uuidEntry = this.uuids.intern([item.uuid.id, item.uuid.type]);
    this.#docOfUuid = grow(this.#docOfUuid, uuidEntry + 1);
    let doc = this.#docOfUuid[uuidEntry]! - 1;
    if (doc < 0) doc = this.#addDoc(uuidEntry, item.uuid.type);
    else for (const column of this.columns.values()) column.codes[doc] = 0;

    this.phrases.set(doc, item.suggest);
    const first = item.suggest?.[0];
    const phrase = typeof first === 'string' && first.length >= MIN_SHARED_LENGTH ? first : undefined;
    const { metadata, indexed_metadata: indexed, searchable_metadata: searchable } = item;
    const record: ItemRecord = [
      metadata ? markRepeats(metadata, undefined, indexed, phrase) : 0,
      searchable ? markRepeats(searchable, metadata, indexed, phrase) : 0,
      item.exact_matching_metadata ?? 0,
      indexed ? this.#fillColumns(doc, indexed, phrase) : 0,
    ];
    this.#recordOf[doc] = this.#records.add(JSON.stringify(record)) + 1;

    if (item.coordinate || this.latitudes.length > 0) {
      this.#reserveCoordinates();
      this.latitudes[doc] = item.coordinate?.lat ?? NaN;
      this.longitudes[doc] = wrapLongitude(item.coordinate?.lon ?? NaN);
    }
    return doc;
  }

  remove(doc: number): void {
    this.#docOfUuid[this.uuids.codes[doc]!] = this.#recordOf[doc] = 0;
    this.liveCount--;
  }

  uuidOf(doc: number): UuidJson {
    const [id, type] = this.uuids.value(this.uuids.codes[doc]!) as [string, string];
    return { id, type };
  }

  /** A copy of an item, which the caller may keep. */
  get(doc: number): ItemJson {
    const [metadata, searchable, exact, inRecord] = this.#records.get(this.#recordOf[doc]! - 1) as ItemRecord;
    const item: ItemJson = { uuid: this.uuidOf(doc) };
    const lat = doc < this.latitudes.length ? this.latitudes[doc]! : NaN;
    if (!Number.isNaN(lat)) item.coordinate = { lat, lon: this.longitudes[doc]! };

    let indexed = inRecord || undefined;
    for (const [name, column] of this.columns) {
      const entry = column.codes[doc]!;
      if (entry !== 0) setOwn((indexed ??= {}), name, column.value(entry));
    }
    const suggest = this.phrases.get(doc);
    if (metadata) item.metadata = fillRepeats(metadata, undefined, indexed, suggest?.[0]);
    if (indexed) item.indexed_metadata = indexed;
    if (searchable) item.searchable_metadata = fillRepeats(searchable, item.metadata, indexed, suggest?.[0]);
    if (exact) item.exact_matching_metadata = exact;
    if (suggest) item.suggest = suggest;
    return item;
  }

  trim(): void {
    for (const part of [this.#records, this.uuids, this.phrases.values, ...this.columns.values()])
      part.trim();
  }

  /** Only for a store with no garbage, where item, record and position are the same number. */
  save(sections: Sections): void {
    const header: StoreHeader = { columns: [...this.columns.keys()], recordFields: [...this.recordFields] };
    sections.putJson('header', header);
    this.uuids.save(sections.within('uuid'), this.docCount);
    this.types.save(sections.within('type'), this.docCount);
    this.phrases.save(sections.within('suggest'), this.docCount);
    this.#records.save(sections.within('record'));
    [...this.columns.values()].forEach((column, index) =>
      column.save(sections.within(`column/${index}`), this.docCount),
    );
    sections.put('latitudes', this.latitudes.subarray(0, this.docCount));
    sections.put('longitudes', this.longitudes.subarray(0, this.docCount));
  }

  #addDoc(uuidEntry: number, type: string): number {
    const doc = this.docCount++;
    this.liveCount++;
    if (doc === this.#recordOf.length) {
      this.#recordOf = grow(this.#recordOf, this.docCount);
      for (const column of [this.uuids, this.types, ...this.columns.values()])
        column.reserve(this.#recordOf.length);
    }
    this.uuids.setEntry(doc, uuidEntry);
    this.types.set(doc, type);
    this.#docOfUuid[uuidEntry] = doc + 1;
    return doc;
  }

  #addColumn(name: string, sections?: Sections): Column {
    const expand = (stored: Json) =>
      Array.isArray(stored) && stored[0] === null
        ? this.phrases.values.get((stored as PhrasePointer)[1])
        : stored;
    const column = new Column(sections, expand);
    column.reserve(this.#recordOf.length);
    this.columns.set(name, column);
    return column;
  }

  /** Returns the fields that found no column. */
  #fillColumns(doc: number, indexed: JsonObject, phrase: string | undefined): JsonObject | 0 {
    let rest: JsonObject | undefined;
    for (const name of Object.keys(indexed)) {
      const value = indexed[name];
      const column =
        this.columns.get(name) ?? (this.columns.size < MAX_COLUMNS ? this.#addColumn(name) : undefined);
      if (column) {
        column.set(
          doc,
          value === phrase ? ([null, this.phrases.firstOf(doc)] satisfies PhrasePointer) : value,
        );
      } else {
        setOwn((rest ??= {}), name, value);
        this.recordFields.add(name);
      }
    }
    return rest ?? 0;
  }

  #reserveCoordinates(): void {
    const known = this.latitudes.length;
    if (known >= this.docCount) return;
    this.latitudes = grow(this.latitudes, this.docCount).fill(NaN, known);
    this.longitudes = grow(this.longitudes, this.docCount).fill(NaN, known);
  }
}

type Section = JsonObject | undefined;

function markRepeats(
  map: JsonObject,
  metadata: Section,
  indexed: Section,
  phrase: string | undefined,
): JsonObject {
  const marked = { ...map };
  for (const key of Object.keys(map)) {
    const value = map[key];
    if (value === (getOwn(metadata, key) ?? getOwn(indexed, key))) marked[key] = SAME_KEY;
    else if (value === phrase) marked[key] = FIRST_PHRASE;
  }
  return marked;
}

function fillRepeats(
  marked: JsonObject,
  metadata: Section,
  indexed: Section,
  phrase: Json | undefined,
): JsonObject {
  for (const key in marked) {
    const value = marked[key];
    if (value === SAME_KEY) marked[key] = cloneJson(getOwn(metadata, key) ?? getOwn(indexed, key));
    else if (Array.isArray(value) && value.length === 0) marked[key] = phrase;
  }
  return marked;
}

import { readConfig, readItem } from '../wire/read-item.js';
import type { ConfigJson, ItemJson, UuidJson } from '../wire/types.js';
import { Tokenizer } from '../text/tokenize.js';
import { Cache } from './cache.js';
import { Fields } from './fields/fields.js';
import type { IndexView } from './index-view.js';
import type { Sections } from './sections.js';
import { ItemStore } from './store/item-store.js';
import { TextIndex } from './text-index.js';

/** Raise this with any change to tokenizing or to the postings: older snapshots then reindex their items. */
export const ENGINE_VERSION = 3;

/** Garbage is cleared once there is this much of it and it outnumbers the items. */
const MIN_GARBAGE = 1000;
export const CACHED_TABLES = 48;

/** One index: its items, and the tables that queries read. */
export class SearchIndex implements IndexView {
  config!: ConfigJson;
  store!: ItemStore;
  text!: TextIndex;
  fields!: Fields;
  /** Tables computed from the items. Any write clears it. */
  readonly cache = new Cache(CACHED_TABLES);
  /** Whether it was loaded from a snapshot whose text index had to be made again. */
  wasReindexed = false;
  #collator?: Intl.Collator;
  #isSettled = true;

  constructor(config: unknown = {}, store = new ItemStore()) {
    this.#start(readConfig(config), store);
  }

  static load(sections: Sections): SearchIndex {
    const index = new SearchIndex(sections.getJson('config'), new ItemStore(sections.within('items')));
    if (sections.getJson<number>('engine') === ENGINE_VERSION) index.text.load(sections.within('text'));
    else {
      index.configure(index.config);
      index.wasReindexed = true;
    }
    return index;
  }

  get size(): number {
    return this.store.liveCount;
  }

  get isSettled(): boolean {
    return this.#isSettled;
  }

  get byteLength(): number {
    return this.store.byteLength + this.text.byteLength;
  }

  /** Orders text by the alphabet of the index's language. */
  get collator(): Intl.Collator {
    return (this.#collator ??= createCollator(this.config.language));
  }

  /** Adds or replaces items. If one is malformed, none is written. */
  put(items: readonly unknown[]): void {
    for (const item of items.map((json) => readItem(json))) this.#putChecked(item);
    this.#afterWrite();
  }

  remove(uuids: readonly UuidJson[]): void {
    for (const uuid of uuids) {
      const doc = this.store.find(uuid);
      if (doc < 0) continue;
      this.store.remove(doc);
      this.text.remove(doc);
    }
    this.#afterWrite();
  }

  /** Up to `count` items, spread evenly over the index. */
  sample(count: number): ItemJson[] {
    const docs = this.store.liveDocs();
    const length = Math.min(count, docs.length);
    return Array.from({ length }, (_, at) => this.store.get(docs[Math.floor((at * docs.length) / length)]!));
  }

  /** Indexes the same items afresh under a config. */
  configure(config: unknown): void {
    const { store } = this;
    this.#start(readConfig(config), new ItemStore());
    for (const doc of store.liveDocs()) this.#putChecked(store.get(doc));
    this.#afterWrite();
  }

  /** Finishes the work that writes leave undone, so that many batches cost no more than one. */
  settle(): void {
    if (this.#isSettled) return;
    this.text.settle();
    this.store.trim();
    this.#isSettled = true;
  }

  save(sections: Sections): void {
    if (this.store.garbageCount > 0) this.configure(this.config);
    this.settle();
    sections.putJson('config', this.config);
    sections.putJson('engine', ENGINE_VERSION);
    this.store.save(sections.within('items'));
    this.text.save(sections.within('text'));
  }

  #start(config: ConfigJson, store: ItemStore): void {
    this.config = config;
    this.store = store;
    this.text = new TextIndex(store, createTokenizer(config));
    this.fields = new Fields(store);
    this.#collator = undefined;
  }

  #putChecked(item: ItemJson): void {
    const doc = this.store.put(item);
    this.text.put(doc, item);
    this.fields.onPut(doc, item);
  }

  #afterWrite(): void {
    this.cache.clear();
    this.#isSettled = false;
    if (this.store.garbageCount > Math.max(MIN_GARBAGE, this.size)) this.configure(this.config);
  }
}

export const createTokenizer = ({ language, synonyms }: ConfigJson): Tokenizer =>
  new Tokenizer(
    language,
    synonyms?.map(({ words }) => words),
  );

/** English stands in for a language that is absent or unknown, so that no order depends on the device. */
export function createCollator(language: string | null | undefined): Intl.Collator {
  try {
    return new Intl.Collator([language ?? 'en', 'en']);
  } catch {
    return new Intl.Collator('en');
  }
}

import type { CheckedFilter } from '../../wire/read-filter.js';
import type { CheckedQuery } from '../../wire/read-query.js';
import type { ConfigJson } from '../../wire/types.js';
import { Cache } from '../cache.js';
import { Fields } from '../fields/fields.js';
import { hasEffect } from '../filters/value-filter.js';
import { Groups } from '../groups.js';
import type { IndexView, TextView } from '../index-view.js';
import type { PlannedQuery } from '../query/planned.js';
import type { Answer } from '../query/search-one.js';
import { TextPlan } from '../query/text-plan.js';
import { CACHED_TABLES, createCollator, createTokenizer } from '../search-index.js';
import { readJson } from './bytes.js';
import type { Layout } from './layout.js';
import { answerOpening, type Tallies } from './opening.js';
import { orElse, Shelf } from './shelf.js';
import { SplitStore } from './split-store.js';
import { SplitTerms } from './split-terms.js';
import { readGroups } from './tables.js';

/** Tries a read only so that the shelf notes what it lacks. */
const want = (read: () => unknown) => orElse(read, undefined);

/** An index whose files arrive as queries ask for them. A read that lacks one throws `MISSING`. */
export class SplitIndex implements IndexView {
  readonly shelf: Shelf;
  readonly store: SplitStore;
  readonly text: TextView & { words: SplitTerms };
  readonly fields: Fields;
  readonly cache = new Cache(CACHED_TABLES);
  #collator?: Intl.Collator;

  constructor(
    layout: Layout,
    readonly config: ConfigJson,
  ) {
    const shelf = (this.shelf = new Shelf(layout));
    const store = (this.store = new SplitStore(shelf));
    this.fields = new Fields(store);
    this.text = {
      tokenizer: createTokenizer(config),
      fieldNames: layout.fieldNames,
      words: new SplitTerms(shelf, 'words'),
      exactValues: new SplitTerms(shelf, 'exactValues'),
      get phrases() {
        return store.phraseTerms;
      },
    };
  }

  get collator(): Intl.Collator {
    return (this.#collator ??= createCollator(this.config.language));
  }

  settle(): void {}

  storedGroups(path: string): ReturnType<typeof readGroups> | undefined {
    const { groupBy, docCount } = this.shelf.layout;
    return path === groupBy
      ? this.shelf.readTable('groups', (streams) => readGroups(streams, docCount))
      : undefined;
  }

  storedAnswer(query: PlannedQuery): Answer | undefined {
    const { opening, tables } = this.shelf.layout;
    const readClusters = () =>
      tables.clusters && this.shelf.readTable('clusters', ([json]) => readJson<Tallies>(json!));
    return opening && answerOpening(this, opening, query, readClusters);
  }

  /** Puts on the shelf's list what a query's hits are known to need, so that it is fetched in one round. */
  wantForHits(query: PlannedQuery): void {
    const filters = [...query.universe, ...query.filters, ...query.strategies.flatMap((one) => one.filters)];
    for (const filter of filters) this.#wantFilter(filter);
    for (const entry of query.sort) {
      if ('field' in entry) want(() => this.fields.get(entry.field));
      if (entry.type === 'distance') want(() => this.store.latitudes);
    }
    if (query.groupBy !== undefined) want(() => Groups.by(this, query.groupBy!));
    if (query.promoted.length > 0) want(() => this.store.uuids);
    if (query.size > 0) want(() => this.shelf.require(this.shelf.namesOfTable('items')));
    // A plan has asked for its own terms.
    if (query.understand || query.match || query.text.trim() === '') return;
    const plan = new TextPlan(this.text, query.text, query);
    for (const word of plan.words)
      for (const probe of word.probes) want(() => plan.rangesOf({ ...word, probes: [probe] }));
  }

  /** The same for its counts. */
  wantForCounts({ aggregations = [] }: CheckedQuery): void {
    for (const { kind, field } of aggregations)
      want(() => (kind === 'grid' ? this.store.latitudes : this.fields.get(field)));
    if (aggregations.some(({ kind }) => kind === 'grid')) want(() => this.store.uuids);
  }

  /** The name of every file but the head. It needs the two tables that list files. */
  listFiles(): string[] {
    const { shelf } = this;
    shelf.require(['items', 'positions'].flatMap((table) => shelf.namesOfTable(table)));
    const tables = Object.keys(shelf.layout.tables).flatMap((table) => shelf.namesOfTable(table));
    return [...new Set([...tables, ...this.text.words.listFiles(), ...this.store.listFiles()])];
  }

  #wantFilter(filter: CheckedFilter): void {
    if (filter.kind === 'any') return filter.filters.forEach((member) => this.#wantFilter(member));
    if (hasEffect(filter))
      want(() => (filter.kind === 'geo' ? this.store.latitudes : this.fields.get(filter.field)));
  }
}

// What a query reads of an index. One that is read on demand throws `MISSING` for what it has not got yet.
import type { Tokenizer } from '../text/tokenize.js';
import type { ConfigJson, ItemJson, UuidJson } from '../wire/types.js';
import type { Docs } from './arrays.js';
import type { Cache } from './cache.js';
import type { Fields } from './fields/fields.js';
import type { Groups } from './groups.js';
import type { Dictionary } from './postings/dictionary.js';
import type { Segment } from './postings/segment.js';
import type { PlannedQuery } from './query/planned.js';
import type { Answer } from './query/search-one.js';
import type { Column } from './store/column.js';
import type { Phrases } from './store/phrases.js';

export interface StoreView {
  readonly docCount: number;
  readonly liveCount: number;
  readonly uuids: Column;
  readonly types: Column;
  readonly columns: Pick<ReadonlyMap<string, Column>, 'get' | 'has' | 'size'>;
  readonly recordFields: ReadonlySet<string>;
  readonly phrases: Phrases;
  readonly latitudes: Float64Array;
  readonly longitudes: Float64Array;
  find(uuid: UuidJson): number;
  liveDocs(): Docs;
  uuidOf(doc: number): UuidJson;
  get(doc: number): ItemJson;
  /** Comes before reading several items, so that those which are missing are all fetched at once. */
  require?(docs: Iterable<number>): void;
}

export interface TermsView {
  /** Per item: the id of the segment with its current postings. */
  readonly owners: Uint8Array;
  readonly isEmpty: boolean;
  /**
   * The segments that hold a term and, with `isPrefix`, the longer ones that start with it.
   * @param placedFields The fields whose positions will be read.
   */
  segmentsWith(text: string, isPrefix: boolean, placedFields?: readonly number[]): readonly Segment[];
  /** The segments that hold the terms with a start within some edits of a word. */
  segmentsNear(word: string, maxEdits: number, placedFields?: readonly number[]): readonly Segment[];
  /** Between them, every term that has no digit. */
  spellings(): readonly Dictionary[];
}

export interface TextView {
  readonly tokenizer: Tokenizer;
  readonly fieldNames: readonly string[];
  readonly words: TermsView;
  readonly exactValues: TermsView;
  readonly phrases: TermsView;
}

export interface IndexView {
  readonly config: ConfigJson;
  readonly store: StoreView;
  readonly text: TextView;
  readonly fields: Fields;
  /** Tables computed from the items. Any write clears it. */
  readonly cache: Cache;
  readonly collator: Intl.Collator;
  settle(): void;
  /** The groups by a path, if they are at hand without its column. */
  storedGroups?(path: string): Pick<Groups, 'of' | 'size'> | undefined;
  /** The answer to a query, if it was worked out when the index was built. */
  storedAnswer?(query: PlannedQuery): Answer | undefined;
}

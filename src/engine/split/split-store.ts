import type { ItemJson, UuidJson } from '../../wire/types.js';
import type { Docs } from '../arrays.js';
import type { StoreView } from '../index-view.js';
import { InvertedIndex } from '../postings/inverted-index.js';
import { unpackSnapshot } from '../snapshot.js';
import type { Column } from '../store/column.js';
import { Phrases } from '../store/phrases.js';
import { readText } from './bytes.js';
import type { Shelf } from './shelf.js';
import { readColumn, readDegrees, readHashes } from './tables.js';

const NO_PLACES = new Float64Array(0);
const readLines = ([bytes]: Uint8Array[]) => readText(bytes!).split('\n');

function readPhrases([bytes]: Uint8Array[]) {
  const sections = unpackSnapshot(bytes!);
  const values = new Phrases(sections.within('items/suggest'));
  const terms = new InvertedIndex({ read: (phrase) => values.values.get(phrase), write() {} });
  terms.load(sections.within('text/phrases'), values.values.size);
  return { values, terms };
}

/** The items of a split index. Each column, and each few items, are a file. */
export class SplitStore implements StoreView {
  readonly docCount: number;
  readonly liveCount: number;
  readonly columns: StoreView['columns'];
  readonly recordFields: ReadonlySet<string>;
  readonly #lines: (string[] | undefined)[] = [];
  #docOfUuid?: Uint32Array;

  constructor(private readonly shelf: Shelf) {
    const { docCount, columns, recordFields } = shelf.layout;
    this.docCount = this.liveCount = docCount;
    this.recordFields = new Set(recordFields);
    this.columns = {
      size: columns.length,
      has: (name) => columns.includes(name),
      get: (name) =>
        columns.includes(name) ? shelf.readTable(`c${columns.indexOf(name)}`, readColumn) : undefined,
    };
  }

  get uuids(): Column {
    return this.shelf.readTable('uuids', readColumn);
  }

  get types(): Column {
    return this.shelf.readTable('types', readColumn);
  }

  get phrases(): Phrases {
    return this.shelf.readTable('phrases', readPhrases).values;
  }

  get phraseTerms() {
    return this.shelf.readTable('phrases', readPhrases).terms;
  }

  get latitudes(): Float64Array {
    return this.#degrees('latitudes');
  }

  get longitudes(): Float64Array {
    return this.#degrees('longitudes');
  }

  find({ id, type }: UuidJson): number {
    const { uuids } = this;
    if (!this.#docOfUuid) {
      this.#docOfUuid = new Uint32Array(uuids.size);
      for (let doc = 0; doc < this.docCount; doc++) this.#docOfUuid[uuids.codes[doc]!] = doc + 1;
    }
    return (this.#docOfUuid[uuids.find([id, type])] ?? 0) - 1;
  }

  liveDocs(): Docs {
    const docs = new Uint32Array(this.docCount);
    for (let doc = 0; doc < docs.length; doc++) docs[doc] = doc;
    return docs;
  }

  uuidOf(doc: number): UuidJson {
    const { uuids } = this;
    const [id, type] = uuids.value(uuids.codes[doc]!) as [string, string];
    return { id, type };
  }

  require(docs: Iterable<number>): void {
    const files = new Set<number>();
    for (const doc of docs) files.add(Math.floor(doc / this.shelf.layout.itemsPerFile));
    this.shelf.require([...files].filter((file) => !this.#lines[file]).map((file) => this.#nameOf(file)));
  }

  get(doc: number): ItemJson {
    const { itemsPerFile } = this.shelf.layout;
    const file = Math.floor(doc / itemsPerFile);
    const lines = (this.#lines[file] ??= this.shelf.read([this.#nameOf(file)], readLines));
    return JSON.parse(lines[doc % itemsPerFile]!) as ItemJson;
  }

  /** Every file that holds items. It needs their list. */
  listFiles(): string[] {
    return this.shelf.readTable('items', readHashes).map((_, file) => this.#nameOf(file));
  }

  #nameOf(file: number): string {
    return this.shelf.nameOf(`i${file}`, this.shelf.readTable('items', readHashes)[file]!);
  }

  #degrees(table: string): Float64Array {
    const { shelf } = this;
    if (!shelf.layout.hasPlaces) return NO_PLACES;
    shelf.require([...shelf.namesOfTable('latitudes'), ...shelf.namesOfTable('longitudes')]);
    return shelf.readTable(table, readDegrees);
  }
}

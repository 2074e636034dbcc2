import { isMarked } from '../../text/marks.js';
import { getOwn } from '../../wire/json.js';
import type { TermsView } from '../index-view.js';
import type { Dictionary } from '../postings/dictionary.js';
import type { Segment } from '../postings/segment.js';
import { readJson } from './bytes.js';
import { ANY_REST, keyOf, placeAmong, TERM_FILES_PER_POSITION_FILE } from './layout.js';
import { orElse, type Shelf } from './shelf.js';
import { readHashes } from './tables.js';
import { readSegment, readTerms, STREAMS_PER_SEGMENT } from './term-streams.js';

interface TermFile {
  words: Segment;
  exactValues: Segment;
  twoWords: Set<string>;
}

const between = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** The words or the exact values of a split index. Its segments divide the terms, and each is of all the items. */
export class SplitTerms implements TermsView {
  /** By number, so that a file in hand costs no name. */
  readonly #files: (TermFile | undefined)[] = [];
  #owners?: Uint8Array;

  constructor(
    private readonly shelf: Shelf,
    private readonly kind: 'words' | 'exactValues',
  ) {}

  get owners(): Uint8Array {
    return (this.#owners ??= new Uint8Array(this.shelf.layout.docCount).fill(1));
  }

  get isEmpty(): boolean {
    return this.kind === 'exactValues' && !this.shelf.layout.hasExactValues;
  }

  segmentsWith(text: string, isPrefix: boolean, placedFields: readonly number[] = []): readonly Segment[] {
    if (this.isEmpty) return [];
    const { shelf } = this;
    const { terms, prefixes, docCount } = shelf.layout;
    const key = keyOf(text);
    const needsPositions = this.#needsPositions(placedFields);
    const merged = this.kind === 'words' && !needsPositions ? getOwn(prefixes, key) : undefined;
    if (merged) return [shelf.read([shelf.nameOf('x', merged)], (streams) => readSegment(streams, docCount))];
    const first = placeAmong(terms.starts, key);
    return this.#read(
      isPrefix ? between(first, placeAmong(terms.starts, key + ANY_REST)) : [first],
      needsPositions,
    );
  }

  segmentsNear(word: string, maxEdits: number, placedFields: readonly number[] = []): readonly Segment[] {
    const { starts } = this.shelf.layout.terms;
    if (this.kind === 'exactValues')
      return this.isEmpty ? [] : this.#read(between(0, starts.length - 1), false);
    this.shelf.require(['spellings', 'codes'].flatMap((table) => this.shelf.namesOfTable(table)));
    const numbers = new Set<number>();
    for (const dictionary of [...this.spellings(), this.#dictionary('codes')]) {
      dictionary.near(word, maxEdits, (from, to) => {
        const [first, last] = [from, to - 1].map((term) => placeAmong(starts, dictionary.termAt(term)));
        for (const number of between(first!, last!)) numbers.add(number);
      });
    }
    return this.#read([...numbers], this.#needsPositions(placedFields));
  }

  spellings(): Dictionary[] {
    return [this.#dictionary('spellings')];
  }

  /** Whether some name has two neighbouring words that spell this one. */
  isTwoWords(word: string): boolean {
    return !isMarked(word) && this.#file(placeAmong(this.shelf.layout.terms.starts, word)).twoWords.has(word);
  }

  /** Every file that holds terms. It needs the list of position files. */
  listFiles(): string[] {
    const { shelf } = this;
    return [
      ...shelf.layout.terms.hashes.map((_, number) => this.#nameOf(number)),
      ...Object.values(shelf.layout.prefixes).map((hash) => shelf.nameOf('x', hash)),
      ...shelf.readTable('positions', readHashes).map((hash, at) => shelf.nameOf(`p${at}`, hash)),
    ];
  }

  #needsPositions(fields: readonly number[]): boolean {
    return fields.some((field) => !this.shelf.layout.placedFields.includes(field));
  }

  #dictionary(table: string): Dictionary {
    return this.shelf.readTable(table, ([terms]) => readTerms(terms!));
  }

  #nameOf(number: number): string {
    return this.shelf.nameOf(`t${number}`, this.shelf.layout.terms.hashes[number]!);
  }

  #file(number: number): TermFile {
    const { docCount } = this.shelf.layout;
    return (this.#files[number] ??= this.shelf.read([this.#nameOf(number)], (streams) => ({
      words: readSegment(streams, docCount),
      exactValues: readSegment(streams.slice(STREAMS_PER_SEGMENT), docCount),
      twoWords: new Set(readJson<string[]>(streams.at(-1)!)),
    })));
  }

  #placed(number: number): Segment {
    const { shelf } = this;
    const file = Math.floor(number / TERM_FILES_PER_POSITION_FILE);
    const name = shelf.nameOf(`p${file}`, shelf.readTable('positions', readHashes)[file]!);
    const segments = shelf.read([name], (streams) =>
      Array.from({ length: streams.length / STREAMS_PER_SEGMENT }, (_, at) =>
        readSegment(streams.slice(at * STREAMS_PER_SEGMENT), shelf.layout.docCount),
      ),
    );
    return segments[number % TERM_FILES_PER_POSITION_FILE]!;
  }

  #read(numbers: readonly number[], needsPositions: boolean): Segment[] {
    const read = (number: number) => (needsPositions ? this.#placed(number) : this.#file(number)[this.kind]);
    // Every file is tried before one that is missing stops the read, so that they are all fetched together.
    const segments = numbers.map((number) => orElse<Segment | undefined>(() => read(number), undefined));
    return segments.map((segment, at) => segment ?? read(numbers[at]!));
  }
}

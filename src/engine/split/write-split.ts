import { splitPieces } from '../../text/pieces.js';
import { InvalidFormatError } from '../../wire/errors.js';
import type { CheckedQuery } from '../../wire/read-query.js';
import { searchableFieldsOf } from '../../wire/texts.js';
import { Groups } from '../groups.js';
import { TextPlan } from '../query/text-plan.js';
import { ENGINE_VERSION, type SearchIndex } from '../search-index.js';
import { Sections } from '../sections.js';
import { packSnapshot } from '../snapshot.js';
import { hashOf, packStreams, toJsonBytes, toTextBytes, type Deflate } from './bytes.js';
import { fileName, TERM_FILES_PER_POSITION_FILE, type Layout } from './layout.js';
import { recordOpening } from './opening.js';
import { writeColumn, writeDegrees, writeGroups, writeHashes } from './tables.js';
import { writeTermFiles, type AddFile } from './write-terms.js';

interface Grain {
  termFiles: number;
  prefixFiles: number;
  itemsPerFile: number;
}

export interface SplitOptions {
  /** The storefront's query with no text. It tells which fields are names, and its answer goes in the head. */
  opening: CheckedQuery;
  /** For this build's files, the head included. */
  maxFiles: number;
  /** In place of what suits the catalog's size. */
  grain?: Grain;
  extension: string;
  deflate: Deflate;
  /** A word's forms, in the index's language. */
  formsOf: (word: string) => readonly string[];
  write(name: string, bytes: Uint8Array<ArrayBuffer>): void;
}

/** Some hosts take no larger file than 10 MB. */
const MAX_PART_BYTES = 8_000_000;
/** A catalog this small is best fetched in a few large files. */
const SMALL_CATALOG = { items: 2000, itemsPerFile: 250, postingsPerFile: 60_000 };
/** With fewer, a file's items deflate badly and the list of files grows long. */
const MIN_ITEMS_PER_FILE = 4;
/** The rest of the files are left for those of the last build that this one does not share. */
const OWN_SHARE = 0.85;
const OTHER_FILES = 12;
const MIN_FREE_FILES = 4;

function shareFiles(index: SearchIndex, maxFiles: number): Grain {
  const { docCount, columns } = index.store;
  const fixed = columns.size + OTHER_FILES;
  if (maxFiles < fixed + MIN_FREE_FILES) {
    throw new InvalidFormatError(
      `This catalog needs at least ${fixed + MIN_FREE_FILES} files, since each field has its own.`,
    );
  }
  const free = Math.max(Math.min(maxFiles - fixed, 1000), Math.floor(maxFiles * OWN_SHARE) - fixed);
  const postings = index.text.words.segments[0]!.gaps.length;
  const isSmall = docCount <= SMALL_CATALOG.items;
  const wanted = isSmall ? postings / SMALL_CATALOG.postingsPerFile : Math.sqrt(postings) / 2.5;
  const termFiles = Math.max(1, Math.floor(Math.min(wanted, free / 5)));
  const prefixFiles = Math.floor(termFiles / 6);
  const itemFiles = free - termFiles - prefixFiles - Math.ceil(termFiles / TERM_FILES_PER_POSITION_FILE);
  const least = isSmall ? SMALL_CATALOG.itemsPerFile : MIN_ITEMS_PER_FILE;
  return { termFiles, prefixFiles, itemsPerFile: Math.max(least, Math.ceil(docCount / itemFiles)) };
}

/** Finds the words, in any form, that names spell as two. */
class TwoWords {
  readonly found = new Set<string>();
  readonly #known = new Set<string>();

  constructor({ text }: SearchIndex, formsOf: SplitOptions['formsOf']) {
    const { dictionary } = text.words.segments[0]!;
    for (let at = 0; at < dictionary.size; at++) {
      const term = dictionary.termAt(at);
      if (/^\p{L}{4,}$/u.test(term)) for (const form of [term, ...formsOf(term)]) this.#known.add(form);
    }
  }

  add(name: string): void {
    const terms = splitPieces(name).map(({ term }) => term);
    for (let at = 1; at < terms.length; at++)
      if (this.#known.has(terms[at - 1]! + terms[at]!)) this.found.add(terms[at - 1]! + terms[at]!);
  }
}

/** Writes every file of an index but the head, and returns what the head must say of them. */
export function writeSplit(index: SearchIndex, options: SplitOptions): Layout {
  const { opening, extension, deflate } = options;
  // Saving leaves one segment and no deleted items.
  const saved = new Sections();
  index.save(saved);
  const { store, text } = index;
  const { docCount } = store;
  const { termFiles, prefixFiles, itemsPerFile } = options.grain ?? shareFiles(index, options.maxFiles);
  const put = (kind: string, bytes: Uint8Array<ArrayBuffer>) => {
    const hash = hashOf(bytes);
    options.write(fileName(kind, hash, extension), bytes);
    return hash;
  };
  const addFile: AddFile = (kind, streams) => put(kind, packStreams(streams, deflate));
  const tables: Layout['tables'] = {};
  const addTable = (name: string, streams: readonly Uint8Array[]) => {
    const bytes = packStreams(streams, deflate);
    tables[name] = Array.from({ length: Math.ceil(bytes.length / MAX_PART_BYTES) }, (_, part) =>
      put(name, bytes.subarray(part * MAX_PART_BYTES, (part + 1) * MAX_PART_BYTES)),
    );
  };

  const placedFields = new TextPlan(text, '', opening).nameFields;
  const names = new Set(placedFields.map((field) => text.fieldNames[field]));
  const twoWords = new TwoWords(index, options.formsOf);
  const itemHashes = Array.from({ length: Math.ceil(docCount / itemsPerFile) }, (_, file) => {
    const first = file * itemsPerFile;
    const items = Array.from({ length: Math.min(itemsPerFile, docCount - first) }, (_, at) =>
      store.get(first + at),
    );
    for (const { searchable_metadata: searchable } of items)
      for (const [field, texts] of searchableFieldsOf(searchable))
        if (names.has(field)) texts.forEach((name) => twoWords.add(name));
    return addFile(`i${file}`, [toTextBytes(items.map((item) => JSON.stringify(item)).join('\n'))]);
  });
  addTable('items', writeHashes(itemHashes));

  const { terms, prefixes, ...written } = writeTermFiles(
    {
      words: text.words.segments[0]!,
      exactValues: text.exactValues.segments[0]!,
      docCount,
      placedFields,
      twoWords: [...twoWords.found].sort(),
      fileCount: termFiles,
      maxPrefixFiles: prefixFiles,
    },
    addFile,
  );
  addTable('positions', writeHashes(written.positionHashes));
  addTable('spellings', written.spellings);
  addTable('codes', written.codes);

  [...store.columns.values()].forEach((column, at) => addTable(`c${at}`, writeColumn(column, docCount)));
  addTable('uuids', writeColumn(store.uuids, docCount));
  addTable('types', writeColumn(store.types, docCount));
  const hasPlaces = store.latitudes.length > 0;
  if (hasPlaces) {
    addTable('latitudes', writeDegrees(store.latitudes.subarray(0, docCount)));
    addTable('longitudes', writeDegrees(store.longitudes.subarray(0, docCount)));
  }
  if (opening.groupBy !== undefined) addTable('groups', writeGroups(Groups.by(index, opening.groupBy).of));
  const phrases = [...saved.arrays].filter(([name]) => /^(items\/suggest|text\/phrases)\//.test(name));
  addTable('phrases', [packSnapshot(new Sections(new Map(phrases)))]);
  const recorded = recordOpening(index, opening);
  if (recorded.clusters) addTable('clusters', [toJsonBytes(recorded.clusters)]);

  return {
    engine: ENGINE_VERSION,
    extension,
    docCount,
    itemsPerFile,
    fieldNames: text.fieldNames,
    placedFields,
    columns: [...store.columns.keys()],
    recordFields: [...store.recordFields],
    hasExactValues: !text.exactValues.isEmpty,
    hasPlaces,
    groupBy: opening.groupBy,
    terms,
    prefixes,
    tables,
    opening: recorded.opening,
  };
}

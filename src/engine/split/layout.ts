// The files of an index that is read on demand. docs/snapshots.md gives the format.
import { isMarked } from '../../text/marks.js';
import type { Opening } from './opening.js';

/** Files in the order of their terms. Each holds the terms from its start up to the next one's. */
export interface TermFiles {
  starts: string[];
  hashes: string[];
}

/** What the head says of the other files. A hash is eight hex digits. */
export interface Layout {
  /** With another version, only the items are read, and indexed afresh. */
  engine: number;
  extension: string;
  docCount: number;
  itemsPerFile: number;
  fieldNames: string[];
  /** The fields whose positions the term files hold. The others' are in the position files. */
  placedFields: number[];
  columns: string[];
  recordFields: string[];
  hasExactValues: boolean;
  hasPlaces: boolean;
  /** The path that the `groups` table is of. */
  groupBy?: string;
  terms: TermFiles;
  /** By a short start of many terms: the hash of a file that has them all as one. */
  prefixes: Record<string, string>;
  /** By name, the hashes of a table's parts. */
  tables: Record<string, string[]>;
  opening?: Opening;
}

/** This many term files share one position file. */
export const TERM_FILES_PER_POSITION_FILE = 8;

export const fileName = (kind: string, hash: string, extension: string): string =>
  `${kind}-${hash}.${extension}`;

/** A marked term lies with its plain one, since a search wants both. */
export const keyOf = (term: string): string => (isMarked(term) ? keyOf(term.slice(1)) : term);

/** The last of some sorted starts that is not above a key. The first start is ''. */
export function placeAmong(starts: readonly string[], key: string): number {
  let low = 0;
  for (let high = starts.length; high - low > 1;) {
    const middle = (low + high) >>> 1;
    if (starts[middle]! <= key) low = middle;
    else high = middle;
  }
  return low;
}

/** In a prefix's file, this after the prefix stands for all longer terms. It also ends a range of them. */
export const ANY_REST = '\uffff';

// Cuts an index's terms into files: ranges of terms, their positions, and the shortest prefixes.
import { isMarked } from '../../text/marks.js';
import { IMPACTS } from '../postings/impact.js';
import type { Segment } from '../postings/segment.js';
import { compareText } from '../select-top.js';
import { toJsonBytes } from './bytes.js';
import { ANY_REST, keyOf, placeAmong, TERM_FILES_PER_POSITION_FILE, type Layout } from './layout.js';
import { writeSegment, writeTerms, type Entry, type Run } from './term-streams.js';

/** A term costs about as many bytes as this many postings. */
const TERM_WEIGHT = 4;
/** A prefix gets a file of its own when its terms take up this many. */
const FILES_PER_PREFIX = 5;
const MAX_PREFIX_LENGTH = 2;

export interface TermSource {
  words: Segment;
  exactValues: Segment;
  docCount: number;
  placedFields: readonly number[];
  /** The words that some name spells as two. */
  twoWords: readonly string[];
  fileCount: number;
  maxPrefixFiles: number;
}

/** Stores a file of some kind, and returns its hash. */
export type AddFile = (kind: string, streams: readonly Uint8Array[]) => string;

export function entriesOf(segment: Segment): Entry[] {
  const { dictionary, termRuns, runStarts, runFields, gaps, impacts, positions } = segment;
  const runAt = (run: number): Run => ({
    field: runFields[run]!,
    size: runStarts[run + 1]! - runStarts[run]!,
    forEach(visit) {
      for (let at = runStarts[run]!, doc = 0; at < runStarts[run + 1]!; at++) {
        doc += gaps[at]!;
        if (impacts[at] !== 0) visit(doc, impacts[at]!, positions[at]!);
      }
    },
  });
  return Array.from({ length: dictionary.size }, (_, term) => ({
    term: dictionary.termAt(term),
    runs: Array.from({ length: termRuns[term + 1]! - termRuns[term]! }, (_, at) =>
      runAt(termRuns[term]! + at),
    ),
  }));
}

const weightOf = ({ runs }: Entry) => runs.reduce((sum, { size }) => sum + size, TERM_WEIGHT);

/** Where files start, so that they weigh about the same and a heavy term has few neighbours to drag along. */
function chooseStarts(entries: readonly Entry[], fileCount: number): string[] {
  const weights = new Map<string, number>();
  for (const entry of entries)
    weights.set(keyOf(entry.term), (weights.get(keyOf(entry.term)) ?? 0) + weightOf(entry));
  const keys = [...weights.keys()].sort(compareText);
  const total = [...weights.values()].reduce((sum, weight) => sum + weight, 0);
  for (let target = total / fileCount; ; target *= 1.15) {
    const starts = [''];
    let filled = 0;
    keys.forEach((key, at) => {
      const weight = weights.get(key)!;
      if (filled > 0 && filled + weight > target) {
        let length = 1;
        while (key.slice(0, length) <= keys[at - 1]!) length++;
        starts.push(key.slice(0, length));
        filled = 0;
      }
      filled += weight;
    });
    if (starts.length <= fileCount) return starts;
  }
}

/** Several runs of one field as one. A field that is not placed needs only each item's best. */
function mergeRuns(runs: readonly Run[], isPlaced: boolean, docCount: number): Run {
  const size = runs.reduce((sum, run) => sum + run.size, 0);
  const forEach: Run['forEach'] = (visit) => {
    if (isPlaced) {
      const packed = new Float64Array(size);
      let length = 0;
      for (const run of runs)
        run.forEach((doc, impact, position) => (packed[length++] = doc * 65536 + position * 256 + impact));
      for (const one of packed.subarray(0, length).sort())
        visit(Math.floor(one / 65536), one % 256, Math.floor(one / 256) % 256);
      return;
    }
    const best = new Uint8Array(docCount);
    for (const run of runs)
      run.forEach((doc, impact) => IMPACTS[impact]! > IMPACTS[best[doc]!]! && (best[doc] = impact));
    best.forEach((impact, doc) => impact !== 0 && visit(doc, impact, 0));
  };
  return { field: runs[0]!.field, size, forEach };
}

/** The prefix itself, and one term for all that are longer; the same under each mark. */
function prefixEntries(
  prefix: string,
  entries: readonly Entry[],
  { placedFields, docCount }: TermSource,
): Entry[] {
  const longer = new Map<string, Run[]>();
  const merged: Entry[] = [];
  for (const entry of entries) {
    const key = keyOf(entry.term);
    if (key === prefix) merged.push(entry);
    if (key === prefix || !key.startsWith(prefix)) continue;
    const term = (isMarked(entry.term) ? entry.term[0]! : '') + prefix + ANY_REST;
    if (!longer.has(term)) longer.set(term, []);
    longer.get(term)!.push(...entry.runs);
  }
  for (const [term, runs] of longer) {
    const fields = [...new Set(runs.map(({ field }) => field))];
    const byField = (field: number) =>
      mergeRuns(
        runs.filter((run) => run.field === field),
        placedFields.includes(field),
        docCount,
      );
    merged.push({ term, runs: fields.map(byField) });
  }
  return merged.sort((a, b) => compareText(a.term, b.term));
}

export function writeTermFiles(source: TermSource, addFile: AddFile) {
  const [words, exactValues] = [entriesOf(source.words), entriesOf(source.exactValues)];
  const starts = chooseStarts([...words, ...exactValues], source.fileCount);
  const divide = <T>(all: readonly T[], termOf: (one: T) => string) => {
    const files = starts.map((): T[] => []);
    for (const one of all) files[placeAmong(starts, keyOf(termOf(one)))]!.push(one);
    return files;
  };
  const wordFiles = divide(words, ({ term }) => term);
  const valueFiles = divide(exactValues, ({ term }) => term);
  const twoWordFiles = divide(source.twoWords, (word) => word);
  const isPlaced = (field: number) => source.placedFields.includes(field);
  const hashes = starts.map((_, at) =>
    addFile(`t${at}`, [
      ...writeSegment(wordFiles[at]!, isPlaced),
      ...writeSegment(valueFiles[at]!, () => false),
      toJsonBytes(twoWordFiles[at]),
    ]),
  );

  const positionHashes = Array.from(
    { length: Math.ceil(starts.length / TERM_FILES_PER_POSITION_FILE) },
    (_, at) => {
      const own = wordFiles.slice(at * TERM_FILES_PER_POSITION_FILE, (at + 1) * TERM_FILES_PER_POSITION_FILE);
      return addFile(
        `p${at}`,
        own.flatMap((entries) => writeSegment(entries, () => true)),
      );
    },
  );

  const filesUnder = (prefix: string) =>
    wordFiles.slice(placeAmong(starts, prefix), placeAmong(starts, prefix + ANY_REST) + 1);
  const candidates = Array.from({ length: MAX_PREFIX_LENGTH }, (_, at) =>
    starts.map((start) => start.slice(0, at + 1)),
  );
  const prefixes: Layout['prefixes'] = {};
  for (const prefix of [...new Set(candidates.flat())]
    .filter((one) => one !== '' && filesUnder(one).length >= FILES_PER_PREFIX)
    .slice(0, source.maxPrefixFiles)) {
    const entries = prefixEntries(prefix, filesUnder(prefix).flat(), source);
    if (entries.length > 0) prefixes[prefix] = addFile('x', writeSegment(entries, isPlaced));
  }

  const plain = words.map(({ term }) => term).filter((term) => !isMarked(term));
  const spell = (terms: string[]) => [writeTerms(terms)];
  return {
    terms: { starts, hashes },
    prefixes,
    positionHashes,
    spellings: spell(plain.filter((term) => !/\d/.test(term))),
    codes: spell(plain.filter((term) => /\d/.test(term))),
  };
}

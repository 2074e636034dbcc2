// Terms and their postings as streams of bytes.
import { Dictionary } from '../postings/dictionary.js';
import { IMPACTS } from '../postings/impact.js';
import { MAX_GAP, type Segment } from '../postings/segment.js';
import { NumberReader, NumberWriter, readJson, toJsonBytes } from './bytes.js';

export const STREAMS_PER_SEGMENT = 5;

/** One term's postings in one field. */
export interface Run {
  field: number;
  /** How many postings the whole index has for it. */
  size: number;
  forEach(visit: (doc: number, impact: number, position: number) => void): void;
}

export interface Entry {
  term: string;
  runs: Run[];
}

/** Each term is the number of letters that it shares with the one before, as a character, and then its rest. */
export function writeTerms(terms: readonly string[]): Uint8Array {
  return toJsonBytes(
    terms
      .map((term, at) => {
        const before = terms[at - 1] ?? '';
        let shared = 0;
        while (shared < 40 && shared < term.length && term[shared] === before[shared]) shared++;
        return (
          String.fromCharCode(48 + shared) +
          term.slice(shared).replace(/[%,]/g, (sign) => (sign === '%' ? '%%' : '%;'))
        );
      })
      .join(','),
  );
}

export function readTerms(bytes: Uint8Array): Dictionary {
  const text = readJson<string>(bytes);
  let before = '';
  const terms = (text === '' ? [] : text.split(',')).map((written) => {
    const rest = written.slice(1).replace(/%[%;]/g, (sign) => (sign === '%%' ? '%' : ','));
    return (before = before.slice(0, written.charCodeAt(0) - 48) + rest);
  });
  return Dictionary.fromSorted(terms);
}

/** In a field that is not placed, an item keeps only its best posting, with no position. */
export function writeSegment(entries: readonly Entry[], isPlaced: (field: number) => boolean): Uint8Array[] {
  const [shape, gaps] = [new NumberWriter(), new NumberWriter()];
  const impacts: number[] = [];
  const positions: number[] = [];
  for (const { runs } of entries) {
    shape.add(runs.length);
    for (const run of runs) {
      const start = impacts.length;
      const keepsPlaces = isPlaced(run.field);
      let last = 0;
      run.forEach((doc, impact, position) => {
        if (!keepsPlaces && doc === last && impacts.length > start) {
          if (IMPACTS[impact]! > IMPACTS[impacts.at(-1)!]!) impacts[impacts.length - 1] = impact;
          return;
        }
        gaps.add(doc - last);
        last = doc;
        impacts.push(impact);
        if (keepsPlaces) positions.push(position);
      });
      const length = impacts.length - start;
      shape.add(2 * run.field + Number(keepsPlaces));
      shape.add(length);
      shape.add(run.size - length);
    }
  }
  return [
    writeTerms(entries.map(({ term }) => term)),
    shape.bytes,
    gaps.bytes,
    Uint8Array.from(impacts),
    Uint8Array.from(positions),
  ];
}

export function readSegment(streams: readonly Uint8Array[], docCount: number): Segment {
  const [terms, shapeBytes, gapBytes, impactBytes, positionBytes] = streams as [Uint8Array, ...Uint8Array[]];
  const dictionary = readTerms(terms);
  const [shape, steps] = [new NumberReader(shapeBytes!), new NumberReader(gapBytes!)];
  const termRuns = new Uint32Array(dictionary.size + 1);
  const runs: { field: number; isPlaced: boolean; length: number; size: number }[] = [];
  for (let term = 0; term < dictionary.size; term++) {
    for (let left = shape.next(); left > 0; left--) {
      const [code, length] = [shape.next(), shape.next()];
      runs.push({ field: code >> 1, isPlaced: (code & 1) === 1, length, size: length + shape.next() });
    }
    termRuns[term + 1] = runs.length;
  }

  const most = impactBytes!.length + runs.length * Math.floor(docCount / MAX_GAP);
  const [gaps, impacts, positions] = [new Uint16Array(most), new Uint8Array(most), new Uint8Array(most)];
  const runStarts = new Uint32Array(runs.length + 1);
  let [at, read, placed] = [0, 0, 0];
  runs.forEach(({ isPlaced, length }, run) => {
    for (let left = length; left > 0; left--, at++) {
      let gap = steps.next();
      for (; gap > MAX_GAP; gap -= MAX_GAP) gaps[at++] = MAX_GAP;
      gaps[at] = gap;
      impacts[at] = impactBytes![read++]!;
      if (isPlaced) positions[at] = positionBytes![placed++]!;
    }
    runStarts[run + 1] = at;
  });
  return {
    dictionary,
    termRuns,
    runStarts,
    runFields: Uint32Array.from(runs, ({ field }) => field),
    runSizes: Uint32Array.from(runs, ({ size }) => size),
    gaps: gaps.slice(0, at),
    impacts: impacts.slice(0, at),
    positions: positions.slice(0, at),
    id: 1,
    docCount,
    stale: [],
  };
}

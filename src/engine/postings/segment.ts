import type { Sections } from '../sections.js';
import { Dictionary } from './dictionary.js';

/** A longer step between two items is made up of fillers. */
export const MAX_GAP = 0xffff;

/**
 * The postings of some items, which never change. A run is the postings of one term in one field.
 * Runs follow the dictionary's order, so the postings of a prefix are one stretch of memory.
 */
export interface Postings {
  dictionary: Dictionary;
  /** Per term, and one more: its first run. */
  termRuns: Uint32Array;
  /** Per run, and one more: its first posting. */
  runStarts: Uint32Array;
  runFields: Uint32Array;
  /** Per posting: the step from the item before it in the run, or from 0. A repeat has gap 0. */
  gaps: Uint16Array;
  impacts: Uint8Array;
  /** Per posting: its word's place in the field, modulo 256. Read only to find words side by side. */
  positions: Uint8Array;
  /** Per run, when its repeats have been left out: how many postings it had with them. */
  runSizes?: Uint32Array;
}

export interface Segment extends Postings {
  /** What the index's `owners` hold for the items whose current postings are here. */
  readonly id: number;
  readonly docCount: number;
  /** Items that have since been replaced or deleted. */
  readonly stale: number[];
}

export function savePostings({ dictionary, ...arrays }: Postings, sections: Sections): void {
  dictionary.save(sections);
  for (const name of ['termRuns', 'runStarts', 'runFields', 'gaps', 'impacts', 'positions'] as const) {
    sections.put(name, arrays[name]);
  }
}

export function loadPostings(sections: Sections): Postings {
  return {
    dictionary: Dictionary.load(sections),
    termRuns: sections.get('termRuns', 'u32'),
    runStarts: sections.get('runStarts', 'u32'),
    runFields: sections.get('runFields', 'u32'),
    gaps: sections.get('gaps', 'u16'),
    impacts: sections.get('impacts', 'u8'),
    positions: sections.get('positions', 'u8'),
  };
}

export function byteLengthOf({ dictionary, termRuns, runStarts, gaps }: Postings): number {
  return dictionary.byteLength + termRuns.byteLength + 2 * runStarts.byteLength + 2 * gaps.byteLength;
}

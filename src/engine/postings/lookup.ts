import { typoGrade, type Probe } from '../../text/query-words.js';
import type { TermRange } from './scan.js';
import type { Segment } from './segment.js';

export interface Typos {
  word: string;
  maxEdits: number;
}

/**
 * The terms that answer some probes.
 * @param weightsFor The weight of each field, for a match of some grade that took some edits.
 */
export function lookUp(
  segments: readonly Segment[],
  probes: readonly Probe[],
  weightsFor: (grade: number, edits: number) => Int32Array,
  typos?: Typos,
): TermRange[] {
  const ranges: TermRange[] = [];
  for (const segment of segments) {
    const add = (from: number, to: number, grade: number, edits: number) => {
      if (from < to && grade > 0) ranges.push({ segment, from, to, weights: weightsFor(grade, edits) });
    };
    for (const probe of probes) {
      const { from, longerFrom, to } = segment.dictionary.startingWith(probe.text);
      add(from, longerFrom, probe.whole, 0);
      add(longerFrom, to, probe.prefix, 0);
    }
    if (!typos) continue;
    segment.dictionary.near(typos.word, typos.maxEdits, (from, to, toPrefix, toWhole) => {
      if (toPrefix > 0) add(from, to, typoGrade(toPrefix, toWhole === toPrefix), toPrefix);
    });
  }
  return ranges;
}

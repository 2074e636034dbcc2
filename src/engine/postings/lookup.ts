import { typoGrade, type Probe } from '../../text/query-words.js';
import type { TermsView } from '../index-view.js';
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
  terms: TermsView,
  probes: readonly Probe[],
  weightsFor: (grade: number, edits: number) => Int32Array,
  { typos, placedFields }: { typos?: Typos; placedFields?: readonly number[] } = {},
): TermRange[] {
  const ranges: TermRange[] = [];
  const add = (segment: Segment, from: number, to: number, grade: number, edits: number) => {
    if (from < to && grade > 0) ranges.push({ segment, from, to, weights: weightsFor(grade, edits) });
  };
  for (const probe of probes) {
    for (const segment of terms.segmentsWith(probe.text, probe.prefix > 0, placedFields)) {
      const { from, longerFrom, to } = segment.dictionary.startingWith(probe.text);
      add(segment, from, longerFrom, probe.whole, 0);
      add(segment, longerFrom, to, probe.prefix, 0);
    }
  }
  if (!typos) return ranges;
  for (const segment of terms.segmentsNear(typos.word, typos.maxEdits, placedFields)) {
    segment.dictionary.near(typos.word, typos.maxEdits, (from, to, toPrefix, toWhole) => {
      if (toPrefix > 0) add(segment, from, to, typoGrade(toPrefix, toWhole === toPrefix), toPrefix);
    });
  }
  return ranges;
}

import { LIMITS } from '../../wire/limits.js';
import type { CheckedQuery } from '../../wire/read-query.js';
import { checkLimit } from '../../wire/readers.js';
import { EditMatrix } from '../../text/edit-distance.js';
import { foldPhrase } from '../../text/fold.js';
import type { Probe } from '../../text/query-words.js';
import type { Docs } from '../arrays.js';
import { listBits } from '../doc-bits.js';
import { MAX_SHARED } from '../postings/dictionary.js';
import { lookUp } from '../postings/lookup.js';
import { scan, weightOf, type TermRange } from '../postings/scan.js';
import { synonymTerm } from '../text-index.js';
import type { TextView } from '../index-view.js';
import type { TextPlan } from './text-plan.js';

/** Low enough that no text score lifts a synonym above the value itself. */
export const SYNONYM_GRADE = 0.6;

const wholeValue = (text: string, grade: number): Probe => ({ text, whole: grade, prefix: 0 });
const synonymProbes = (groups: readonly number[]) =>
  groups.map((group) => wholeValue(synonymTerm(group), SYNONYM_GRADE));

function rangesOf(index: TextView, probes: readonly Probe[], share = 1): TermRange[] {
  return lookUp(index.exactValues, probes, (grade) => Int32Array.of(weightOf(grade * share)));
}

/** The exact values that equal a folded text, or share a synonym with it. */
export function exactRanges(index: TextView, value: string): TermRange[] {
  return rangesOf(index, [
    wholeValue(value, 1),
    ...synonymProbes(index.tokenizer.synonyms.groupsMeeting(value)),
  ]);
}

/**
 * Per query word: the exact values that the query contains as whole words. A value scores as one word,
 * its first; when all words are required it also satisfies the others.
 */
export function containedValues({ text, words, query }: TextPlan): string[][] {
  const found = words.map((): string[] => []);
  const whole = foldPhrase(text);
  words.forEach(({ start }, first) => {
    // A value may begin or end with a sign, as "#12" and "C++" do.
    const signStart =
      start - (/[^\s\p{L}\p{N}]*$/u.exec(text.slice(Math.max(0, start - 8), start))?.[0].length ?? 0);
    for (let last = first; last < words.length; last++) {
      const { end } = words[last]!;
      const signEnd = end + (/^[^\s\p{L}\p{N}]*/u.exec(text.slice(end, end + 8))?.[0].length ?? 0);
      const values = new Set([text.slice(start, end), text.slice(signStart, signEnd)].map(foldPhrase));
      values.delete(whole);
      for (let word = first; word <= (query.operator === 'and' ? last : first); word++)
        found[word]!.push(...values);
    }
  });
  return found;
}

export function containedRanges(plan: TextPlan): TermRange[][] {
  const toProbe = (value: string) => wholeValue(value, 1);
  return containedValues(plan).map((values) => rangesOf(plan.index, values.map(toProbe), 1 / plan.topBoost));
}

function nearRanges(index: TextView, value: string): TermRange[] {
  const { synonyms } = index.tokenizer;
  const matrix = new EditMatrix(value, 1);
  const members = [...synonyms.values()].filter((member) => matrix.measure(member).toWhole <= 1);
  const ranges = rangesOf(index, synonymProbes(members.flatMap((member) => synonyms.groupsMeeting(member))));
  for (const segment of index.exactValues.segmentsNear(value, 1)) {
    const groupTerms = segment.dictionary.startingWith(' ');
    segment.dictionary.near(value, 1, (from, to, _toPrefix, toWhole) => {
      const isGroupTerm = from >= groupTerms.from && from < groupTerms.to;
      if (toWhole <= 1 && !isGroupTerm) ranges.push({ segment, from, to, weights: Int32Array.of(1) });
    });
  }
  return ranges;
}

interface Candidate {
  /** Every place where it stands in the query, as word numbers. */
  words: number[];
  length: number;
  docs: Docs;
}

function findCandidates(
  index: TextView,
  words: readonly string[],
  isFuzzy: boolean,
  docCount: number,
): Candidate[] {
  const candidates = new Map<string, Candidate>();
  for (let first = 0; first < words.length; first++) {
    for (let last = first; last < words.length; last++) {
      const value = foldPhrase(words.slice(first, last + 1).join(' '));
      let candidate = candidates.get(value);
      if (!candidate) {
        const ranges =
          isFuzzy && value.length < MAX_SHARED - 2 ? nearRanges(index, value) : exactRanges(index, value);
        const docs = ranges.length > 0 ? listBits(scan(ranges, docCount).bits) : new Uint32Array(0);
        candidates.set(value, (candidate = { words: [], length: value.length, docs }));
      }
      for (let word = first; word <= last; word++) candidate.words.push(word);
    }
  }
  return [...candidates.values()].filter(({ docs }) => docs.length > 0);
}

/** Turns the phrases of a query that are exact values into lists that hits must be in. */
export function matchProgressively(
  index: TextView,
  { text, progressive }: CheckedQuery,
  docCount: number,
): { text: string; required: Docs[] } {
  if (!progressive || text.trim().length < Math.max(1, progressive.minLength)) return { text, required: [] };
  const words = text.trim().split(/\s+/);
  checkLimit('q', words.length, LIMITS.words, 'words');
  const candidates = findCandidates(index, words, progressive.isFuzzy, docCount);
  if (candidates.length === 0) return { text, required: [] };

  // Hits by more candidates win, and then by longer ones; no total length reaches one candidate's worth.
  const worth = LIMITS.textLength * candidates.length + 1;
  const merits = new Float64Array(docCount);
  for (const { docs, length } of candidates) for (const doc of docs) merits[doc]! += worth + length;
  const best = merits.indexOf(merits.reduce((most, merit) => Math.max(most, merit)));
  const chosen = candidates.filter(({ docs }) => docs.includes(best));
  const used = new Set(chosen.flatMap((candidate) => candidate.words));
  return {
    text: words.filter((_, word) => !used.has(word)).join(' '),
    required: chosen.map(({ docs }) => docs),
  };
}

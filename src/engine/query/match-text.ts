import { foldPhrase } from '../../text/fold.js';
import { grow, includesDoc, mergeDocs, type Docs } from '../arrays.js';
import { listBits } from '../doc-bits.js';
import { FULL_STRENGTH, scan } from '../postings/scan.js';
import type { IndexView } from '../index-view.js';
import { containedRanges, exactRanges } from './exact.js';
import { addBonuses, plannedRanges } from './match-planned.js';
import { matchWords, WORD_CEILING, type WordTables } from './match-words.js';
import { measureProximity } from './proximity.js';
import type { TextPlan } from './text-plan.js';

/** An exact value scores this for each word of the query, before its boost. */
export const EXACT_WORD = 1.6;
/** Outweighs a few more words in a field, but not many more, nor a better field. */
const PROXIMITY_LIFT = 0.0375;
/** A planned text counts only words that are side by side in a name, which tells more. */
export const PLANNED_PROXIMITY_LIFT = 0.1;

const tables: WordTables = { scores: new Float64Array(0), wordCounts: new Uint8Array(0) };

export interface TextMatches {
  docs: Docs;
  /** By item number, for `docs` only. Valid until the next query. */
  scores: Float64Array;
  /** What is still to be added for words side by side, which is worth finding only for some items. */
  lift?: { most: number; apply(docs: Docs): void };
}

/** Adds the items that have the whole text as an exact value. */
function matchExact(plan: TextPlan, matched: Docs, docCount: number): Docs {
  const ranges = exactRanges(plan.index, foldPhrase(plan.text));
  if (ranges.length === 0) return matched;
  const { bits, strengths } = scan(ranges, docCount);
  const factor = (EXACT_WORD * Math.max(1, plan.words.length) * (plan.exactBoost ?? 0)) / FULL_STRENGTH;
  const added: number[] = [];
  for (const doc of listBits(bits)) {
    if (!includesDoc(matched, doc)) {
      added.push(doc);
      tables.scores[doc] = tables.wordCounts[doc] = 0;
    }
    tables.scores[doc]! += strengths[doc]! * factor;
  }
  return mergeDocs(matched, added);
}

/** Per word, the terms that answer it: without and with the exact values that the text contains. */
export function findRanges(plan: TextPlan, index: IndexView) {
  const hasExact = plan.exactBoost !== undefined && !plan.index.exactValues.isEmpty;
  const ranges =
    plan.query.planned?.words.map((word) => plannedRanges(index, plan, word)) ??
    plan.words.map((word) => plan.rangesOf(word));
  const withExact = hasExact
    ? containedRanges(plan).map((exact, word) => [...ranges[word]!, ...exact])
    : ranges;
  return { ranges, withExact, hasExact };
}

export function matchText(plan: TextPlan, index: IndexView): TextMatches {
  const { docCount } = index.store;
  const scores = (tables.scores = grow(tables.scores, docCount));
  const wordCounts = (tables.wordCounts = grow(tables.wordCounts, docCount));
  const { ranges, withExact, hasExact } = findRanges(plan, index);
  const matched = matchWords(plan, withExact, index, tables);
  addBonuses(index, plan, plan.query.planned?.bonuses ?? [], matched, scores);
  const matches: TextMatches = { docs: hasExact ? matchExact(plan, matched, docCount) : matched, scores };

  const required = ranges.filter((_, word) => !plan.words[word]!.isOptional);
  if (required.length < 2) return matches;
  const ceiling = WORD_CEILING * plan.topBoost;
  const lift = plan.query.planned ? PLANNED_PROXIMITY_LIFT : PROXIMITY_LIFT;
  const apply = (docs: Docs) => {
    const proximities = measureProximity(plan, required, docs, docCount);
    for (let at = 0; at < docs.length; at++) {
      const doc = docs[at]!;
      const meanScore = Math.min(ceiling, scores[doc]! - Math.max(0, wordCounts[doc]! - 1) * ceiling);
      scores[doc]! += Math.max(0, meanScore) * lift * proximities[at]!;
    }
  };
  return { ...matches, lift: { most: ceiling * lift, apply } };
}

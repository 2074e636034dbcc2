// A text score is `(words matched - 1) × the most that one word can score + the mean of the words' scores`,
// so matching more words always wins. A word scores `rarity × field boost × grade × impact`.
import { foldPhrase } from '../../text/fold.js';
import { grow, includesDoc, mergeDocs, type Docs } from '../arrays.js';
import { FULL_STRENGTH, scan, type Scanned, type TermRange } from '../postings/scan.js';
import { borrow, shorten } from '../scratch.js';
import type { ItemStore } from '../store/item-store.js';
import { containedRanges, exactRanges } from './exact.js';
import { measureProximity } from './proximity.js';
import type { TextPlan } from './text-plan.js';

const COMMON_WORD = 1.2;
const RAREST_WORD = 1.9;
/** No word scores more than this, before its field's boost. */
const WORD_CEILING = 2;
/** An exact value scores this for each word of the query, before its boost. */
const EXACT_WORD = 1.6;
const STOP_WORD_SHARE = 0.1;
/** Outweighs a few more words in a field, but not many more, nor a better field. */
const PROXIMITY_LIFT = 0.0375;

let scores = new Float64Array(0);
let wordCounts = new Uint8Array(0);

export interface TextMatches {
  docs: Docs;
  /** By item number, for `docs` only. Valid until the next query. */
  scores: Float64Array;
  /** What is still to be added for words side by side, which is worth finding only for some items. */
  lift?: { most: number; apply(docs: Docs): void };
}

/** BM25's inverse document frequency, pressed into a narrow span. It is taken over all of a word's matches. */
function rarity(matchCount: number, itemCount: number): number {
  const frequency = (count: number) => Math.log(1 + (itemCount - count + 0.5) / (count + 0.5));
  return COMMON_WORD + ((RAREST_WORD - COMMON_WORD) * frequency(matchCount)) / frequency(0);
}

function assign(totals: Float64Array, { docs, strengths }: Scanned, factor: number): void {
  for (let index = 0; index < docs.length; index++) totals[docs[index]!] = strengths[index]! * factor;
}

function accumulate(
  totals: Float64Array,
  counts: Uint8Array,
  found: Scanned,
  factor: number,
  step: number,
): void {
  const { docs, strengths } = found;
  for (let index = 0; index < docs.length; index++) {
    const doc = docs[index]!;
    totals[doc]! += strengths[index]! * factor;
    counts[doc]! += step;
  }
}

function keepWithCount(docs: Docs, counts: Uint8Array, count: number): Docs {
  const kept = borrow(docs.length);
  let size = 0;
  for (let index = 0; index < docs.length; index++) {
    kept[size] = docs[index]!;
    size += +(counts[docs[index]!] === count);
  }
  return shorten(kept, size);
}

function listScored(totals: Float64Array, docCount: number): Docs {
  const docs = borrow(docCount);
  let size = 0;
  for (let doc = 0; doc < docCount; doc++) {
    docs[size] = doc;
    size += +(totals[doc]! > 0);
  }
  return shorten(docs, size);
}

function combine(docs: Docs, totals: Float64Array, counts: Uint8Array, ceiling: number): void {
  for (let index = 0; index < docs.length; index++) {
    const doc = docs[index]!;
    const count = counts[doc]!;
    if (count > 1) totals[doc] = (count - 1) * ceiling + totals[doc]! / count;
  }
}

/** Keeps the greater strength of an item that is in both. */
function union(a: Scanned, b: Scanned): Scanned {
  if (b.docs.length === 0) return a;
  const docs = borrow(a.docs.length + b.docs.length);
  const strengths = borrow(docs.length);
  let size = 0;
  for (let inA = 0, inB = 0; inA < a.docs.length || inB < b.docs.length; size++) {
    const doc = (docs[size] = Math.min(a.docs[inA] ?? Infinity, b.docs[inB] ?? Infinity));
    strengths[size] = Math.max(
      a.docs[inA] === doc ? a.strengths[inA++]! : 0,
      b.docs[inB] === doc ? b.strengths[inB++]! : 0,
    );
  }
  return { docs: docs.subarray(0, size), strengths: strengths.subarray(0, size) };
}

function matchWords(plan: TextPlan, ranges: TermRange[][], hasExact: boolean, store: ItemStore): Docs {
  const { words, topBoost } = plan;
  const { docCount, liveCount } = store;
  const contained = hasExact ? containedRanges(plan) : undefined;
  const find = (word: number) => {
    const found = scan(ranges[word]!, docCount);
    return contained ? union(found, scan(contained[word]!, docCount)) : found;
  };
  const factorOf = ({ docs }: Scanned) => (rarity(docs.length, liveCount) * topBoost) / FULL_STRENGTH;
  if (words.length === 1) {
    const found = find(0);
    assign(scores, found, factorOf(found));
    return found.docs;
  }

  scores.fill(0, 0, docCount);
  wordCounts = grow(wordCounts, docCount).fill(0, 0, docCount);
  const needsAll = plan.query.operator === 'and';
  let fewest: Docs | undefined;
  let requiredCount = 0;
  for (const [word, { isOptional }] of words.entries()) {
    const found = find(word);
    accumulate(
      scores,
      wordCounts,
      found,
      factorOf(found) * (isOptional ? STOP_WORD_SHARE : 1),
      Number(!isOptional),
    );
    if (isOptional) continue;
    requiredCount++;
    if (!fewest || found.docs.length < fewest.length) fewest = found.docs;
    if (needsAll && fewest.length === 0) break;
  }
  const docs =
    needsAll && fewest ? keepWithCount(fewest, wordCounts, requiredCount) : listScored(scores, docCount);
  combine(docs, scores, wordCounts, WORD_CEILING * topBoost);
  return docs;
}

/** Adds the items that have the whole text as an exact value. */
function matchExact(plan: TextPlan, matched: Docs, docCount: number): Docs {
  const { docs, strengths } = scan(exactRanges(plan.index, foldPhrase(plan.text)), docCount);
  const factor = (EXACT_WORD * Math.max(1, plan.words.length) * (plan.exactBoost ?? 0)) / FULL_STRENGTH;
  const added: number[] = [];
  docs.forEach((doc, index) => {
    const isNew = !includesDoc(matched, doc);
    if (isNew) added.push(doc);
    scores[doc] = (isNew ? 0 : scores[doc]!) + strengths[index]! * factor;
  });
  return mergeDocs(matched, added);
}

export function matchText(plan: TextPlan, store: ItemStore): TextMatches {
  const { docCount } = store;
  scores = grow(scores, docCount);
  const hasExact =
    plan.exactBoost !== undefined &&
    plan.index.exactValues.segments.some((segment) => segment.gaps.length > 0);
  const ranges = plan.words.map((word) => plan.rangesOf(word));
  const matched = matchWords(plan, ranges, hasExact, store);
  const matches: TextMatches = { docs: hasExact ? matchExact(plan, matched, docCount) : matched, scores };

  const required = ranges.filter((_, word) => !plan.words[word]!.isOptional);
  if (required.length < 2) return matches;
  const ceiling = WORD_CEILING * plan.topBoost;
  const apply = (docs: Docs) => {
    const proximities = measureProximity(plan, required, docs, docCount);
    for (let index = 0; index < docs.length; index++) {
      const doc = docs[index]!;
      const meanScore = Math.min(ceiling, scores[doc]! - Math.max(0, wordCounts[doc]! - 1) * ceiling);
      scores[doc]! += Math.max(0, meanScore) * PROXIMITY_LIFT * proximities[index]!;
    }
  };
  return { ...matches, lift: { most: ceiling * PROXIMITY_LIFT, apply } };
}

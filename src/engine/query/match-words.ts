// A text score is `(words matched - 1) × the most that one word can score + the mean of the words' scores`,
// so matching more words always wins. A word scores `rarity × field boost × grade × impact`.
import type { Docs } from '../arrays.js';
import { borrowBits, keepIn, listBits } from '../doc-bits.js';
import { RecentScans } from '../postings/recent-scans.js';
import { countPostings, FULL_STRENGTH, type TermRange } from '../postings/scan.js';
import type { IndexView } from '../index-view.js';
import { findBarred, without } from './match-planned.js';
import type { TextPlan } from './text-plan.js';

const COMMON_WORD = 1.2;
const RAREST_WORD = 1.9;
/** No word scores more than this, before its field's boost. */
export const WORD_CEILING = 2;
const STOP_WORD_SHARE = 0.1;
/** Rarity is a whole number of these steps, so that sums are exact and the words' order cannot change them. */
const RARITY_STEPS = 2 ** 14;

/** Tables by item number, which hold for the items that matched. */
export interface WordTables {
  scores: Float64Array;
  /** How many words an item has, stop words aside. Not filled in for a query of one word. */
  wordCounts: Uint8Array;
}

/** BM25's inverse document frequency, pressed into a narrow span. It is taken over all of a word's matches. */
export function rarityOf(matchCount: number, itemCount: number): number {
  const frequency = (count: number) => Math.log(1 + (itemCount - count + 0.5) / (count + 0.5));
  return COMMON_WORD + ((RAREST_WORD - COMMON_WORD) * frequency(matchCount)) / frequency(0);
}

const rarity = (matchCount: number, itemCount: number, weight = 1) =>
  Math.round(rarityOf(matchCount, itemCount) * weight * RARITY_STEPS);

function score(docs: Docs, strengths: Int32Array, scores: Float64Array, factor: number): Docs {
  let index = 0;
  for (; index < (docs.length & 3); index++) scores[docs[index]!] = strengths[docs[index]!]! * factor;
  for (; index < docs.length; index += 4) {
    const a = docs[index]!;
    const b = docs[index + 1]!;
    const c = docs[index + 2]!;
    const d = docs[index + 3]!;
    scores[a] = strengths[a]! * factor;
    scores[b] = strengths[b]! * factor;
    scores[c] = strengths[c]! * factor;
    scores[d] = strengths[d]! * factor;
  }
  return docs;
}

function clear({ scores, wordCounts }: WordTables, docCount: number, docs?: Docs): void {
  if (docs && docs.length < docCount / 8) {
    for (let index = 0; index < docs.length; index++) scores[docs[index]!] = wordCounts[docs[index]!] = 0;
  } else {
    scores.fill(0, 0, docCount);
    wordCounts.fill(0, 0, docCount);
  }
}

function accumulate(
  { scores, wordCounts }: WordTables,
  docs: Docs,
  strengths: Int32Array,
  factor: number,
  step: number,
) {
  for (let index = 0; index < docs.length; index++) {
    const doc = docs[index]!;
    scores[doc]! += strengths[doc]! * factor;
    wordCounts[doc]! += step;
  }
}

function combine({ scores, wordCounts }: WordTables, docs: Docs, unit: number, ceiling: number): void {
  for (let index = 0; index < docs.length; index++) {
    const doc = docs[index]!;
    const count = wordCounts[doc]! || 1;
    scores[doc] = (count - 1) * ceiling + (scores[doc]! * unit) / count;
  }
}

interface WordRule {
  isRequired: boolean;
  isSufficient: boolean;
  isCounted: boolean;
  weight: number;
}

function rulesOf({ words, query }: TextPlan): WordRule[] {
  const isOr = query.operator === 'or';
  return (
    query.planned?.words.map(({ need, weight }) => ({
      isRequired: need === 'required',
      isSufficient: need === 'sufficient',
      isCounted: need !== 'optional',
      weight,
    })) ??
    words.map(({ isOptional }) => ({
      isRequired: !isOr && !isOptional,
      isSufficient: isOr,
      isCounted: !isOptional,
      weight: isOptional ? STOP_WORD_SHARE : 1,
    }))
  );
}

/** The items that have the query's words. `ranges` holds the terms that answer each word. */
export function matchWords(
  plan: TextPlan,
  ranges: TermRange[][],
  { store, cache }: IndexView,
  tables: WordTables,
): Docs {
  const { docCount, liveCount } = store;
  const scans = cache.get('scans', () => new RecentScans(docCount));
  const scanWord = (word: number) => {
    const barred = findBarred(plan, word, docCount);
    const scanned = scans.scan(ranges[word]!);
    return barred ? without(scanned, barred) : scanned;
  };
  const unit = plan.topBoost / FULL_STRENGTH / RARITY_STEPS;
  if (ranges.length === 1) {
    const { bits, count, strengths } = scanWord(0);
    return score(listBits(bits, count), strengths, tables.scores, rarity(count, liveCount) * unit);
  }

  // Of the required words the rarest goes first, and the others only narrow its list.
  const words = rulesOf(plan)
    .map((rule, word) => ({ ...rule, number: word, size: countPostings(ranges[word]!) }))
    .sort((a, b) => Number(b.isRequired) - Number(a.isRequired) || a.size - b.size);
  const inAnyWord = borrowBits(docCount);
  let inAllWords: Docs | undefined;
  for (const word of words) {
    const { bits, count, strengths } = scanWord(word.number);
    const docs = inAllWords ? keepIn(inAllWords, bits) : listBits(bits, count);
    // A short list that no later word can add to is quicker to clear than the whole tables.
    if (word === words[0]) clear(tables, docCount, word.isRequired ? docs : undefined);
    accumulate(tables, docs, strengths, rarity(count, liveCount, word.weight), Number(word.isCounted));
    if (word.isRequired) inAllWords = docs;
    if (word.isSufficient) for (let at = 0; at < bits.length; at++) inAnyWord[at]! |= bits[at]!;
    if (inAllWords?.length === 0) break;
  }
  const needsAny = words.some(({ isSufficient }) => isSufficient);
  const docs = inAllWords ? (needsAny ? keepIn(inAllWords, inAnyWord) : inAllWords) : listBits(inAnyWord);
  combine(tables, docs, unit, WORD_CEILING * plan.topBoost);
  return docs;
}

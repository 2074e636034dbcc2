// What a planned text adds to plain word matching: phrases, words kept to names, and bonuses.
import type { Docs } from '../arrays.js';
import { bitOf, countBits, listBits, type Bits } from '../doc-bits.js';
import { FULL_STRENGTH, scan, type Scanned, type TermRange } from '../postings/scan.js';
import type { IndexView } from '../index-view.js';
import type { PlannedText, PlannedWord } from './planned.js';
import type { TextPlan } from './text-plan.js';
import { phraseSegments } from './vocabulary.js';

/** What a word of middling rarity scores, before its field's boost. */
export const TYPICAL_WORD = 1.5;

export function plannedRanges(index: IndexView, plan: TextPlan, word: PlannedWord): TermRange[] {
  const fields = word.isInNamesOnly ? plan.nameFields : plan.searchedFields;
  const phrases = word.phrases.flatMap((phrase) =>
    phraseSegments(index, phrase, plan.nameFields).map((segment) => ({
      segment,
      from: 0,
      to: 1,
      weights: plan.weightsOf(phrase.grade, plan.nameFields),
    })),
  );
  return [...plan.rangesOf(word, fields), ...phrases];
}

/** The items that lack a word whatever they hold, if there can be any. It uses up the last scan. */
export function findBarred(plan: TextPlan, word: number, docCount: number): Bits | undefined {
  const terms = plan.query.planned?.words[word]!.unless ?? [];
  if (terms.length === 0) return undefined;
  const probes = terms.map((text) => ({ text, whole: 1, prefix: 0 }));
  return scan(plan.rangesOf({ text: '', probes, allowsTypos: false }), docCount).bits;
}

/** It writes over `barred`. */
export function without({ bits, strengths }: Scanned, barred: Bits): Scanned {
  for (let at = 0; at < barred.length; at++) barred[at] = bits[at]! & ~barred[at]!;
  return { bits: barred, count: countBits(barred), strengths };
}

export function addBonuses(
  { store }: IndexView,
  plan: TextPlan,
  bonuses: PlannedText['bonuses'],
  docs: Docs,
  scores: Float64Array,
): void {
  for (const { probes, worth } of docs.length > 0 ? bonuses : []) {
    const ranges = plan.rangesOf({ text: '', probes, allowsTypos: false });
    if (ranges.length === 0) continue;
    const { bits, count, strengths } = scan(ranges, store.docCount);
    // Only the scores of matches are ever read, so whichever list is shorter will do.
    const raised = count < docs.length ? listBits(bits, count) : docs;
    const factor = (worth * TYPICAL_WORD * plan.topBoost) / FULL_STRENGTH;
    for (let at = 0; at < raised.length; at++) scores[raised[at]!]! += strengths[raised[at]!]! * factor;
  }
}

/** The numbers of the planned words that an item has. */
export function wordsIn(
  { store }: IndexView,
  plan: TextPlan,
  ranges: readonly TermRange[][],
  doc: number,
): number[] {
  return ranges.flatMap((own, word) => {
    const barred = findBarred(plan, word, store.docCount);
    return bitOf(scan(own, store.docCount).bits, doc) && !(barred && bitOf(barred, doc)) ? word : [];
  });
}

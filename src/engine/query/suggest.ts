import type { CheckedQuery } from '../../wire/read-query.js';
import { foldPhrase } from '../../text/fold.js';
import { splitPieces } from '../../text/pieces.js';
import { parseQueryWords, type Probe } from '../../text/query-words.js';
import { keepIn, listBits } from '../doc-bits.js';
import type { Universe } from '../filters/universe.js';
import { lookUp } from '../postings/lookup.js';
import { scan, weightOf } from '../postings/scan.js';
import { borrowZeros } from '../scratch.js';
import type { IndexView } from '../index-view.js';
import { compareText, selectTop } from '../select-top.js';
import { PHRASE_FIELDS, PLAIN_TOKENIZER, textOfPhrase } from '../text-index.js';

/** A phrase that starts with a word leads one that only has it, since it can be shown as ghost text. */
const LATER_WORD_SHARE = 0.4;
/** Keeps the sum over a query's words within 32 bits. */
const MERIT_SHIFT = 8;

export interface Suggestion {
  text: string;
  /** How many items carry it. */
  count: number;
  merit: number;
}

export function compareSuggestions(a: Suggestion, b: Suggestion): number {
  const alphabetically = () =>
    compareText(foldPhrase(a.text), foldPhrase(b.text)) || compareText(a.text, b.text);
  return b.count - a.count || b.merit - a.merit || alphabetically();
}

function scanPhrases(index: IndexView, probes: readonly Probe[], laterShare: number) {
  const weightsFor = (grade: number) => {
    const weights = new Int32Array(2);
    weights[PHRASE_FIELDS.first] = weightOf(grade);
    weights[PHRASE_FIELDS.later] = laterShare && weightOf(grade * laterShare);
    return weights;
  };
  return scan(lookUp(index.text.phrases, probes, weightsFor), index.store.phrases.values.size);
}

/** The phrases that have every word of a text, each with how well it has them. */
function findByWords(index: IndexView, text: string, merits: Uint32Array): Uint32Array | undefined {
  let phrases: Uint32Array | undefined;
  for (const word of parseQueryWords(text, PLAIN_TOKENIZER)) {
    const { bits, strengths } = scanPhrases(index, word.probes, LATER_WORD_SHARE);
    phrases = phrases ? keepIn(phrases, bits) : listBits(bits);
    for (let at = 0; at < phrases.length; at++)
      merits[phrases[at]!]! += strengths[phrases[at]!]! >>> MERIT_SHIFT;
  }
  return phrases;
}

/** The phrases whose first word starts as a text does, which is all that start with the text and some more. */
function findByStart(index: IndexView, text: string): Uint32Array | undefined {
  const start = splitPieces(text)[0]?.term.split('.')[0];
  return start === undefined
    ? undefined
    : listBits(scanPhrases(index, [{ text: start, whole: 1, prefix: 1 }], 0).bits);
}

/** Moves the phrases that some item carries to the front, and returns how many they are. */
function keepCarried(phrases: Uint32Array, counts: Uint32Array): number {
  let size = 0;
  for (let at = 0; at < phrases.length; at++) if (counts[phrases[at]!]! > 0) phrases[size++] = phrases[at]!;
  return size;
}

/** The `suggest` values that complete the query's text, those that most items of the universe carry first. */
export function suggest(
  index: IndexView,
  query: CheckedQuery,
  universe: Universe,
  limit: number,
): Suggestion[] {
  const { phrases } = index.store;
  const counts = universe.cache.get('phrase counts', () => phrases.count(universe.docs));
  const textOf = (phrase: number) => textOfPhrase(phrases.values.get(phrase));
  const foldedTexts = index.cache.get('folded phrases', () => new Map<number, string>());
  const foldedOf = (phrase: number) => {
    let folded = foldedTexts.get(phrase);
    if (folded === undefined) foldedTexts.set(phrase, (folded = foldPhrase(textOf(phrase))));
    return folded;
  };

  const typed = foldPhrase(query.text);
  const merits = borrowZeros(counts.length);
  const byWords = query.suggestionMode === 'words' ? findByWords(index, query.text, merits) : undefined;
  const found = byWords ?? findByStart(index, query.text) ?? counts.map((_, phrase) => phrase);
  const needsCheck = !byWords && typed !== '';
  const carried = found.subarray(0, keepCarried(found, counts));
  const candidates = needsCheck ? carried.filter((phrase) => foldedOf(phrase).startsWith(typed)) : carried;

  const compare = (a: number, b: number) =>
    counts[b]! - counts[a]! ||
    merits[b]! - merits[a]! ||
    compareText(foldedOf(a), foldedOf(b)) ||
    compareText(textOf(a), textOf(b));
  // Telling that a phrase is the query itself takes its text, so take spares rather than read them all.
  for (let taken = limit + 1; ; taken *= 2) {
    const top = selectTop(candidates, taken, compare);
    const kept = top
      .filter((phrase) => foldedOf(phrase) !== typed && foldedOf(phrase) !== '')
      .slice(0, limit);
    if (kept.length === limit || top.length < taken) {
      return kept.map((phrase) => ({ text: textOf(phrase), count: counts[phrase]!, merit: merits[phrase]! }));
    }
  }
}

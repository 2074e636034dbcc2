// The one spelling that a mistyped word most likely stands for.
import { EditMatrix } from '../text/edit-distance.js';
import type { Context } from './context.js';
import { synonymTerms } from './terms.js';

export interface Surroundings {
  before?: string;
  after?: string;
  isAlone: boolean;
  isUnfinished: boolean;
}

interface Candidate {
  spelling: string;
  edits: number;
  chance: number;
}

const MIN_LENGTH = 3;
/** Up to this long, a word is one edit from too many others to be sure. */
const SHORT = 4;
const MIN_LENGTH_FOR_TWO_EDITS = 6;

/** What each thing does to a candidate's chance. */
const ODDS = {
  likelySlip: 6,
  soundsAlike: 4,
  extraLetter: 2,
  twoEditsThatSoundAlike: 0.8,
  twoEdits: 0.02,
  otherInitial: 0.04,
  unfinished: 0.02,
  besideNeighbour: 8,
  noWord: 0.1,
  outsideNames: 0.1,
};
const COMPARED_IN_CONTEXT = 5;

/** Consonants, roughly as they sound: `sandles` and `sandals` have the same. */
const soundOf = (word: string) =>
  word
    .replaceAll('ph', 'f')
    .replace(/c(?=[eiy])|z/g, 's')
    .replace(/c(?!h)|q/g, 'k')
    .replace(/(?!^)[aeiouy]/g, '')
    .replace(/(.)\1+/g, '$1');

/** A letter can be left out, doubled or swapped in few ways, and replaced or added in many. */
function oddsOfSlip(word: string, spelling: string): number {
  const hasNoNewLetter = [...word].every((letter) => spelling.includes(letter));
  const isSwap = [...word].sort().join() === [...spelling].sort().join();
  if (isSwap || (hasNoNewLetter && word.length !== spelling.length)) return ODDS.likelySlip;
  return word.length > spelling.length ? ODDS.extraLetter : 1;
}

function oddsOf(word: string, spelling: string, edits: number): number {
  const soundsAlike = soundOf(word) === soundOf(spelling);
  const byInitial = word[0] === spelling[0] || soundsAlike ? 1 : ODDS.otherInitial;
  if (edits > 1) return byInitial * (soundsAlike ? ODDS.twoEditsThatSoundAlike : ODDS.twoEdits);
  return byInitial * Math.max(oddsOfSlip(word, spelling), soundsAlike ? ODDS.soundsAlike : 1);
}

function popularity(term: string, context: Context): number {
  const inNames = context.frequency(term, 'names');
  // Such a term is more often a piece of a code than a word that anyone types.
  const isOdd =
    term.length <= SHORT && context.count(term, 'titles') === 0 && context.isCommon(term) === false;
  return (
    (isOdd ? ODDS.noWord : 1) * Math.sqrt(inNames + ODDS.outsideNames * (context.frequency(term) - inNames))
  );
}

function findCandidates(word: string, { isUnfinished }: Surroundings, context: Context): Candidate[] {
  const { language, lexicon } = context;
  const maxEdits = word.length >= MIN_LENGTH_FOR_TWO_EDITS ? 2 : 1;
  const matrix = new EditMatrix(word, maxEdits);
  const candidates = new Map<string, Candidate>();
  const offer = (spelling: string, edits: number, chance: number) => {
    if (chance > (candidates.get(spelling)?.chance ?? 0))
      candidates.set(spelling, { spelling, edits, chance });
  };

  // One edit more than is allowed, since the nearest form may not be the one that the catalog has.
  for (const { term, edits, isWhole } of lexicon.near(word, word.length > SHORT ? 2 : 1)) {
    if (!isWhole && !(isUnfinished && edits === 1 && word.length > SHORT)) continue;
    const { toPrefix, toWhole } = matrix.measure(term);
    const plural = word.endsWith('s') && !term.endsWith('s') ? `${term}s` : undefined;
    const isStart = isUnfinished && toPrefix === 1 && word.length > SHORT;
    const isNear = isStart || toWhole <= (term[0] === word[0] ? maxEdits : 1);
    if (/\d/.test(term) || !(isNear || (plural && term[0] === word[0])) || context.count(term) === 0)
      continue;
    const weight = popularity(term, context);
    if (toWhole <= maxEdits) offer(term, toWhole, weight * oddsOf(word, term, toWhole));
    if (isStart) offer(term, 1, weight * ODDS.unfinished * oddsOf(word, term.slice(0, word.length), 1));
    // Only a regular plural is surely a word.
    if (plural && language.formsOf(term).includes(plural)) {
      const distance = matrix.measure(plural).toWhole;
      if (distance <= maxEdits) offer(plural, distance, 0.99 * weight * oddsOf(word, plural, distance));
    }
  }

  for (const [key, member] of context.thesaurus.members) {
    if (key[0] !== word[0] || member.length > 1 || Math.abs(key.length - word.length) > maxEdits + 1)
      continue;
    for (const spelling of word.endsWith('s') && !key.endsWith('s') ? [key, `${key}s`] : [key]) {
      const edits = matrix.measure(spelling).toWhole;
      if (edits > maxEdits) continue;
      const weights = synonymTerms([key], context).map(({ texts }) =>
        texts.length > 1 ? 1 : popularity(texts[0]!, context),
      );
      offer(spelling, edits, 0.5 * Math.max(0, ...weights) * oddsOf(word, spelling, edits));
    }
  }
  return [...candidates.values()];
}

/** Undefined when nothing in the catalog is near enough. */
export function bestSpelling(
  word: string,
  surroundings: Surroundings,
  context: Context,
): Candidate | undefined {
  if (word.length < MIN_LENGTH) return undefined;
  const { before, after, isAlone } = surroundings;
  // Among several words a short one is more often a name that the shop lacks: `nike` is not `bike`.
  const isWary = word.length <= SHORT && (!isAlone || word.length === MIN_LENGTH);
  const standsBeside = (terms: (string | undefined)[]) =>
    terms.every((term) => term !== undefined) &&
    context.lexicon.countPhrase({ terms, slack: 0 }, 'names') > 0;
  const fitsText = (spelling: string) => standsBeside([before, spelling]) || standsBeside([spelling, after]);
  const { language, thesaurus } = context;
  const isLikely = ({ spelling, edits }: Candidate) =>
    oddsOf(word, spelling, edits) > 1 ||
    context.timesNamed(spelling) > 0 ||
    [language.colours, language.describers, thesaurus.members].some((set) =>
      language.isAmong(spelling, set),
    ) ||
    fitsText(spelling);
  const isPlausible = (candidate: Candidate) => {
    const { spelling, edits } = candidate;
    if (isWary) return spelling[0] === word[0] && spelling.length >= MIN_LENGTH && isLikely(candidate);
    return isAlone || edits === 1 || isLikely(candidate);
  };
  const byChance = (a: Candidate, b: Candidate) => b.chance - a.chance || (a.spelling < b.spelling ? -1 : 1);
  const likeliest = findCandidates(word, surroundings, context)
    .filter(isPlausible)
    .sort(byChance)
    .slice(0, COMPARED_IN_CONTEXT);
  if (likeliest.length < 2) return likeliest[0];
  return likeliest
    .map((one) => ({ ...one, chance: one.chance * (fitsText(one.spelling) ? ODDS.besideNeighbour : 1) }))
    .sort(byChance)[0];
}

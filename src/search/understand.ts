import type { Span } from '../text/highlight.js';
import { foldPhrase } from '../text/fold.js';
import { splitPieces } from '../text/pieces.js';
import { LIMITS } from '../wire/limits.js';
import { checkLimit } from '../wire/readers.js';
import type { Lexicon } from './backend.js';
import { bestCut, cutToken } from './compounds.js';
import { Context, type PlanProfile } from './context.js';
import { findOtherKinds, isOwnColour } from './exclusions.js';
import { findPhrases, type Phrases } from './phrases.js';
import { blankOut, respell, type Correction, type Plan, type Term } from './plan.js';
import { findOptional, findRoles, isName, isWeak, type Reading } from './roles.js';
import { bestSpelling } from './spelling.js';
import { findTerms } from './terms.js';
import { readTokens, type Token } from './tokens.js';

/** Each correction walks the dictionary, and a text with more typos than this is no search. */
const MAX_CORRECTIONS = 6;
const MIN_GUESS_LENGTH = 4;

const isOnly = (terms: readonly Term[], ...kinds: Term['kind'][]) =>
  terms.every(({ kind }) => kinds.includes(kind));

/** `ceilingfan` becomes two words if names have them so and nothing has it as one. */
function splitRunOns(tokens: Token[], context: Context): Token[] {
  return tokens.flatMap((token) => {
    if (token.kind !== 'letters' || token.chain || context.frequency(token.text) > 0) return token;
    if (token === tokens.at(-1) && context.lexicon.hasLonger(token.text, 'anywhere')) return token;
    const cut = bestCut(token.text, context);
    return (cut?.together && cutToken(token, cut)) || token;
  });
}

function read(
  text: string,
  given: Pick<Reading, 'idle' | 'isUnfinished' | 'isFiltered'>,
  context: Context,
): Reading {
  const typed = readTokens(text, context);
  checkLimit('q', typed.length, LIMITS.words, 'words');
  const tokens = splitRunOns(typed, context).slice(0, LIMITS.words);
  return { ...given, text, tokens, terms: findTerms(tokens, given.isUnfinished, context) };
}

/** Whether a token is part of an article number or another exact value. */
function isInValue({ start, end }: Span, text: string, { lexicon }: Context): boolean {
  const chunk = /\S*$/.exec(text.slice(0, start))![0] + /^\S*/.exec(text.slice(start))![0];
  return lexicon.hasValue(foldPhrase(chunk)) || lexicon.hasValue(foldPhrase(text.slice(start, end)));
}

function findTypos(reading: Reading, context: Context): Correction[] {
  const { text, tokens, terms } = reading;
  const isOptional = findOptional(reading, context);
  const isAlone = isOptional.filter((optional) => !optional).length === 1;
  const corrections: Correction[] = [];
  let tries = 0;
  tokens.forEach((token, at) => {
    const isUnfinished = reading.isUnfinished && at === tokens.length - 1;
    // The start of a longer word is a guess, except at the end of the text or for a very short word.
    const isUnknown =
      isUnfinished || token.text.length < MIN_GUESS_LENGTH
        ? terms[at]!.length === 0
        : isOnly(terms[at]!, 'prefix');
    if (token.kind !== 'letters' || isOptional[at] || !isUnknown || tries++ >= MAX_CORRECTIONS) return;
    if (isInValue(token, text, context) || context.isCommon(token.text)) return;
    const surroundings = { before: tokens[at - 1]?.text, after: tokens[at + 1]?.text, isAlone, isUnfinished };
    const near = bestSpelling(token.text, surroundings, context);
    const isGuessed = terms[at]!.length > 0;
    const cut = near?.edits === 1 || isGuessed ? undefined : bestCut(token.text, context);
    const spelling = cut?.halves.join(' ') ?? (near?.edits === 1 || !isGuessed ? near?.spelling : undefined);
    if (spelling) corrections.push({ start: token.start, end: token.end, spelling });
  });
  return corrections;
}

/** Where a place of the typed text is once it is corrected. */
function shift(place: number, corrections: readonly Correction[]): number {
  const earlier = corrections.filter(({ end }) => end <= place);
  return earlier.reduce((moved, { start, end, spelling }) => moved + spelling.length - (end - start), place);
}

function isFinished(text: string, context: Context): boolean {
  const last = splitPieces(text).at(-1);
  if (last?.end !== text.length) return true;
  return (
    context.profile.takesWholeWords === true && last.term.length > 2 && context.isCommon(last.term) === true
  );
}

/** What a shopper's text means for one catalog. It reads nothing but its arguments. */
export function understand(typed: string, lexicon: Lexicon, profile: PlanProfile): Plan {
  const context = new Context(lexicon, profile);
  const isValue = lexicon.hasValue(foldPhrase(typed));
  const { phrases, idle }: Phrases = isValue ? { phrases: [], idle: [] } : findPhrases(typed, context);
  const rest = blankOut(typed, phrases);
  const isUnfinished = !isFinished(rest, context);

  let reading = read(rest, { idle, isUnfinished, isFiltered: phrases.length > 0 }, context);
  const typos = isValue || profile.ignoresTypos ? [] : findTypos(reading, context);
  const corrections = profile.wordList === undefined ? [] : typos;
  const moved = ({ start, end }: Span) => ({
    start: shift(start, corrections),
    end: shift(end, corrections),
  });
  if (corrections.length > 0)
    reading = read(respell(rest, corrections), { ...reading, idle: idle.map(moved) }, context);

  const roles = findRoles(reading, context);
  const otherKinds = findOtherKinds(reading.terms, context);
  const words = reading.tokens.map((token, at) => ({
    text: token.text,
    start: token.start,
    end: token.end,
    terms: reading.terms[at]!,
    role: roles[at]!,
    isWeak: isWeak(token, context),
    isName: isName(token, context),
    isInNamesOnly: isOwnColour(token, reading.terms[at]!, context),
    unless: otherKinds[at]!,
    correction: corrections.find((one) => token.start >= moved(one).start && token.end <= moved(one).end),
  }));
  return {
    language: context.language.code,
    typed,
    text: reading.text,
    isValue,
    words,
    phrases,
    offers: corrections.length > 0 ? [] : typos,
    wantsWordList: context.wantsWordList,
  };
}

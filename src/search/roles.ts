// Which words are optional, and which one names the thing.
import type { Span } from '../text/highlight.js';
import { LEAD } from '../text/marks.js';
import { isUnit } from '../text/units.js';
import type { Context } from './context.js';
import type { Term, Word } from './plan.js';
import type { Token } from './tokens.js';

export interface Reading {
  text: string;
  tokens: readonly Token[];
  /** Per token. */
  terms: readonly Term[][];
  /** Phrases that could not become filters. */
  idle: readonly Span[];
  /** Whether the shopper may still be typing the last token. */
  isUnfinished: boolean;
  /** Whether a phrase became a filter. */
  isFiltered: boolean;
}

/** Of the titles that have a word, the share that must be about it for it to name a product. */
const NAMED_SHARE = 0.1;
/** Below this share, a word with an adjective's ending is one: "sliding", but not "legging". */
const RARELY_NAMED_SHARE = 0.05;

const startsAny = (start: string, sets: readonly ReadonlySet<string>[]) =>
  sets.some((set) => [...set].some((word) => word.startsWith(start)));

export function findOptional(
  { text, tokens, terms, idle, isUnfinished, isFiltered }: Reading,
  context: Context,
): boolean[] {
  const { stopWords, links, fillers, phraseWords } = context.language;
  const isInNames = ({ texts: [first = ''], kind }: Term) =>
    kind === 'prefix' ? context.lexicon.hasLonger(first, 'names') : context.count(first, 'names') > 0;
  const isOptional = tokens.map((token, at) => {
    if (idle.some(({ start, end }) => token.start >= start && token.end <= end)) return true;
    if (token.kind !== 'letters' || token.chain) return false;
    const written = text.slice(token.start, token.end).toLowerCase().normalize();
    if (stopWords.has(written) || links.has(token.text) || fillers.has(token.text)) return true;
    if (isUnit(token.text) && tokens[at - 1]?.kind === 'fraction') return true;
    // "Dress und" and "dress under" are on their way to a price.
    const isLast = isUnfinished && at === tokens.length - 1;
    return (
      isLast && !terms[at]!.some(isInNames) && startsAny(token.text, [stopWords, links, fillers, phraseWords])
    );
  });
  // With nothing else to go on, they are all there is to match.
  return isFiltered || isOptional.includes(false) ? isOptional : isOptional.map(() => false);
}

export function isWeak({ kind, text }: Token, { language }: Context): boolean {
  if (kind === 'letters')
    return text.length === 1 || isUnit(text) || language.isAmong(text, language.colours);
  return kind !== 'code' && kind !== 'unspaced';
}

export function isName(token: Token, context: Context): boolean {
  if (isWeak(token, context) || context.language.isAmong(token.text, context.language.describers))
    return false;
  const inTitles = context.frequency(token.text, 'titles');
  return (
    context.timesNamed(token.text) > NAMED_SHARE * inTitles ||
    context.count(LEAD + token.text) * 2 > inTitles + 1
  );
}

function mayNameThing(token: Token, terms: readonly Term[], context: Context): boolean {
  const { language } = context;
  const { text } = token;
  if (token.kind !== 'letters' || isWeak(token, context)) return false;
  if (language.isAmong(text, language.describers)) return false;
  if (terms.length === 0) return context.isCommon(text) !== false;
  const timesNamed = context.timesNamed(text);
  if (language.suffixes.some((suffix) => text.endsWith(suffix)) && !language.talk.joinsCompounds)
    return timesNamed >= RARELY_NAMED_SHARE * context.count(text, 'titles');
  const asBrand = context.count(text, 'brand');
  return !(asBrand > 0 || language.phraseWords.has(text)) || timesNamed * 2 > asBrand;
}

export function findRoles(reading: Reading, context: Context): Word['role'][] {
  const isOptional = findOptional(reading, context);
  const { tokens, terms } = reading;
  const { language } = context;
  const { links, talk, vagueNouns } = language;
  const nouns = tokens.flatMap((token, at) =>
    !isOptional[at] && mayNameThing(token, terms[at]!, context) ? at : [],
  );
  const precise = nouns.filter((at) => !language.isAmong(tokens[at]!.text, vagueNouns));
  const candidates = precise.length > 0 ? precise : nouns;
  const link = tokens.findIndex(
    ({ text, chain }, at) =>
      at > (candidates[0] ?? Infinity) && links.has(text) && !chain && tokens[at - 1]!.kind === 'letters',
  );
  const thing = talk.putsThingFirst ? candidates[0] : candidates.findLast((at) => link < 0 || at < link);
  const isAlone = isOptional.filter((optional) => !optional).length === 1;
  const isCode = tokens.every(({ chain = '' }) => /\d/.test(chain) && chain === tokens[0]!.chain);
  return tokens.map(({ kind }, at) => {
    if (isOptional[at]) return 'optional';
    // A part of an article number, or a character of Chinese or Thai, cannot be spared.
    return at === thing || isAlone || isCode || kind === 'unspaced' ? 'thing' : 'describes';
  });
}

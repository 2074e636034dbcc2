// The terms of the index that answer each token.
import { AS_WRITTEN } from '../text/marks.js';
import { MAX_TERM_LENGTH } from '../text/pieces.js';
import type { TermKind } from '../wire/plan-types.js';
import { bestCut, compoundsOf } from './compounds.js';
import type { Context } from './context.js';
import type { Term } from './plan.js';
import { NO_LANGUAGE } from './shop-language.js';
import type { Member } from './thesaurus.js';
import type { Token } from './tokens.js';

/** Each kind has a grade of its own, so that a match's grade tells its kind. */
export const GRADES: Record<TermKind, number> = {
  word: 1,
  unit: 0.99,
  form: 0.9,
  joined: 0.89,
  split: 0.88,
  compound: 0.82,
  synonym: 0.8,
  prefix: 0.5,
};
/** A word that is still being typed, and that nothing else answers. */
const UNFINISHED_GRADE = 0.85;
const START_GRADE = 0.98;
const MAX_START_LENGTH = 2;
const UNFINISHED_SYNONYM_GRADE = 0.68;
/** A number of a dimension that the item has somewhere else. */
const LOOSE_SIDE_GRADE = 0.87;
/** The most tokens that are tried as one word or one synonym. */
const MAX_RUN = 3;
const MIN_FINISHED_PREFIX = 4;
const MIN_SYNONYM_START = 4;

const termOf = (text: string, kind: TermKind, grade = GRADES[kind]): Term => ({ texts: [text], kind, grade });

function existing(texts: readonly string[], kind: TermKind, context: Context): Term[] {
  return texts.filter((text) => context.count(text) > 0).map((text) => termOf(text, kind));
}

/** A member in each form that the catalog has, written as one word or as several. */
function memberTerms(member: Member, kind: TermKind, context: Context): Term[] {
  const { language, lexicon } = context;
  const whole = member.join('');
  const joined = existing([whole, ...formsOf(whole, context)], kind, context);
  const words = member.filter(
    (word, at) => at === 0 || at === member.length - 1 || !language.stopWords.has(word),
  );
  if (words.length < 2) return joined;
  const slack = member.length - words.length;
  const inflected = language.talk.putsThingFirst ? 0 : words.length - 1;
  const phrases = language
    .withForms(words[inflected]!)
    .map((form) => words.with(inflected, form))
    .filter(
      (terms) =>
        terms.every((term) => context.count(term) > 0) && lexicon.countPhrase({ terms, slack }, 'names') > 0,
    );
  return [...joined, ...phrases.map((texts) => ({ texts, kind, grade: GRADES[kind], slack }))];
}

/** The synonyms of some neighbouring words, whether or not the catalog has them. */
export function synonymsOf(words: readonly string[], context: Context): Member[] {
  const { language, thesaurus } = context;
  const inflected = language.talk.putsThingFirst ? 0 : words.length - 1;
  const keys = language.withForms(words[inflected]!).map((form) => words.with(inflected, form).join(''));
  // A word's own group is surer than that of a form: "glasses" are not "glass".
  const own = thesaurus.synonymsOf(keys[0]!);
  return own.length > 0 ? [...own] : keys.flatMap((key) => thesaurus.synonymsOf(key));
}

export const synonymTerms = (words: readonly string[], context: Context): Term[] =>
  synonymsOf(words, context).flatMap((member) => memberTerms(member, 'synonym', context));

/** "Shorts" finds a "Running Short", but no short sleeves. */
function formsOf(word: string, { language }: Context): readonly string[] {
  const forms = language.formsOf(word);
  return language.loosePlurals.has(word) ? forms.map((form) => language.thingMark + form) : forms;
}

function ownTerms(token: Token, context: Context): Term[] {
  const { text, kind, spellings, chain, sides = [], probes } = token;
  if (probes) {
    return probes.flatMap((probe) => [
      termOf(probe.text, 'word', probe.whole),
      termOf(probe.text, 'prefix', probe.prefix),
    ]);
  }
  const { language } = context;
  const terms = [
    ...existing([text, AS_WRITTEN + text, ...sides], 'word', context).map((term) =>
      sides.length > 0 && term.texts[0] === text ? { ...term, grade: LOOSE_SIDE_GRADE } : term,
    ),
    ...existing(spellings, kind === 'measure' ? 'unit' : 'word', context),
    ...existing(chain ? [chain] : [], 'word', context),
  ];
  if (text === 'plus' || text === `${AS_WRITTEN}+`)
    terms.push(...existing(['plus', `${AS_WRITTEN}+`], 'form', context));
  if (kind !== 'letters') return terms;
  // Cutting a word asks about many others, so it is tried only where it can lead somewhere.
  const isKnown = context.frequency(text) > 0;
  const mayCut =
    isKnown && language.withForms(text).some((form) => context.lexicon.mayBeTwoWords?.(form) ?? true);
  const cut = mayCut ? bestCut(text, context) : undefined;
  const isUnfinished =
    !language.talk.joinsCompounds && context.lexicon.hasLonger(text, isKnown ? 'names' : 'anywhere');
  const number = language.numbers.indexOf(text) + 1;
  return [
    ...terms,
    ...existing(
      [text, ...spellings].flatMap((spelling) => formsOf(spelling, context)),
      'form',
      context,
    ),
    ...(cut?.together ? memberTerms(cut.halves, 'split', context) : []),
    ...existing(number > 0 ? [String(number)] : [], 'form', context),
    ...(isUnfinished ? [] : compoundsOf(text, context)).map((compound) => termOf(compound, 'compound')),
    ...synonymTerms([text], context),
  ];
}

const canJoin = ({ kind }: Token) => kind === 'letters' || kind === 'number' || kind === 'code';

/** What answers several neighbours at once: their joined spelling, or a synonym of them all. */
function sharedTerms(run: readonly Token[], isLast: boolean, context: Context): Term[] {
  // Two numbers in a row are not one longer number.
  if (
    !run.every(canJoin) ||
    run.some(({ text }, at) => /\d$/.test(text) && /^\d/.test(run[at + 1]?.text ?? ''))
  )
    return [];
  const words = run.map(({ text }) => text);
  const joined = words.join('').slice(0, MAX_TERM_LENGTH);
  const terms = [
    ...existing(context.language.withForms(joined), 'joined', context),
    ...synonymTerms(words, context),
  ];
  if (isLast && context.lexicon.hasLonger(joined, 'anywhere')) terms.push(termOf(joined, 'prefix'));
  return terms;
}

function prefixTerms(token: Token, isLast: boolean, isAnswered: boolean, context: Context): Term[] {
  const { text, kind, spellings, chain } = token;
  if (kind === 'fraction' || kind === 'sign' || kind === 'unspaced') return [];
  // With no rules for a word's endings, its start is the best guess at its forms.
  const standsForForms = context.language.code === NO_LANGUAGE && kind === 'letters' && text.length > 1;
  // "Ste sp" may stand for a steel spade, but the "bra" of "bra top" is no brass.
  const mayBeShortened = () =>
    kind !== 'number' &&
    kind !== 'measure' &&
    (text.length >= MIN_FINISHED_PREFIX ||
      (text.length > 1 &&
        !isAnswered &&
        !context.language.stopWords.has(text) &&
        context.lexicon.hasLonger(text, 'names') &&
        !context.isCommon(text)));
  if (!isLast && !standsForForms && !mayBeShortened()) return [];
  const starts = kind === 'measure' ? [text] : [text, ...spellings, ...(chain && isLast ? [chain] : [])];
  // A first letter or two may be a word somewhere, as the s of "chef's" is, but are more often the start of one.
  const isMereStart =
    isLast &&
    token.start === 0 &&
    kind === 'letters' &&
    text.length <= MAX_START_LENGTH &&
    context.timesNamed(text) === 0 &&
    !context.language.colours.has(text);
  const grade = isMereStart ? START_GRADE : isAnswered ? GRADES.prefix : UNFINISHED_GRADE;
  return starts
    .filter((start) => context.lexicon.hasLonger(start, 'anywhere'))
    .map((start) => termOf(start, 'prefix', grade));
}

/** `couc` is on its way to couch, and so finds sofas. */
function unfinishedSynonyms({ text, kind }: Token, context: Context): Term[] {
  if (kind !== 'letters' || text.length < MIN_SYNONYM_START) return [];
  const started = [...context.thesaurus.members.keys()].filter((key) => key.startsWith(text));
  const terms = started.flatMap((key) => synonymTerms([key], context));
  // A finished word is not on its way anywhere: a shop with no dresses must not show dressers' synonyms.
  const isFinished =
    terms.length > 0 && !context.lexicon.hasLonger(text, 'anywhere') && context.isCommon(text);
  return isFinished ? [] : terms.map((term) => ({ ...term, grade: UNFINISHED_SYNONYM_GRADE }));
}

function withoutRepeats(terms: Term[]): Term[] {
  const best = new Map<string, Term>();
  for (const term of terms.sort((a, b) => b.grade - a.grade)) {
    const key = `${term.kind === 'prefix'} ${term.texts.join(' ')}`;
    if (!best.has(key)) best.set(key, term);
  }
  return [...best.values()];
}

/** @param isUnfinished Whether the shopper may still be typing the last token. */
export function findTerms(tokens: readonly Token[], isUnfinished: boolean, context: Context): Term[][] {
  const last = isUnfinished ? tokens.length - 1 : -1;
  const terms = tokens.map((token) => {
    const { start, end, ...key } = token;
    return [...context.remember(JSON.stringify(key), () => ownTerms(token, context))];
  });
  for (let first = 0; first < tokens.length; first++) {
    for (let end = first + 1; end < Math.min(tokens.length, first + MAX_RUN); end++) {
      const run = tokens.slice(first, end + 1);
      const key = `${run.map(({ text, kind }) => `${text} ${kind}`).join(' ')} ${end === last}`;
      const shared = context.remember(key, () => sharedTerms(run, end === last, context));
      for (let at = first; at <= end; at++) terms[at]!.push(...shared);
    }
  }
  return terms.map((own, at) => {
    const isWhole = own.some(({ kind }) => kind !== 'prefix' && kind !== 'compound');
    own.push(...prefixTerms(tokens[at]!, at === last, isWhole, context));
    if (at === last && !isWhole) own.push(...unfinishedSynonyms(tokens[at]!, context));
    return withoutRepeats(own);
  });
}

// One word typed as two, two typed as one, and the word at the end of a longer one.
import type { Context } from './context.js';
import type { Token } from './tokens.js';

/** A syllable of Korean says as much as two or three letters. */
const isKorean = (word: string) => /^\p{sc=Hang}/u.test(word);

const MIN_CUT_LENGTH = 4;
const MIN_TAIL_LENGTH = 4;
const MIN_FRONT_LENGTH = 3;
const MAX_COMPOUNDS = 200;

export interface Cut {
  halves: [string, string];
  /** How many names have the halves side by side. */
  together: number;
  /** How common the rarer half is. */
  frequency: number;
}

/** The likeliest way to read a word as two that the catalog has. */
export function bestCut(word: string, context: Context): Cut | undefined {
  const { language, lexicon } = context;
  const cuts: Cut[] = [];
  for (let at = 1; word.length >= MIN_CUT_LENGTH && at <= word.length - 2; at++) {
    const [front, back] = [word.slice(0, at), word.slice(at)];
    if (context.count(front) === 0) continue;
    const backs = language.withForms(back).filter((form) => context.count(form) > 0);
    if (backs.length === 0) continue;
    const together = backs.reduce(
      (sum, form) => sum + lexicon.countPhrase({ terms: [front, form], slack: 0 }, 'names'),
      0,
    );
    if (together > 0 || Math.min(front.length, back.length) >= (isKorean(word) ? 2 : 3))
      cuts.push({
        halves: [front, back],
        together,
        frequency: Math.min(context.count(front), context.frequency(back)),
      });
  }
  return cuts.sort((a, b) => b.together - a.together || b.frequency - a.frequency)[0];
}

/** The two tokens of a cut word. Undefined when folding changed its length, so that the place is not known. */
export function cutToken(token: Token, { halves }: Cut): Token[] | undefined {
  if (token.end - token.start !== token.text.length) return undefined;
  const middle = token.start + halves[0].length;
  return [
    { text: halves[0], kind: 'letters', spellings: [], start: token.start, end: middle },
    { text: halves[1], kind: 'letters', spellings: [], start: middle, end: token.end },
  ];
}

/** The words of names that end in a word: Winterjacke for `jacke`, sunglasses for `glasses`. */
export function compoundsOf(word: string, context: Context): string[] {
  const { language, lexicon } = context;
  const joinsFreely = isKorean(word) || language.talk.joinsCompounds;
  if (word.length < (isKorean(word) ? 2 : MIN_TAIL_LENGTH)) return [];
  // Elsewhere a compound is often another thing, as a headphone is no phone, so it is a last resort.
  const isLoose = language.loosePlurals.has(word);
  if (!joinsFreely && (isLoose ? context.count(word, 'names') : context.frequency(word, 'names')) > 0)
    return [];
  const looksLikeSuffix = language.suffixes.some(
    (suffix) => word.endsWith(suffix) && word.length <= suffix.length + 1,
  );
  if (looksLikeSuffix && !joinsFreely) return [];
  const isWord = (front: string) =>
    context.frequency(front) > 0 ||
    (joinsFreely ? language.withForms(front) : [front]).some((form) => context.isCommon(form));
  const isFront = (front: string) => {
    if (front.length < (isKorean(word) ? 1 : MIN_FRONT_LENGTH)) return false;
    return (joinsFreely && !looksLikeSuffix) || isWord(front);
  };
  const compounds = language
    .withForms(word)
    .filter(
      (form) =>
        form.length >= Math.min(word.length, MIN_TAIL_LENGTH) &&
        form.length >= word.length - (isLoose ? 0 : joinsFreely ? 1 : 2),
    )
    .flatMap((form) => lexicon.endingWith(form).filter((term) => isFront(term.slice(0, -form.length))));
  return [...new Set(compounds)].slice(0, MAX_COMPOUNDS);
}

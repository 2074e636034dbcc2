// Likely searches: short phrases that the names of the hits share. Each comes from a hit, so it has results.
import { fold } from '../text/fold.js';
import { splitTitle } from '../text/marks.js';
import { splitPieces } from '../text/pieces.js';
import { blankOut, isCounted, type Plan, type Word } from './plan.js';
import { ShopLanguage } from './shop-language.js';

/** A word of a name, as it is written between spaces. */
interface NameWord {
  written: string;
  folded: string;
  /** Whether the name's first clause ends with it, or a sign follows it. */
  isLast: boolean;
  /** Whether the name is about it. */
  namesThing: boolean;
}

/** What one name adds to a phrase. */
const WORTH = {
  thing: 1,
  wholeName: 0.5,
  otherWord: 0.15,
  withNext: 0.7,
  withPrevious: 0.45,
  openEnded: 0.2,
  /** "Dress" is seldom on its way to "dressing". */
  pastWholeWord: 0.1,
};
/** Among this few names, a phrase need not be shared to be worth offering. */
const FEW_NAMES = 6;
const MAX_RANKED = 40;
const MAX_REMEMBERED = 4000;

const remembered = { thingFirst: new Map<string, NameWord[]>(), thingLast: new Map<string, NameWord[]>() };

const termsOf = ({ folded }: NameWord) => folded.split(/[^\p{L}\p{N}]+/u);

function readName(name: string, { talk }: ShopLanguage): NameWord[] {
  const known = talk.putsThingFirst ? remembered.thingFirst : remembered.thingLast;
  let words = known.get(name);
  if (words) return words;
  words = splitTitle(name).flatMap((part, clause) => {
    const own = [...part.matchAll(/([\p{L}\p{N}](?:\S*[\p{L}\p{N}\p{M}])?)(\S*\s*[^\p{L}\p{N}\s])?/gu)].map(
      ({ 1: written = '', 2: sign }, at, all): NameWord => ({
        written: written.toLowerCase(),
        folded: fold(written),
        isLast: sign !== undefined || at === all.length - 1,
        namesThing: false,
      }),
    );
    const isWord = ({ folded }: NameWord) => !/\d/.test(folded) && folded.length > 1;
    const thing = clause > 0 ? undefined : talk.putsThingFirst ? own.find(isWord) : own.findLast(isWord);
    if (thing) thing.namesThing = true;
    return own;
  });
  if (known.size >= MAX_REMEMBERED) known.clear();
  known.set(name, words);
  return words;
}

interface Candidate {
  text: string;
  worth: number;
  /** How many more products must have it before it is offered. */
  lacking: number;
}

class Candidates {
  readonly #byKey = new Map<string, Candidate>();

  add(words: readonly NameWord[], worth: number, minProducts = 1): void {
    const key = words.map(({ folded }) => folded).join(' ');
    let known = this.#byKey.get(key);
    if (!known) {
      const text = words.map(({ written }) => written).join(' ');
      this.#byKey.set(key, (known = { text, worth: 0, lacking: minProducts }));
    }
    known.worth += worth;
    known.lacking--;
  }

  /** The forms of a phrase count as one, under the shortest that is not rare. */
  ranked(language: ShopLanguage): string[] {
    const byWorth = (a: Candidate, b: Candidate) =>
      b.worth - a.worth || a.text.length - b.text.length || (a.text < b.text ? -1 : 1);
    const shared = [...this.#byKey]
      .filter(([, { lacking }]) => lacking <= 0)
      .sort(([, a], [, b]) => byWorth(a, b));
    const merged = shared.slice(0, MAX_RANKED).flatMap(([key, candidate]) => {
      if (!this.#byKey.delete(key)) return [];
      for (const form of language.formsOf(key)) {
        const other = this.#byKey.get(form);
        if (other && other.text.length < candidate.text.length && other.worth * 4 > candidate.worth)
          candidate.text = other.text;
        candidate.worth += other?.worth ?? 0;
        this.#byKey.delete(form);
      }
      return candidate;
    });
    return merged.sort(byWorth).map(({ text }) => text);
  }
}

/** Phrases around the words of names that fit what is being typed, to follow the words `before` it. */
function complete(
  names: readonly NameWord[][],
  before: string,
  weigh: (word: NameWord) => number,
  language: ShopLanguage,
): string[] {
  const earlier = new Set(splitPieces(before).flatMap(({ term }) => language.withForms(term)));
  const adds = (word: NameWord | undefined): word is NameWord =>
    word !== undefined &&
    word.folded.length > 1 &&
    !language.stopWords.has(word.written) &&
    !termsOf(word).some((term) => earlier.has(term));
  const candidates = new Candidates();
  for (const words of names) {
    words.forEach((word, at) => {
      const weight = weigh(word);
      if (weight === 0 || earlier.has(word.folded)) return;
      const [previous, next] = [words[at - 1], words[at + 1]];
      const alone = words.length === 1 ? WORTH.wholeName : word.namesThing ? WORTH.thing : WORTH.otherWord;
      candidates.add([word], weight * alone);
      if (!word.isLast && adds(next)) {
        const isClosed = word.namesThing || next.namesThing;
        candidates.add(
          [word, next],
          weight * (isClosed ? WORTH.withNext : WORTH.openEnded),
          isClosed ? 1 : 2,
        );
      }
      if (word.namesThing && adds(previous) && !previous.isLast && !/^\d/.test(previous.folded))
        candidates.add(
          [previous, word],
          weight * WORTH.withPrevious,
          before ? 3 : names.length > FEW_NAMES ? 2 : 1,
        );
    });
  }
  return candidates.ranked(language);
}

/** @param samples The names of some hits: each one's title, brand and categories. */
export function suggestSearches(plan: Plan, kept: readonly Word[], samples: readonly string[][]): string[] {
  const last = plan.words.at(-1);
  // After a phrase, a suggestion would take its filter away.
  if (!last || !kept.includes(last) || !isCounted(last) || plan.phrases.length > 0) return [];
  const language = ShopLanguage.of(plan.language);
  const text = blankOut(
    plan.text,
    plan.words.filter((word) => !kept.includes(word)),
  ).slice(0, last.end);
  const typed = /\S*$/.exec(text)![0];
  const start = fold(typed);
  // Variants of one product have the same names, and count once.
  const products = samples.filter(
    (own, at) => !own.every((name, place) => name === samples[at - 1]?.[place]),
  );
  const all = products.flat();
  // Reading a name costs far more than seeing that it cannot fit.
  const stem = start.slice(0, Math.max(3, start.length - 3));
  const fitting = new Set([...new Set(all)].filter((name) => fold(name).includes(stem)));
  let names = all.filter((name) => fitting.has(name)).map((name) => readName(name, language));
  const suggest = (end: number, weigh: (word: NameWord) => number) => {
    const before = text.slice(0, end).trim().replace(/\s+/g, ' ').toLowerCase();
    const said = language.withForms(fold(text.slice(end)));
    return complete(names, before, weigh, language)
      .filter((phrase) => !said.includes(fold(phrase)) || fold(phrase).length > start.length + 1)
      .map((phrase) => (before ? `${before} ${phrase}` : phrase));
  };

  const forms = new Set(language.withForms(start));
  if (names.some((words) => words.some(({ folded }) => folded.startsWith(start) || forms.has(folded)))) {
    const isWhole = names.some((words) =>
      words.some(({ folded, namesThing }) => namesThing && folded === start),
    );
    const longer = isWhole ? WORTH.pastWholeWord : 1;
    return suggest(last.end - typed.length, ({ folded }) =>
      forms.has(folded) ? 1 : folded.startsWith(start) ? longer : 0,
    );
  }
  // The shop has another word for it, which may stand for several typed ones: "sun glasses".
  names = all.map((name) => readName(name, language));
  const others = last.terms.filter(({ texts, kind }) => kind !== 'prefix' && texts.length === 1);
  const first = kept.find(({ terms }) => terms.some((term) => others.includes(term))) ?? last;
  const texts = new Set(others.flatMap((term) => term.texts));
  return suggest(Math.min(first.start, last.end - typed.length), (word) =>
    Number(texts.has(termsOf(word).join(''))),
  );
}

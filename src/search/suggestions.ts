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
  terms: string[];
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
  openEnded: 0.3,
};
const MAX_REMEMBERED = 4000;

const remembered = new Map<string, NameWord[]>();

function readName(name: string, { code, talk }: ShopLanguage): NameWord[] {
  let words = remembered.get(code + name);
  if (words) return words;
  words = splitTitle(name).flatMap((part, clause) => {
    const own = [...part.matchAll(/([\p{L}\p{N}](?:\S*[\p{L}\p{N}\p{M}])?)(\S*\s*[^\p{L}\p{N}\s])?/gu)].map(
      ({ 1: written = '', 2: sign }, at, all): NameWord => ({
        written: written.toLowerCase(),
        folded: fold(written),
        terms: splitPieces(written).map(({ term }) => term),
        isLast: sign !== undefined || at === all.length - 1,
        namesThing: false,
      }),
    );
    const isWord = ({ folded }: NameWord) => !/\d/.test(folded) && folded.length > 1;
    const thing = clause > 0 ? undefined : talk.putsThingFirst ? own.find(isWord) : own.findLast(isWord);
    if (thing) thing.namesThing = true;
    return own;
  });
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  remembered.set(code + name, words);
  return words;
}

class Candidates {
  readonly #worths = new Map<string, { text: string; worth: number; own: number }>();

  constructor(private readonly language: ShopLanguage) {}

  add(words: readonly NameWord[], worth: number): void {
    const text = words.map(({ written }) => written).join(' ');
    const key = words.map(({ folded }) => folded).join(' ');
    const known = this.#worths.get(key) ?? { text, worth: 0, own: 0 };
    known.own = known.worth += worth;
    this.#worths.set(key, known);
  }

  /** The forms of a phrase count as one, under the commonest. */
  ranked(): string[] {
    const all = [...this.#worths].sort(
      ([a, x], [b, y]) => y.worth - x.worth || a.length - b.length || (a < b ? -1 : 1),
    );
    const kept = all.slice(0, 40).flatMap(([key, candidate]) => {
      if (!this.#worths.delete(key)) return [];
      for (const form of this.language.formsOf(key)) {
        candidate.worth += this.#worths.get(form)?.own ?? 0;
        this.#worths.delete(form);
      }
      return candidate;
    });
    return kept.sort((a, b) => b.worth - a.worth).map(({ text }) => text);
  }
}

/** @param samples The names of some hits: each one's title, brand and categories. */
export function suggestSearches(plan: Plan, kept: readonly Word[], samples: readonly string[][]): string[] {
  const last = plan.words.at(-1);
  if (!last || !kept.includes(last) || !isCounted(last)) return [];
  const language = ShopLanguage.of(plan.language);
  const text = blankOut(
    plan.text,
    plan.words.filter((word) => !kept.includes(word)),
  ).slice(0, last.end);
  const typed = /\S*$/.exec(text)![0];
  const before = text.slice(0, -typed.length).trim().replace(/\s+/g, ' ').toLowerCase();
  const earlier = new Set(splitPieces(before).flatMap(({ term }) => language.withForms(term)));
  const start = fold(typed);
  const others = new Set(
    last.terms.flatMap(({ texts, kind }) => (kind === 'prefix' || texts.length > 1 ? [] : texts)),
  );
  const fits = ({ folded, terms }: NameWord) => folded.startsWith(start) || others.has(terms.join(''));
  const adds = (word: NameWord | undefined): word is NameWord =>
    word !== undefined &&
    word.folded.length > 1 &&
    !language.stopWords.has(word.written) &&
    !word.terms.some((term) => earlier.has(term));

  const candidates = new Candidates(language);
  // Variants of one product have the same names, and count once.
  for (const names of new Map(samples.map((names) => [names.join('\n'), names])).values()) {
    for (const name of names) {
      const words = readName(name, language);
      words.forEach((word, at) => {
        if (!fits(word) || earlier.has(word.folded)) return;
        const [previous, next] = [words[at - 1], words[at + 1]];
        candidates.add(
          [word],
          words.length === 1 ? WORTH.wholeName : word.namesThing ? WORTH.thing : WORTH.otherWord,
        );
        if (!word.isLast && adds(next))
          candidates.add(
            [word, next],
            word.namesThing || next.namesThing ? WORTH.withNext : WORTH.openEnded * WORTH.withNext,
          );
        if (word.namesThing && adds(previous) && !previous.isLast && !/^\d/.test(previous.folded))
          candidates.add([previous, word], WORTH.withPrevious);
      });
    }
  }
  const isNew = (phrase: string) =>
    !language.withForms(start).includes(fold(phrase)) || fold(phrase).length > start.length + 1;
  return candidates
    .ranked()
    .filter(isNew)
    .map((phrase) => (before ? `${before} ${phrase}` : phrase));
}

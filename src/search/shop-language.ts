import { fold } from '../text/fold.js';
import { Language } from '../text/language.js';
import type { ShopTalk } from '../text/languages/rules.js';
import { GRAMMARS } from '../text/languages/grammars.js';
import { loadShopTalk, SHOP_TALK } from '../text/languages/shop-talk.js';
import { HEAD, LEAD } from '../text/marks.js';
import { getOwn } from '../wire/json.js';
import { Thesaurus } from './thesaurus.js';

export const NO_LANGUAGE = 'none';

export const entriesOf = (list = ''): string[] =>
  list
    .split(',')
    .map((entry) => entry.trim())
    .filter(Boolean);
const setOf = (list?: string) => new Set(entriesOf(list).map(fold));

const MAX_REMEMBERED = 2000;
const ARABIC = /^\p{sc=Arab}{3}/u;
/** The article, alone or after a one-letter word, is written as part of its noun. */
const ARABIC_ARTICLES = ['وال', 'بال', 'كال', 'فال', 'لل', 'ال'];

function arabicForms(word: string): string[] {
  const article = ARABIC_ARTICLES.find((start) => word.startsWith(start) && word.length > start.length + 1);
  const noun = word.slice(article?.length);
  return [noun, ...ARABIC_ARTICLES.map((start) => start + noun)];
}

/** The plurals that the shared grammar is too wary to make: skis, menus, TVs, womans. */
function englishForms(word: string, grammar: Language): string[] {
  if (/^(?:[^aeiouy]{2}|ac)$/.test(word)) return [`${word}s`];
  const single = word.slice(0, -1);
  if (/^(?:[^aeiouy]{2}|ac|..+[iu])s$/.test(word)) return [single];
  return /m[ae]ns$/.test(word) ? grammar.inflect(single).forms : [];
}

/** All that a plan knows of a language, ready to look up. */
export class ShopLanguage {
  static readonly #known = new Map<string, ShopLanguage>();

  readonly talk: ShopTalk;
  /** Lower case, with their accents: Spanish `uña` is not `una`. */
  readonly stopWords: ReadonlySet<string>;
  readonly links: ReadonlySet<string>;
  readonly fillers: ReadonlySet<string>;
  readonly colours: ReadonlySet<string>;
  readonly describers: ReadonlySet<string>;
  readonly vagueNouns: ReadonlySet<string>;
  readonly loosePlurals: ReadonlySet<string>;
  readonly numbers: readonly string[];
  readonly suffixes: readonly string[];
  /** The words of phrases such as "less than" and "in stock". */
  readonly phraseWords: ReadonlySet<string>;
  /** The words that can make a filter with no number: "sale", "medium". */
  readonly filterWords: ReadonlySet<string>;
  readonly #grammar: Language;
  readonly #irregulars = new Map<string, string[]>();
  readonly #forms = new Map<string, string[]>();
  #thesaurus?: Thesaurus;

  private constructor(readonly code: string) {
    const talk = (this.talk = getOwn(SHOP_TALK, code) ?? {});
    this.#grammar = new Language(code);
    this.stopWords = this.#grammar.stopWords;
    this.links = setOf(talk.links);
    this.fillers = setOf(talk.fillers);
    this.colours = setOf(talk.colours);
    this.describers = setOf(talk.describers);
    this.vagueNouns = setOf(talk.vagueNouns);
    this.loosePlurals = setOf(talk.loosePlurals);
    this.numbers = [...setOf(talk.numbers)];
    this.suffixes = [...setOf(talk.suffixes)];
    const phrases = [...Object.values(talk.price ?? {}), talk.size?.markers, talk.stock, talk.sale];
    this.phraseWords = setOf(phrases.join(',').replaceAll(' ', ','));
    const filters = [talk.stock, talk.sale, ...Object.entries(talk.size?.names ?? {}).flat()];
    this.filterWords = new Set([...setOf(filters.join(','))].map((entry) => entry.split(' ').at(-1)!));
    for (const entry of setOf(talk.irregulars)) {
      const forms = entry.split(' ');
      for (const form of forms) this.#irregulars.set(form, forms);
    }
  }

  /** A tag such as `pt-BR`. One with no rules is no language. */
  static of(tag: string): ShopLanguage {
    const base = tag.toLowerCase().split(/[-_]/)[0]!;
    const code = Object.hasOwn(GRAMMARS, base) ? base : NO_LANGUAGE;
    if (!this.#known.has(code)) this.#known.set(code, new ShopLanguage(code));
    return this.#known.get(code)!;
  }

  /** As `of`, once the language's talk has had the time to arrive. */
  static async load(tag: string): Promise<ShopLanguage> {
    const { code, talk } = this.of(tag);
    if (code !== NO_LANGUAGE) await loadShopTalk(code);
    if ((getOwn(SHOP_TALK, code) ?? talk) !== talk) this.#known.delete(code);
    return this.of(code);
  }

  /** The mark of the word that a title is about. */
  get thingMark(): string {
    return this.talk.putsThingFirst ? LEAD : HEAD;
  }

  get thesaurus(): Thesaurus {
    return (this.#thesaurus ??= new Thesaurus(this.talk.synonyms));
  }

  /** A folded word's other forms. Many are no words at all, and no index has those. */
  formsOf(word: string): readonly string[] {
    let forms = this.#forms.get(word);
    if (!forms) {
      if (this.#forms.size >= MAX_REMEMBERED) this.#forms.clear();
      this.#forms.set(word, (forms = this.#inflect(word)));
    }
    return forms;
  }

  #inflect(word: string): string[] {
    const forms = new Set([
      ...this.#grammar.inflect(word).forms,
      ...(this.#irregulars.get(word) ?? this.#irregulars.get(word.replace(/s$/, '')) ?? []),
      ...(this.code === 'en' ? englishForms(word, this.#grammar) : []),
      ...(ARABIC.test(word) ? arabicForms(word) : []),
    ]);
    forms.delete(word);
    return [...forms];
  }

  withForms(word: string): string[] {
    return [word, ...this.formsOf(word)];
  }

  /** Whether a set holds a word, or a form that it is made from. A longer one tells nothing: `dres` is no word. */
  isAmong(word: string, set: { has(word: string): boolean }): boolean {
    return set.has(word) || this.formsOf(word).some((form) => form.length <= word.length && set.has(form));
  }
}

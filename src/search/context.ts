import type { WordList } from '../text/word-lists/word-list.js';
import { AS_WRITTEN } from '../text/marks.js';
import type { PhraseFields } from '../wire/read-understanding.js';
import type { Lexicon, Place } from './backend.js';
import { ShopLanguage } from './shop-language.js';
import { Thesaurus } from './thesaurus.js';

/** What a plan depends on beside its text and the lexicon. */
export interface PlanProfile {
  language: string;
  hasBuiltInSynonyms: boolean;
  fields: PhraseFields;
  /** `none` for a language that has no list, and undefined for one that is not loaded. */
  wordList?: WordList | 'none';
  /** Sizes with no word such as "size" before them are read as words. */
  ignoresBareSizes?: boolean;
  ignoresTypos?: boolean;
  /** A last word that the language knows is taken as it is, and not as the start of another. */
  takesWholeWords?: boolean;
}

const NO_SYNONYMS = new Thesaurus();

const MAX_REMEMBERED = 5000;

interface Memory {
  settings: string;
  counts: Partial<Record<Place, Map<string, number>>>;
  answers: Map<string, unknown>;
}

const memories = new WeakMap<object, Memory>();

function memoryOf(identity: object, settings: string): Memory {
  let memory = memories.get(identity);
  if (
    memory?.settings !== settings ||
    (memory.counts.anywhere?.size ?? 0) + memory.answers.size > MAX_REMEMBERED
  )
    memories.set(identity, (memory = { settings, counts: {}, answers: new Map() }));
  return memory;
}

/** What the steps of one plan share. */
export class Context {
  readonly language: ShopLanguage;
  wantsWordList = false;
  readonly #memory: Memory;

  constructor(
    readonly lexicon: Lexicon,
    readonly profile: PlanProfile,
  ) {
    this.language = ShopLanguage.of(profile.language);
    this.#memory = memoryOf(
      lexicon.identity ?? this,
      `${this.language.code} ${profile.hasBuiltInSynonyms} ${typeof profile.wordList}`,
    );
  }

  get thesaurus(): Thesaurus {
    return this.profile.hasBuiltInSynonyms ? this.language.thesaurus : NO_SYNONYMS;
  }

  count(term: string, place: Place = 'anywhere'): number {
    const counts = (this.#memory.counts[place] ??= new Map<string, number>());
    let count = counts.get(term);
    if (count === undefined) counts.set(term, (count = this.lexicon.count(term, place)));
    return count;
  }

  /** An answer that lacked the word list is not kept. Callers must not change what they get. */
  remember<T>(key: string, compute: () => T): T {
    const { answers } = this.#memory;
    if (answers.has(key)) return answers.get(key) as T;
    const answer = compute();
    if (!this.wantsWordList) answers.set(key, answer);
    return answer;
  }

  /** With its forms. */
  frequency(word: string, place?: Place): number {
    return this.language.withForms(word).reduce((sum, form) => sum + this.count(form, place), 0);
  }

  /** How many titles are about a word, in any form. */
  timesNamed(word: string): number {
    const { language } = this;
    return language.withForms(word).reduce((sum, form) => sum + this.count(language.thingMark + form), 0);
  }

  /** An index with a configured language holds its stop words under a mark. */
  asIndexed(term: string): string {
    return this.count(AS_WRITTEN + term) > 0 ? AS_WRITTEN + term : term;
  }

  /** Whether the language has a word. Undefined when there is no list to tell. */
  isCommon(word: string): boolean | undefined {
    const { language, profile } = this;
    const own = [language.colours, language.describers, language.fillers, language.thesaurus.members];
    if (language.phraseWords.has(word) || own.some((set) => language.isAmong(word, set))) return true;
    if (profile.wordList === undefined) this.wantsWordList = true;
    return typeof profile.wordList === 'object' ? language.isAmong(word, profile.wordList) : undefined;
  }
}

import { GRAMMARS } from './languages/grammars.js';

const MIN_FORM_LENGTH = 3;

export interface Inflections {
  /** The word's other forms, such as its singular or plural. */
  forms: string[];
  /** The shortest start that the word shares with them, when that is long enough to mean something. */
  stem?: string;
}

/** Stop words and light stemming. An unknown language has neither. */
export class Language {
  readonly stopWords: ReadonlySet<string>;
  readonly #paradigms: string[][];
  readonly #isEnglish: boolean;

  constructor(tag?: string | null) {
    const code = tag?.toLowerCase().split('-')[0] ?? '';
    const rules = Object.hasOwn(GRAMMARS, code) ? GRAMMARS[code] : undefined;
    this.#isEnglish = code === 'en';
    this.stopWords = new Set(rules?.stopWords.split(' '));
    this.#paradigms = rules?.paradigms.split(', ').map((line) => line.replace('-', '').split(' ')) ?? [];
  }

  inflect(word: string): Inflections {
    const forms = new Set<string>();
    // English cuts only a plural; the others also cut a final vowel, which leaves less behind.
    const minStemLength = this.#isEnglish ? 3 : 4;
    let stem = word;
    for (const endings of this.#paradigms) {
      for (const ending of endings) {
        if (!word.endsWith(ending) || word.length < MIN_FORM_LENGTH) continue;
        if (this.#isEnglish && ending === 's' && endings[0] === '' && /[siu]s$/.test(word)) continue;
        const root = word.slice(0, word.length - ending.length);
        const base = root + endings[0]!;
        if (base.length < MIN_FORM_LENGTH) continue;
        for (const other of endings) if ((root + other).length >= MIN_FORM_LENGTH) forms.add(root + other);
        if (base.length >= minStemLength && base.length < stem.length) stem = base;
      }
    }
    forms.delete(word);
    return { forms: [...forms], stem: stem === word ? undefined : stem };
  }
}

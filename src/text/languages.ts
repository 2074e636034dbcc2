/**
 * Stop words are articles, prepositions and conjunctions only: longer lists hold words that name products.
 * Each paradigm lists the folded endings that one word can take, its stem's first. `-` is no ending.
 */
const LANGUAGES: Record<string, { stopWords: string; paradigms: string }> = {
  en: {
    stopWords: 'a an and are as at be but by for from if in into is it of on or that the this to was with',
    paradigms: '- s, y ies, f ves, fe ves, s ses, x xes, z zes, ch ches, sh shes, o oes, man men',
  },
  es: {
    stopWords: 'a al con de del e el en es la las lo los o para por que se su sus u un una unas unos y',
    paradigms: '- o a os as e es, z ces',
  },
  ca: {
    stopWords: 'a al als amb de del dels el els en es i la les o pel pels per que un una unes uns',
    paradigms: '- a e s es os, ca ques, ga gues, ja ges, a ans, i ins, o ons, s ssos',
  },
  fr: {
    stopWords: 'à au aux avec ce ces dans de des du en et la le les ou par pour sur un une',
    paradigms:
      '- s e es x, al aux ale ales, f fs ve ves, eux euse euses, c cs che ches, n ns nne nnes, l ls lle lles',
  },
  de: {
    stopWords:
      'am an auf aus bei das dem den der des die ein eine einem einen einer eines für im in ist mit oder und vom von zu zum zur',
    paradigms: '- e en er es em ern n s',
  },
  it: {
    stopWords:
      'a ai al alla alle con da dal dalla degli dei del della delle dello di e ed gli i il in la le lo nel nella o per su un una uno',
    paradigms: '- o a i e, co ca chi che, go ga ghi ghe, io i',
  },
  pt: {
    stopWords: 'a à ao aos as com da das de do dos e em na nas no nos o os ou para por que um uma',
    paradigms: '- o a os as e es, ao oes aes aos, al ais, el eis, ol ois, ul uis, il is, m ns',
  },
  nl: {
    stopWords: 'aan bij de die dit een en het in is met naar of om op te uit van voor',
    paradigms:
      '- en s e, f ven ve, s zen ze ssen, t tten tte, k kken, l llen, n nnen, p ppen, m mmen, d dden, g ggen, ' +
      'ood ode oden, oot ote oten, oom omen, aal alen, aam amen, aar aren, aas azen, eel ele elen, een enen, aars aarzen',
  },
  tr: { stopWords: 'bir bu da de için ile ve veya', paradigms: '- lar ler lari leri' },
};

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
    const rules = Object.hasOwn(LANGUAGES, code) ? LANGUAGES[code] : undefined;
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

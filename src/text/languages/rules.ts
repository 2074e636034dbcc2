// What a language's files hold. The two parts are apart so that a page, which only highlights, need not
// carry the second.

export interface Grammar {
  /** Articles, prepositions and conjunctions only: longer lists hold words that name products. */
  stopWords: string;
  /** Each paradigm lists the folded endings that one word can take, its stem's first. `-` is no ending. */
  paradigms: string;
}

/** How shoppers talk. A string is a list with commas between its entries, in their usual spelling. */
export interface ShopTalk {
  /** Whether the thing comes before what describes it, as in "robe rouge". */
  putsThingFirst?: boolean;
  /** Whether compounds are written as one word as a rule, as in "Winterjacke". */
  joinsCompounds?: boolean;
  /** Endings of adjectives and the like, which can look like the tail of a compound: "elastisch" is no "Tisch". */
  suffixes?: string;
  /** Forms that no paradigm makes. Each entry is one word's forms, with spaces between them. */
  irregulars?: string;
  /** The words that end the name of the thing, as in "case for phone". */
  links?: string;
  /** Words that say nothing about a product. They are optional. */
  fillers?: string;
  /** Colours are never the thing, and an item that has only the colour is no close match. */
  colours?: string;
  /** Other words that never name the thing, such as whom it is for. */
  describers?: string;
  /** Nouns too wide to be the thing beside another: the "parts" of "toilet parts". */
  vagueNouns?: string;
  /** Plurals whose singular mostly means something else. It answers them only where a title is about it. */
  loosePlurals?: string;
  /** The numbers from one upwards. */
  numbers?: string;
  price?: {
    /** Before an amount. */
    under: string;
    over: string;
    around: string;
    between: string;
    /** After an amount. */
    orLess: string;
    orMore: string;
    /** Between two amounts. */
    to: string;
    /** Names of money. Signs such as $ need no entry. */
    currencies: string;
  };
  size?: {
    /** Before a size. */
    markers: string;
    /** By a size's usual code, its names. */
    names: Record<string, string>;
  };
  stock?: string;
  sale?: string;
  /** Each entry is a group that means the same. In `a > b, c`, the word a finds b and c, but they do not find a. */
  synonyms?: readonly string[];
}

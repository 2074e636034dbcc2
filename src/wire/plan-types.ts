// How a query asks for its text to be understood, and how a result says what the text was taken to mean.

/** A phrase becomes a filter only if the field for its kind is named here. Fields are full paths. */
export interface UnderstandJson {
  /** The index's configured language wins over this one. With neither, it is inferred from the items. */
  language?: string;
  /** True by default. */
  built_in_synonyms?: boolean;
  price_field?: string;
  size_fields?: string[];
  /** A field that is true for items in stock. */
  stock_field?: string;
  /** A field that is true for items on sale. */
  sale_field?: string;
  /** In place of `sale_field`: a number that only items on sale have. */
  old_price_field?: string;
  /** How many `close_matches` to return when there are fewer than ten hits. */
  close_matches?: number;
  /** How many `top_hits` to return when the page does not start with the best hits. */
  top_hits?: number;
  /** How many hits each of `alternatives` holds. Without it there are no alternatives. */
  alternative_hits?: number;
  /** Lists every word's terms in the plan, and gives each hit its `explanation`. */
  explain?: boolean;
}

/** How a term of the index answers a typed word. */
export type TermKind = 'word' | 'form' | 'joined' | 'split' | 'compound' | 'unit' | 'synonym' | 'prefix';

export type PlanWordJson = {
  /** As it stands in the plan's `text`. */
  text: string;
  /** The thing is never dropped, a word that describes it may be, and an optional word only ranks. */
  role: 'thing' | 'describes' | 'optional';
  dropped?: true;
  /** What was typed, when this word is its correction. */
  typed?: string;
  /** With `explain`. A grade is a share of what the word itself scores. */
  terms?: { text: string; kind: TermKind; grade: number }[];
};

/** Words that became a filter. */
export type PhraseJson = {
  kind: 'price' | 'size' | 'stock' | 'sale';
  /** As typed. `start` and `end` are its place in the query's `q`. */
  text: string;
  start: number;
  end: number;
  field: string;
  /** As a filter takes them: ranges such as `..50]` for prices, else the field's own values. */
  values: string[];
};

export type PlanJson = {
  /** A language code, or `none`. */
  language: string;
  /** The text with its typos corrected. */
  text: string;
  words: PlanWordJson[];
  phrases: PhraseJson[];
  /** A likely spelling that was not applied, because the language's word list could not be loaded. */
  offered_text?: string;
};

/** Why a hit ranks where it does. */
export type ExplanationJson = {
  /** Per word of the plan, its best match in this item. A word that the item lacks has no `field`. */
  words: { text: string; field?: string; written?: string; kind?: TermKind; grade?: number }[];
  /**
   * `names-thing`: the title is about the thing searched for. `mentions-thing`: it has the thing only after
   * a word such as "for". `side-by-side`: the words stand together.
   */
  signals: ('names-thing' | 'mentions-thing' | 'side-by-side')[];
};

/** A part of the text that finds something when the whole does not. */
export type AlternativeJson<Item> = {
  text: string;
  /** The whole text, in runs of kept and dropped words. */
  parts: { text: string; isDropped: boolean }[];
  total: number;
  items: Item[];
};

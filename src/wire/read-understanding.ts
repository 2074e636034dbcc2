import { LIMITS } from './limits.js';
import { readField } from './read-filter.js';
import { flag, keysOf, list, text, whole, type Reader } from './readers.js';

/** The fields that the phrases of a text may filter. */
export interface PhraseFields {
  price?: string;
  sizes: string[];
  stock?: string;
  sale?: string;
  oldPrice?: string;
}

/** A checked `understand` key. */
export interface Understanding {
  language?: string;
  hasBuiltInSynonyms: boolean;
  fields: PhraseFields;
  closeMatches: number;
  topHits: number;
  alternativeHits: number;
  explains: boolean;
}

const MAX_SIZE_FIELDS = 8;
const extraHits = whole(0, LIMITS.extraHits);

export const readUnderstanding: Reader<Understanding> = (value, key) => {
  const read = keysOf(value, key);
  return {
    language: read('language', text, undefined),
    hasBuiltInSynonyms: read('built_in_synonyms', flag, true),
    fields: {
      price: read('price_field', readField, undefined),
      sizes: read('size_fields', list(readField, MAX_SIZE_FIELDS), []),
      stock: read('stock_field', readField, undefined),
      sale: read('sale_field', readField, undefined),
      oldPrice: read('old_price_field', readField, undefined),
    },
    closeMatches: read('close_matches', extraHits, 0),
    topHits: read('top_hits', extraHits, 0),
    alternativeHits: read('alternative_hits', extraHits, 0),
    explains: read('explain', flag, false),
  };
};

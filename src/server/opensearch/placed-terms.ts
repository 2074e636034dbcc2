// The field that planned texts are matched in. It holds the terms of all searchable fields, marked ones too,
// each behind its field's tag and at its position. One clause can so look in any number of fields.
import { Cache } from '../../engine/index.js';
import { isMarked } from '../../text/marks.js';
import type { Tokenizer } from '../../text/tokenize.js';
import { hashOf } from './store.js';

export const PLACED = 'placed';
/** Every plain term, for finding those that are spelled like a word. */
export const VOCABULARY = 'vocabulary';
/** What the analyzer cuts at: between places, and between the terms of one place. */
export const [NEXT_PLACE, SAME_PLACE] = [' ', '|'];
/** An empty place. The analyzer drops it for being shorter than a tag. */
const GAP = '-';
export const TAG_LENGTH = 8;

const tags = new Cache(1000);
export const tagOf = (field: string): string =>
  tags.get(field, () => Buffer.from(hashOf(field), 'hex').toString('base64url').slice(0, TAG_LENGTH));

export const escapeTerm = (term: string): string => term.replace(/[ |]/g, '_');

/** How many places may lie between two terms of a phrase. Each word takes two, see `placeTerms`. */
export const gapsFor = (slack: number): number => 2 * slack + 1;

/** A marked stop word shares its position with the word after it, so marks also get a place before each word. */
export function placeTerms(
  field: string,
  text: string,
  tokenizer: Tokenizer,
  vocabulary: Set<string>,
  marks: readonly string[],
): string {
  const tag = tagOf(field);
  const places: (string | undefined)[] = [];
  const put = (term: string, place: number) => {
    const before = places[place];
    places[place] = (before === undefined ? '' : before + SAME_PLACE) + tag + escapeTerm(term);
  };
  const add = (term: string, position: number) => {
    if (isMarked(term)) put(term, 2 * position);
    else vocabulary.add(term);
    put(term, 2 * position + 1);
  };
  tokenizer.tokenize(text, { add, addMark: add });
  for (const mark of marks) put(mark, 0);
  return Array.from(places, (terms) => terms ?? GAP).join(NEXT_PLACE);
}

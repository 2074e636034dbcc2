import { plainName } from '../columns/names.js';
import type { Field } from '../columns/plan.js';
import { sampleTexts, shareOf } from '../columns/values.js';

const NAMES_A_CODE =
  /\b(id|code|key|ref|sku|mpn|model|slug|handle|user ?name|user|login|locale|file|instagram|twitter)\b/;
const WORD = /^\p{L}\p{Ll}{2}/u;

/** `North_Ames` and `Over_3_years`, but not `AB_12`, `en_US` or `img_0042`. */
function isPhrase(text: string): boolean {
  const parts = text.split('_');
  const isPlain = parts.every((part) => /^([\p{L}\p{M}'&/-]+|[1-9]\d{0,3})$/u.test(part));
  return isPlain && parts.some((part) => WORD.test(part));
}

/** Whether a column joins the words of its values with underscores, as statistics programs do. */
export function hasJoinedWords({ column, type, meaning }: Field): boolean {
  if (type !== 'text' && type !== 'tree') return false;
  if (meaning === 'title' || NAMES_A_CODE.test(plainName(column.name))) return false;
  const texts = sampleTexts(column).flatMap((text) => text.split(' > '));
  const joined = texts.filter((text) => text.includes('_'));
  // Where other values have spaces, an underscore is meant.
  return (
    shareOf(joined, isPhrase) >= 0.75 && joined.length >= texts.filter((text) => text.includes(' ')).length
  );
}

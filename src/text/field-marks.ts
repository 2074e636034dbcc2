import { isTitleField, NOT, titleMarks } from './marks.js';
import { splitPieces } from './pieces.js';

const PAIR = /\s(?:&|and|y|et|und)\s/;
const NO_MARKS: readonly string[] = [];

const stemOf = (term: string) => term.replace(/(?:e?[sn]|e|x)$/, '');
const stemsIn = (texts: readonly string[]) =>
  texts.flatMap((text) => splitPieces(text).map(({ term }) => stemOf(term)));

/** In "Bras & Tanks", an item with "bra" in its title is no tank. Only plurals are taken for kinds of things. */
function pairMarks(category: string, fields: ReadonlyMap<string, readonly string[]>): readonly string[] {
  const kinds = category.split(PAIR).map((part) => splitPieces(part).at(-1)?.term ?? '');
  if (!kinds.every((kind) => /[snx]$/.test(kind))) return NO_MARKS;
  const inTitle = stemsIn(fields.get('title') ?? fields.get('name') ?? []);
  const others = kinds.filter((kind) => !inTitle.includes(stemOf(kind)));
  if (others.length === kinds.length) return NO_MARKS;
  const inOwnCategory = stemsIn(fields.get('category')!.filter((name) => !PAIR.test(name)));
  return others.filter((kind) => !inOwnCategory.includes(stemOf(kind))).map((kind) => NOT + kind);
}

/** The marked terms that one text of an item's searchable `fields` gets as a whole. */
export function fieldMarks(
  name: string,
  text: string,
  fields: ReadonlyMap<string, readonly string[]>,
): readonly string[] {
  if (isTitleField(name)) return titleMarks(text);
  return name === 'category' && PAIR.test(text) ? pairMarks(text, fields) : NO_MARKS;
}

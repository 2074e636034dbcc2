// Finds the title and the id of a table in which no column is called that.
import type { Column } from '../table.js';
import { inferType } from './infer-type.js';
import { anyWord, foldName } from './privacy.js';
import { countPresent, isMissing, sampleTexts, shareOf } from './values.js';

const NAMED_AS_TITLE =
  /\b(name|title|a?bez\d?|bezeichnung ?\d?)$|^(designation|libelle|denominacion|denominazione|artikel(bezeichnung|text)|nazwa|urun adi|(nombre|nome|nom)( d\w+)? (produ|arti)\w+)/;
const NAMED_AS_DESCRIPTION =
  /^(\w+ )?(descri|desc\b|beschreibung|omschrijving|opis|aciklama|detalle|kurztext)/;
const NAMED_AS_GROUP = anyWord(`
  group, family, type, unit, rubro, familia, famille, famiglia, grupo, gruppo, \\w*gruppe, linea, unidad, unidade, unite, einheit`);
const LIKELY_ID =
  /^(key|code|handle|slug|ref|reference|asin|isbn|ean|gtin|artikelnr|artnr|referencia|clave|((cod|codigo|codice|kod|code)( d\w+)?( (art|produ|prodo|intern)\w*)?)|(stok|urun) kodu)$|\b(id|number|no|nr)$/;

const NAMED_AS_ITEM =
  /^(item|product|produkt|produit|producto|produto|article|articulo|articolo|artikel|part|model)$/;

const holdsCodes = (column: Column) =>
  shareOf(sampleTexts(column), (text) => /^\S*[\d_-]\S*$/.test(text)) >= 0.8;

/** Under "Item", one list has names and another has numbers such as `AB-100`. */
export const holdsItemCodes = (column: Column) =>
  NAMED_AS_ITEM.test(foldName(column.name)) && holdsCodes(column);

export const isNamedAsDescription = ({ name }: Column) => NAMED_AS_DESCRIPTION.test(foldName(name));

export const isLikelyId = (column: Column) => LIKELY_ID.test(foldName(column.name));

function holdsWords(column: Column, leastDistinct: number): boolean {
  if (column.cells.length < leastDistinct || column.cells.some((cell) => typeof cell === 'object'))
    return false;
  if (!/text|prose/.test(inferType(column))) return false;
  return shareOf(sampleTexts(column), (text) => /\p{L}{3}/u.test(text) && text.length < 150) > 0.8;
}

/** A price list's "Description" holds names, where a shop's holds sentences. */
function holdsNames(column: Column): boolean {
  const isSentence = (text: string) => text.length > 100 || /<\w.*>|\p{L}{4}[.!]$/u.test(text);
  return shareOf(sampleTexts(column), isSentence) < 0.3;
}

/**
 * A column of words that differ from row to row names its rows, whatever it is called.
 * `description` is the column that has that meaning so far, and may be the answer.
 */
export function guessTitle(
  free: Column[],
  description: Column | undefined,
  rowCount: number,
): Column | undefined {
  const isDescription = (column: Column) => column === description || isNamedAsDescription(column);
  const others = free.filter((column) => !isDescription(column));
  const named = others.find(
    (column) => NAMED_AS_TITLE.test(foldName(column.name)) && holdsWords(column, rowCount * 0.5),
  );
  if (named) return named;
  const wordy = others.filter((column) => inferType(column) === 'text' && holdsWords(column, rowCount * 0.8));
  const descriptions = [...free.filter(isDescription), ...(description ? [description] : [])]
    .filter((column) => holdsWords(column, rowCount * 0.3))
    .sort((a, b) => a.index - b.index);
  const names = descriptions.find(holdsNames);
  if (!names) return wordy[0] ?? descriptions.find((column) => column !== description);
  // "Dish, Description" has its names in the first column, but "Code, Description" in the second.
  const isRival = (column: Column) =>
    column.index < names.index && !NAMED_AS_GROUP.test(foldName(column.name)) && !holdsCodes(column);
  return wordy.find(isRival) ?? names;
}

/** How many rows lack a key, or Infinity if the column's values cannot be keys. */
function countGaps(column: Column, rowCount: number): number {
  const keys = column.cells.filter((cell) => typeof cell === 'object' || !isMissing(cell));
  const present = countPresent(column);
  const areUnique =
    keys.every((key) => typeof key !== 'object') && new Set(keys.map(String)).size === present;
  return areUnique && present > 0 ? rowCount - present : Infinity;
}

/** The first of the likely columns whose values are unique. A few gaps must not change every other row's id. */
export function guessId(likely: Column[], rowCount: number): Column | undefined {
  const gaps = likely.map((column) => countGaps(column, rowCount));
  const withGapsUpTo = (most: number) => likely.find((_, at) => gaps[at]! <= most);
  return withGapsUpTo(Math.max(rowCount > 2 ? 1 : 0, rowCount * 0.05)) ?? withGapsUpTo(rowCount * 0.4);
}

// Matching for plain words, with or without accents. Codes, units and languages are tested elsewhere.
import type { ItemJson, QueryJson } from '../../wire/types.js';
import { descend } from './plain-values.js';

const EXACT = 'exact_matching_metadata';

const fold = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
export const wordsOf = (text: string): string[] => fold(text).match(/[\p{L}\p{N}]+/gu) ?? [];
/** A code such as A1 is also found by its number. */
export const termsOf = (text: string): string[] => [...wordsOf(text), ...(text.match(/\d+/g) ?? [])];

/** The fewest edits from `typed` to any start of `word`. Swapping two neighbours is one edit. */
function editsToPrefix(typed: string, word: string): number {
  const edits = [Array.from({ length: word.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= typed.length; i++) {
    edits.push([i]);
    for (let j = 1; j <= word.length; j++) {
      const isSwap = i > 1 && j > 1 && typed[i - 1] === word[j - 2] && typed[i - 2] === word[j - 1];
      edits[i][j] = Math.min(
        edits[i - 1][j] + 1,
        edits[i][j - 1] + 1,
        edits[i - 1][j - 1] + Number(typed[i - 1] !== word[j - 1]),
        isSwap ? edits[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return Math.min(...edits[typed.length]);
}

function allowedEdits({ fuzziness = 0 }: QueryJson, path: string, typed: string): number {
  if (/\d/.test(typed)) return 0;
  const setting = typeof fuzziness === 'object' ? (fuzziness[path] ?? 0) : fuzziness;
  if (String(setting).toLowerCase() !== 'auto') return Math.min(2, Number(setting));
  if (typed.length <= 2) return 0;
  return typed.length <= 5 ? 1 : 2;
}

function isSearched({ searchable_fields = ['*'] }: QueryJson, path: string): boolean {
  return searchable_fields.some((field) => {
    const pattern = field.replace(/\^.*/, '').replace(`${EXACT}.*`, EXACT);
    return new RegExp(`^${pattern.replaceAll('.', '\\.').replaceAll('*', '.*')}$`).test(path);
  });
}

function isInSearchableText(item: ItemJson, query: QueryJson, typed: string): boolean {
  return Object.entries(item.searchable_metadata ?? {}).some(([key, value]) => {
    const path = `searchable_metadata.${key}`;
    const edits = allowedEdits(query, path, typed);
    const words = descend(value, []).flatMap((text) => wordsOf(String(text)));
    return isSearched(query, path) && words.some((word) => editsToPrefix(typed, word) <= edits);
  });
}

/** Whether the word at `position` is part of a run of query words that is one of the item's exact values. */
function isInExactValue(item: ItemJson, typed: string[], position: number): boolean {
  return (item.exact_matching_metadata ?? []).some((value) => {
    const words = wordsOf(String(value));
    const starts = words.map((_, offset) => position - offset);
    return starts.some((start) => words.every((word, offset) => typed[start + offset] === word));
  });
}

export function matchesText(item: ItemJson, query: QueryJson): boolean {
  const typed = wordsOf(query.q ?? '');
  if (typed.length === 0) return true;
  const found = typed.map(
    (word, position) =>
      isInSearchableText(item, query, word) ||
      (isSearched(query, EXACT) && isInExactValue(item, typed, position)),
  );
  return query.query_operator === 'and' ? found.every(Boolean) : found.some(Boolean);
}

import type { Column } from '../table.js';
import { plainName } from './names.js';
import { sampleTexts, shareOf } from './values.js';

export type Splitter = (text: string) => string[];

const LIST_NAME = /\b(tags|keywords)$/;
const PLURAL_NAME = /[^su]s$/;

const splitBy = (separator: string): Splitter => {
  return (text) =>
    text
      .split(separator)
      .map((part) => part.trim())
      .filter((part) => part !== '');
};

function parseJsonList(text: string): string[] | undefined {
  if (!text.startsWith('[') || !text.endsWith(']')) return undefined;
  try {
    // Python writes its lists with single quotes.
    const list = JSON.parse(text.includes('"') ? text : text.replaceAll("'", '"')) as unknown[];
    return list.every((value) => typeof value !== 'object')
      ? list.map((value) => String(value).trim())
      : undefined;
  } catch {
    return undefined;
  }
}

/** In a list the same parts come back in other company; in "Nuts, Seeds" they do not. */
function partsRecur(texts: string[], separator: string): boolean {
  const lists = [...new Set(texts)].map(splitBy(separator));
  const counts = new Map<string, number>();
  for (const part of lists.flat()) counts.set(part, (counts.get(part) ?? 0) + 1);
  return shareOf(lists.filter((list) => list.length > 1).flat(), (part) => counts.get(part)! > 1) >= 0.6;
}

/** How to split a column's cells, when it is clearly a list. */
export function findSplitter(column: Column): Splitter | undefined {
  if (column.cells.some((cell) => typeof cell === 'object')) return undefined;
  const texts = sampleTexts(column);
  if (shareOf(texts, parseJsonList) > 0.9) return (text) => parseJsonList(text) ?? [text];
  const name = plainName(column.name);
  const separator = ['|', ';', ','].find((mark) => texts.some((text) => text.includes(mark)));
  if (separator === undefined) return undefined;
  if (LIST_NAME.test(name)) return splitBy(separator);
  const isPlural = PLURAL_NAME.test(name) && !/\b(hours|notes|details|comments)$/.test(name);
  const isList =
    separator === '|' ? isPlural || partsRecur(texts, '|') : isPlural && partsRecur(texts, separator);
  return isList ? splitBy(separator) : undefined;
}

/** What parts the levels of a category column: `>`, or `/` when it leads to the same few roots. */
export function findPathSeparator(texts: string[]): RegExp | undefined {
  if (texts.some((text) => / [>›»] /.test(text))) return / [>›»] /;
  if (shareOf(texts, (text) => /\p{L}>\p{L}/u.test(text)) >= 0.3) return />/;
  const paths = [...new Set(texts)].filter((text) => text.includes('/'));
  const roots = new Set(paths.map((path) => path.split('/', 1)[0]));
  return paths.length * 2 > new Set(texts).size && roots.size * 1.5 <= paths.length ? /\// : undefined;
}

/** Cuts a cell of several paths. A comma or semicolon counts only when a path or a known root follows it. */
export function pathSplitter(texts: string[], separator: RegExp): Splitter {
  const roots = new Set(texts.map((text) => text.split(separator, 1)[0]!.trim()));
  return (cell) =>
    splitBy('|')(cell).flatMap((text) => {
      const paths: string[] = [];
      for (const part of text.split(/(?=[,;])/)) {
        const path = part.slice(1).trim();
        const startsPath =
          roots.has(path.split(separator, 1)[0]!.trim()) || (separator.test(path) && part[0] === ';');
        if (paths.length === 0) paths.push(part);
        else if (startsPath && separator.test(paths.at(-1)!)) paths.push(path);
        else paths[paths.length - 1] += part;
      }
      return paths;
    });
}

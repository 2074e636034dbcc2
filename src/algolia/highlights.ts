import { isSearchableByDefault } from '../catalog/formats/algolia-records.js';
import { cutAtMatches, mergeMarks } from '../text/highlight.js';
import { isObject, type Json, type JsonObject } from '../wire/json.js';
import type { Attributes } from './attributes.js';
import { createMarker, type Mark } from './marker.js';
import type { Options } from './parameters.js';
import { selectAttributes } from './records.js';
import type { Term } from './text.js';
import { covers } from './values.js';

const SNIPPET_WORDS = 10;
const WORD = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]|[^\s\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]+/gu;

/** Part of a text with its marks wrapped. The text is not escaped: InstantSearch does that itself. */
export function wrapMarks(
  text: string,
  marks: readonly Mark[],
  options: Options,
  from = 0,
  to = text.length,
): string {
  let wrapped = '';
  for (const { start, end, replaces } of mergeMarks(marks)) {
    if (end <= from || start >= to) continue;
    const shown =
      (options.replaceSynonymsInHighlight && replaces) ||
      text.slice(Math.max(from, start), Math.min(to, end));
    wrapped += text.slice(from, start) + options.highlightPreTag + shown + options.highlightPostTag;
    from = end;
  }
  return wrapped + text.slice(from, to);
}

/** The window of words that holds the most terms, with those in its middle. */
function snippetOf(
  text: string,
  marks: readonly Mark[],
  size: number,
  options: Options,
): { value: string; shown: readonly Mark[] } {
  const words = [...text.matchAll(WORD)].map(({ index, 0: word }) => ({
    start: index,
    end: index + word.length,
  }));
  if (words.length <= size) return { value: wrapMarks(text, marks, options), shown: marks };
  let cursor = 0;
  const places = marks.map(({ start }) => {
    while (cursor < words.length - 1 && words[cursor]!.end <= start) cursor++;
    return cursor;
  });
  let best = { terms: 0, first: 0 };
  places.forEach((place, at) => {
    let end = at;
    while (places[end + 1]! < place + size) end++;
    const terms = new Set(marks.slice(at, end + 1).map(({ term }) => term)).size;
    if (terms > best.terms) best = { terms, first: place - ((size - (places[end]! - place + 1)) >> 1) };
  });
  const first = Math.max(0, Math.min(best.first, words.length - size));
  const [from, to] = [words[first]!.start, words[first + size - 1]!.end];
  const cut = options.snippetEllipsisText;
  const parts = [
    first > 0 && cut,
    wrapMarks(text, marks, options, from, to),
    first + size < words.length && cut,
  ];
  return {
    value: parts.filter(Boolean).join(' '),
    shown: marks.filter(({ start, end }) => end > from && start < to),
  };
}

function isFullyMarked(text: string, marks: readonly Mark[]): boolean {
  return cutAtMatches(text, marks).every((part, index) => index % 2 === 1 || !/[\p{L}\p{N}]/u.test(part));
}

/** Makes a function that gives a record's `_highlightResult` and `_snippetResult`. */
export function createHighlighter(
  terms: readonly Term[],
  options: Options,
  attributes: Attributes,
  hidden: readonly string[],
) {
  const findMarks = createMarker(terms, options);
  const wanted = terms.filter(({ presence }) => presence !== 'excluded');
  const termsIn = (marks: readonly Mark[]) =>
    wanted.filter((term) => marks.some((mark) => mark.term === term));
  const levelOf = ({ length }: Term[]) =>
    length === 0 ? 'none' : length === wanted.length ? 'full' : 'partial';
  const highlighted = options.attributesToHighlight ?? attributes.searchable.map(({ name }) => name);
  const snippets = options.attributesToSnippet.map((entry) => {
    const [, name = entry, size] = /^(.*):(\d+)$/.exec(entry) ?? [];
    return { name, size: Number(size) || SNIPPET_WORDS };
  });

  function highlight(text: string, _path: string, marks: Mark[]): JsonObject {
    const found = termsIn(marks);
    return {
      value: wrapMarks(text, marks, options),
      matchLevel: levelOf(found),
      ...(found.length > 0 && { fullyHighlighted: isFullyMarked(text, marks) }),
      matchedWords: [...new Set(found.flatMap((term) => term.text.split(' ')))],
    };
  }

  function snippet(text: string, path: string, marks: Mark[]): JsonObject {
    const { size } =
      snippets.find(({ name }) => name === path) ?? snippets.find(({ name }) => covers(name, path))!;
    const { value, shown } = snippetOf(text, marks, size, options);
    return { value, matchLevel: levelOf(termsIn(shown)) };
  }

  function mirror(record: JsonObject, names: string[], leaf: typeof highlight): JsonObject | undefined {
    let matchCount = 0;
    function visit(value: Json | undefined, path: string): Json | undefined {
      if (value === null || value === undefined || (!isSearchableByDefault(path) && !names.includes(path)))
        return undefined;
      if (isObject(value)) {
        const entries = Object.entries(value).map(
          ([key, inner]) => [key, visit(inner, path ? `${path}.${key}` : key)] as const,
        );
        return Object.fromEntries(entries.filter(([, inner]) => inner !== undefined));
      }
      if (!Array.isArray(value)) {
        const marks = findMarks(String(value), path);
        matchCount += marks.length;
        return leaf(String(value), path, marks);
      }
      return value.flatMap((element) => {
        const before = matchCount;
        // A null keeps its place, so that the two lists line up.
        const mirrored = visit(element ?? '', path)!;
        return options.restrictHighlightAndSnippetArrays && matchCount === before ? [] : [mirrored];
      });
    }
    const selected = selectAttributes(record, names, hidden);
    return Object.keys(selected).length > 0 ? (visit(selected, '') as JsonObject) : undefined;
  }

  return (record: JsonObject): JsonObject => {
    const _highlightResult = mirror(record, highlighted, highlight);
    const _snippetResult = mirror(
      record,
      snippets.map(({ name }) => name),
      snippet,
    );
    return { ...(_snippetResult && { _snippetResult }), ...(_highlightResult && { _highlightResult }) };
  };
}

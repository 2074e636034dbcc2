// The largest parts of a text that find something, for when the whole finds nothing.

/** Six words have 63 combinations; more would make an empty answer slow. */
const MAX_WORDS = 6;
const MAX_PARTS = 5;

export const splitWords = (text = ''): string[] =>
  text.split(/\s+/).filter((word) => /[\p{L}\p{N}]/u.test(word));

export interface Part {
  text: string;
  /** The whole text, in runs of kept and dropped words. */
  parts: { text: string; isDropped: boolean }[];
}

function combinations(list: number[], size: number): number[][] {
  if (size === 0) return [[]];
  return list.flatMap((first, index) =>
    combinations(list.slice(index + 1), size - 1).map((rest) => [first, ...rest]),
  );
}

function toParts(words: string[], kept: number[]): Part['parts'] {
  const parts: Part['parts'] = [];
  words.forEach((text, index) => {
    const isDropped = !kept.includes(index);
    const last = parts.at(-1);
    if (last?.isDropped === isDropped) last.text += ` ${text}`;
    else parts.push({ text, isDropped });
  });
  return parts;
}

/**
 * Those that keep most words come first, and none lies within another.
 * @param searchAll Searches for some texts. Items are wanted of all but the first round, which tries single words.
 */
export async function findLargestParts<Found extends { total: number }>(
  text: string,
  searchAll: (texts: string[], wantsItems: boolean) => Promise<Found[]>,
): Promise<(Part & Found)[]> {
  const words = splitWords(text);
  const textOf = (kept: number[]) => kept.map((index) => words[index]).join(' ');
  const alone = await searchAll(words, false);
  const useful = words
    .flatMap((word, index) => (alone[index]!.total > 0 && words.indexOf(word) === index ? index : []))
    .slice(0, MAX_WORDS);

  const found: { kept: number[]; part: Part & Found }[] = [];
  for (let size = Math.min(useful.length, words.length - 1); size > 0 && found.length < MAX_PARTS; size--) {
    const candidates = combinations(useful, size).filter(
      (kept) => !found.some((larger) => kept.every((index) => larger.kept.includes(index))),
    );
    const results = await searchAll(candidates.map(textOf), true);
    candidates.forEach((kept, index) => {
      const part = { text: textOf(kept), parts: toParts(words, kept), ...results[index]! };
      if (part.total > 0) found.push({ kept, part });
    });
  }
  return found.slice(0, MAX_PARTS).map(({ part }) => part);
}

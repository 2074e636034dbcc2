// Regular expressions in Lucene's syntax, which must match a whole term.

export const literally = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '\\$&');

export const either = (patterns: readonly string[]): string => `(${[...new Set(patterns)].join('|')})`;

/** A term that is near a word is also near its start, and a longer pattern is slow to compile. */
const MAX_LETTERS = 10;

const swapAt = (letters: string[], at: number) => letters.toSpliced(at, 2, letters[at + 1]!, letters[at]!);

function withinOneEdit(letters: string[]): string {
  const around = (at: number, edit: string) => letters.toSpliced(at, 1, edit).join('');
  return either([
    ...letters.map((letter, at) => around(at, `(.?|.${letter})`)),
    ...letters.slice(1).map((_, at) => swapAt(letters, at).join('')),
    `${letters.join('')}.`,
  ]);
}

/** Every term that has a start within one or two edits of a word, and some more. */
export function startingNear(word: string, maxEdits: number): string {
  const letters = [...word].slice(0, MAX_LETTERS).map(literally);
  if (maxEdits <= 1 || letters.length < 2) return maxEdits <= 1 ? `${withinOneEdit(letters)}.*` : '.*';
  // One half is as it was, or each has one edit, or a swap joins the two.
  const middle = Math.ceil(letters.length / 2);
  const [first, second] = [letters.slice(0, middle), letters.slice(middle)];
  const starts = either([
    first.join(''),
    `.{${Math.max(0, middle - 2)},${middle + 2}}${second.join('')}`,
    withinOneEdit(first) + withinOneEdit(second),
    withinOneEdit(swapAt(letters, middle - 1)),
  ]);
  return `${starts}.*`;
}

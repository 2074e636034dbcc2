const SPACED = /[^\P{L}\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}]|\p{N}/u;

/** Whether an offset lies inside a word. Scripts without spaces can be cut anywhere. */
const isInWord = (text: string, at: number) =>
  SPACED.test(text.charAt(at - 1)) && SPACED.test(text.charAt(at));

/** A text without some whole words, which are expected at `start`. It stays as it is if it lacks them. */
export function cutWords(text: string, words: string, start = 0): string {
  const standsAt = (at: number) =>
    text.startsWith(words, at) && !isInWord(text, at) && !isInWord(text, at + words.length);
  const at = [start, ...Array(text.length).keys()].find(standsAt);
  if (at === undefined) return text;
  // The comma of "coat, under 50" goes with the words.
  const before = text.slice(0, at).replace(/[\s,;-]+$/, '');
  const after = text.slice(at + words.length).replace(/^[\s,;-]+/, '');
  return `${before} ${after}`.trim();
}

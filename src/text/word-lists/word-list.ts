/** The words that start with the same letters are packed together, and unpacked when one is asked for. */
export const START_LENGTH = 2;

function unpack(run: string): Set<string> {
  let word = '';
  return new Set(
    Array.from(
      run.matchAll(/(\d?)([^\d ]+)/g),
      ([, shared, rest]) => (word = word.slice(0, Number(shared)) + rest),
    ),
  );
}

/**
 * A language's common words, folded. Of the forms that a paradigm makes, a list holds only the shortest.
 *
 * The packed text is runs of words with white space between them. Within a run, a digit says how many letters
 * the next word shares with the one before: `coat2uch3gh` is coat, couch and cough. A line after `#` is credit.
 */
export class WordList {
  readonly #runs = new Map<string, string>();
  readonly #unpacked = new Map<string, Set<string>>();

  constructor(packed: string) {
    for (const run of packed.replace(/#.*/g, '').split(/\s+/)) {
      const start = run.slice(0, START_LENGTH);
      this.#runs.set(start, `${this.#runs.get(start) ?? ''} ${run}`);
    }
  }

  has(word: string): boolean {
    const start = word.slice(0, START_LENGTH);
    const run = this.#runs.get(start);
    if (run === undefined) return false;
    let words = this.#unpacked.get(start);
    if (!words) this.#unpacked.set(start, (words = unpack(run)));
    return words.has(word);
  }
}

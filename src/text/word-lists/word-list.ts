/** A language's common words, folded. */
export class WordList {
  readonly #words: ReadonlySet<string>;

  constructor(packed: string) {
    this.#words = new Set(packed.split(' '));
  }

  has(word: string): boolean {
    return this.#words.has(word);
  }
}

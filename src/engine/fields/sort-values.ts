import { parseInstant } from '../../wire/date.js';
import { isObject, type Json } from '../../wire/json.js';
import { ListsBuilder } from '../arrays.js';

export type SortValue = number | string;

// Texts are coded above every number, in steps wide enough to stay apart in a double.
const FIRST_TEXT = 2 ** 1000;
const TEXT_STEP = 2 ** 960;
const codeOfText = (text: number) => FIRST_TEXT + text * TEXT_STEP;
const textOfCode = (code: number) => (code < FIRST_TEXT ? -1 : (code - FIRST_TEXT) / TEXT_STEP);

/** A field's values as a sort sees them: numbers and dates by value, then texts by the alphabet. */
export class SortValues extends ListsBuilder<Float64Array> {
  readonly #texts: string[] = [];
  readonly #numberOfText = new Map<string, number>();
  readonly #sortedTexts: number[] = [];

  addEntry(values: readonly Json[]): void {
    for (const value of values) {
      const scalar = isObject(value) ? value.id : value;
      if (scalar === undefined || typeof scalar === 'object') continue;
      const number = typeof scalar === 'string' ? parseInstant(scalar) : Number(scalar);
      if (!Number.isNaN(number)) this.add(Math.min(number, FIRST_TEXT / 2));
      else this.add(codeOfText(this.#internText(String(scalar).normalize())));
    }
    this.close();
  }

  /** Per entry, a number that sorts ascending as its least (or, negated, its greatest) value does. */
  keys(isDescending: boolean, collator: () => Intl.Collator): Float64Array {
    const rankOfText = this.#rankTexts(collator);
    const keys = new Float64Array(this.size).fill(Infinity);
    for (let entry = 0; entry < this.size; entry++) {
      for (let at = this.offsets[entry]!; at < this.offsets[entry + 1]!; at++) {
        const code = this.members[at]!;
        const text = textOfCode(code);
        const key = text < 0 ? code : codeOfText(rankOfText[text]!);
        keys[entry] = Math.min(keys[entry]!, isDescending ? -key : key);
      }
    }
    return keys;
  }

  /** The value behind an ascending key. */
  valueOfKey(key: number): SortValue {
    const rank = textOfCode(key);
    return rank < 0 ? key : this.#texts[this.#sortedTexts[rank]!]!;
  }

  #internText(text: string): number {
    let number = this.#numberOfText.get(text);
    if (number === undefined) this.#numberOfText.set(text, (number = this.#texts.push(text) - 1));
    return number;
  }

  #rankTexts(collator: () => Intl.Collator): Uint32Array {
    const texts = this.#texts;
    const sorted = this.#sortedTexts;
    if (sorted.length < texts.length) {
      // Keeping the old order makes the sort after a write nearly linear.
      while (sorted.length < texts.length) sorted.push(sorted.length);
      const { compare } = collator();
      sorted.sort((a, b) => compare(texts[a]!, texts[b]!) || (texts[a]! < texts[b]! ? -1 : 1));
    }
    const ranks = new Uint32Array(sorted.length);
    sorted.forEach((text, rank) => (ranks[text] = rank));
    return ranks;
  }
}

import type { TermSink, Tokenizer } from '../../text/tokenize.js';
import { grow } from '../arrays.js';
import { Dictionary } from './dictionary.js';
import { impactCode, lengthClass } from './impact.js';
import { MAX_GAP, type Postings } from './segment.js';
import { SpanCache } from './span-cache.js';

const NONE = -1;

/** Takes terms item by item and field by field, then turns them round into postings. */
export class PostingsBuilder implements TermSink {
  /** Added to the positions of the terms to come, to keep the values of a list apart. */
  positionOffset = 0;

  /** The runs of a term form a chain, one per field. */
  readonly #firstRunOf = new Map<string, number>();
  readonly #nextRun: number[] = [];
  readonly #runField: number[] = [];
  readonly #repeats: number[] = [];

  #spans?: SpanCache;
  #tokenRuns = new Uint32Array(0);
  #tokenPositions = new Uint8Array(0);
  #tokenImpacts = new Uint8Array(0);
  #tokenCount = 0;
  #field = 0;
  #fieldStart = 0;

  /** One entry per item written; an item written twice has two. */
  readonly #docs: number[] = [];
  readonly #docStarts: number[] = [0];

  get entryCount(): number {
    return this.#docs.length;
  }

  /** Adds the terms of a text to the current field, and returns how many words it has. */
  addText(text: string, tokenizer: Tokenizer): number {
    return (this.#spans ??= new SpanCache(tokenizer, this)).add(text, this.#field);
  }

  startField(field: number): void {
    this.#field = field;
    this.#fieldStart = this.#tokenCount;
    this.positionOffset = 0;
  }

  add(term: string, position: number, isSynonym: boolean): void {
    this.addRun(this.runOf(term), position, isSynonym);
  }

  addMark(term: string, position: number): void {
    this.add(term, position, false);
  }

  addRun(run: number, position: number, isSynonym: boolean): void {
    const token = this.#tokenCount++;
    if (token === this.#tokenRuns.length) {
      this.#tokenRuns = grow(this.#tokenRuns, token + 1);
      this.#tokenPositions = grow(this.#tokenPositions, this.#tokenRuns.length);
      this.#tokenImpacts = grow(this.#tokenImpacts, this.#tokenRuns.length);
    }
    this.#tokenRuns[token] = run;
    this.#tokenPositions[token] = this.positionOffset + position;
    // Until the field ends, this only tells written words from synonyms.
    this.#tokenImpacts[token] = isSynonym ? 0 : 1;
    if (!isSynonym) this.#repeats[run]!++;
  }

  endField(wordCount: number): void {
    const size = lengthClass(wordCount);
    const runs = this.#tokenRuns;
    const impacts = this.#tokenImpacts;
    for (let token = this.#fieldStart; token < this.#tokenCount; token++) {
      impacts[token] = impactCode(size, impacts[token]! * this.#repeats[runs[token]!]!);
    }
    for (let token = this.#fieldStart; token < this.#tokenCount; token++) this.#repeats[runs[token]!] = 0;
  }

  /** Gives the terms since the last call to an item. False when there were none. */
  endDoc(doc: number): boolean {
    if (this.#tokenCount === this.#docStarts.at(-1)) return false;
    this.#docs.push(doc);
    this.#docStarts.push(this.#tokenCount);
    return true;
  }

  /** Builds from the last entry of each item that `isWanted`, and lists those items. */
  build(isWanted: (doc: number) => boolean): { postings: Postings; docs: number[] } {
    const docs = this.#docs;
    const entries = docs
      .map((_, entry) => entry)
      .sort((a, b) => docs[a]! - docs[b]! || a - b)
      .filter(
        (entry, index, sorted) => docs[sorted[index + 1] ?? NONE] !== docs[entry] && isWanted(docs[entry]!),
      );

    const sizes = this.#measureRuns(entries);
    const terms = [...this.#firstRunOf.keys()].sort();
    const termRuns = new Uint32Array(terms.length + 1);
    const runStarts = new Uint32Array(sizes.length + 1);
    const runFields = new Uint32Array(sizes.length);
    const cursors = new Uint32Array(sizes.length);
    let placed = 0;
    terms.forEach((term, index) => {
      for (let run = this.#firstRunOf.get(term)!; run !== NONE; run = this.#nextRun[run]!) {
        cursors[run] = runStarts[placed]!;
        runFields[placed] = this.#runField[run]!;
        runStarts[++placed] = cursors[run]! + sizes[run]!;
      }
      termRuns[index + 1] = placed;
    });

    const filled = this.#fillRuns(entries, cursors, runStarts[placed]!);
    const postings = { dictionary: Dictionary.fromSorted(terms), termRuns, runStarts, runFields, ...filled };
    return { postings, docs: entries.map((entry) => docs[entry]!) };
  }

  /** The number of a term's run in the current field. */
  runOf(term: string): number {
    let run = this.#firstRunOf.get(term);
    if (run === undefined) {
      this.#firstRunOf.set(term, (run = this.#createRun()));
      return run;
    }
    while (this.#runField[run] !== this.#field) {
      if (this.#nextRun[run] === NONE) this.#nextRun[run] = this.#createRun();
      run = this.#nextRun[run]!;
    }
    return run;
  }

  #createRun(): number {
    this.#nextRun.push(NONE);
    this.#repeats.push(0);
    return this.#runField.push(this.#field) - 1;
  }

  #measureRuns(entries: readonly number[]): Uint32Array {
    const runs = this.#tokenRuns;
    const sizes = new Uint32Array(this.#runField.length);
    const lastDocs = new Uint32Array(sizes.length);
    for (const entry of entries) {
      const doc = this.#docs[entry]!;
      for (let token = this.#docStarts[entry]!; token < this.#docStarts[entry + 1]!; token++) {
        const run = runs[token]!;
        const gap = doc - lastDocs[run]!;
        sizes[run]! += gap > MAX_GAP ? Math.ceil(gap / MAX_GAP) : 1;
        lastDocs[run] = doc;
      }
    }
    return sizes;
  }

  #fillRuns(entries: readonly number[], cursors: Uint32Array, total: number) {
    const runs = this.#tokenRuns;
    const gaps = new Uint16Array(total);
    const impacts = new Uint8Array(total);
    const positions = new Uint8Array(total);
    const lastDocs = new Uint32Array(cursors.length);
    for (const entry of entries) {
      const doc = this.#docs[entry]!;
      for (let token = this.#docStarts[entry]!; token < this.#docStarts[entry + 1]!; token++) {
        const run = runs[token]!;
        let posting = cursors[run]!;
        let gap = doc - lastDocs[run]!;
        for (; gap > MAX_GAP; gap -= MAX_GAP) gaps[posting++] = MAX_GAP;
        gaps[posting] = gap;
        impacts[posting] = this.#tokenImpacts[token]!;
        positions[posting] = this.#tokenPositions[token]!;
        cursors[run] = posting + 1;
        lastDocs[run] = doc;
      }
    }
    return { gaps, impacts, positions };
  }
}

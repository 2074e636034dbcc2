import { grow } from '../arrays.js';
import type { TermsView } from '../index-view.js';
import type { Sections } from '../sections.js';
import type { Dictionary } from './dictionary.js';
import { PostingsBuilder } from './postings-builder.js';
import { byteLengthOf, loadPostings, savePostings, type Segment } from './segment.js';

const NO_OWNER = 0;
const PENDING = 255;
/** A new segment swallows the one before it unless that is this many times larger. */
const MERGE_RATIO = 2;
const MERGE_STEP = 64;

export interface Describer<Source> {
  /** Sends the terms of one source to the builder. */
  write(source: Source, builder: PostingsBuilder): void;
  /** The source of an item that is already indexed. */
  read(doc: number): Source;
}

/**
 * Terms to items, as a stack of segments. Writes gather in a builder and become one new segment when
 * sealed. Sizes at least halve up the stack, so there are few segments and merges cost little per write.
 */
export class InvertedIndex<Source> implements TermsView {
  /** Per item: the id of the segment with its current postings. */
  owners: Uint8Array = new Uint8Array(0);
  readonly #segments: Segment[] = [];
  /** Made by the first write, so that a page which only reads a snapshot need not load its code. */
  #writes?: PostingsBuilder;

  constructor(private readonly describer: Describer<Source>) {}

  get #builder(): PostingsBuilder {
    return (this.#writes ??= new PostingsBuilder());
  }

  /** Oldest first. They hold the writes up to the last `seal`. */
  get segments(): readonly Segment[] {
    return this.#segments;
  }

  get isEmpty(): boolean {
    return this.#segments.every(({ gaps }) => gaps.length === 0);
  }

  segmentsWith(): readonly Segment[] {
    return this.#segments;
  }

  segmentsNear(): readonly Segment[] {
    return this.#segments;
  }

  spellings(): Dictionary[] {
    return this.#segments.map(({ dictionary }) => dictionary);
  }

  get byteLength(): number {
    return this.segments.reduce((sum, segment) => sum + byteLengthOf(segment), this.owners.length);
  }

  put(doc: number, source: Source): void {
    this.remove(doc);
    this.#write(doc, source);
  }

  remove(doc: number): void {
    if (doc >= this.owners.length || this.owners[doc] === NO_OWNER) return;
    this.#segments[this.owners[doc]! - 1]?.stale.push(doc);
    this.owners[doc] = NO_OWNER;
  }

  seal(): void {
    if (this.#writes?.entryCount) this.#pushSegment(false);
  }

  save(sections: Sections): void {
    this.seal();
    if (this.segments.length !== 1 || this.#segments[0]!.stale.length > 0) this.#pushSegment(true);
    savePostings(this.#segments[0]!, sections);
  }

  load(sections: Sections, docCount: number): void {
    this.#segments.push({ ...loadPostings(sections), id: 1, docCount, stale: [] });
    this.owners = new Uint8Array(docCount).fill(1);
  }

  #write(doc: number, source: Source): void {
    this.describer.write(source, this.#builder);
    const hasTerms = this.#builder.endDoc(doc);
    if (hasTerms) this.owners = grow(this.owners, doc + 1);
    if (doc < this.owners.length) this.owners[doc] = hasTerms ? PENDING : NO_OWNER;
  }

  /** The slow part of sealing, with pauses for a server's other work. Once begun it must run to its end. */
  *mergeInSteps(mergesAll = false): Generator<void> {
    if (!mergesAll && !this.#writes?.entryCount) return;
    for (let top = this.#segments.at(-1); top; top = this.#segments.at(-1)) {
      if (!mergesAll && top.docCount - top.stale.length > MERGE_RATIO * this.#builder.entryCount) break;
      this.#segments.pop();
      for (let doc = this.owners.indexOf(top.id); doc >= 0; doc = this.owners.indexOf(top.id, doc + 1)) {
        this.#write(doc, this.describer.read(doc));
        if (doc % MERGE_STEP === 0) yield;
      }
    }
  }

  #pushSegment(mergesAll: boolean): void {
    Array.from(this.mergeInSteps(mergesAll));
    const { postings, docs } = this.#builder.build((doc) => this.owners[doc] === PENDING);
    const id = this.#segments.length + 1;
    for (const doc of docs) this.owners[doc] = id;
    this.#segments.push({ ...postings, id, docCount: docs.length, stale: [] });
    this.#writes = undefined;
  }
}

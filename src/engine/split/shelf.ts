import { joinBytes, unpackStreams } from './bytes.js';
import { fileName, type Layout } from './layout.js';

/** Thrown by a read of what has not been fetched. The shelf then knows what is wanted. */
export const MISSING = new Error('A part of the index has not been fetched.');

/** The files of one build that have arrived. Each is unpacked when it is first read. */
export class Shelf {
  readonly #packed = new Map<string, Uint8Array>();
  readonly #opened = new Map<string, unknown>();
  #wanted = new Set<string>();

  constructor(readonly layout: Layout) {}

  has(name: string): boolean {
    return this.#packed.has(name) || this.#opened.has(name);
  }

  put(name: string, bytes: Uint8Array): void {
    if (!this.has(name)) this.#packed.set(name, bytes);
  }

  /** The files that reads have missed since the last call. */
  takeWanted(): string[] {
    const wanted = [...this.#wanted];
    if (wanted.length > 0) this.#wanted = new Set();
    return wanted;
  }

  nameOf(kind: string, hash: string): string {
    return fileName(kind, hash, this.layout.extension);
  }

  namesOfTable(table: string): string[] {
    return this.layout.tables[table]!.map((hash) => this.nameOf(table, hash));
  }

  /** Throws unless all these files are here. */
  require(names: Iterable<string>): void {
    let isMissing = false;
    for (const name of names) {
      if (this.has(name)) continue;
      this.#wanted.add(name);
      isMissing = true;
    }
    if (isMissing) throw MISSING;
  }

  /** @param names The parts of one file. They must always be read by the same function. */
  read<T>(names: readonly string[], open: (streams: Uint8Array[]) => T): T {
    const key = names[0]!;
    if (this.#opened.has(key)) return this.#opened.get(key) as T;
    this.require(names);
    const parts = names.map((name) => this.#packed.get(name)!);
    const opened = open(unpackStreams(parts.length > 1 ? joinBytes(parts) : parts[0]!));
    for (const name of names) {
      this.#opened.set(name, opened);
      this.#packed.delete(name);
    }
    return opened;
  }

  readTable<T>(table: string, open: (streams: Uint8Array[]) => T): T {
    return this.read(this.namesOfTable(table), open);
  }
}

/** What a read gives, or `fallback` if it lacks a file. */
export function orElse<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch (error) {
    if (error !== MISSING) throw error;
    return fallback;
  }
}

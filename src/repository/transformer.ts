import type { Item } from '../apisearch/item.js';
import type { ItemUUID } from '../apisearch/uuid.js';

export interface WriteTransformer<Own = unknown> {
  isValidObject(object: unknown): boolean;
  toItem(object: Own): Item;
  toItemUUID(object: Own): ItemUUID;
}

export interface ReadTransformer<Own = unknown> {
  isValidItem(item: Item): boolean;
  fromItem(item: Item): Own;
}

/** Turns your own objects into items and back. The first transformer that accepts a value is used. */
export class Transformer<Own = unknown> {
  readonly #writers: WriteTransformer<Own>[] = [];
  readonly #readers: ReadTransformer<Own>[] = [];

  addWriteTransformer(transformer: WriteTransformer<Own>): this {
    this.#writers.push(transformer);
    return this;
  }

  addReadTransformer(transformer: ReadTransformer<Own>): this {
    this.#readers.push(transformer);
    return this;
  }

  toItem(object: Own): Item | null {
    return this.#writerFor(object)?.toItem(object) ?? null;
  }

  toItemUUID(object: Own): ItemUUID | null {
    return this.#writerFor(object)?.toItemUUID(object) ?? null;
  }

  fromItem(item: Item): Own | Item {
    const reader = this.#readers.find((candidate) => candidate.isValidItem(item));
    return reader ? reader.fromItem(item) : item;
  }

  #writerFor(object: Own): WriteTransformer<Own> | undefined {
    return this.#writers.find((candidate) => candidate.isValidObject(object));
  }
}

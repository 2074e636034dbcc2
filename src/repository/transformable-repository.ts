import type { Item } from '../apisearch/item.js';
import type { Query } from '../apisearch/query.js';
import type { Result } from '../apisearch/result.js';
import type { ItemUUID } from '../apisearch/uuid.js';
import type { ReadOptions } from './messages.js';
import { Repository } from './repository.js';
import type { Transformer } from './transformer.js';

/** Wraps a repository so that it takes and returns your own objects. The two share one queue. */
export class TransformableRepository<Own = unknown> extends Repository<Own | Item> {
  readonly #inner: Repository;
  readonly #transformer: Transformer<Own>;

  constructor(repository: Repository, transformer: Transformer<Own>) {
    super(repository.bus, repository.index);
    this.#inner = repository;
    this.#transformer = transformer;
  }

  override async query(query: Query, options?: ReadOptions): Promise<Result<Own | Item>> {
    return (await this.#inner.query(query, options)).mapItems((item) => this.#transformer.fromItem(item));
  }

  /** An object that no transformer accepts is skipped. */
  addObject(object: Own): void {
    const item = this.#transformer.toItem(object);
    if (item) this.addItem(item);
  }

  deleteObject(object: Own): void {
    const uuid = this.#transformer.toItemUUID(object);
    if (uuid) this.deleteItem(uuid);
  }

  override addItem(item: Item): void {
    this.#inner.addItem(item);
  }

  override deleteItem(uuid: ItemUUID): void {
    this.#inner.deleteItem(uuid);
  }

  override flush(bulkNumber?: number, skipIfLess?: boolean): Promise<void> {
    return this.#inner.flush(bulkNumber, skipIfLess);
  }
}

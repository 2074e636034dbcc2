import { composeUuid } from '../wire/uuid.js';
import type { ItemJson, UuidJson } from '../wire/types.js';
import type { Message } from './messages.js';

function* inBatches<T>(values: T[], size: number): Generator<T[]> {
  for (let at = 0; at < values.length; at += size) yield values.slice(at, at + size);
}

/** Additions and deletions that wait for a flush. The last call for a UUID wins. */
export class WriteQueue {
  readonly #additions = new Map<string, ItemJson>();
  readonly #deletions = new Map<string, UuidJson>();

  get additionCount(): number {
    return this.#additions.size;
  }

  add(item: ItemJson): void {
    const key = composeUuid(item.uuid);
    this.#deletions.delete(key);
    this.#additions.set(key, item);
  }

  delete(uuid: UuidJson): void {
    const key = composeUuid(uuid);
    this.#additions.delete(key);
    this.#deletions.set(key, uuid);
  }

  /** Empties the queue into messages: additions, then deletions. */
  drain(index: string, batchSize: number): Message[] {
    const messages: Message[] = [];
    for (const items of inBatches([...this.#additions.values()], batchSize))
      messages.push({ type: 'IndexItems', index, items });
    for (const uuids of inBatches([...this.#deletions.values()], batchSize))
      messages.push({ type: 'DeleteItems', index, uuids });
    this.#additions.clear();
    this.#deletions.clear();
    return messages;
  }
}

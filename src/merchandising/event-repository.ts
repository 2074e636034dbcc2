import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils';
import type { JsonObject } from '../wire/json.js';
import { whole } from '../wire/readers.js';
import type { SearchEvent } from '../wire/search-event.js';
import { DEFAULT_INDEX } from '../wire/defaults.js';
import type { DomainEvent } from '../wire/domain-event.js';

export interface LoggedEvent {
  /** Counts from 1. */
  id: number;
  /** The SHA-256 of `JSON.stringify([the hash before or '', name, key, payload, occurredOn])`, in hex. */
  consistencyHash: string;
  name: string;
  /** The index. */
  key: string;
  payload: JsonObject;
  /** Epoch milliseconds. */
  occurredOn: number;
}

/** A log of the latest events, in memory. It is a subscriber, and its `record` fits `onEvent`. */
export class EventRepository {
  readonly #capacity: number;
  /** A ring: event `id` is at `(id - 1) % capacity`. */
  readonly #events: LoggedEvent[] = [];
  #last?: LoggedEvent;

  constructor({ capacity = 10_000 }: { capacity?: number } = {}) {
    this.#capacity = whole(1)(capacity, 'capacity');
  }

  handle({ name, index, payload, occurredOn }: DomainEvent): void {
    this.#append(name, index, payload, occurredOn);
  }

  /** Logs a widget's event under the name of its type. */
  readonly record = ({ type, at = Date.now(), ...payload }: SearchEvent, key = DEFAULT_INDEX): void =>
    this.#append(type, key, payload, at);

  /** Oldest first. Any argument may be null; `from` is inclusive and `to` exclusive. */
  all(
    key?: string | null,
    name?: string | null,
    from?: number | null,
    to?: number | null,
    length?: number | null,
    offset?: number | null,
  ): LoggedEvent[] {
    const wanted = name === 'ItemsWereIndexed' ? 'ItemsWereAdded' : name;
    const isWanted = (event: LoggedEvent) =>
      event.key === (key ?? event.key) &&
      event.name === (wanted ?? event.name) &&
      event.occurredOn >= (from ?? -Infinity) &&
      event.occurredOn < (to ?? Infinity);
    const found = this.#events.filter(isWanted).sort((a, b) => a.id - b.id);
    return structuredClone(found.slice(offset ?? 0).slice(0, length ?? undefined));
  }

  #append(name: string, key: string, given: object, occurredOn: number): void {
    const payload = JSON.parse(JSON.stringify(given)) as JsonObject;
    const hashed = JSON.stringify([this.#last?.consistencyHash ?? '', name, key, payload, occurredOn]);
    const id = (this.#last?.id ?? 0) + 1;
    this.#last = {
      id,
      consistencyHash: bytesToHex(sha256(utf8ToBytes(hashed))),
      name,
      key,
      payload,
      occurredOn,
    };
    this.#events[(id - 1) % this.#capacity] = this.#last;
  }
}

import type { DomainEvent, DomainEventName } from '../wire/domain-event.js';
import type { ResultJson } from '../wire/types.js';
import type { Message } from './messages.js';

/** A function, or an object in Apisearch's method style. */
export type Subscriber =
  | ((event: DomainEvent) => unknown)
  | { shouldHandleEvent?(event: DomainEvent): boolean; handle(event: DomainEvent): unknown };

/** The event of a message that has been handled, if it has one. */
export function describeEvent(
  message: Message,
  answer: unknown,
  milliseconds: number,
): [DomainEventName, DomainEvent['payload']] | undefined {
  switch (message.type) {
    case 'Query': {
      const { q = '', size = 10, user = null } = message.query;
      const { items = [], total_hits: total = 0, metadata } = answer as ResultJson;
      // The query that fetches its counts tells of this search.
      if (metadata?.counts_deferred) return undefined;
      return [
        'QueryWasMade',
        { text: q, size, total, uuids: items.map(({ uuid }) => uuid), user, milliseconds },
      ];
    }
    case 'IndexItems':
      return ['ItemsWereAdded', { uuids: message.items.map(({ uuid }) => uuid) }];
    case 'DeleteItems':
      return ['ItemsWereDeleted', { uuids: message.uuids }];
    case 'DeleteItemsByQuery':
      return ['ItemsWereDeleted', { query: message.query }];
    case 'UpdateItems':
      return ['ItemsWereUpdated', { query: message.query, changes: message.changes }];
    case 'ConfigureIndex':
      return ['IndexWasConfigured', { config: message.config }];
    case 'ResetIndex':
      return ['IndexWasReset', {}];
    case 'AddInteraction':
      return ['InteractionWasAdded', { ...message.interaction }];
    // A token's id is its secret, which must not reach a log.
    case 'AddToken': {
      const { indices = [], endpoints = [] } = message.token;
      return ['TokenWasAdded', { indices, endpoints }];
    }
    case 'DeleteToken':
      return ['TokenWasDeleted', {}];
    case 'DeleteTokens':
      return ['TokensWereDeleted', {}];
    default:
      return undefined;
  }
}

/** Each subscriber gets a copy, and one that throws or rejects harms no one else. */
export function notify(subscribers: Iterable<Subscriber>, event: DomainEvent): void {
  const deliver = async (subscriber: Subscriber, copy: DomainEvent) => {
    if (typeof subscriber === 'function') await subscriber(copy);
    else if (subscriber.shouldHandleEvent?.(copy) ?? true) await subscriber.handle(copy);
  };
  for (const subscriber of [...subscribers]) {
    deliver(subscriber, JSON.parse(JSON.stringify(event)) as DomainEvent).catch((error: unknown) =>
      console.error(`Aisle: a subscriber failed on ${event.name}.`, error),
    );
  }
}

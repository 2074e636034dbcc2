export type DomainEventName =
  | 'IndexWasConfigured'
  | 'IndexWasReset'
  | 'ItemsWereAdded'
  | 'ItemsWereDeleted'
  | 'ItemsWereUpdated'
  | 'QueryWasMade'
  | 'InteractionWasAdded'
  | 'TokenWasAdded'
  | 'TokenWasDeleted'
  | 'TokensWereDeleted';

/** Something that has succeeded. */
export interface DomainEvent {
  name: DomainEventName;
  app: string;
  index: string;
  /** Epoch milliseconds. */
  occurredOn: number;
  payload: Record<string, unknown>;
}

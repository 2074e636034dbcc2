import type { Caller } from './caller.js';
import type { Indices } from './indices.js';
import type { Right } from './keys.js';
import type { RequestLog } from './logs.js';

/** A request whose key has been checked. */
export interface Call {
  caller: Caller;
  indices: Indices;
  log: RequestLog;
  /** From the path; empty where it has none. */
  index: string;
  id: string;
  /** From the URL, without the client's own `x-algolia-*`. */
  query: Record<string, string>;
  /** `{}` when there is none. */
  body: unknown;
  /** Counts queries against the key's hourly limit. */
  count(this: void, queries: number): void;
  /** Runs a write once the app's earlier writes are done. */
  inTurn<T>(this: void, job: () => Promise<T>): Promise<T>;
}

/**
 * Its methods and its path below /1/, in which `~` is an index; the right that it needs, where `any` leaves
 * that to the answer; the answer; and the parameters that its URL may have, where `*` is search parameters.
 */
export type Route = [
  request: string,
  right: Right | 'admin' | 'any',
  answer: (call: Call) => Promise<object> | object,
  parameters?: string,
];

let lastTask = 0;

/** A write is searchable before it is answered, so a task is only a rising number. */
export const nextTask = (): number => (lastTask = Math.max(lastTask + 1, Date.now()));

export const updated = () => ({ updatedAt: new Date().toISOString(), taskID: nextTask() });
export const deleted = () => ({ deletedAt: new Date().toISOString(), taskID: nextTask() });

import { ConnectionError, ResourceNotAvailableError } from '../wire/errors.js';
import { EMPTY_PROFILE, mergeProfile, type Profile, type ProfileOverrides } from '../wire/profile.js';
import { flag, keysOf, refuse, text, whole } from '../wire/readers.js';
import type { QueryJson, ResultJson } from '../wire/types.js';
import { Bus, type BusOptions } from './bus.js';
import { toCall } from './http/calls.js';
import { lacksPlan, toPlainQuery } from './http/plain-query.js';
import { send, type Connection } from './http/send.js';
import { DEFAULT_APP, DEFAULT_INDEX } from '../wire/defaults.js';
import { isCommand, type Handler, type Message } from './messages.js';
import { Repository } from './repository.js';

export interface HttpRepositoryOptions extends BusOptions {
  /** The server's address, such as `https://search.example.com`. */
  endpoint: string;
  token: string;
  /** `default` by default, as is `index`. */
  app?: string;
  index?: string;
  /** `v1` by default. */
  apiVersion?: string;
  /** Milliseconds for each try of a read: 3000 by default. */
  timeout?: number;
  /** Milliseconds for a write: two minutes by default. */
  writeTimeout?: number;
  /** Further tries of a read after a passing fault: 2 by default. Writes are never repeated. */
  retries?: number;
  /** Whether a query with no `signal` aborts the one before it. Off by default. */
  overrideQueries?: boolean;
  /** For a plain Apisearch server, which has no profile. Aisle's additions are then left out of queries. */
  profile?: ProfileOverrides;
  fetch?: typeof fetch;
}

class HttpHandler implements Handler {
  readonly app: string;
  readonly #version: string;
  readonly #connection: Connection;
  readonly #writeTimeout: number;
  readonly #overridesQueries: boolean;
  readonly #profile?: Profile;
  #lastQuery?: AbortController;

  constructor(options: HttpRepositoryOptions) {
    const read = keysOf(options, 'options');
    this.app = read('app', text, DEFAULT_APP);
    this.#version = read('apiVersion', text, 'v1');
    this.#writeTimeout = read('writeTimeout', whole(1), 120_000);
    this.#overridesQueries = read('overrideQueries', flag, false);
    this.#profile = options.profile && mergeProfile(EMPTY_PROFILE, options.profile);
    this.#connection = {
      endpoint: (read('endpoint', text) || refuse('options.endpoint', 'an address', '')).replace(/\/+$/, ''),
      token: read('token', text),
      timeout: read('timeout', whole(1), 3000),
      retries: read('retries', whole(0, 10), 2),
      skipsCache: false,
      fetch: options.fetch ?? ((url, init) => fetch(url, init)),
    };
  }

  async handle(message: Message, signal?: AbortSignal): Promise<unknown> {
    if (message.type === 'GetProfile' && this.#profile) return structuredClone(this.#profile);
    if (message.type === 'Query') return this.#query(message, signal ?? this.#replaceLastQuery());
    if (message.type !== 'CheckIndex' && message.type !== 'Ping') return this.#send(message, signal);
    const No = message.type === 'Ping' ? ConnectionError : ResourceNotAvailableError;
    try {
      await this.#send(message, signal);
      return true;
    } catch (error) {
      if (error instanceof No) return false;
      throw error;
    }
  }

  async #query(message: Message<'Query'>, signal?: AbortSignal): Promise<ResultJson> {
    const ask = (query: QueryJson) =>
      this.#send(
        { ...message, query: this.#profile ? toPlainQuery(query) : query },
        signal,
      ) as Promise<ResultJson>;
    const result = await ask(message.query);
    if (!lacksPlan(message.query, result)) return result;
    const { standIn } = await import('./http/stand-in/stand-in.js');
    return standIn(ask, message.query, result);
  }

  #replaceLastQuery(): AbortSignal | undefined {
    if (!this.#overridesQueries) return undefined;
    this.#lastQuery?.abort();
    return (this.#lastQuery = new AbortController()).signal;
  }

  async #send(message: Message, signal?: AbortSignal): Promise<unknown> {
    const call = toCall(message, this.#version, this.app);
    if (!isCommand(message)) return send(call, this.#connection, signal);
    if (message.type !== 'AddInteraction') this.#connection.skipsCache = true;
    await send(call, { ...this.#connection, timeout: this.#writeTimeout, retries: 0 }, signal);
  }
}

/** An index on `aisle serve`, or on an Apisearch server. */
export class HttpRepository extends Repository {
  constructor(options: HttpRepositoryOptions) {
    super(new Bus(new HttpHandler(options), options), options.index ?? DEFAULT_INDEX);
  }
}

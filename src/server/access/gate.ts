import { timingSafeEqual } from 'node:crypto';
import { fitsPattern } from '../../wire/wildcard.js';
import { InvalidTokenError } from '../../wire/errors.js';
import { refuse } from '../../wire/readers.js';
import { readToken, type CheckedToken, type TokenJson } from '../../wire/token.js';
import { Bus, type BusOptions } from '../../repository/bus.js';
import type { DomainEvent } from '../../wire/domain-event.js';
import { EventRepository } from '../../merchandising/event-repository.js';
import { DEFAULT_APP } from '../../wire/defaults.js';
import { type Handler } from '../../repository/messages.js';
import { toPlugin } from '../../repository/plugins.js';
import { digestOf, TOKENS } from '../tokens.js';
import { handlerOf, type Backend } from '../backend.js';
import { Guard } from './guard.js';
import { RequestCounts } from './request-counts.js';
import { checkReach } from './views.js';

export interface GateOptions extends BusOptions {
  /** It may do anything, in every app. */
  adminToken: string;
  /** Tokens that are not stored, and that the API neither lists nor changes. */
  tokens?: readonly TokenJson[];
}

/** What a request wants to do, and with which secret. */
export interface Claim {
  app: string;
  secret: string | undefined;
  /** The route's name and tags. A token that lists endpoints needs one of them. */
  endpoints: readonly string[];
  index?: string;
  referrer?: string;
}

export interface Grant {
  /** Undefined for the admin. */
  token?: CheckedToken;
  /** It keeps messages to the token's indices, fields, group and plugins. */
  bus: Bus;
}

const MAX_EVENT_PART = 2000;

function isFrom(referrer: string | undefined, allowed: string): boolean {
  if (allowed === '*') return true;
  if (!referrer) return false;
  const address = referrer.includes('://') ? referrer : `http://${referrer}`;
  if (!URL.canParse(address)) return false;
  const { protocol, host, hostname } = new URL(address);
  const [, scheme, pattern = ''] = /^(?:([a-z]+:)\/\/)?([^/]*)/.exec(allowed.toLowerCase()) ?? [];
  return (scheme ?? protocol) === protocol && [host, hostname].some((name) => fitsPattern(name, pattern));
}

/** Any shopper can fill the log of events, so an entry keeps only its small parts. */
function shorten(event: DomainEvent): DomainEvent {
  const kept = Object.entries(event.payload).filter(
    ([, part]) => JSON.stringify(part).length <= MAX_EVENT_PART,
  );
  return { ...event, payload: Object.fromEntries(kept) };
}

/** Turns a secret into a bus that can do what the secret allows, and no more. */
export class Gate {
  readonly #admin: Buffer;
  readonly #staticTokens = new Map<string, CheckedToken>();
  readonly #counts = new RequestCounts();
  readonly #events = new Map<string, EventRepository>();

  constructor(
    private readonly backend: Backend,
    private readonly options: GateOptions,
  ) {
    const { adminToken, tokens = [], plugins = [] } = options;
    if (typeof adminToken !== 'string' || adminToken === '') refuse('adminToken', 'a secret', adminToken);
    this.#admin = Buffer.from(digestOf(adminToken));
    plugins.forEach(toPlugin);
    tokens.forEach((json, at) => {
      const token = readToken(json, json?.app_uuid?.id ?? DEFAULT_APP, `tokens[${at}]`);
      this.#staticTokens.set(digestOf(token.uuid.id) + token.app_uuid.id, token);
    });
  }

  /** An app with no checks, plugins or events. */
  handlerOf(app: string): Handler {
    return handlerOf(this.backend, app);
  }

  /** The app's latest events in this process. */
  eventsOf(app: string): EventRepository {
    let events = this.#events.get(app);
    if (!events) this.#events.set(app, (events = new EventRepository()));
    return events;
  }

  isAdmin(secret: string | undefined): boolean {
    return timingSafeEqual(Buffer.from(digestOf(secret ?? '')), this.#admin);
  }

  async findToken(app: string, secret: string): Promise<CheckedToken | undefined> {
    const id = digestOf(secret);
    const lookup = { type: 'GetDocument', index: '', kind: TOKENS, id } as const;
    const token = this.#staticTokens.get(id + app) ?? (await this.handlerOf(app).handle(lookup));
    return (token as CheckedToken | null) ?? undefined;
  }

  /** Static and stored. */
  async tokensOf(app: string): Promise<CheckedToken[]> {
    const stored = (await this.handlerOf(app).handle({ type: 'GetTokens', index: '' })) as CheckedToken[];
    return [...[...this.#staticTokens.values()].filter(({ app_uuid }) => app_uuid.id === app), ...stored];
  }

  async authorize(claim: Claim): Promise<Grant> {
    const { app, secret } = claim;
    if (!secret) throw new InvalidTokenError('Give a token, as ?token= or in the Apisearch-Token-Id header.');
    if (this.isAdmin(secret)) return { bus: this.busFor(app) };
    const token = await this.findToken(app, secret);
    if (!token) throw new InvalidTokenError(`This token is not one of the app "${app}".`);
    this.check(token, claim);
    return { token, bus: this.busFor(app, token) };
  }

  /** Checks a token's lifetime, endpoints, indices and referrers, and counts the request. */
  check(token: CheckedToken, { app, endpoints, index, referrer }: Claim): void {
    const { seconds_valid: seconds, http_referrers: referrers, requests_limit: rules } = token.metadata;
    if (Number(seconds) > 0 && Date.now() / 1000 > token.updated_at + Number(seconds))
      throw new InvalidTokenError('This token has expired.');
    if (token.endpoints.length > 0 && !endpoints.some((name) => token.endpoints.includes(name)))
      throw new InvalidTokenError(`This token may not use ${endpoints[0]}.`);
    if (index !== undefined) checkReach(token, index);
    if (referrers?.length && !referrers.some((allowed) => isFrom(referrer, allowed)))
      throw new InvalidTokenError('This token may not be used from this site.');
    if (rules?.length) this.#counts.add(JSON.stringify([app, token.uuid.id]), rules);
  }

  /** With no token, the admin's bus. */
  busFor(app: string, token?: CheckedToken): Bus {
    const handler = this.handlerOf(app);
    const { plugins = [], subscribers = [] } = this.options;
    const chosen = plugins
      .map(toPlugin)
      .filter(({ name }) => !token?.plugins.length || token.plugins.includes(name));
    return new Bus(handler, {
      plugins: [new Guard(handler, token), ...chosen],
      subscribers: [(event) => this.eventsOf(app).handle(shorten(event)), ...subscribers],
    });
  }
}

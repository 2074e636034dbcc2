import { BlockList, isIPv4 } from 'node:net';
import { flattenParameters, readParameters, type SearchParameters } from '../../algolia/parameters.js';
import { texts } from '../../algolia/values.js';
import { fitsPattern } from '../../wire/wildcard.js';
import { AisleError, ForbiddenError } from '../../wire/errors.js';
import { number, refuse } from '../../wire/readers.js';
import type { CheckedToken } from '../../wire/token.js';
import type { Bus } from '../../repository/bus.js';
import type { Gate } from '../access/gate.js';
import { reaches } from '../access/views.js';
import { keyFieldsOf, type KeyFields, type Right } from './keys.js';
import { openSecuredKey } from './secured-key.js';

export interface Credentials {
  app: string;
  secret: string;
  referrer?: string;
  address?: string;
}

class RateLimitError extends AisleError {
  override readonly code = 429;
}

/** Queries by key and address, in the current hour of this process. */
export class QueryCounts {
  readonly #counts = new Map<string, number>();
  #hour = '';

  add(who: string, queries: number, most: number): void {
    const hour = new Date().toISOString().slice(0, 13);
    if (hour !== this.#hour) this.#counts.clear();
    this.#hour = hour;
    const count = (this.#counts.get(who) ?? 0) + queries;
    if (count > most) throw new RateLimitError(`Too many requests: this key allows ${most} queries an hour.`);
    this.#counts.set(who, count);
  }
}

const fitsAny = (patterns: readonly string[], ...names: string[]) =>
  patterns.length === 0 || patterns.some((pattern) => names.some((name) => fitsPattern(name, pattern)));

function checkReferrer(patterns: readonly string[], referrer = ''): void {
  const host = URL.canParse(referrer) ? new URL(referrer).hostname : '';
  // A pattern that is only a host must not be met by a path that ends like it.
  const fits = (pattern: string) =>
    /\/|\*$/.test(pattern)
      ? fitsAny([pattern], referrer, `${referrer}/`, referrer.replace(/^\w+:\/\//, ''))
      : fitsPattern(host, pattern);
  if (patterns.length > 0 && !patterns.some(fits))
    throw new ForbiddenError('This key may not be used from this site.');
}

function checkAddress(ranges: readonly string[], address = ''): void {
  const allowed = new BlockList();
  for (const range of ranges.flatMap((entry) => entry.split(';'))) {
    const [, network = '', bits = '32'] = /^([\d.]+)(?:\/(\d\d?))?$/.exec(range) ?? [];
    if (!isIPv4(network) || Number(bits) > 32) refuse('restrictSources', 'an IPv4 address or range', range);
    allowed.addSubnet(network, Number(bits));
  }
  if (ranges.length > 0 && !allowed.check(address.replace(/^::ffff:/, '')))
    throw new ForbiddenError('This key may not be used from this address.');
}

/** Who is asking, and what their key lets them do. */
export class Caller {
  readonly bus: Bus;
  /** The key's forced parameters come last, and so win over those of a secured key made from it. */
  readonly forced: SearchParameters[] = [];
  readonly maxHits: number | undefined;
  /** Undefined for the admin. */
  readonly #key: KeyFields | undefined;
  readonly #indexPatterns: string[][] = [];
  #user: string;

  static async identify(gate: Gate, credentials: Credentials): Promise<Caller> {
    const { app, secret } = credentials;
    if (gate.isAdmin(secret)) return new Caller(gate, credentials);
    const token = await gate.findToken(app, secret);
    if (token) return new Caller(gate, credentials, token);
    const secured = await openSecuredKey(secret, () => gate.tokensOf(app));
    if (!secured) throw new ForbiddenError('Invalid Application-ID or API key');
    return new Caller(gate, credentials, secured.parent, secured.restrictions);
  }

  private constructor(
    gate: Gate,
    private readonly credentials: Credentials,
    private readonly token?: CheckedToken,
    restrictions?: string,
  ) {
    const { app, referrer, address = '' } = credentials;
    this.bus = gate.busFor(app, token);
    this.#user = address;
    if (!token) return;
    gate.check(token, { ...credentials, endpoints: token.endpoints });
    const key = (this.#key = keyFieldsOf(token));
    this.maxHits = key.maxHitsPerQuery || undefined;
    this.#indexPatterns.push(token.metadata.algolia ? (key.indexes ?? []) : []);
    checkReferrer(key.referers ?? [], referrer);
    if (restrictions !== undefined) {
      // A secured key is made to be handed out, so it only ever reads.
      this.#key = {
        ...key,
        acl: key.acl.filter((right) => ['search', 'browse', 'seeUnretrievableAttributes'].includes(right)),
      };
      this.#restrict(restrictions);
    }
    this.#restrict(key.queryParameters ?? '');
  }

  get isAdmin(): boolean {
    return !this.#key;
  }

  has(right: Right): boolean {
    return this.#key?.acl.includes(right) ?? true;
  }

  reaches(index: string): boolean {
    return reaches(this.token, index) && this.#indexPatterns.every((patterns) => fitsAny(patterns, index));
  }

  /** Refuses unless the key has a right, and on an index when one is named. */
  require(right: Right | undefined, index?: string): void {
    if (right && !this.has(right))
      throw new ForbiddenError(`Method not allowed with this API key: it needs the ${right} ACL.`);
    if (index === undefined) return;
    if (!/^[^,*]+$/.test(index)) refuse('An index name', 'text with no "," or "*"', index);
    if (!this.reaches(index)) throw new ForbiddenError(`Index not allowed with this API key: ${index}`);
  }

  countQueries(counts: QueryCounts, queries: number): void {
    const most = this.#key?.maxQueriesPerIPPerHour;
    if (most)
      counts.add(JSON.stringify([this.credentials.app, this.token?.uuid.id, this.#user]), queries, most);
  }

  #restrict(query: string): void {
    const {
      validUntil,
      restrictIndices = [],
      restrictSources = [],
      referers = [],
      ...parameters
    } = flattenParameters(query);
    if (validUntil !== undefined && Date.now() / 1000 > number(validUntil, 'validUntil'))
      throw new ForbiddenError('This secured key has expired.');
    checkReferrer(texts(referers, 'referers'), this.credentials.referrer);
    checkAddress(texts(restrictSources, 'restrictSources'), this.credentials.address);
    this.#indexPatterns.push(texts(restrictIndices, 'restrictIndices'));
    if (typeof parameters.userToken === 'string') this.#user = `user ${parameters.userToken}`;
    this.forced.push(readParameters(parameters));
  }
}

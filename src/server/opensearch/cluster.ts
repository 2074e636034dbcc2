import { setTimeout } from 'node:timers/promises';
import type { Client, ClientOptions } from '@opensearch-project/opensearch';
import { AisleError, ConnectionError, InvalidFormatError } from '../../wire/errors.js';
import type { ItemJson } from '../../wire/types.js';
import { UnavailableError } from '../errors.js';

export type Dsl = Record<string, unknown>;

interface Fault {
  type?: string;
  reason?: string;
  root_cause?: Fault[];
  caused_by?: Fault;
}

export interface Hit<Source = { item: string; seq: number }> {
  _index: string;
  _id: string;
  _score: number | null;
  _source: Source;
  _seq_no: number;
  _primary_term: number;
  sort?: unknown[];
  fields?: Record<string, string[]>;
  matched_queries?: string[];
  inner_hits?: { group: Found };
}

export const itemOf = ({ _source }: Hit) => JSON.parse(_source.item) as ItemJson;

/** The parts of any aggregation's answer. Its sub-aggregations are read with `inside`. */
export interface Bucket {
  key: string | number;
  doc_count: number;
  buckets: Bucket[];
  sum_other_doc_count: number;
  value: number | null;
  min: number | null;
  max: number | null;
  avg: number;
  sum: number;
  count: number;
  hits: Found['hits'];
}

export const inside = (outer: unknown, name: string) => (outer as Record<string, Bucket>)[name]!;

export interface Found<Source = Hit['_source']> {
  hits: { total: { value: number }; hits: Hit<Source>[] };
  aggregations?: unknown;
  timed_out?: boolean;
  _shards?: { failed: number; failures?: { reason: Fault }[] };
  _scroll_id?: string;
  status?: number;
  error?: Fault;
}

/** One write of a bulk request. Without a source it is a deletion. */
export interface Action {
  id: string;
  source?: object;
  /** The version that must still be current. */
  after?: Pick<Hit, '_seq_no' | '_primary_term'> | 'nothing';
}

const BULK_BYTES = 4e6;
const MAX_RETRIES = 7;
const SCROLL_SIZE = 1000;

/** Something is missing, or there already, or has changed. A caller may know what to do about it. */
class ClusterError extends UnavailableError {
  constructor(
    status: number,
    readonly kind: string,
  ) {
    super(`OpenSearch answered ${status} (${kind}).`);
  }
}

class BusyError extends UnavailableError {}

function toError(status: number, fault: Fault = {}, subject = 'the request'): AisleError {
  const { type = 'no cause', reason = '', caused_by } = fault.root_cause?.[0] ?? fault;
  if (/not_found|already_exists|version_conflict/.test(type)) return new ClusterError(status, type);
  if (status === 400 || /too_many_(nested_)?(clauses|buckets)/.test(JSON.stringify(fault)))
    return new InvalidFormatError(`OpenSearch refused ${subject}: ${caused_by?.reason ?? reason}.`);
  const cause = new Error(`${type}: ${reason}`);
  const Kind = status === 429 ? BusyError : UnavailableError;
  return new Kind(`OpenSearch cannot take ${subject} now (${status}, ${type}).`, { cause });
}

export const isFault = (error: unknown, kind: string): boolean =>
  error instanceof ClusterError && error.kind.includes(kind);

/** A part of an answer is never passed off as the whole. */
function requireWhole<T>(found: Found<T>): Found<T> {
  if (found.error) throw toError(found.status ?? 500, found.error);
  if (found.timed_out || found._shards?.failed) throw toError(503, found._shards?.failures?.[0]?.reason);
  return found;
}

async function connect(options: ClientOptions): Promise<Client> {
  const library = await import('@opensearch-project/opensearch').catch((cause: unknown) => {
    throw new ConnectionError('OpenSearch needs its client: npm install @opensearch-project/opensearch', {
      cause,
    });
  });
  return new library.Client({ maxRetries: 0, ...options });
}

/** The official client, with Aisle's errors. */
export class Cluster {
  #client?: Promise<Client>;
  #closing?: Promise<void>;
  readonly #jobs = new Set<Promise<void>>();

  constructor(private readonly options: ClientOptions) {}

  async request<T>(method: string, path: string, body?: Dsl | string, requestTimeout?: number): Promise<T> {
    const client = await (this.#client ??= connect(this.options));
    const [pathname = '', querystring] = path.split('?');
    const content = typeof body === 'string' ? { bulkBody: body } : { body };
    try {
      const response = await client.transport.request(
        { method, path: pathname, querystring, ...content },
        { requestTimeout },
      );
      return response.body as T;
    } catch (error) {
      const { statusCode, body: told } =
        (error as { meta?: { statusCode?: number; body?: Found } }).meta ?? {};
      if (!statusCode) throw new UnavailableError('OpenSearch cannot be reached.', { cause: error });
      throw toError(statusCode, told?.error ?? { type: statusCode === 404 ? 'not_found' : undefined });
    }
  }

  async search<T = Hit['_source']>(target: string, body: Dsl): Promise<Found<T>> {
    return requireWhole(await this.request<Found<T>>('POST', `/${target}/_search`, body));
  }

  /** Several searches in one round trip. An undefined one is skipped. */
  async searchAll(target: string, bodies: (Dsl | undefined)[]): Promise<(Found | undefined)[]> {
    const lines = bodies.flatMap((body) => (body ? `{}\n${JSON.stringify(body)}\n` : [])).join('');
    const { responses } = await this.request<{ responses: Found[] }>('POST', `/${target}/_msearch`, lines);
    return bodies.map((body) => body && requireWhole(responses.shift()!));
  }

  /** Every hit as of now, in batches, whatever is written meanwhile. */
  async *scroll<T = Hit['_source']>(target: string, body: Dsl): AsyncGenerator<Hit<T>[]> {
    const first = { size: SCROLL_SIZE, sort: ['_doc'], seq_no_primary_term: true, ...body };
    let found = await this.request<Found<T>>('POST', `/${target}/_search?scroll=5m`, first);
    try {
      while (requireWhole(found).hits.hits.length > 0) {
        yield found.hits.hits;
        if (found.hits.hits.length === found.hits.total.value) break;
        found = await this.request('POST', '/_search/scroll', { scroll: '5m', scroll_id: found._scroll_id });
      }
    } finally {
      // One that is left open expires by itself.
      await this.request('DELETE', '/_search/scroll', { scroll_id: [found._scroll_id] }).catch(() => {});
    }
  }

  /**
   * Writes through an alias, so that a deleted index is never made again by accident.
   * Gives the actions whose version was no longer current.
   */
  async bulk(alias: string, actions: readonly Action[], isSeenAtOnce = true): Promise<Action[]> {
    const conflicts: Action[] = [];
    let batch = new Map<Action, string>();
    let bytes = 0;
    for (const action of actions) {
      const { id, source, after } = action;
      const version = after === 'nothing' ? undefined : after;
      const target = { _id: id, if_seq_no: version?._seq_no, if_primary_term: version?._primary_term };
      const lines = source
        ? [{ [after === 'nothing' ? 'create' : 'index']: target }, source]
        : [{ delete: target }];
      batch.set(action, lines.map((line) => `${JSON.stringify(line)}\n`).join(''));
      const isLast = action === actions.at(-1);
      if ((bytes += batch.get(action)!.length) < BULK_BYTES && !isLast) continue;
      // A bulk request refreshes only the shards that it wrote to, so each one has to.
      conflicts.push(
        ...(await this.#sendBatch(`/${alias}/_bulk?require_alias=true&refresh=${isSeenAtOnce}`, batch)),
      );
      [batch, bytes] = [new Map<Action, string>(), 0];
    }
    return conflicts;
  }

  get isClosing(): boolean {
    return this.#closing !== undefined;
  }

  /** Closing waits for this job, which should give up and tidy up once `isClosing`. */
  stayOpenFor(job: Promise<void>): void {
    this.#jobs.add(job);
    void job.finally(() => this.#jobs.delete(job));
  }

  async close(): Promise<void> {
    // The client never settles a second close.
    await (this.#closing ??= this.#client?.then(
      (client) => Promise.allSettled(this.#jobs).then(() => client.close()),
      () => {},
    ));
  }

  async #sendBatch(path: string, waiting: Map<Action, string>): Promise<Action[]> {
    type Outcome = { status: number; error?: Fault };
    const conflicts: Action[] = [];
    for (let retry = 0; waiting.size > 0; retry++) {
      if (retry > 0) await setTimeout(50 * 2 ** retry * (0.5 + Math.random()));
      const mayRetry = retry < MAX_RETRIES;
      const { items = [] } = await this.request<{ items?: Record<string, Outcome>[] }>(
        'POST',
        path,
        [...waiting.values()].join(''),
      ).catch((error: unknown) => {
        if (mayRetry && error instanceof BusyError) return { items: [] };
        throw error;
      });
      [...waiting.keys()].slice(0, items.length).forEach((action, at) => {
        const { status, error } = Object.values(items[at]!)[0]!;
        if (status === 429 && mayRetry) return;
        if (status === 409) conflicts.push(action);
        else if (error) throw toError(status, error, `the item ${action.id}`);
        waiting.delete(action);
      });
    }
    return conflicts;
  }
}

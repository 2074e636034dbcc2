import { createHash } from 'node:crypto';
import { choice } from '../../algolia/values.js';
import { whole } from '../../wire/readers.js';
import type { Call, Route } from './call.js';

const KEPT_ENTRIES = 1000;
const KEPT_CHARACTERS = 1000;
const MASK = '****';

export interface Exchange {
  method: string;
  url: string;
  headers: Headers;
  address: string;
  /** Empty when the path names none. */
  index: string;
  kind: 'query' | 'build' | 'other';
  body: string;
  status: number;
}

/** A copy, since a slice would keep the whole of a large body alive. */
const cut = (text: string) => Buffer.from(text.slice(0, KEPT_CHARACTERS)).toString();

function toEntry(
  { method, url, headers, address, index, body, status }: Exchange,
  answer: string,
  milliseconds: number,
) {
  const { pathname, searchParams } = new URL(url);
  for (const name of [...searchParams.keys()]) if (/key|token/i.test(name)) searchParams.set(name, MASK);
  const holdsKeys = pathname.startsWith('/1/keys');
  const lines = [...headers].map(
    ([name, value]) => `${name}: ${/key|token|authorization|cookie/.test(name) ? MASK : value}`,
  );
  const entry = {
    timestamp: new Date().toISOString(),
    method,
    answer_code: String(status),
    query_body: cut(holdsKeys ? MASK : body),
    answer: cut(holdsKeys ? MASK : answer),
    url: cut(
      pathname.replace(/^\/1\/keys\/.+/, `/1/keys/${MASK}`) +
        (searchParams.size > 0 ? `?${searchParams.toString()}` : ''),
    ),
    ip: address,
    query_headers: cut(lines.join('\n')),
    processing_time_ms: String(Math.ceil(milliseconds)),
    ...(index !== '' && { index }),
  };
  return { ...entry, sha1: createHash('sha1').update(JSON.stringify(entry)).digest('hex') };
}

/** One app's latest requests in this process, newest first, with keys masked. */
export class RequestLog {
  readonly lines: { kind: Exchange['kind']; entry: ReturnType<typeof toEntry> }[] = [];

  add(exchange: Exchange, answer: string, milliseconds: number): void {
    if (
      this.lines.unshift({ kind: exchange.kind, entry: toEntry(exchange, answer, milliseconds) }) >
      KEPT_ENTRIES
    )
      this.lines.pop();
  }
}

function getLogs({ log, query, caller }: Call) {
  const offset = whole(0)(query.offset ?? 0, 'offset');
  const length = whole(0, KEPT_ENTRIES)(query.length ?? 10, 'length');
  const type = choice('all', 'query', 'build', 'error')(query.type ?? 'all', 'type');
  const logs = log.lines
    .filter(
      ({ kind, entry }) =>
        type === 'all' || type === kind || (type === 'error' && Number(entry.answer_code) >= 400),
    )
    .map(({ entry }) => entry)
    // A request on several indices has none in its path, and is shown only to a key that reaches all.
    .filter(({ index = '' }) => caller.reaches(index) && (!query.indexName || index === query.indexName));
  return { logs: logs.slice(offset, offset + length) };
}

export const LOG_ROUTES: Route[] = [['GET logs', 'logs', getLogs, 'offset length indexName type']];

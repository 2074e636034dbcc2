import { ConnectionError, errorWithCode } from '../../wire/errors.js';
import { isObject } from '../../wire/json.js';
import { untilAborted } from '../abort.js';
import type { Call } from './calls.js';

export interface Connection {
  /** With no slash at its end. */
  endpoint: string;
  token: string;
  timeout: number;
  retries: number;
  /** Whether the browser's kept answers may predate a write of ours. */
  skipsCache: boolean;
  fetch: typeof fetch;
}

const FIRST_PAUSE_MS = 100;
const PASSING_FAULTS = [429, 502, 503, 504];

function toRequest({ method, path, params, body }: Call, { endpoint, token, skipsCache }: Connection) {
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(params ?? {}))
    if (value !== undefined && value !== null) search.set(name, String(value));
  const headers: Record<string, string> = {};
  // From a page, a header would cost every search a preflight.
  if (method === 'GET' && typeof location !== 'undefined') search.set('token', token);
  else headers['Apisearch-Token-Id'] = token;
  if (body !== undefined) headers['Content-Type'] = 'application/json';
  const init: RequestInit = { method, headers, body: JSON.stringify(body) };
  if (skipsCache) init.cache = 'no-cache';
  return { url: `${endpoint}/${path}?${search}`.replace(/\?$/, ''), init };
}

async function attempt(call: Call, connection: Connection, signal?: AbortSignal) {
  const { endpoint, timeout, fetch } = connection;
  const { url, init } = toRequest(call, connection);
  const controller = new AbortController();
  const abort = () => controller.abort();
  const timer = setTimeout(abort, timeout);
  signal?.addEventListener('abort', abort);
  try {
    const response = await fetch(url, { ...init, signal: controller.signal });
    return { status: response.status, text: await response.text() };
  } catch (cause) {
    signal?.throwIfAborted();
    const message = controller.signal.aborted
      ? `${endpoint} did not answer within ${timeout} ms.`
      : `${endpoint} cannot be reached. Check the address and the connection.`;
    return new ConnectionError(message, { cause });
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }
}

function readAnswer({ status, text }: { status: number; text: string }, endpoint: string): unknown {
  let json: unknown;
  try {
    json = text === '' ? undefined : JSON.parse(text);
  } catch {
    if (status < 300) throw new ConnectionError(`${endpoint} did not answer in JSON. Is it a search server?`);
  }
  if (status < 300) return json;
  const told = isObject(json) && typeof json.message === 'string' && json.message;
  throw errorWithCode(status, told || `${endpoint} answered with status ${status}.`);
}

/** Makes a call and gives its JSON. A passing fault is tried again, `connection.retries` times at most. */
export async function send(call: Call, connection: Connection, signal?: AbortSignal): Promise<unknown> {
  for (let retry = 0; ; retry++) {
    signal?.throwIfAborted();
    const answer = await attempt(call, connection, signal);
    const mayPass = answer instanceof Error || PASSING_FAULTS.includes(answer.status);
    if (!mayPass || retry >= connection.retries) {
      if (answer instanceof Error) throw answer;
      return readAnswer(answer, connection.endpoint);
    }
    const pause = FIRST_PAUSE_MS * 2 ** retry * (0.5 + Math.random());
    await untilAborted(new Promise((resolve) => setTimeout(resolve, pause)), signal);
  }
}

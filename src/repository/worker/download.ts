import { checkFileSize } from '../../catalog/limits.js';
import { iterate, type Bytes } from '../../catalog/input/chunks.js';
import { AisleError, ConnectionError, ForbiddenError, ResourceNotAvailableError } from '../../wire/errors.js';

/** What tells one version of a file from the next. */
export interface Version {
  etag: string | null;
  hash: string;
  /** The `Last-Modified` header, which other origins can read too. */
  modified?: string | null;
}

export interface Download extends Version {
  file: Blob;
}

export interface DownloadOptions {
  signal: AbortSignal;
  /** Asked again as the file arrives. Once it says yes, the rest is left. */
  isKnown: (headers: Omit<Version, 'hash'>) => boolean;
  onProgress?: (fraction: number | undefined) => void;
}

/** A file of a split index is not to be had, perhaps because a new build has replaced it. */
export class MissingFileError extends ConnectionError {}

/** A server that says nothing for this long is taken to be gone. */
const SILENCE_MS = 30_000;

/** Credentials and signatures stay out of messages that shoppers see. */
export const nameOf = (url: string) =>
  /^(data|blob):/.test(url)
    ? 'The catalog'
    : `The catalog at ${url.replace(/\/\/[^/]*@/, '//').split(/[?#]/)[0]}`;

function refusal(url: string, { status, statusText }: Response): AisleError {
  const answer = `${status} ${statusText}`.trim();
  if (status === 404 || status === 410)
    return new ResourceNotAvailableError(`${nameOf(url)} was not found (${answer}). Check its address.`);
  if (status === 401 || status === 403)
    return new ForbiddenError(`${nameOf(url)} was refused (${answer}). It must be readable with no login.`);
  return new ConnectionError(`${nameOf(url)} could not be loaded: the server answered ${answer}. Try again.`);
}

/** Two 32-bit lanes. `crypto.subtle` is missing on plain HTTP pages, and cannot stream. */
class Hash {
  #a = 0x811c9dc5 | 0;
  #b = 0;
  length = 0;

  add(bytes: Uint8Array): void {
    let a = this.#a;
    let b = this.#b;
    for (let at = 0; at < bytes.length; at++) {
      a = Math.imul(a ^ bytes[at]!, 0x01000193);
      b = (((b << 5) | (b >>> 27)) + a) | 0;
    }
    this.#a = a;
    this.#b = b;
    this.length += bytes.length;
  }

  toString(): string {
    return `${this.length}:${this.#a}:${this.#b}`;
  }
}

/** Gives undefined for a file that `isKnown`. */
export async function download(url: string, options: DownloadOptions): Promise<Download | undefined> {
  const { signal, isKnown, onProgress } = options;
  const request = new AbortController();
  const cancel = () => request.abort(signal.reason);
  const giveUp = () =>
    request.abort(new ConnectionError(`${nameOf(url)} could not be loaded: the server stopped answering.`));
  let timer = setTimeout(giveUp, SILENCE_MS);
  signal.addEventListener('abort', cancel);
  try {
    signal.throwIfAborted();
    // The browser asks the server whether its own copy is current, with no CORS preflight.
    const response = await fetch(url, { cache: 'no-cache', signal: request.signal });
    if (!response.ok) throw refusal(url, response);
    const headers = { etag: response.headers.get('etag'), modified: response.headers.get('last-modified') };
    if (isKnown(headers)) return undefined;

    const size = Number(response.headers.get('content-length'));
    checkFileSize(size);
    const parts: Bytes[] = [];
    const hash = new Hash();
    for await (const part of response.body ? iterate(response.body) : []) {
      if (isKnown(headers)) return undefined;
      clearTimeout(timer);
      timer = setTimeout(giveUp, SILENCE_MS);
      parts.push(part);
      hash.add(part);
      checkFileSize(hash.length);
      // The length of a compressed answer is not that of its content.
      onProgress?.(
        hash.length <= size && !response.headers.has('content-encoding') ? hash.length / size : undefined,
      );
    }
    return { file: new Blob(parts), ...headers, hash: String(hash) };
  } catch (cause) {
    if (cause instanceof AisleError) throw cause;
    const remedy = 'Check the connection and the address; on another site, it needs CORS headers.';
    throw new ConnectionError(`${nameOf(url)} could not be loaded. ${remedy}`, { cause });
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', cancel);
    request.abort();
  }
}

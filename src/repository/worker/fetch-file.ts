import { concat, iterate, type Bytes } from '../../catalog/input/chunks.js';
import { ConnectionError } from '../../wire/errors.js';
import { checkFile } from '../split/head.js';
import { MissingFileError, nameOf } from './download.js';

/** Shorter than for a whole catalog, since a shopper is waiting for this keystroke. */
const SILENCE_MS = 12_000;

/** Fetches the files beside the head of a split index, and checks them. */
export class FileFetcher {
  /** When any request last got bytes. Until a while after, a silent one may only be waiting its turn. */
  #heardAt = 0;
  readonly #requests = new Set<AbortController>();
  readonly #abortAll = () => this.#requests.forEach((request) => request.abort(this.closed.reason));

  constructor(
    private readonly headUrl: string,
    private readonly closed: AbortSignal,
  ) {}

  async fetch(name: string, signal: AbortSignal): Promise<Uint8Array> {
    try {
      // A name stands for one content, so any copy will do.
      return await this.#request(name, 'force-cache', signal);
    } catch (error) {
      if (!(error instanceof MissingFileError)) throw error;
      // The browser's cache may be what holds the fault.
      return this.#request(name, 'reload', signal);
    }
  }

  async #request(name: string, cache: RequestCache, signal: AbortSignal): Promise<Uint8Array> {
    this.closed.throwIfAborted();
    signal.throwIfAborted();
    const request = new AbortController();
    const catalog = nameOf(this.headUrl);
    let timer: ReturnType<typeof setTimeout>;
    const watch = () => {
      const left = this.#heardAt + SILENCE_MS - performance.now();
      if (left > 0) timer = setTimeout(watch, left);
      else request.abort(new ConnectionError(`${catalog} stopped sending its file ${name}. Try again.`));
    };
    timer = setTimeout(watch, SILENCE_MS);
    const cancel = () => request.abort(signal.reason);
    signal.addEventListener('abort', cancel);
    this.#requests.add(request);
    this.closed.addEventListener('abort', this.#abortAll);

    let response: Response | undefined;
    try {
      response = await fetch(new URL(name, this.headUrl).href, { cache, signal: request.signal });
      if (!response.ok) throw new ConnectionError(describeRefusal(catalog, name, response.status));
      const parts: Bytes[] = [];
      for await (const part of response.body ? iterate(response.body) : []) {
        this.#heardAt = performance.now();
        parts.push(part);
      }
      return checkFile(name, concat(parts));
    } catch (cause) {
      request.signal.throwIfAborted();
      if (cause instanceof ConnectionError) throw new MissingFileError(cause.message);
      throw new MissingFileError(
        response
          ? `${name}, a file of the index, arrived cut short. Try again.`
          : `This search needs the network. ${catalog} could not be reached for its file ${name}.`,
        { cause },
      );
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', cancel);
      this.#requests.delete(request);
      if (this.#requests.size === 0) this.closed.removeEventListener('abort', this.#abortAll);
      request.abort();
    }
  }
}

/** S3 answers 403 for a file that it does not have. */
const describeRefusal = (catalog: string, name: string, status: number) =>
  [403, 404, 410].includes(status)
    ? `${catalog} lacks its file ${name} (${status}). Check that the whole folder is published.`
    : `${catalog} could not give its file ${name}: the server answered ${status}. Try again.`;

import type { IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import type { Context } from 'hono';
import { isGzip } from '../../catalog/input/sniff.js';
import { InvalidFormatError, UnsupportedContentTypeError } from '../../wire/errors.js';
import { TooLargeError } from '../errors.js';

/** `incoming` is there when Node's own server calls the handler. */
export type Env = { Bindings: { incoming?: IncomingMessage } | undefined };

/** Room for the deepest query or item that the readers accept. */
const MAX_DEPTH = 160;

const tooLarge = (limit: number) =>
  new TooLargeError(`The body is larger than ${limit} bytes. Send less at a time.`);

function collect(stream: Readable, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    // Past the limit the rest is let by, so that the client gets to read the refusal.
    stream.on('data', (chunk: Buffer) => {
      if ((size += chunk.length) <= limit) chunks.push(chunk);
      else reject(tooLarge(limit));
    });
    stream.on('end', () => resolve(Buffer.concat(chunks)));
    stream.on('error', () => reject(new InvalidFormatError('The body was cut short.')));
  });
}

/** The body of any method: Apisearch's clients send some with GET, which a `Request` cannot hold. */
export async function readBody({ req, env }: Context<Env>, limit: number): Promise<string> {
  if (Number(req.header('Content-Length')) > limit) throw tooLarge(limit);
  const bytes = await collect(env?.incoming ?? Readable.from(req.raw.body ?? []), limit);
  // The header cannot be trusted: the npm client calls plain bodies gzip.
  if (!isGzip(bytes)) return bytes.toString();
  try {
    return (await promisify(gunzip)(bytes, { maxOutputLength: limit })).toString();
  } catch (error) {
    throw error instanceof RangeError ? tooLarge(limit) : new InvalidFormatError('The body is broken gzip.');
  }
}

function isTooDeep(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth > MAX_DEPTH || Object.values(value).some((inner) => isTooDeep(inner, depth + 1));
}

export function parseJson(text: string, what: string, contentType = ''): unknown {
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (error) {
    // curl and axios call anything a form, so a type matters only when the body is not JSON.
    if (!/^$|json|urlencoded/.test(contentType))
      throw new UnsupportedContentTypeError(`${what} must be JSON, not ${contentType}.`);
    throw new InvalidFormatError(`${what} is not valid JSON: ${(error as Error).message}.`);
  }
  if (isTooDeep(json, 0)) throw new InvalidFormatError(`${what} nests more than ${MAX_DEPTH} levels deep.`);
  return json;
}

/** It forgives a stray `%`, which the npm client sends as it is. */
export function paramsOf(url: string): URLSearchParams {
  const start = url.indexOf('?');
  return new URLSearchParams(start < 0 ? '' : url.slice(start));
}

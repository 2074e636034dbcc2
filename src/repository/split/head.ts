// The head of a split index: the one file that is ever fetched twice.
import { gunzipSync } from 'fflate';
import {
  hashOf,
  joinBytes,
  packStreams,
  readJson,
  toJsonBytes,
  unpackStreams,
  type Deflate,
  type Layout,
} from '../../engine/index.js';
import { ConnectionError, InvalidFormatError } from '../../wire/errors.js';
import { HEAD_SIGNATURE, isSplitHead } from './signature.js';

/** The version of the head and of the item files. Every earlier one must stay readable. */
const FORMAT_VERSION = 1;
const HASH_AT = HEAD_SIGNATURE.length + 1;
const BODY_AT = HASH_AT + 8;

export interface Head {
  /** Tells this build from every other. */
  id: string;
  layout: Layout;
  /** A snapshot of all but the items: the config, profile, campaigns and models. */
  shell: Uint8Array;
}

/** A host may deliver a `.gz` file with or without its layer of gzip. */
export function withoutGzip(bytes: Uint8Array): Uint8Array {
  try {
    return bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes;
  } catch {
    return bytes;
  }
}

export function packHead({ layout, shell }: Omit<Head, 'id'>, deflate: Deflate): Uint8Array<ArrayBuffer> {
  const body = packStreams([toJsonBytes(layout), shell], deflate);
  return joinBytes([
    Uint8Array.of(...HEAD_SIGNATURE, FORMAT_VERSION),
    new TextEncoder().encode(hashOf(body)),
    body,
  ]);
}

export function unpackHead(file: Uint8Array): Head {
  const bytes = withoutGzip(file);
  if (!isSplitHead(bytes))
    throw new InvalidFormatError(
      'This is not the head of a split index. Make one with `aisle build --split`.',
    );
  const version = bytes[HEAD_SIGNATURE.length] ?? 0;
  if (version > FORMAT_VERSION) {
    throw new InvalidFormatError(
      `The index is newer (split format ${version}) than this Aisle reads (${FORMAT_VERSION}). Update aisle-search, or build the index again with this version.`,
    );
  }
  const body = bytes.subarray(BODY_AT);
  const id = hashOf(body);
  if (id !== String.fromCharCode(...bytes.subarray(HASH_AT, BODY_AT)))
    throw new InvalidFormatError('The head of the index is cut short or damaged. Copy or build it again.');
  const [layout, shell] = unpackStreams(body);
  return { id, layout: readJson<Layout>(layout!), shell: shell! };
}

/** A file's own bytes, if they are those that its name promises. */
export function checkFile(name: string, file: Uint8Array): Uint8Array {
  const promised = /-([\da-f]{8})\./.exec(name)?.[1];
  if (hashOf(file) === promised) return file;
  const bytes = withoutGzip(file);
  if (hashOf(bytes) === promised) return bytes;
  const isPage = /^\s*</.test(String.fromCharCode(...bytes.subarray(0, 64)).replace('\xef\xbb\xbf', ''));
  throw new ConnectionError(
    isPage
      ? `The host answered with a web page for ${name}, a file of the index. Check that the whole folder is published.`
      : `${name}, a file of the index, arrived cut short or damaged. Try again.`,
  );
}

import { InvalidFormatError } from '../../wire/errors.js';
import { quote, type Reading } from '../reading.js';
import { concat, type Bytes, type Chunks } from './chunks.js';

export type Texts = AsyncGenerator<string, void>;

const STREAM = { stream: true };
/** What Cyrillic, Greek, Asian, Central European, DOS or Mac text looks like when read as Windows-1252. */
const MISREAD = /[^\0-\x7f\xa0]{4}|[a-z][ŽŠŸŒ‡ˆ‰ƒ†‹‚„³¹¿±][a-z]|[a-z]Ž|¨[¡-º]|[\x81\x8d\x8f\x90\x9d]/;

export function countLineBreaks(text: string, start = 0, end = text.length): number {
  let count = 0;
  for (let at = text.indexOf('\n', start); at !== -1 && at < end; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** The Unicode encoding that the first bytes announce, by a byte-order mark or by their zeros. */
export function markedEncoding(head: Bytes): string | undefined {
  const [a, b, c, d] = head;
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe && d === 0xff)) {
    throw new InvalidFormatError('The catalog is UTF-32 text, which cannot be read. Save it as UTF-8.');
  }
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

function declaredEncoding(head: Bytes): string | undefined {
  const start = new TextDecoder().decode(head.subarray(0, 200));
  const label = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(start)?.[1];
  // A declaration of Unicode is often left behind by an editor that saved in another encoding.
  return label && !/^utf/i.test(label) ? label : undefined;
}

function createDecoder(label: string): TextDecoder {
  try {
    return new TextDecoder(label);
  } catch {
    throw new InvalidFormatError(
      `The encoding ${quote(label)} is unknown. Set the "encoding" option to a label such as windows-1250 or shift_jis.`,
    );
  }
}

/** UTF-8, unless most of what is not ASCII is invalid in it. */
function guessEncoding(asUtf8: string): string {
  const invalid = asUtf8.match(/\ufffd/g)?.length ?? 0;
  const valid = asUtf8.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0;
  return invalid > valid ? 'windows-1252' : 'utf-8';
}

async function* decode(chunks: Chunks, label: string | undefined, onGuess: (label: string) => void): Texts {
  let decoder = label === undefined ? undefined : createDecoder(label);
  const probe = new TextDecoder();
  let held: Bytes = new Uint8Array();
  const decodeUndecided = (bytes: Bytes) => {
    const text = probe.decode(bytes);
    const isAscii = text.length === bytes.length && !text.includes('\ufffd');
    if (isAscii) return text;
    decoder = createDecoder(guessEncoding(text));
    onGuess(decoder.encoding);
    return decoder.decode(bytes, STREAM);
  };
  for await (const chunk of chunks) {
    const bytes = held.length > 0 ? concat([held, chunk]) : chunk;
    // Until the encoding is known, a character that the chunk may have cut waits for the next one.
    const end = decoder ? bytes.length : bytes.findLastIndex((byte) => byte < 0x80) + 1 || bytes.length;
    held = bytes.subarray(end);
    yield decoder ? decoder.decode(bytes, STREAM) : decodeUndecided(bytes.subarray(0, end));
  }
  yield decoder ? decoder.decode(held, STREAM) : decodeUndecided(held);
  if (decoder) yield decoder.decode();
}

/** The file's text, with every kind of line end as `\n`. */
export async function* readText(chunks: Chunks, head: Bytes, reading: Reading): Texts {
  const label = reading.isUtf8
    ? 'utf-8'
    : (markedEncoding(head) ?? reading.options.encoding ?? declaredEncoding(head));
  let suspect: RegExp | undefined = /\ufffd/;
  let line = 1;
  let endedInReturn = false;
  const onGuess = (guess: string) => (suspect = guess === 'utf-8' ? suspect : MISREAD);
  for await (const decoded of decode(chunks, label, onGuess)) {
    if (decoded === '') continue;
    let text = endedInReturn && decoded.startsWith('\n') ? decoded.slice(1) : decoded;
    endedInReturn = decoded.endsWith('\r');
    if (text.includes('\r')) text = text.replace(/\r\r\n|\r\n?/g, '\n');
    const at: number = suspect ? text.search(suspect) : -1;
    if (at !== -1) {
      suspect = undefined;
      reading.report(
        line + countLineBreaks(text, 0, at),
        `Some letters look misread, as in ${quote(text.slice(Math.max(0, at - 10), at + 15))}. Save the file as UTF-8, or name its encoding in the "encoding" option.`,
      );
    }
    if (suspect) line += countLineBreaks(text);
    yield text;
  }
}

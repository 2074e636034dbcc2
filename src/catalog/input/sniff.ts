import { InvalidFormatError } from '../../wire/errors.js';
import type { Bytes } from './chunks.js';

const EXPORT_AGAIN = 'Export the products as CSV, JSON, XML or .xlsx.';
const UNPACK = 'Unpack it, or pack it with gzip.';

/** Files that get mistaken for catalogs: how each starts, what it is, and what to do. */
const OTHER_FILES: [start: RegExp, what: string, remedy: string][] = [
  [/^%PDF-/, 'a PDF document', EXPORT_AGAIN],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF[^]{4}WEBP)/, 'an image', EXPORT_AGAIN],
  [
    /^\xd0\xcf.\xe0\xa1\xb1/,
    'an old or password-protected Excel file (.xls)',
    'Save it as plain .xlsx or CSV.',
  ],
  [/^SQLite format 3/, 'an SQLite database', EXPORT_AGAIN],
  [/^PAR1[^ -~]/, 'a Parquet file', EXPORT_AGAIN],
  [/^(BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar![^ -~]|\(\xb5\/\xfd)/, 'an archive that is not gzip', UNPACK],
  [/^[^]{257}ustar[\0 ][ 0]/, 'a tar archive', UNPACK],
  [/^\{\\rtf/, 'a rich text document', EXPORT_AGAIN],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Fetch the real file with "git lfs pull".'],
  // eslint-disable-next-line no-control-regex -- that byte is the signature.
  [/^AISLE\x01/, 'the head of a split index', 'Give its URL as the `catalog` of a WorkerRepository.'],
  [/^AISLE[^ -~]/, 'an Aisle snapshot', 'Open it with InMemoryRepository.fromSnapshot.'],
];

export const isGzip = (head: Uint8Array) => head[0] === 0x1f && head[1] === 0x8b;
export const isZip = (head: Bytes) => head[0] === 0x50 && head[1] === 0x4b && head[2]! < 9 && head[3]! < 9;

export function refuseOtherFiles(head: Bytes): void {
  const start = String.fromCharCode(...head.subarray(0, 300));
  for (const [pattern, what, remedy] of OTHER_FILES) {
    if (pattern.test(start)) throw new InvalidFormatError(`This is ${what}, not a catalog. ${remedy}`);
  }
}

function isBinary(text: string): boolean {
  const start = text.slice(0, 4096);
  const controls = start.match(/[^\P{Cc}\t\n\f\x80-\x9f]/gu)?.length ?? 0;
  return controls > Math.max(1, start.length / 50);
}

/** Tells the syntax of a text from its start. */
export function sniffSyntax(head: string): 'json' | 'xml' | 'delimited' {
  if (isBinary(head)) throw new InvalidFormatError(`This is a binary file, not a catalog. ${EXPORT_AGAIN}`);
  const start = head.trimStart().slice(0, 4096);
  if (/^<[?!a-z]/i.test(start)) {
    const root = /<(!doctype\s+html|[a-z][\w:-]*)/i.exec(start)?.[1] ?? '';
    if (!/^(!doctype|(html|head|body|title|meta|script|h1|div|p|br?|center|pre|table)$)/i.test(root))
      return 'xml';
    const title = /<(?:title|h1)[^<>]*>([^<]{1,100})/i.exec(start)?.[1]?.replace(/\s+/g, ' ').trim();
    throw new InvalidFormatError(
      `This is an HTML page${title ? ` ("${title}")` : ''}, not a catalog. Check the address, and that it needs no login.`,
    );
  }
  const afterAsides = start.replace(/^((\/\/|#|```).*\n\s*)+/, '');
  // A title such as "[Draft] Price list" does not start JSON.
  return /^(\{|\[\s*([[\]{"\d-]|null|true|false|$))/.test(afterAsides) ? 'json' : 'delimited';
}

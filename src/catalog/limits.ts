import { InvalidFormatError } from '../wire/errors.js';

const MB = 2 ** 20;

export const LIMITS = {
  fileBytes: 1024 * MB,
  unpackedBytes: 1024 * MB,
  /** No catalog packs this tightly, so a bomb is refused long before `unpackedBytes`. */
  packingRatio: 500,
  /** One line, row, object or element. */
  recordLength: 8 * MB,
  nesting: 32,
  columns: 2000,
  listedProblems: 10_000,
} as const;

function megabytes(bytes: number): string {
  return `${Math.round(bytes / MB).toLocaleString('en')} MB`;
}

export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new InvalidFormatError(
    `The catalog is larger than the limit of ${megabytes(LIMITS.fileBytes)}. Leave out the columns that search does not need, or split it.`,
  );
}

export function checkUnpackedSize(unpacked: number, packed: number): void {
  const limit = Math.min(LIMITS.unpackedBytes, Math.max(64 * MB, packed * LIMITS.packingRatio));
  if (unpacked <= limit) return;
  throw new InvalidFormatError(
    `The catalog unpacks to more than ${megabytes(limit)}, the limit for a file of its size. If it is a real catalog, unpack or split it.`,
  );
}

export function checkRecordLength(length: number, line: number): void {
  if (length <= LIMITS.recordLength) return;
  throw new InvalidFormatError(
    `The record at line ${line} is longer than the limit of ${megabytes(LIMITS.recordLength)}. Look there for a quote or bracket that is never closed.`,
  );
}

export function checkNesting(depth: number, line: number): void {
  if (depth <= LIMITS.nesting) return;
  throw new InvalidFormatError(
    `Line ${line} is nested deeper than the limit of ${LIMITS.nesting} levels. Flatten that record.`,
  );
}

export function checkColumnCount(count: number): void {
  if (count <= LIMITS.columns) return;
  throw new InvalidFormatError(
    `The catalog has more than the limit of ${LIMITS.columns} columns. Leave some out, and check that values are not used as keys.`,
  );
}

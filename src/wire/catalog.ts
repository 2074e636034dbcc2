import type { ProfileOverrides } from './profile.js';

/** A row that was skipped or changed while a catalog was read. */
export interface Problem {
  /** From 1. In a list of objects, the object's number. */
  line: number;
  message: string;
}

/** Settles what cannot be inferred from a catalog. Plain JSON, since it travels to the worker. */
export interface CatalogOptions {
  /** Meanings (`id`, `title`, `price`, `latitude`…) and the columns that hold them. `null` turns one off. */
  mapping?: Record<string, string | null>;
  /** Columns to leave out. */
  omit?: string[];
  /** Columns to publish although they look private, or whose rows to publish although they look hidden. */
  keep?: string[];
  /** The shop's address, which makes relative links and pictures absolute. */
  baseUrl?: string;
  /** The ISO 4217 code of the prices. It wins over what the file says. */
  currency?: string;
  /** A text encoding label, for a file with no byte-order mark that is not UTF-8 or Windows-1252. */
  encoding?: string;
  /** The decimal separator, for a file where `1,234` could be read either way. */
  decimal?: '.' | ',';
  /** The order of day and month, for a file where `03/04/2026` could be read either way. */
  dateOrder?: 'dmy' | 'mdy';
  /** The site whose view of a multisite feed is read. */
  site?: string;
  /** The B2B user group whose prices and availability are read. */
  group?: string;
  profile?: ProfileOverrides;
}

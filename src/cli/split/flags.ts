import { InvalidArgumentError, type Command } from 'commander';
import type { BuiltFor } from '../../wire/profile.js';

export interface SplitFlags {
  split?: string;
  static?: string;
  maxFiles?: number;
  extension?: string;
}

const DEFAULT_MAX_FILES = 10_000;
const DEFAULT_EXTENSION = 'aisle';

function parseMaxFiles(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number above 0, such as 1000.');
}

function parseExtension(text: string): string {
  const extension = text.replace(/^\./, '').toLowerCase();
  if (/^html?$/.test(extension))
    throw new InvalidArgumentError(
      'A host would take index.html for a page. Give another, such as gz or bin.',
    );
  if (/^[a-z\d]{1,16}$/.test(extension)) return extension;
  throw new InvalidArgumentError('Give letters and digits only, such as gz or bin.');
}

export function addSplitFlags(command: Command): Command {
  return command
    .option('--split <folder>', 'write an index that pages fetch in pieces, for a static host')
    .option(
      '--max-files <number>',
      "the most files of a split index, with the previous build's (default: 10000)",
      parseMaxFiles,
    )
    .option(
      '--extension <letters>',
      `the extension of a split index's files (default: ${DEFAULT_EXTENSION})`,
      parseExtension,
    );
}

export function refuseStrayFlags({ split, static: site, maxFiles, extension }: SplitFlags): void {
  if ((split ?? site) === undefined && (maxFiles ?? extension) !== undefined)
    throw new Error('--max-files and --extension are for a split index. Give --split or --static too.');
}

/** What an index is to remember of its files, so that a build on top of it suits the same host. */
export function chooseLimits(flags: SplitFlags, before: BuiltFor = {}): BuiltFor {
  const { maxFiles = before.maxFiles, extension = before.extension } = flags;
  return {
    maxFiles: maxFiles === DEFAULT_MAX_FILES ? undefined : maxFiles,
    extension: extension === DEFAULT_EXTENSION ? undefined : extension,
  };
}

export function splitLimits({ maxFiles = DEFAULT_MAX_FILES, extension = DEFAULT_EXTENSION }: BuiltFor = {}) {
  // A remembered extension comes from a file, and goes into paths.
  return { maxFiles, extension: parseExtension(extension) };
}

import { Option, type Command } from 'commander';
import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { checkOptions } from '../catalog/check-options.js';
import { markedEncoding } from '../catalog/input/decode.js';
import type { CatalogOptions } from '../wire/catalog.js';
import { compact, isObject, type JsonObject } from '../wire/json.js';
import { readConfig } from '../wire/read-item.js';
import type { ConfigJson } from '../wire/types.js';
import { CATALOG_KEYS, checkConfigKeys } from './config-keys.js';
import type { Context } from './context.js';
import { attempt } from './failure.js';
import { readMerchandising, type Merchandising } from './merchandising.js';
import { oneLine, printLines } from './output.js';

/** The config file and the flags together. */
export interface Settings {
  title?: string;
  catalogOptions: CatalogOptions;
  /** Absent when the file sets none of it, so that a snapshot keeps its own. */
  config?: ConfigJson;
  restrictedFields: string[];
  merchandising: Merchandising;
  /** The config file as it was written. */
  file: JsonObject;
  /** About the file's keys that do nothing. */
  keyWarnings: string[];
}

export interface CatalogFlags extends Pick<
  CatalogOptions,
  'site' | 'group' | 'encoding' | 'decimal' | 'dateOrder' | 'baseUrl' | 'currency'
> {
  config?: string;
  map?: string[];
  omit?: string[];
  keep?: string[];
  json?: boolean;
}

const INDEX_KEYS = ['language', 'synonyms', 'plugins'];

export const collect = (value: string, earlier: string[] = []) => [...earlier, value];

/** Splits `brand=Norvik` at its first `=`. */
export function splitPair(flag: string, pair: string, example: string): [key: string, value: string] {
  const at = pair.indexOf('=');
  if (at < 1) throw new Error(`${flag} takes a name and a value, as in ${flag} ${example}, not "${pair}".`);
  return [pair.slice(0, at).trim(), pair.slice(at + 1).trim()];
}

/** Adds the flags of every command that reads a catalog. */
export function withCatalogFlags(command: Command): Command {
  return command
    .option('--json', 'print JSON')
    .optionsGroup('Reading the catalog:')
    .option('-c, --config <file>', 'a config file, such as "aisle check --write-config" writes')
    .option('--site <code>', 'the site of a multisite feed')
    .option('--group <name>', 'the B2B user group whose prices are read')
    .option(
      '--map <meaning=column>',
      'the column that holds a meaning, as in title=Label (repeatable)',
      collect,
    )
    .option('--omit <column>', 'a column to leave out (repeatable)', collect)
    .option('--keep <column>', 'a column to publish although it looks private (repeatable)', collect)
    .option('--base-url <address>', "the shop's address, for relative links and pictures")
    .option('--currency <code>', 'the currency of the prices, such as EUR')
    .option('--encoding <label>', 'the text encoding, such as windows-1250')
    .addOption(new Option('--decimal <mark>', 'the decimal separator').choices(['.', ',']))
    .addOption(new Option('--date-order <order>', 'how to read 03/04/2026').choices(['dmy', 'mdy']));
}

function pick(file: JsonObject, keys: string[]): JsonObject {
  return Object.fromEntries(keys.flatMap((key) => (file[key] === undefined ? [] : [[key, file[key]]])));
}

/** A wrong guess at a code page would garble banners and synonyms unseen. */
async function readText(path: string): Promise<string> {
  const bytes = new Uint8Array(await readFile(path));
  const decoder = new TextDecoder(markedEncoding(bytes), { fatal: true });
  try {
    return decoder.decode(bytes);
  } catch {
    throw new Error('it is not UTF-8 text. Save it as UTF-8.');
  }
}

function parseSettings(text: string, folder = '.'): Settings {
  const file: unknown = JSON.parse(text);
  if (!isObject(file)) throw new Error('it must hold a JSON object.');
  const keyWarnings = checkConfigKeys(file);
  const { title, restrictedFields = [] } = file;
  if (title !== undefined && typeof title !== 'string') throw new Error('"title" must be text.');
  if (!Array.isArray(restrictedFields) || !restrictedFields.every((name) => typeof name === 'string')) {
    throw new Error('"restrictedFields" must be a list of field names.');
  }
  const catalogOptions = pick(file, CATALOG_KEYS) as CatalogOptions;
  checkOptions(catalogOptions);
  const index = pick(file, INDEX_KEYS);
  // Only what the file sets, so that a language alone leaves a snapshot's synonyms as they are.
  readConfig(index);
  const config = Object.keys(index).length > 0 ? (index as ConfigJson) : undefined;
  const names = restrictedFields.map((path) => path.replace(/^(indexed_|searchable_)?metadata\./, ''));
  return {
    title,
    catalogOptions,
    config,
    restrictedFields: names,
    merchandising: readMerchandising(file, folder),
    file,
    keyWarnings,
  };
}

/** Flags win over the config file. */
export async function readSettings(flags: CatalogFlags): Promise<Settings> {
  const { config: path, map = [], omit = [], keep = [] } = flags;
  const settings =
    path === undefined
      ? parseSettings('{}')
      : await attempt(`use the config file ${path}`, async () =>
          parseSettings(await readText(path), dirname(path)),
        );
  const saved = settings.catalogOptions;
  const mapped = map
    .map((pair) => splitPair('--map', pair, 'title=Label'))
    .map(([meaning, column]) => [meaning, column || null] as const);
  settings.catalogOptions = {
    ...saved,
    site: flags.site ?? saved.site,
    group: flags.group ?? saved.group,
    encoding: flags.encoding ?? saved.encoding,
    decimal: flags.decimal ?? saved.decimal,
    dateOrder: flags.dateOrder ?? saved.dateOrder,
    mapping: { ...saved.mapping, ...Object.fromEntries(mapped) },
    omit: [...(saved.omit ?? []), ...omit],
    keep: [...(saved.keep ?? []), ...keep],
    baseUrl: flags.baseUrl ?? saved.baseUrl,
    currency: (flags.currency ?? saved.currency)?.toUpperCase(),
  };
  checkOptions(settings.catalogOptions);
  settings.keyWarnings = settings.keyWarnings.map((warning) => `In ${path}, ${warning}`);
  return settings;
}

/** Prints the config file's keys that do nothing. Under `--strict` they are a failure. */
export function warnOfKeys({ keyWarnings }: Settings, { stderr }: Context, isStrict = false): void {
  if (isStrict && keyWarnings.length > 0) throw new Error(keyWarnings.join(' '));
  printLines(stderr, keyWarnings.map(oneLine));
}

/** The config file with the flags written in, which means the same from any folder. */
export function toPortableFile({ file, catalogOptions, merchandising }: Settings): object {
  return { ...file, ...compact(catalogOptions), recommendations: merchandising.recommendations };
}

/** Restricted columns are not read at all, so that no title or category is made from them. */
export function optionsForReading({ catalogOptions, restrictedFields }: Settings): CatalogOptions {
  return { ...catalogOptions, omit: [...(catalogOptions.omit ?? []), ...restrictedFields] };
}

import type { Command } from 'commander';
import { existsSync } from 'node:fs';
import type { ColumnReport } from '../../catalog/read-catalog.js';
import type { Problem } from '../../wire/catalog.js';
import { compact, getOwn } from '../../wire/json.js';
import type { Profile } from '../../wire/profile.js';
import type { Context, Output } from '../context.js';
import { loadMerchandising } from '../merchandising.js';
import { chooseLanguage, formatLanguage, type ChosenLanguage } from '../chosen-language.js';
import { formatProblem, formatTable, oneLine, plural, printJson, printLines } from '../output.js';
import { listLeftOut } from '../publication.js';
import { findUnknownNames } from '../restrict-source.js';
import { readSettings, warnOfKeys, withCatalogFlags, type CatalogFlags, type Settings } from '../settings.js';
import { readSource, refuseOtherView, summarize, titleOf, type Source } from '../source.js';
import { findWarnings } from '../warnings.js';
import { writeAtomically } from '../write-file.js';

interface CheckFlags extends CatalogFlags {
  writeConfig?: string | true;
  strict?: boolean;
}

interface Findings {
  leftOut: string[];
  warnings: string[];
  /** Whether the catalog or the config file seems misread, though no row is bad. */
  isDoubtful: boolean;
}

const DEFAULT_CONFIG_FILE = 'aisle.config.json';
const NO_CURRENCY = 'not stated, so prices show as plain numbers.';
const LEFT_OUT = { omitted: '(omitted)', private: '(private: left out)', empty: '(empty)' };

function formatColumns(columns: ColumnReport[], output: Output): string[] {
  const rows = columns.map(({ name, field, type, filled, example, leftOut }) => [
    name,
    field ?? LEFT_OUT[leftOut ?? 'omitted'],
    type ?? '',
    filled,
    example ?? '',
  ]);
  return formatTable([['Column', 'Field', 'Type', 'Filled', 'Example'], ...rows], output);
}

function formatFields({ fields }: Profile, output: Output): string[] {
  const rows = Object.entries(fields).map(([name, { kind, label }]) => [name, kind, label]);
  return formatTable([['Field', 'Kind', 'Label'], ...rows], output);
}

function formatProfile({ profile, builtFor = {} }: Source, language: ChosenLanguage): string[] {
  const rows = {
    Facets: profile.facets.map(
      (name) => `${name} (${getOwn(profile.fields, name)?.kind ?? 'no such field'})`,
    ),
    Sorts: profile.sorts.map(({ field, order }) => `${field}:${order}`),
    Searched: Object.keys(profile.searchable),
    Language: [formatLanguage(language)],
    'On cards': profile.details,
    Variants: profile.group ? [`share "${profile.group}"`] : [],
    Currency: profile.currency ? [profile.currency] : profile.fields.price ? [NO_CURRENCY] : [],
    Map: profile.located ? ['yes'] : [],
    Sites: profile.sites ?? [],
    Site: builtFor.site ? [builtFor.site] : [],
    Group: builtFor.group ? [builtFor.group] : [],
    Without: builtFor.restrictedFields ?? [],
  };
  return Object.entries(rows).flatMap(([label, values]) =>
    values.length > 0 ? `  ${label.padEnd(10)}${oneLine(values.join(', '))}` : [],
  );
}

function printReport(
  source: Source,
  productCount: number | undefined,
  language: ChosenLanguage,
  { leftOut, warnings, isDoubtful }: Findings,
  { stdout }: Context,
): void {
  const { path, columns, profile, problems } = source;
  const section = (title: string, lines: string[]) => (lines.length > 0 ? ['', title, ...lines] : []);
  const indent = (line: string) => `  ${oneLine(line)}`;
  const verdict = isDoubtful
    ? 'Every row was read, but the result looks wrong: see the warnings.'
    : 'No problems.';
  printLines(stdout, [
    `${path}: ${summarize(source)}${productCount === undefined ? '' : `, the variants of ${plural(productCount, 'product')}`}`,
    '',
    ...(columns.length > 0 ? formatColumns(columns, stdout) : formatFields(profile, stdout)),
    ...section('Profile', formatProfile(source, language)),
    ...section('Left out', leftOut.map(indent)),
    ...section('Warnings', warnings.map(indent)),
    '',
    problems.length === 0 ? verdict : plural(problems.length, 'problem'),
    ...problems.map(
      (problem: Problem & { file?: string }) =>
        `  ${problem.file ? `${problem.file}, ` : ''}${formatProblem(problem)}`,
    ),
  ]);
}

async function countProducts(source: Source): Promise<number | undefined> {
  const { group } = source.profile;
  if (!group) return undefined;
  return new Set((await source.listItems()).map((item) => item.get(group) ?? item)).size;
}

/** What was inferred, as settings that give the same result until they are edited. */
function toConfigFile({ path, columns, profile, itemCount }: Source, settings: Settings): object {
  const { located, pictured, sites, fields, language, ...chosen } = profile;
  // A mapped id is required of every row, so one with gaps is left to be inferred.
  const inferred = columns.flatMap(({ name, meaning, isId, filled }) =>
    [isId && 'id', meaning].flatMap((use) =>
      use && (use !== 'id' || filled >= itemCount) ? [[use, name] as const] : [],
    ),
  );
  const isObvious = inferred.every(([meaning, name]) => meaning === name);
  const { profile: given, mapping, ...options } = settings.catalogOptions;
  // Steps and the language follow the data, so they are inferred afresh each time.
  const labelled = Object.entries(fields).map(
    ([name, { step, ...field }]) => [name, { ...field, ...getOwn(given?.fields, name) }] as const,
  );
  return compact({
    title: titleOf(path, settings),
    ...settings.file,
    ...options,
    mapping: { ...(isObvious ? {} : Object.fromEntries(inferred)), ...mapping },
    profile: { ...chosen, language: given?.language, fields: Object.fromEntries(labelled) },
  });
}

async function check(path: string, flags: CheckFlags, context: Context): Promise<void> {
  const configPath = flags.writeConfig === true ? DEFAULT_CONFIG_FILE : flags.writeConfig;
  if (configPath !== undefined && configPath !== flags.config && existsSync(configPath)) {
    throw new Error(
      `${configPath} already exists. Name another file, or pass it as --config to keep its settings.`,
    );
  }
  const settings = await readSettings(flags);
  const source = await readSource(path, settings, context);
  refuseOtherView(source, flags);
  source.problems.unshift(...findUnknownNames(source, settings));
  for (const { path: file, problems } of await loadMerchandising(settings.merchandising))
    source.problems.push(...problems.map((problem) => ({ ...problem, file })));
  const { format, itemCount, deletions, columns, profile, problems } = source;
  const products = await countProducts(source);
  const language = await chooseLanguage(source, settings);
  const { all, doubts } = await findWarnings(source, settings);
  const warnings = [...settings.keyWarnings, ...all];
  const leftOut = listLeftOut([source], settings);
  if (flags.json) {
    const counts = { items: itemCount, products: products ?? itemCount, deletions: deletions.length };
    printJson(context.stdout, {
      format,
      ...counts,
      columns,
      profile,
      language,
      builtFor: source.builtFor,
      leftOut,
      warnings,
      problems,
    });
  } else {
    const isDoubtful = doubts.length + settings.keyWarnings.length > 0;
    printReport(source, products, language, { leftOut, warnings, isDoubtful }, context);
  }
  if (configPath !== undefined) {
    await writeAtomically(configPath, `${JSON.stringify(toConfigFile(source, settings), null, 2)}\n`);
    printLines(context.stderr, [`Wrote ${configPath}. Edit it, then pass it as --config.`]);
  }
  if (flags.strict) warnOfKeys(settings, context, true);
  if (flags.strict && problems.length > 0)
    throw new Error(`${path} has ${plural(problems.length, 'problem')}.`);
}

export function addCheck(program: Command, context: Context): void {
  const command = program
    .command('check')
    .description('show what was understood in a catalog, and each problem by line')
    .argument('<catalog>', 'a catalog, snapshot or split index, or - for standard input')
    .option(
      '--write-config [file]',
      `write the inferred profile as a config file (default: ${DEFAULT_CONFIG_FILE})`,
    )
    .option('--strict', 'fail if there is any problem');
  withCatalogFlags(command).action((path: string, flags: CheckFlags) => check(path, flags, context));
}

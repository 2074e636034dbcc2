import type { Command } from 'commander';
import { realpath } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { formatPublication, printWarnings, reviewBuild } from '../build-report.js';
import { describeBuild, recallSettings } from '../built-for.js';
import type { Context } from '../context.js';
import { createIndex } from '../create-index.js';
import { loadMerchandising, type DataReport } from '../merchandising.js';
import { plural, printJson, printLines, Progress } from '../output.js';
import { describePatch, findWipes, readPatchSource } from '../patch.js';
import { findUnknownNames } from '../restrict-source.js';
import { readSettings, warnOfKeys, withCatalogFlags, type CatalogFlags } from '../settings.js';
import {
  countItems,
  readSource,
  readUpdate,
  refuseOtherView,
  STDIN,
  warnOfProblems,
  type Source,
} from '../source.js';
import { addSplitFlags, chooseLimits, refuseStrayFlags, type SplitFlags } from '../split/flags.js';
import { withFoldersLocked } from '../split/lock.js';
import { isHeadFile, resolveHead } from '../split/open-split.js';
import { checkStaticFolder } from '../static-site.js';
import { writeOutputs } from '../write-outputs.js';

interface BuildFlags extends CatalogFlags, SplitFlags {
  output?: string;
  strict?: boolean;
  patch?: boolean;
}

async function defaultOutput(path: string): Promise<string> {
  if (path === STDIN)
    throw new Error('Name the snapshot with --output when the catalog comes from standard input.');
  if (await resolveHead(path).catch(() => undefined))
    throw new Error(
      `${path} is a split index. Say what to write from it, with --split, --static or --output.`,
    );
  return join(dirname(path), `${basename(path).replace(/(\.\w+)?(\.gz)?$/, '')}.aisle`);
}

/** A snapshot may be replaced by its update, but a catalog is never written over. */
async function refuseToOverwrite(output: string, sources: Source[]): Promise<void> {
  const target = await realpath(output).catch(() => undefined);
  if (await isHeadFile(output))
    throw new Error(
      `${output} is the head of a split index. Update it with --split, or give --output another name.`,
    );
  for (const { path, repository } of sources) {
    if (target === undefined || repository || path === STDIN || (await realpath(path)) !== target) continue;
    throw new Error(`${output} is the catalog itself. Give --output another name, such as shop.aisle.`);
  }
}

async function build(paths: [string, ...string[]], flags: BuildFlags, context: Context): Promise<void> {
  refuseStrayFlags(flags);
  if (flags.patch && paths.length === 1)
    throw new Error(
      '--patch needs a file of changes after the catalog, as in: aisle build shop.aisle stock.csv --patch',
    );
  const output =
    flags.output ?? ((flags.split ?? flags.static) === undefined ? await defaultOutput(paths[0]) : undefined);
  if (flags.static !== undefined) await checkStaticFolder(flags.static, paths);
  const given = await readSettings(flags);
  if (flags.strict) warnOfKeys(given, context, true);
  const progress = new Progress(context.stderr);
  function accept<Read extends DataReport>(source: Read): Read {
    warnOfProblems(source, context);
    if (!flags.strict || source.problems.length === 0) return source;
    throw new Error(
      `${source.path} has ${plural(source.problems.length, 'problem')}, so nothing was written.`,
    );
  }
  const base = await readSource(paths[0], given, context, progress);
  if (paths.length === 1) refuseOtherView(base, flags);
  const settings = recallSettings(given, base);
  base.problems.unshift(...findUnknownNames(base, settings));
  const sources: [Source, ...Source[]] = [accept(base)];
  for (const path of paths.slice(1)) {
    const update = flags.patch
      ? await readPatchSource(path, sources, settings, context)
      : await readUpdate(path, base, settings, context, progress);
    sources.push(accept(update));
  }
  const patches = sources.flatMap(({ patch }) => patch ?? []);
  if (output !== undefined) await refuseToOverwrite(output, sources);

  const report = await reviewBuild(sources, settings);
  report.warnings.push(...(await findWipes(sources)));
  const limits = chooseLimits(flags, base.builtFor);
  base.profile = { ...base.profile, builtFor: describeBuild(sources, settings, limits) };
  const repository = await createIndex(sources, settings, progress);
  const dataFiles = (await loadMerchandising(settings.merchandising, repository)).map(accept);
  const items = await countItems(repository);
  if (items === 0) {
    throw new Error(
      'The index would be empty, so nothing was written. To apply a feed of changes, name the snapshot before it.',
    );
  }
  const built = { sources, settings, repository, items };
  const { lines, warnings, ...written } = await writeOutputs(built, { ...flags, output }, context, progress);
  report.warnings.push(...warnings);

  printWarnings(report, context);
  if (flags.json) {
    const problems = [...sources, ...dataFiles].flatMap(({ path, problems }) =>
      problems.map((problem) => ({ file: path, ...problem })),
    );
    return printJson(context.stdout, {
      items,
      output,
      static: flags.static,
      ...written,
      patches: flags.patch && patches,
      ...report,
      problems,
    });
  }
  printLines(context.stdout, [...formatPublication(report), ...patches.map(describePatch), ...lines]);
}

export function addBuild(program: Command, context: Context): void {
  const command = program
    .command('build')
    .description('write a prebuilt index that is safe to publish, or a whole offline storefront')
    .argument('<catalog>', 'a catalog, snapshot or split index, or - for standard input')
    .argument('[updates...]', 'later feeds, applied on top of it in order')
    .option('-o, --output <file>', "the snapshot to write (default: the catalog's name with .aisle)")
    .option('--static <folder>', 'write a storefront that works offline, for a static host')
    .option('--patch', 'later files change only their own columns, in the items with their ids or SKUs')
    .option('--strict', 'write nothing if there is any problem')
    .addHelpText(
      'after',
      '\nExamples:\n  aisle build products.csv -o shop.aisle\n  aisle build products.csv --split public/shop\n  aisle build public/shop stock.csv --patch --split public/shop\n  aisle build shop.aisle changes.jsonl -o shop.aisle',
    );
  withCatalogFlags(addSplitFlags(command)).action((path: string, updates: string[], flags: BuildFlags) =>
    withFoldersLocked([flags.split ?? [], flags.static ?? []].flat(), () =>
      build([path, ...updates], flags, context),
    ),
  );
}

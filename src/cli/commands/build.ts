import type { Command } from 'commander';
import { realpath } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { formatPublication, printWarnings, reviewBuild } from '../build-report.js';
import { describeBuild, recallSettings } from '../built-for.js';
import type { Context } from '../context.js';
import { createIndex } from '../create-index.js';
import { loadMerchandising, type DataReport } from '../merchandising.js';
import { formatBytes, plural, printJson, printLines, Progress } from '../output.js';
import { findUnknownNames } from '../restrict-source.js';
import { readSettings, warnOfKeys, withCatalogFlags, type CatalogFlags } from '../settings.js';
import {
  countItems,
  readSource,
  readUpdate,
  refuseOtherView,
  STDIN,
  titleOf,
  warnOfProblems,
  type Source,
} from '../source.js';
import { describeSplit } from '../split/describe.js';
import { addSplitFlags, readSplitTarget, type SplitFlags } from '../split/flags.js';
import { writeSplitFolder } from '../split/write-split.js';
import { checkStaticFolder, writeStaticSite } from '../static-site.js';
import { writeAtomically } from '../write-file.js';

interface BuildFlags extends CatalogFlags, SplitFlags {
  output?: string;
  strict?: boolean;
}

function defaultOutput(path: string): string {
  if (path === STDIN)
    throw new Error('Name the snapshot with --output when the catalog comes from standard input.');
  return join(dirname(path), `${basename(path).replace(/(\.\w+)?(\.gz)?$/, '')}.aisle`);
}

/** A snapshot may be replaced by its update, but a catalog is never written over. */
async function refuseToOverwrite(output: string, sources: Source[]): Promise<void> {
  const target = await realpath(output).catch(() => undefined);
  for (const { path, repository } of sources) {
    if (target === undefined || repository || path === STDIN || (await realpath(path)) !== target) continue;
    throw new Error(`${output} is the catalog itself. Give --output another name, such as shop.aisle.`);
  }
}

async function build(paths: [string, ...string[]], flags: BuildFlags, context: Context): Promise<void> {
  const target = await readSplitTarget(flags);
  const output = flags.output ?? (target || flags.static !== undefined ? undefined : defaultOutput(paths[0]));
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
  for (const path of paths.slice(1))
    sources.push(accept(await readUpdate(path, base, settings, context, progress)));
  if (output !== undefined) await refuseToOverwrite(output, sources);

  const report = await reviewBuild(sources, settings);
  base.profile = { ...base.profile, builtFor: describeBuild(sources, settings) };
  const repository = await createIndex(sources, settings, progress);
  const dataFiles = (await loadMerchandising(settings.merchandising, repository)).map(accept);
  const items = await countItems(repository);
  if (items === 0) {
    throw new Error(
      'The index would be empty, so nothing was written. To apply a feed of changes, name the snapshot before it.',
    );
  }
  const snapshot = await repository.snapshot();
  if (output !== undefined) await writeAtomically(output, snapshot);
  const split = target && (await writeSplitFolder(target, snapshot, await repository.getProfile(), progress));
  if (flags.static !== undefined)
    await writeStaticSite(flags.static, snapshot, titleOf(paths[0], settings), context);

  printWarnings(report, context);
  if (flags.json) {
    const problems = [...sources, ...dataFiles].flatMap(({ path, problems }) =>
      problems.map((problem) => ({ file: path, ...problem })),
    );
    return printJson(context.stdout, {
      items,
      bytes: snapshot.length,
      output,
      static: flags.static,
      split,
      ...report,
      problems,
    });
  }
  const size = `${plural(items, 'item')}, ${formatBytes(snapshot.length)}`;
  printLines(context.stdout, [
    ...formatPublication(report),
    ...(output === undefined ? [] : [`Wrote ${output}: ${size}.`]),
    ...(split ? describeSplit(split, items) : []),
    ...(flags.static === undefined
      ? []
      : [`Wrote a storefront to ${flags.static}: ${size}. Upload the folder to any static host.`]),
  ]);
}

export function addBuild(program: Command, context: Context): void {
  const command = program
    .command('build')
    .description('write a prebuilt index that is safe to publish, or a whole offline storefront')
    .argument('<catalog>', 'a catalog or snapshot, or - for standard input')
    .argument('[updates...]', 'later feeds, applied on top of it in order')
    .option('-o, --output <file>', "the snapshot to write (default: the catalog's name with .aisle)")
    .option('--static <folder>', 'write a storefront that works offline, for a static host')
    .option('--strict', 'write nothing if there is any problem')
    .addHelpText(
      'after',
      '\nExamples:\n  aisle build products.csv -o shop.aisle\n  aisle build shop.aisle changes.jsonl -o shop.aisle',
    );
  withCatalogFlags(addSplitFlags(command)).action((path: string, updates: string[], flags: BuildFlags) =>
    build([path, ...updates], flags, context),
  );
}

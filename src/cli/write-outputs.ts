// The three things that a build can write: a snapshot, a split index and a static site.
import { dirname, resolve } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { InMemoryRepository } from '../repository/in-memory-repository.js';
import type { Context } from './context.js';
import { formatBytes, oneLine, plural, type Progress } from './output.js';
import { listLocalPictures } from './pictures.js';
import type { CatalogFlags, Settings } from './settings.js';
import { listStored, STDIN, titleOf, type Source } from './source.js';
import { describeChanges, describeSplit } from './split/describe.js';
import { splitLimits, type SplitFlags } from './split/flags.js';
import { isPublishedIn } from './split/own-files.js';
import { writeSplitFolder, type SplitReport } from './split/write-split.js';
import { readSiteTitle, writeStaticSite } from './static-site.js';
import { writeAtomically } from './write-file.js';

export interface Build {
  sources: [Source, ...Source[]];
  settings: Settings;
  repository: InMemoryRepository;
  items: number;
}

export interface Outputs {
  /** Of the snapshot's file, or else of the split index. */
  bytes: number;
  split?: SplitReport;
  site?: SplitReport & { pictures: number };
  lines: string[];
  warnings: string[];
}

type OutputFlags = CatalogFlags & SplitFlags & { output?: string };

async function writeSite(
  folder: string,
  { sources, settings, repository, items }: Build,
  { config }: OutputFlags,
  writeIndex: () => Promise<SplitReport>,
  context: Context,
) {
  const [{ path, head }] = sources;
  const isRebuilt = await isPublishedIn(folder, head ?? path);
  const title =
    (isRebuilt ? (settings.title ?? (await readSiteTitle(folder))) : undefined) ??
    titleOf(head === undefined ? path : resolve(head, '..'), settings);
  const files = [...sources.map((source) => source.head ?? source.path), config ?? STDIN];
  const pictures = {
    addresses: listLocalPictures(await listStored(repository, items), await repository.getCampaigns()),
    folders: [...new Set(files.filter((file) => file !== STDIN).map((file) => dirname(file)))],
  };
  return writeStaticSite({ folder, title, pictures, writeIndex }, context);
}

export async function writeOutputs(
  build: Build,
  flags: OutputFlags,
  context: Context,
  progress: Progress,
): Promise<Outputs> {
  const { sources, repository, items } = build;
  const [snapshot, profile] = [await repository.snapshot(), await repository.getProfile()];
  const writeIndex = (folder: string, stem: 'index' | 'catalog') =>
    writeSplitFolder({ folder, stem, ...splitLimits(profile.builtFor) }, snapshot, profile, progress);
  const outputs: Outputs = { bytes: 0, lines: [], warnings: [] };
  const { lines, warnings } = outputs;

  if (flags.split !== undefined) {
    outputs.split = await writeIndex(flags.split, 'index');
    outputs.bytes = outputs.split.bytes;
    lines.push(...describeSplit(outputs.split, items));
    for (const { path, repository } of sources)
      if (!repository && (await isPublishedIn(flags.split, path)))
        warnings.push(`${path} is inside ${flags.split}, and would be published with it. Move it elsewhere.`);
  }
  if (flags.static !== undefined) {
    const folder = flags.static;
    const { index, pictures } = await writeSite(
      folder,
      build,
      flags,
      () => writeIndex(folder, 'catalog'),
      context,
    );
    const { copied, missing } = pictures;
    outputs.site = { ...index, pictures: copied };
    outputs.bytes = index.bytes;
    lines.push(
      `Wrote a storefront to ${folder}: ${plural(items, 'item')} in ${plural(index.files, 'file')}, ${formatBytes(index.bytes)}${copied > 0 ? `, and ${plural(copied, 'picture')}` : ''}.`,
      ...describeChanges(index),
      'Upload the folder to any static host.',
    );
    if (missing.length > 0)
      warnings.push(
        `${plural(missing.length, 'picture')} could not be copied, such as "${oneLine(missing[0]!).slice(0, 80)}". Only pictures inside the folder of the catalog or the config file are. For those on the shop's own site, give --base-url.`,
      );
  }
  if (flags.output !== undefined) {
    const file = await promisify(gzip)(snapshot);
    await writeAtomically(flags.output, file);
    outputs.bytes = file.length;
    lines.unshift(`Wrote ${flags.output}: ${plural(items, 'item')}, ${formatBytes(file.length)}.`);
  }
  return outputs;
}

import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { ITEM_TYPE } from '../catalog/build-items.js';
import { concat, gunzip, peek, readChunks, type Bytes } from '../catalog/input/chunks.js';
import { isGzip } from '../catalog/input/sniff.js';
import { checkFileSize } from '../catalog/limits.js';
import { readCatalog, type Catalog } from '../catalog/read-catalog.js';
import { isSnapshot } from '../engine/index.js';
import { ItemUUID, type Item } from '../apisearch/item.js';
import { settleSpellings } from '../catalog/spellings.js';
import { mergeProfile, type BuiltFor } from '../wire/profile.js';
import { Query } from '../apisearch/query.js';
import { InMemoryRepository } from '../repository/in-memory-repository.js';
import { isSplitHead } from '../repository/split/signature.js';
import { findWithheldBefore } from './built-for.js';
import type { Context } from './context.js';
import { attempt } from './failure.js';
import { formatBytes, formatCount, formatProblem, plural, printLines, Progress } from './output.js';
import { restrictSource, withholdColumns } from './restrict-source.js';
import { optionsForReading, type CatalogFlags, type Settings } from './settings.js';
import { joinSplit, resolveHead } from './split/open-split.js';

/** A catalog file that has been read, or a snapshot that has been opened. */
export interface Source extends Omit<Catalog, 'items'> {
  path: string;
  itemCount: number;
  /** A snapshot's index. Its items are listed only when asked for. */
  repository?: InMemoryRepository;
  /** The path of a split index's head. `path` may be its folder. */
  head?: string;
  /** What a snapshot remembers of how it was built. */
  builtFor?: BuiltFor;
  /** What a file of changes did. Its items are then the changed ones, whole. */
  patch?: {
    file: string;
    rows: number;
    changed: number;
    removed: number;
    unmatched: number;
    newFields: string[];
  };
  listItems(): Promise<Item[]>;
}

export const STDIN = '-';
const PROBLEMS_IN_PASSING = 5;

export function titleOf(path: string, { title }: Settings): string {
  const words = basename(path)
    .replace(/(\.\w+)?(\.gz)?$/, '')
    .replace(/[-_]+/g, ' ')
    .trim();
  return title ?? (words.charAt(0).toUpperCase() + words.slice(1) || 'Catalog');
}

/** Not the total of a query, which a campaign's least score could cut. */
export async function countItems(repository: InMemoryRepository): Promise<number> {
  return (await repository.getIndices()).find(({ uuid }) => uuid.id === repository.index)?.doc_count ?? 0;
}

/** In their own order, and as they were written: campaigns are set aside meanwhile. */
export async function listStored(repository: InMemoryRepository, count: number): Promise<Item[]> {
  const campaigns = await repository.getCampaigns();
  await repository.deleteCampaigns();
  const result = await repository.query(Query.create('', 1, Math.max(1, count)));
  for (const campaign of campaigns) await repository.putCampaign(campaign);
  return result.getItems();
}

async function openSnapshot(path: string, bytes: Bytes, settings: Settings): Promise<Source> {
  const repository = await InMemoryRepository.fromSnapshot(bytes);
  const itemCount = await countItems(repository);
  const { builtFor, ...profile } = await repository.getProfile();
  const { profile: overrides, currency = overrides?.currency } = settings.catalogOptions;
  return {
    path,
    format: 'Aisle snapshot',
    itemCount,
    repository,
    listItems: () => listStored(repository, itemCount),
    profile: mergeProfile(profile, { ...overrides, currency }),
    builtFor,
    deletions: [],
    problems: [],
    columns: [],
    privateData: [],
    hiddenRows: [],
    droppedColumns: [],
  };
}

async function read(path: string, settings: Settings, context: Context, progress: Progress): Promise<Source> {
  if (/^https?:\/\//i.test(path))
    throw new Error('it is an address. Download the file, or pipe it in and give "-".');
  const head = path === STDIN ? undefined : await resolveHead(path);
  if (head !== undefined)
    return {
      ...(await openSnapshot(path, await joinSplit(head), settings)),
      head,
      format: 'Aisle split index',
    };
  const size = path === STDIN ? 0 : (await stat(path)).size;
  checkFileSize(size);
  const onProgress = (bytesRead: number) =>
    progress.update(
      `Reading ${basename(path)}: ${formatBytes(bytesRead)}${size ? ` of ${formatBytes(size)}` : ''}`,
    );
  let { first, all } = await peek(
    readChunks(path === STDIN ? context.openStdin() : createReadStream(path), onProgress),
  );
  // A snapshot is compressed already, but a deploy script may pack it once more.
  for (let layer = 0; layer < 2 && first && isGzip(first); layer++)
    ({ first, all } = await peek(gunzip(all)));
  if (first && isSplitHead(first))
    throw new Error('it is the head of a split index, which needs the files beside it. Give its path.');
  if (first && isSnapshot(first)) {
    const parts: Bytes[] = [];
    for await (const part of all) parts.push(part);
    return openSnapshot(path, concat(parts), settings);
  }
  const { items, ...catalog } = await readCatalog(all, optionsForReading(settings));
  return {
    ...catalog,
    path,
    itemCount: items.length,
    listItems: () => Promise.resolve(items),
  };
}

/** Reads a catalog in any format, or a snapshot. Restricted fields are gone from what it returns. */
export async function readSource(
  path: string,
  settings: Settings,
  context: Context,
  progress = new Progress(context.stderr),
): Promise<Source> {
  const source = await attempt(`read ${path === STDIN ? 'standard input' : path}`, () =>
    read(path, settings, context, progress).finally(() => progress.clear()),
  );
  return restrictSource(source, settings);
}

/** Reads a later feed with the field types and spellings of the catalog that it changes, which a few rows may not show. */
export async function readUpdate(
  path: string,
  base: Source,
  settings: Settings,
  context: Context,
  progress: Progress,
): Promise<Source> {
  const { site } = settings.catalogOptions;
  const items = (await base.listItems()).map((item) => item.toArray());
  const profile = {
    fields: settleSpellings(base.profile.fields, items),
    sites: site === undefined ? undefined : [site],
  };
  const catalogOptions = { ...settings.catalogOptions, profile };
  const update = await readSource(path, { ...settings, catalogOptions }, context, progress);
  // A row that has become a draft must leave the index.
  for (const { ids = [] } of update.hiddenRows)
    for (const id of ids) update.deletions.push(new ItemUUID(id, ITEM_TYPE));
  if (!hasRowNumbersAsIds(update) && !hasRowNumbersAsIds(base))
    return withholdColumns(update, findWithheldBefore(update, base, settings));
  throw new Error(
    `${hasRowNumbersAsIds(base) ? base.path : path} has no ids, so the items to replace are unknown. Name their column with --map id=COLUMN.`,
  );
}

export function hasRowNumbersAsIds({ columns }: Source): boolean {
  return columns.length > 0 && !columns.some(({ isId }) => isId);
}

/** A snapshot holds the one view that it was built for, and must not pass for another. */
export function refuseOtherView(
  { path, repository, builtFor = {} }: Pick<Source, 'path' | 'builtFor'> & { repository?: object },
  flags: CatalogFlags,
): void {
  const isSame = (key: 'site' | 'group') => flags[key] === undefined || flags[key] === builtFor[key];
  if (!repository || (isSame('site') && isSame('group'))) return;
  throw new Error(
    `${path} is a snapshot, whose site and group were chosen when it was built. Give --site and --group with the feed itself.`,
  );
}

export function summarize({ itemCount, deletions, format }: Source): string {
  return `${plural(itemCount, 'item')}${deletions.length > 0 ? ` and ${plural(deletions.length, 'deletion')}` : ''} (${format})`;
}

/** For commands whose output is something else: the first few problems, on standard error. */
export function warnOfProblems(
  { path, problems }: Pick<Source, 'path' | 'problems'>,
  { stderr }: Context,
): void {
  const rest = problems.length - PROBLEMS_IN_PASSING;
  printLines(stderr, [
    ...problems.slice(0, PROBLEMS_IN_PASSING).map((problem) => `${path}, ${formatProblem(problem)}`),
    ...(rest > 0 ? [`…and ${formatCount(rest)} more. "aisle check" lists them all.`] : []),
  ]);
}

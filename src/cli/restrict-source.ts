import { nameKey } from '../catalog/columns/names.js';
import { resolveLinks } from '../catalog/resolve-links.js';
import { restrictItem, restrictProfile } from '../catalog/restrict.js';
import type { Problem } from '../wire/catalog.js';
import { Item } from '../apisearch/item.js';
import { optionsForReading, type Settings } from './settings.js';
import type { Source } from './source.js';

function isColumn(name: string, columns: { name: string }[]): boolean {
  return columns.some(
    (column) => nameKey(column.name) === nameKey(name) || column.name.startsWith(`${name}.`),
  );
}

async function rewriteItems(source: Source, removed: string[], baseUrl?: string): Promise<Source> {
  if (removed.length === 0 && baseUrl === undefined) return source;
  const items = (await source.listItems()).map((item) => {
    const json = restrictItem(item.toArray(), removed);
    if (baseUrl !== undefined) resolveLinks(json, baseUrl);
    return Item.createFromArray(json);
  });
  const { repository } = source;
  // A fresh index keeps no trace of them, while the snapshot's config and campaigns stay.
  await repository?.reset();
  repository?.addItems(items);
  await repository?.flush();
  return {
    ...source,
    profile: restrictProfile(source.profile, removed),
    listItems: () => Promise.resolve(items),
  };
}

/**
 * Takes out the restricted fields, and what is omitted by its field's name rather than its column's.
 * A snapshot's links are resolved here too, since no reader sees its items.
 */
export function restrictSource(
  source: Source,
  { catalogOptions, restrictedFields }: Settings,
): Promise<Source> {
  const omitted = (catalogOptions.omit ?? []).filter((name) => !isColumn(name, source.columns));
  return rewriteItems(source, [...restrictedFields, ...omitted], source.repository && catalogOptions.baseUrl);
}

/** Takes out columns that were read as public, but are known to be private. */
export function withholdColumns(source: Source, names: string[]): Promise<Source> {
  const fields = source.columns.flatMap(({ name, field }) => (field && names.includes(name) ? field : []));
  const columns = source.columns.map(({ name, filled, ...use }) =>
    names.includes(name)
      ? { name, filled, leftOut: 'private' as const, holds: 'one that the first catalog left out' }
      : { name, filled, ...use },
  );
  return rewriteItems({ ...source, columns }, fields);
}

/** A misspelt name would publish what it was meant to hide, or hide what it was meant to publish. */
export function findUnknownNames(source: Source, settings: Settings): Problem[] {
  const { columns, droppedColumns } = source;
  if (columns.length === 0) return [];
  const unknown = (optionsForReading(settings).omit ?? [])
    .filter(
      (name) =>
        !isColumn(name, [...columns, ...droppedColumns]) && !columns.some(({ field }) => field === name),
    )
    .map((name) => `There is no column or field "${name}" to leave out.`);
  const unkept = (settings.catalogOptions.keep ?? [])
    .filter((name) => !isColumn(name, columns))
    .map((name) =>
      isColumn(name, droppedColumns)
        ? `"${name}" cannot be kept: of a ${source.format} file, only what its shop shows is read.`
        : `There is no column "${name}" to keep.`,
    );
  return [...unknown, ...unkept].map((message) => ({ line: 1, message }));
}

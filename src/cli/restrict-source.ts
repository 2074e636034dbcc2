import { nameKey } from '../catalog/columns/names.js';
import { restrictItem, restrictProfile } from '../catalog/restrict.js';
import type { Problem } from '../wire/catalog.js';
import { Item } from '../apisearch/item.js';
import { optionsForReading, type Settings } from './settings.js';
import type { Source } from './source.js';

function isColumn(name: string, { columns }: Source): boolean {
  return columns.some(
    (column) => nameKey(column.name) === nameKey(name) || column.name.startsWith(`${name}.`),
  );
}

/** Takes out the restricted fields, and what is omitted by its field's name rather than its column's. */
export async function restrictSource(source: Source, settings: Settings): Promise<Source> {
  const omitted = (settings.catalogOptions.omit ?? []).filter((name) => !isColumn(name, source));
  const names = [...settings.restrictedFields, ...omitted];
  if (names.length === 0) return source;
  const items = (await source.listItems()).map((item) =>
    Item.createFromArray(restrictItem(item.toArray(), names)),
  );
  const { repository } = source;
  // A fresh index keeps no trace of them, while the snapshot's config and campaigns stay.
  await repository?.reset();
  repository?.addItems(items);
  await repository?.flush();
  return {
    ...source,
    profile: restrictProfile(source.profile, names),
    listItems: () => Promise.resolve(items),
  };
}

/** A misspelt name would publish what it was meant to hide. */
export function findUnknownNames(source: Source, settings: Settings): Problem[] {
  if (source.columns.length === 0) return [];
  return (optionsForReading(settings).omit ?? [])
    .filter((name) => !isColumn(name, source) && !source.columns.some(({ field }) => field === name))
    .map((name) => ({ line: 1, message: `There is no column or field "${name}" to leave out.` }));
}

// A snapshot remembers how its catalog was read, so that a later feed is read the same way.
import { createHash } from 'node:crypto';
import { nameKey } from '../catalog/columns/names.js';
import { compact } from '../wire/json.js';
import type { BuiltFor } from '../wire/profile.js';
import type { Settings } from './settings.js';
import type { Source } from './source.js';

/** The snapshot is public, and the name of a private column may itself tell too much. */
const digestOf = (column: string) => createHash('sha256').update(nameKey(column)).digest('hex').slice(0, 12);

const listOrNothing = (names: string[]) => (names.length > 0 ? [...new Set(names)] : undefined);

export const isWithheld = (column: string, builtFor?: BuiltFor): boolean =>
  builtFor?.withheld?.includes(digestOf(column)) ?? false;

/** The columns that a patch could not know by name. With a column of sale prices, `price` is the regular one. */
function mapColumns({ columns, builtFor }: Source): BuiltFor['mapping'] {
  const entries = columns.flatMap(({ name, field, meaning, isId }) => {
    const uses = new Set([isId ? 'id' : undefined, meaning ?? field]);
    return [...uses].flatMap((use) =>
      use && (use === 'sale_price' || nameKey(use) !== nameKey(name)) ? [[use, name] as const] : [],
    );
  });
  return entries.length > 0 ? Object.fromEntries(entries) : builtFor?.mapping;
}

/** What the snapshot of these sources is to remember, if anything. */
export function describeBuild(
  sources: Source[],
  { catalogOptions, restrictedFields }: Settings,
  limits?: BuiltFor,
): BuiltFor | undefined {
  const { site, group, baseUrl, keep = [], omit = [] } = catalogOptions;
  const leftOut = sources.flatMap(({ columns }) =>
    columns.filter(({ leftOut }) => leftOut === 'private' || leftOut === 'omitted').map(({ name }) => name),
  );
  const withheld = [...(sources[0]?.builtFor?.withheld ?? []), ...[...leftOut, ...omit].map(digestOf)];
  const kept = keep.map(digestOf);
  const builtFor = compact({
    ...limits,
    mapping: sources[0] && mapColumns(sources[0]),
    site,
    group,
    baseUrl,
    restrictedFields: listOrNothing(restrictedFields),
    keep: listOrNothing(keep),
    withheld: listOrNothing(withheld.filter((digest) => !kept.includes(digest))),
  });
  return Object.keys(builtFor).length > 0 ? builtFor : undefined;
}

/** The settings with what a snapshot remembers. Another site or group would mix two views in one index. */
export function recallSettings(settings: Settings, { path, builtFor = {} }: Source): Settings {
  const given = settings.catalogOptions;
  for (const key of ['site', 'group'] as const) {
    if (builtFor[key] === undefined || given[key] === undefined || builtFor[key] === given[key]) continue;
    throw new Error(
      `${path} was built for the ${key} "${builtFor[key]}", not "${given[key]}". Build that ${key}'s snapshot from the feed itself.`,
    );
  }
  return {
    ...settings,
    restrictedFields: [...new Set([...(builtFor.restrictedFields ?? []), ...settings.restrictedFields])],
    catalogOptions: {
      ...given,
      site: given.site ?? builtFor.site,
      group: given.group ?? builtFor.group,
      baseUrl: given.baseUrl ?? builtFor.baseUrl,
      keep: [...(builtFor.keep ?? []), ...(given.keep ?? [])],
    },
  };
}

/** The columns of a later feed that were left out of its base. Its few rows may not show why. */
export function findWithheldBefore(update: Source, base: Source, settings: Settings): string[] {
  const withheld = describeBuild([base], settings)?.withheld ?? [];
  return update.columns.flatMap(({ name, field }) =>
    field && withheld.includes(digestOf(name)) ? name : [],
  );
}

import { configToJson } from '../apisearch/config.js';
import { getOwn, mapValues } from '../wire/json.js';
import type { Profile } from '../wire/profile.js';
import { InMemoryRepository } from '../repository/in-memory-repository.js';
import { plural, type Progress } from './output.js';
import type { Settings } from './settings.js';
import type { Source } from './source.js';

/** The first source's profile, plus the fields and spellings that only its updates have. */
function combineProfiles(base: Profile, updates: Profile[]): Profile {
  const combined = updates.reduce(
    (profile, update) => ({
      ...profile,
      fields: mapValues({ ...profile.fields, ...update.fields, ...profile.fields }, (field, name) => {
        const added = getOwn(update.fields, name)?.spellings;
        return added ? { ...field, spellings: { ...added, ...field.spellings } } : field;
      }),
      // An empty list already searches every field.
      searchable:
        Object.keys(profile.searchable).length === 0
          ? {}
          : { ...profile.searchable, ...update.searchable, ...profile.searchable },
      located: profile.located ?? update.located,
      pictured: profile.pictured ?? update.pictured,
    }),
    base,
  );
  // An index holds the one view that was read.
  return { ...combined, sites: undefined };
}

/** Indexes a catalog, then applies each update on top of it. */
export async function createIndex(
  [base, ...updates]: [Source, ...Source[]],
  settings: Settings,
  progress: Progress,
): Promise<InMemoryRepository> {
  const repository = base.repository ?? new InMemoryRepository();
  if (settings.config) {
    const stored = configToJson(await repository.getConfig());
    await repository.configureIndex(repository.index, { ...stored, ...settings.config });
  }
  await repository.putProfile(
    combineProfiles(
      base.profile,
      updates.map(({ profile }) => profile),
    ),
  );
  // Plugins see an item only as it is written, so a snapshot's are written again for them.
  for (const source of base.repository && !settings.config?.plugins ? updates : [base, ...updates]) {
    progress.announce(`Indexing ${plural(source.itemCount, 'item')}`);
    repository.addItems(await source.listItems());
    repository.deleteItems(source.deletions);
    await repository.flush();
  }
  progress.clear();
  return repository;
}

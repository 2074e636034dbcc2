import { Bus } from '../../repository/bus.js';
import { Repository } from '../../repository/repository.js';
import { mergeProfile } from '../../wire/profile.js';
import { attempt } from '../failure.js';
import type { Settings } from '../settings.js';
import { STDIN } from '../source.js';
import { openSplit, resolveHead } from './open-split.js';

/** A split index that reads only the files that a search needs. None for other input, or if the settings change its items. */
export async function openForSearch(path: string, { config, restrictedFields, catalogOptions }: Settings) {
  const { omit = [], baseUrl, profile: overrides, currency = overrides?.currency } = catalogOptions;
  if (path === STDIN || config || baseUrl !== undefined || restrictedFields.length + omit.length > 0)
    return undefined;
  return attempt(`read ${path}`, async () => {
    const head = await resolveHead(path);
    if (head === undefined) return undefined;
    const repository = new Repository(new Bus(await openSplit(head), {}));
    const { builtFor, ...stored } = await repository.getProfile();
    const profile = mergeProfile(stored, { ...overrides, currency });
    await repository.putProfile(profile);
    return { path, repository, profile, builtFor, columns: [], problems: [] };
  });
}

import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { configToJson } from '../../apisearch/config.js';
import type { Profile } from '../../wire/profile.js';
import { readConfig } from '../../wire/read-item.js';
import { ItemUUID } from '../../apisearch/uuid.js';
import { DEFAULT_INDEX } from '../../wire/defaults.js';
import type { Repository } from '../../repository/repository.js';
import { viewOf } from '../../server/access/views.js';
import { ensureIndex } from '../../server/backend.js';
import type { Context } from '../context.js';
import { plural, Progress } from '../output.js';
import { warnOfReading } from '../publication.js';
import type { CatalogFlags, Settings } from '../settings.js';
import { readSource, refuseOtherView, STDIN, summarize, warnOfProblems, type Source } from '../source.js';

/** What the last start loaded into an index. */
type Loaded = { fingerprint: string; uuids: string[] };

const LOADED = 'loaded catalog';
const BATCH = 2000;

/** An unchanged catalog changes nothing. A changed one leaves the items that only the API has written. */
async function loadView(
  repository: Repository,
  source: Source,
  profile: Profile,
  settings: Settings,
  context: Context,
) {
  const { bus, index } = repository;
  const items = await source.listItems();
  const config = { ...configToJson(await source.repository?.getConfig()), ...settings.config };
  const campaigns = (await source.repository?.getCampaigns()) ?? [];
  const hash = createHash('sha256').update(JSON.stringify([profile, config, campaigns, source.deletions]));
  for (const item of items) hash.update(JSON.stringify(item.toArray()));
  const fingerprint = hash.digest('hex');
  const document = { index, kind: LOADED, id: index };
  const before = (await bus.send({ type: 'GetDocument', ...document })) as Loaded | null;
  if (before?.fingerprint === fingerprint && (await repository.checkIndex())) return;

  const progress = new Progress(context.stderr);
  progress.announce(`Indexing ${plural(items.length, 'item')}`);
  await ensureIndex(bus.handler, index, config);
  const stored = configToJson(await repository.getConfig());
  const wanted = { ...stored, ...(source.repository ? config : settings.config) };
  if (!isDeepStrictEqual(readConfig(stored), readConfig(wanted)))
    await repository.configureIndex(index, wanted);
  await repository.putProfile(profile);
  for (const campaign of campaigns) await repository.putCampaign(campaign);
  // The last call for a UUID wins, so only those that have left the catalog are deleted.
  repository.deleteItems(before?.uuids.map(ItemUUID.createByComposedUUID) ?? []);
  repository.addItems(items);
  repository.deleteItems(source.deletions);
  await repository.flush(BATCH);
  const value: Loaded = { fingerprint, uuids: items.map((item) => item.composeUUID()) };
  await bus.send({ type: 'PutDocument', ...document, value });
  progress.clear();
}

/** Loads a catalog, and each site's and B2B group's view of it. Gives a line that sums it up. */
export async function loadCatalog(
  app: Repository,
  path: string,
  settings: Settings,
  flags: CatalogFlags,
  context: Context,
): Promise<string> {
  const root = await readSource(path, settings, context);
  refuseOtherView(root, flags);
  warnOfProblems(root, context);
  await warnOfReading(root, settings, context);
  const chosen = settings.catalogOptions;
  const sites = chosen.site === undefined && !root.repository ? root.profile.sites : undefined;
  const loaded = new Set<string>();
  const load = async (source: Source, site?: string, group?: string) => {
    const index = viewOf(DEFAULT_INDEX, site, group);
    loaded.add(index);
    await loadView(app.forIndex(index), source, { ...source.profile, sites }, settings, context);
  };
  const readView = (site = chosen.site, group = chosen.group) => {
    if (path === STDIN)
      throw new Error('A feed with sites or user groups is read once for each, so it must be a file.');
    return readSource(path, { ...settings, catalogOptions: { ...chosen, site, group } }, context);
  };
  for (const site of [undefined, ...(sites ?? [])]) {
    const source = site === undefined ? root : await readView(site);
    await load(source, site);
    for (const group of (chosen.group === undefined && source.userGroups) || [])
      await load(await readView(site, group), site, group);
  }
  for (const { id } of await app.bus.send({ type: 'GetDocuments', index: '', kind: LOADED })) {
    if (loaded.has(id)) continue;
    if (await app.checkIndex(id)) await app.deleteIndex(id);
    await app.bus.send({ type: 'DeleteDocument', index: '', kind: LOADED, id });
  }
  return `${path === STDIN ? 'Standard input' : path}: ${summarize(root)}`;
}

import { DEFAULT_INDEX } from '../../wire/defaults.js';
import { InvalidFormatError } from '../../wire/errors.js';
import { mergeProfile, type ProfileOverrides } from '../../wire/profile.js';
import { readConfig } from '../../wire/read-item.js';
import { LocalHandler, type Aids } from '../local/local-handler.js';
import { readIfSnapshot } from '../read-if-snapshot.js';
import { HEAD_ALONE, isSplitHead } from '../split/signature.js';
import { reportProblems } from '../status.js';
import type { Built } from './build-snapshot.js';
import type { LoadSettings, Page } from './index-host.js';
import type { Edition } from './live-index.js';
import { loadCode } from './load-code.js';
import { unwrapErrors } from './service.js';
import { withStoredWords } from './stored-words.js';

const index = DEFAULT_INDEX;

export const loadSplitCode = () => loadCode(() => import('./split-edition.js'));

/** Makes editions of files, under the page's settings. */
export class Editions {
  readonly aids: Aids;

  constructor(
    private readonly settings: LoadSettings,
    private readonly page: Page,
    private readonly closed: AbortSignal,
  ) {
    const loadWordList = (language: string) => page.loadWordList(language);
    this.aids = {
      inferProfile: (sample) => page.inferProfile(sample),
      loadWordList: settings.cache ? withStoredWords(loadWordList) : loadWordList,
    };
  }

  createEmpty(): Edition {
    const local = new LocalHandler(this.aids, this.settings.config);
    return { handler: local, local };
  }

  /** Undefined for a file that is neither a snapshot nor a head. */
  async readBuilt(file: Blob): Promise<Built | undefined> {
    const bytes = await readIfSnapshot(file);
    if (!bytes) return undefined;
    const applied = isSplitHead(bytes) ? bytes : await this.#applySettings(bytes);
    return { bytes: applied, report: reportProblems([]), privateData: [] };
  }

  async build(file: Blob): Promise<Built & { builtAt: number }> {
    return { ...(await unwrapErrors(this.page.build(file))), builtAt: Date.now() };
  }

  async open({ bytes }: Built, url?: string, isReturnVisit = false): Promise<Edition> {
    if (isSplitHead(bytes)) {
      if (!url || /^(data|blob):/.test(url)) throw new InvalidFormatError(HEAD_ALONE);
      const { openSplitEdition } = await loadSplitCode();
      const source = { url, head: bytes, isReturnVisit };
      const edition = await openSplitEdition(source, this.settings, this.aids, this.closed);
      if (this.#overrides) await this.#applyProfile(edition.local);
      return edition;
    }
    const edition = this.createEmpty();
    edition.local.restore(bytes);
    const isOld = [...edition.local.indices.values()].some(({ engine }) => engine.wasReindexed);
    if (isOld && url !== undefined && this.settings.cache) edition.renewed = edition.local.snapshot();
    return edition;
  }

  /** A snapshot under the page's config and profile, where it has any. */
  async #applySettings(bytes: Built['bytes']): Promise<Built['bytes']> {
    const { config } = this.settings;
    if (!config && !this.#overrides) return bytes;
    const { local } = this.createEmpty();
    local.restore(bytes);
    const stored = local.handle({ type: 'GetConfig', index }) as object;
    const wanted = readConfig({ ...stored, ...config });
    if (JSON.stringify(wanted) !== JSON.stringify(stored))
      local.handle({ type: 'ConfigureIndex', index, config: wanted });
    await this.#applyProfile(local);
    return local.snapshot();
  }

  async #applyProfile(local: LocalHandler): Promise<void> {
    const profile = mergeProfile(await local.getProfile(index), this.#overrides);
    local.handle({ type: 'PutProfile', index, profile });
  }

  get #overrides(): ProfileOverrides | undefined {
    const { profile, currency = profile?.currency } = this.settings.catalogOptions ?? {};
    return profile || currency ? { ...profile, currency } : undefined;
  }
}

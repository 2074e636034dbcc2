// Gets all that a search can need. Only pages with the `offline` option load this.
import { loadExtras } from '../../engine/index.js';
import { ShopLanguage } from '../../search/index.js';
import { DEFAULT_INDEX } from '../../wire/defaults.js';
import type { Aids } from '../local/local-handler.js';
import type { Page } from './index-host.js';
import type { Edition } from './live-index.js';
import { loadCode } from './load-code.js';

export async function loadLazyParts({ local }: Edition, aids: Aids, page: Page): Promise<void> {
  const { indices } = local;
  // A profile that is not stored is inferred, by code of its own.
  if (indices.has(DEFAULT_INDEX)) await loadCode(() => local.getProfile(DEFAULT_INDEX));
  const loadLanguage = async (id: string, tag?: string | null) => {
    const { code } = await ShopLanguage.load(tag ?? (await local.inferLanguage(id)));
    await aids.loadWordList(code);
  };
  const languages = [...indices].map(([id, { engine }]) => loadLanguage(id, engine.config.language));
  await loadCode(() => Promise.all([...languages, loadExtras(), page.loadLazyCode()]));
}

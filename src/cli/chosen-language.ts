import { inferLanguage } from '../text/infer-language.js';
import { GRAMMARS } from '../text/languages/grammars.js';
import type { Settings } from './settings.js';
import type { Source } from './source.js';

/** The language that searches of a source are understood in, and what chose it. */
export interface ChosenLanguage {
  code: string;
  from: 'config' | 'snapshot' | 'catalog';
}

const ORIGINS = {
  config: 'set in the config file',
  snapshot: 'stored in the snapshot',
  catalog: 'inferred from the catalog. Set "language" in a config file to change it.',
};

export async function chooseLanguage(source: Source, settings: Settings): Promise<ChosenLanguage> {
  const { repository, profile } = source;
  const configured = settings.config?.language;
  if (configured) return { code: configured, from: 'config' };
  // A config file that clears the language also clears the snapshot's.
  const stored = configured === undefined && (await repository?.getConfig())?.getLanguage();
  if (stored) return { code: stored, from: 'snapshot' };
  const overridden = settings.catalogOptions.profile?.language;
  if (overridden) return { code: overridden, from: 'config' };
  if (profile.language) return { code: profile.language, from: repository ? 'snapshot' : 'catalog' };
  const items = await source.listItems();
  return { code: inferLanguage(items.map((item) => item.toArray())), from: 'catalog' };
}

export function formatLanguage({ code, from }: ChosenLanguage): string {
  const base = code.toLowerCase().split(/[-_]/)[0]!;
  const name = Object.hasOwn(GRAMMARS, base)
    ? new Intl.DisplayNames('en', { type: 'language' }).of(base)
    : 'no word forms, stop words or built-in synonyms';
  return `${code} (${name}), ${ORIGINS[from]}`;
}

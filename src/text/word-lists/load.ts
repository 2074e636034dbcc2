/** By language code: its packed list of common words. Each is a file of its own, fetched when first needed. */
const LOADERS: Record<string, () => Promise<{ default: string }>> = {
  en: () => import('./data/words-en.js'),
  es: () => import('./data/words-es.js'),
  ca: () => import('./data/words-ca.js'),
  fr: () => import('./data/words-fr.js'),
  de: () => import('./data/words-de.js'),
  it: () => import('./data/words-it.js'),
  pt: () => import('./data/words-pt.js'),
  nl: () => import('./data/words-nl.js'),
  tr: () => import('./data/words-tr.js'),
};

export type LoadWordList = (language: string) => Promise<string | undefined>;

/** Undefined for a language that has no list. It rejects when the list cannot be fetched. */
export const loadWordList: LoadWordList = async (language) =>
  Object.hasOwn(LOADERS, language) ? (await LOADERS[language]!()).default : undefined;

/** By language code: its packed list of common words. Each is a file of its own, fetched when first needed. */
const LOADERS: Record<string, () => Promise<{ default: string }>> = {};

export type LoadWordList = (language: string) => Promise<string | undefined>;

/** Undefined for a language that has no list. It rejects when the list cannot be fetched. */
export const loadWordList: LoadWordList = async (language) =>
  Object.hasOwn(LOADERS, language) ? (await LOADERS[language]!()).default : undefined;

// The engine is synchronous and cannot wait for a part. So work that lacks one stops, and runs again once it is here.
import type * as Whole from './extras.js';

type Name = keyof Whole.Extras;

const LOADERS: { [Part in Name]: () => Promise<Whole.Extras[Part]> } = {
  geo: () => import('./geo.js'),
  scripts: () => import('./scripts.js'),
  terms: () => import('./terms.js'),
};
const loaded: Partial<Whole.Extras> = {};

class MissingExtra extends Error {
  constructor(readonly part: Name) {
    super(`The engine's part "${part}" was used outside withExtras().`);
  }
}

export const extra: typeof Whole.extra = (name) => {
  const part = loaded[name];
  if (!part) throw new MissingExtra(name);
  return part;
};

const load = async (name: Name) => Object.assign(loaded, { [name]: await LOADERS[name]() });

export const loadExtras: typeof Whole.loadExtras = () =>
  Promise.all((Object.keys(LOADERS) as Name[]).map(load));

export const withExtras: typeof Whole.withExtras = (work) =>
  work().catch(async (error: unknown) => {
    if (!(error instanceof MissingExtra)) throw error;
    await load(error.part);
    return withExtras(work);
  });

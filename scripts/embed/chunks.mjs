// Decides which chunk each module goes in. Every boundary costs bytes, so a search's own code has few.
import { fromProject } from '../page-config.mjs';
import { rarePartOf } from './rare.mjs';

const source = (path) => fromProject(`src/${path}`).replaceAll('\\', '/');

export const WORKERS = ['index.worker', 'reader.worker'];
export const ENTRIES = {
  main: source('embed/index.ts'),
  ...Object.fromEntries(WORKERS.map((name) => [name, source(`repository/worker/${name}.ts`)])),
};

/** `starts`, and all that can be reached from them. */
export function reach(starts, follow) {
  const found = new Set(starts);
  for (const node of found) for (const next of follow(node)) found.add(next);
  return [...found];
}

/** Names a module's chunk: `page`, `engine`, `shared` between the two, or a rare part. The rest split freely. */
export function createChunkNamer() {
  let sides;
  return (id, graph) => {
    const imports = (from) => graph.getModuleInfo(from)?.importedIds ?? [];
    const common = (from) => imports(from).filter((next) => !rarePartOf(next));
    const all = (from) => [...imports(from), ...(graph.getModuleInfo(from)?.dynamicallyImportedIds ?? [])];
    sides ??= {
      page: new Set(reach([ENTRIES.main, source('repository/worker/start-engine.ts')], common)),
      engine: new Set(reach([ENTRIES['index.worker']], common)),
      workers: new Set(
        reach(
          WORKERS.map((name) => ENTRIES[name]),
          all,
        ),
      ),
    };
    if (Object.values(ENTRIES).includes(id)) return null;
    // The bundler's own helpers.
    if (id.startsWith('\0')) return 'shared';
    if (sides.page.has(id)) return sides.workers.has(id) ? 'shared' : 'page';
    return rarePartOf(id) ?? (sides.engine.has(id) ? 'engine' : null);
  };
}

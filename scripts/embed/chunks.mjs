// Decides which chunk each module goes in. What loads when is up to the source's own `import()` calls:
// this only keeps together what always loads together, since every boundary costs bytes.
import { fromProject } from '../page-config.mjs';
import { listImports } from './imports.mjs';

export const source = (path) => fromProject(`src/${path}`).replaceAll('\\', '/');

/** By file name: the scripts that a page can name. */
export const SCRIPTS = { 'aisle.js': 'main', 'aisle-lite.js': 'lite' };
export const WORKERS = ['index.worker', 'reader.worker'];
export const ENTRIES = {
  main: source('embed/index.ts'),
  lite: source('embed/lite.ts'),
  ...Object.fromEntries(WORKERS.map((name) => [name, source(`repository/worker/${name}.ts`)])),
};

/** In the order that a storefront loads them. A module belongs to the first stage that imports it. */
const STAGES = {
  elements: [ENTRIES.lite],
  model: [ENTRIES.main],
  page: [source('embed/page.tsx'), source('repository/worker/keep-engine.ts')],
  engine: [ENTRIES['index.worker']],
};

/** `starts`, and all that can be reached from them. */
export function reach(starts, follow) {
  const found = new Set(starts);
  for (const node of found) for (const next of follow(node)) found.add(next);
  return [...found];
}

/** Names a module's chunk after its stage. What a worker also needs is apart, as it has no DOM. */
export function createChunkNamer() {
  let stages, inWorkers;
  return (id, graph) => {
    const imports = (from) => listImports(from, graph);
    const all = (from) => [...imports(from), ...(graph.getModuleInfo(from)?.dynamicallyImportedIds ?? [])];
    stages ??= Object.entries(STAGES).map(([name, starts]) => [name, new Set(reach(starts, imports))]);
    inWorkers ??= new Set(
      reach(
        WORKERS.map((name) => ENTRIES[name]),
        all,
      ),
    );
    if (Object.values(ENTRIES).includes(id)) return null;
    // The bundler's own helpers.
    if (id.startsWith('\0')) return 'elements-shared';
    const [stage] = stages.find(([, modules]) => modules.has(id)) ?? [];
    if (!stage) return null;
    return stage !== 'engine' && inWorkers.has(id) ? `${stage}-shared` : stage;
  };
}

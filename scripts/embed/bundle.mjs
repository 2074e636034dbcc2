// Bundles the script tag on Preact. The page and its workers are one graph of ES modules.
import { existsSync } from 'node:fs';
import { build } from 'vite';
import { fromProject } from '../page-config.mjs';
import { createChunkNamer, ENTRIES, source } from './chunks.mjs';

const PREACT = [
  { find: /^react(-dom)?$/, replacement: 'preact/compat' },
  { find: 'react-dom/client', replacement: 'preact/compat/client' },
  { find: 'react/jsx-runtime', replacement: 'preact/compat/jsx-runtime' },
];

/** Leaves the workers to the loader, where Vite would inline a second copy of all that they import. */
const leaveWorkers = {
  name: 'leave-workers',
  enforce: 'pre',
  resolveId(path) {
    const name = /([\w.]+)\.js\?worker&inline$/.exec(path)?.[1];
    return name && { id: name, external: true };
  },
};

/** Whoever loads the map gets it with its styles, which are not in the page's sheet. */
const styleMap = {
  name: 'style-map',
  enforce: 'pre',
  resolveId: (path, importer) =>
    path.endsWith('/map/map-filter.js') && importer !== source('embed/map.ts')
      ? source('embed/map.ts')
      : null,
};

/** Where a module has a twin named `*.on-demand.ts`, which loads its content with `import()`, that is used. */
const preferOnDemand = {
  name: 'prefer-on-demand',
  enforce: 'pre',
  async resolveId(path, importer) {
    if (!path.startsWith('.')) return null;
    const twin = (await this.resolve(path, importer))?.id.replace(/\.ts$/, '.on-demand.ts');
    return twin?.endsWith('.on-demand.ts') && twin !== importer && existsSync(twin) ? twin : null;
  },
};

async function bundle({ entry, format, output, define }) {
  const [built] = await build({
    configFile: false,
    root: fromProject('.'),
    publicDir: false,
    logLevel: 'warn',
    plugins: [leaveWorkers, styleMap, preferOnDemand],
    resolve: { alias: PREACT },
    oxc: { jsx: { development: false } },
    define: { 'process.env.NODE_ENV': '"production"', ...define },
    build: {
      write: false,
      minify: format === 'iife',
      cssMinify: true,
      license: { fileName: 'aisle-licenses.md' },
      target: 'es2022',
      cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
      lib: { entry, formats: [format], name: 'unused' },
      rolldownOptions: {
        preserveEntrySignatures: false,
        checks: { bundlerTimings: false, moduleLevelDirective: false },
        output: { comments: false, ...output },
      },
    },
  });
  return {
    chunks: built.output.filter(({ type }) => type === 'chunk'),
    licenses: built.output.find(({ type }) => type === 'asset'),
  };
}

export function bundleChunks() {
  const fileNames = 'aisle-[name]-[hash:8].js';
  return bundle({
    entry: ENTRIES,
    format: 'es',
    output: {
      entryFileNames: fileNames,
      chunkFileNames: fileNames,
      minifyInternalExports: true,
      codeSplitting: { groups: [{ name: createChunkNamer() }], includeDependenciesRecursively: false },
    },
  });
}

export async function bundleLoader(manifest) {
  const entry = fromProject('src/embed/chunks/start.ts');
  const { chunks } = await bundle({ entry, format: 'iife', define: { BUILD: JSON.stringify(manifest) } });
  return chunks[0].code;
}

// Bundles the script tag on Preact. The page and its workers are one graph of CommonJS chunks.
import { build } from 'vite';
import { fromProject } from '../page-config.mjs';
import { createChunkNamer, ENTRIES } from './chunks.mjs';
import { splitRareExports } from './rare.mjs';

const PREACT = [
  { find: /^react(-dom)?$/, replacement: 'preact/compat' },
  { find: 'react-dom/client', replacement: 'preact/compat/client' },
  { find: 'react/jsx-runtime', replacement: 'preact/compat/jsx-runtime' },
];

/** Leaves the workers to the loader, where Vite would inline a second copy of all that they import. */
const leaveWorkers = {
  name: 'leave-workers',
  enforce: 'pre',
  resolveId(source) {
    const name = /([\w.]+)\.js\?worker&inline$/.exec(source)?.[1];
    return name && { id: name, external: true };
  },
};

/** Moves the map's styles from the kit's sheet into the map's own chunk. */
const splitMapStyles = {
  name: 'split-map-styles',
  enforce: 'pre',
  transform(code, id) {
    if (id.includes('/react/styles.css')) return code.replace("@import './map/map-filter.css';", '');
    if (id.endsWith('/map/map-filter.tsx')) return `${code}\nimport '../../embed/map-styles.js';`;
  },
};

/** Zustand imports React's default export, an object that would keep all of `preact/compat` in the bundle. */
const shakeCompat = {
  name: 'shake-compat',
  transform: (code, id) =>
    id.includes('/zustand/') ? code.replace('import React ', 'import * as React ') : null,
};

async function bundle({ entry, format, output, define }) {
  const [built] = await build({
    configFile: false,
    root: fromProject('.'),
    publicDir: false,
    logLevel: 'warn',
    plugins: [leaveWorkers, splitMapStyles, splitRareExports, shakeCompat],
    resolve: { alias: PREACT },
    oxc: { jsx: { development: false } },
    define: { 'process.env.NODE_ENV': '"production"', ...define },
    build: {
      write: false,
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
  const fileNames = 'aisle-[name]-[hash:6].js';
  return bundle({
    entry: ENTRIES,
    format: 'cjs',
    output: {
      entryFileNames: fileNames,
      chunkFileNames: fileNames,
      minifyInternalExports: true,
      codeSplitting: { groups: [{ name: createChunkNamer() }], includeDependenciesRecursively: false },
    },
  });
}

export async function bundleLoader(manifest) {
  const entry = fromProject('src/embed/loader/start.ts');
  const { chunks } = await bundle({ entry, format: 'iife', define: { BUILD: JSON.stringify(manifest) } });
  return chunks[0].code;
}

import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import manifest from './package.json' with { type: 'json' };

const installedWithThePackage = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

function isExternal(id: string): boolean {
  if (id.startsWith('node:')) return true;
  return (
    !id.includes('.css') && installedWithThePackage.some((name) => id === name || id.startsWith(`${name}/`))
  );
}

export default defineConfig({
  plugins: [react()],
  publicDir: false,
  build: {
    target: 'es2022',
    // The host's bundler minifies; the inline workers are minified on their own, below.
    minify: false,
    cssMinify: true,
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    cssCodeSplit: true,
    lib: {
      formats: ['es'],
      entry: {
        index: 'src/index.ts',
        'react/index': 'src/react/index.ts',
        'react/map/index': 'src/react/map/index.ts',
        'algolia/index': 'src/algolia/index.ts',
        'server/index': 'src/server/index.ts',
        'cli/main': 'src/cli/main.ts',
        styles: 'src/react/styles.css',
        aisle: 'src/embed/aisle.css',
      },
    },
    rolldownOptions: {
      external: isExternal,
      // One file per module lets a host's bundler drop the widgets it does not use.
      // V8 folds a top-level `const` into the engine's loops, but not the `var` that Vite would make of it.
      output: { preserveModules: true, preserveModulesRoot: 'src', topLevelVar: false },
    },
  },
  worker: { rolldownOptions: { output: { minify: true } } },
  test: {
    testTimeout: 30_000,
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['{src,demo,bench}/**/*.test.{ts,mjs}'],
          exclude: ['**/*.opensearch.test.ts'],
        },
      },
      {
        extends: true,
        test: {
          name: 'dom',
          include: ['src/**/*.test.tsx'],
          environment: 'jsdom',
          setupFiles: ['src/react/testing/setup.ts'],
        },
      },
    ],
  },
});

import { resolve } from 'node:path';
import { build, mergeConfig } from 'vite';
import { writeCatalogs } from '../demo/catalogs/write.mjs';
import { addOfflineFiles, fromProject, pageConfig } from './page-config.mjs';

/** `settings` reach the page as `DEMO_SETTINGS`, which demo/main.tsx describes. */
export function demoConfig(settings) {
  writeCatalogs();
  return mergeConfig(pageConfig('demo'), {
    publicDir: fromProject('public'),
    define: { DEMO_SETTINGS: JSON.stringify(settings) },
  });
}

/** Empties `folder` and builds the demo there. */
export async function buildDemo(folder, settings) {
  const outDir = resolve(folder);
  await build(mergeConfig(demoConfig(settings), { build: { outDir } }));
  // The catalogs are kept too, so that a tab works offline before it was ever opened.
  addOfflineFiles(outDir, { name: 'Aisle demo' });
}

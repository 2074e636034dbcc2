import { build, mergeConfig } from 'vite';
import { addOfflineFiles, fromProject, pageConfig } from './page-config.mjs';

/** Builds the page behind `aisle preview` and `aisle build --static`. It reads `aisle.json` beside it. */
export async function buildPreview(outDir = fromProject('dist/preview')) {
  await build(mergeConfig(pageConfig('src/preview'), { build: { outDir } }));
  addOfflineFiles(outDir, { name: 'Aisle', later: ['aisle.json'] });
}

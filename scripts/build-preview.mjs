import { build, mergeConfig } from 'vite';
import { addOfflineFiles, fromProject, pageConfig } from './page-config.mjs';

/** A static storefront opens a snapshot and has no Merchandise tab, so its visitors need not download these. */
const UNUSED =
  /^assets\/(merchandise|reader\.worker|build-snapshot|rare-shops|\w+-json|schema-org|saxes|xml|xlsx)-/;

/** Builds the page behind `aisle preview` and `aisle build --static`. It reads `aisle.json` beside it. */
export async function buildPreview(outDir = fromProject('dist/preview')) {
  await build(mergeConfig(pageConfig('src/preview'), { build: { outDir } }));
  addOfflineFiles(outDir, { name: 'Aisle', keeps: (path) => !UNUSED.test(path), later: ['aisle.json'] });
}

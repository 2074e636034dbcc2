// What the demo and the preview page share: relative URLs, a manifest and a service worker.
import react from '@vitejs/plugin-react';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const fromProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** The Vite configuration of a page that runs from any folder of any static host. */
export function pageConfig(root) {
  return {
    configFile: false,
    root: fromProject(root),
    base: './',
    publicDir: false,
    appType: 'mpa',
    logLevel: 'warn',
    plugins: [react()],
    build: {
      target: 'es2022',
      emptyOutDir: true,
      reportCompressedSize: false,
      // The largest chunk is the map's finer outlines, which load only on zooming in.
      chunkSizeWarningLimit: 1000,
      rolldownOptions: { checks: { bundlerTimings: false } },
    },
  };
}

/**
 * Makes a built page installable, and able to open offline. The service worker keeps the files now in
 * `folder` that pass `keeps`, and those in `later`, which the caller has yet to write.
 */
export function addOfflineFiles(folder, { name, keeps = () => true, later = [] }) {
  const manifest = {
    name,
    start_url: './',
    display: 'standalone',
    background_color: '#ffffff',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  };
  writeFileSync(join(folder, 'manifest.webmanifest'), `${JSON.stringify(manifest, null, 2)}\n`);
  writeFileSync(join(folder, 'icon.svg'), readFileSync(fromProject('src/preview/icon.svg')));

  const files = readdirSync(folder, { recursive: true })
    .map((path) => path.split(sep).join('/'))
    .filter((path) => keeps(path) && statSync(join(folder, path)).isFile())
    .sort();
  const hash = createHash('sha256');
  for (const path of files) hash.update(readFileSync(join(folder, path)));
  const release = {
    version: hash.digest('hex').slice(0, 16),
    files: [...files, ...later].map((path) => (path === 'index.html' ? './' : path)),
  };
  const worker = readFileSync(fromProject('src/preview/service-worker.js'), 'utf8');
  writeFileSync(join(folder, 'service-worker.js'), `const RELEASE = ${JSON.stringify(release)};\n${worker}`);
}

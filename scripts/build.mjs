// Builds the package into dist/: modules, styles, types, the self-hosted workers, the script tag and the preview page.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'vite';
import { buildEmbed } from './build-embed.mjs';
import { buildPreview } from './build-preview.mjs';

const WORKERS = { 'worker.js': 'index', 'worker-reader.js': 'reader' };

async function buildTypes() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const child = spawn(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' });
  const [code] = await once(child, 'exit');
  if (code !== 0) throw new Error('The type declarations could not be built.');
}

async function buildWorkers() {
  for (const [fileName, name] of Object.entries(WORKERS)) {
    const entry = `src/repository/worker/${name}.worker.ts`;
    const lib = { entry, formats: ['iife'], name: 'worker', fileName: () => fileName };
    const options = { lib, target: 'es2022', emptyOutDir: false };
    await build({ configFile: false, publicDir: false, logLevel: 'warn', build: options });
  }
}

await build({ logLevel: 'warn', build: { rolldownOptions: { checks: { bundlerTimings: false } } } });
chmodSync('dist/cli/main.js', 0o755);
await Promise.all([
  buildTypes(),
  buildWorkers()
    .then(() => buildEmbed())
    .then(() => buildPreview()),
]);

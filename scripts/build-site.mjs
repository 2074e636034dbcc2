// Builds the demo into site/ and Storybook into site/storybook/, ready for any static host.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { buildDemo } from './build-demo.mjs';
import { fromProject } from './page-config.mjs';

const require = createRequire(import.meta.url);
const manifest = require.resolve('storybook/package.json');
const storybook = join(dirname(manifest), require(manifest).bin);

// The demo comes first: it empties the folder, and its service worker keeps whatever is then in it.
await buildDemo(fromProject('site'), { storybook: './storybook/' });
execFileSync(
  process.execPath,
  [storybook, 'build', '--quiet', '--loglevel', 'warn', '--output-dir', 'site/storybook'],
  {
    cwd: fromProject(''),
    stdio: 'inherit',
  },
);
console.log('The site is in site/.');

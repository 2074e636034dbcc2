import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fromProject } from './page-config.mjs';

/** Where Storybook lies, seen from the demo. */
export const STORYBOOK_FOLDER = 'storybook/';

/** Builds Storybook inside the folder of a built demo. */
export async function buildStorybook(demoFolder) {
  const require = createRequire(import.meta.url);
  const manifest = require.resolve('storybook/package.json');
  const command = [join(dirname(manifest), require(manifest).bin), 'build', '--quiet', '--loglevel', 'warn'];
  const child = spawn(process.execPath, [...command, '--output-dir', join(demoFolder, STORYBOOK_FOLDER)], {
    cwd: fromProject(''),
    stdio: ['ignore', 'inherit', 'inherit'],
  });
  process.once('exit', () => child.kill());
  const [code] = await once(child, 'exit');
  if (code !== 0) throw new Error('Storybook could not be built.');
}

/** A Vite plugin that builds Storybook when its link is first followed, so that the demo starts at once. */
export function buildStorybookOnDemand(demoFolder) {
  let state = 'unbuilt';
  function wait(request, response, next) {
    if (state === 'built') return next();
    const text = { 'content-type': 'text/plain; charset=utf-8', 'cache-control': 'no-store' };
    if (state === 'failed') {
      state = 'unbuilt';
      return response.writeHead(500, text).end('Storybook could not be built. The terminal says why.');
    }
    if (state === 'unbuilt') {
      state = 'building';
      buildStorybook(demoFolder).then(
        () => (state = 'built'),
        () => (state = 'failed'),
      );
    }
    response.writeHead(202, { ...text, refresh: '2' }).end('Building Storybook. It will open in a moment…');
  }
  return {
    name: 'storybook-on-demand',
    configurePreviewServer: ({ middlewares }) => void middlewares.use(`/${STORYBOOK_FOLDER}`, wait),
  };
}

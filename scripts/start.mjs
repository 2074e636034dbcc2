// Builds the demo from source and serves it.
import { once } from 'node:events';
import { accessSync, constants, createReadStream, readFileSync, rmSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, resolve } from 'node:path';
import { pipeline } from 'node:stream';
import { parseArgs } from 'node:util';
import * as vite from 'vite';
import { buildDemo, demoConfig } from './build-demo.mjs';
import { buildStorybookOnDemand, STORYBOOK_FOLDER } from './build-storybook.mjs';
import { fromProject, pageConfig } from './page-config.mjs';

const USAGE = `Usage: npm start -- [FILE] [--port N] [--dev]

  FILE      a catalog to open
  --port N  the port to listen on; 0 takes any free one
  --dev     reload as the source changes; slower, and not available offline`;

// Not Vite's own port, where the demo's service worker would meet other projects.
const FIRST_PORT = 5280;
const NODE_ONLY = /commander|hono|@noble/;
const FILE_FOLDER = 'your-file/';

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { port: { type: 'string' }, dev: { type: 'boolean' }, help: { type: 'boolean', short: 'h' } },
  });
  if (positionals.length > 1) throw new Error(`Expected one file, but got ${positionals.length}.`);
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && values.port <= 65_535))
    throw new Error(`--port takes a number from 0 to 65535, not "${values.port}".`);
  return {
    ...values,
    port: values.port && Number(values.port),
    file: positionals[0] && findFile(positionals[0]),
  };
}

function findFile(name) {
  // npm runs scripts in the project's folder, wherever the user stands.
  const path = resolve(process.env.INIT_CWD ?? '.', name);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Error(`There is no file at ${path}.`);
  if (!stats.isFile()) throw new Error(`${path} is not a file.`);
  accessSync(path, constants.R_OK);
  return path;
}

/** Listens on the port asked for, or else on the first free one. */
async function listen(server, asked) {
  for (let port = asked ?? FIRST_PORT; ; port++) {
    try {
      await once(server.listen(port, '127.0.0.1'), 'listening');
      return server.address().port;
    } catch (error) {
      if (error.code !== 'EADDRINUSE') throw error;
      if (asked) throw new Error(`Port ${asked} is in use. Choose another with --port.`, { cause: error });
    }
  }
}

/** Serves the user's file as it is on disk now, behind Vite's check of the Host header. */
function serveFile(path) {
  function addRoute({ middlewares }) {
    if (!path) return;
    middlewares.use(`/${FILE_FOLDER}`, (request, response) => {
      const stats = statSync(path, { throwIfNoEntry: false });
      if (!stats) return response.writeHead(404).end();
      response.writeHead(200, {
        'content-type': 'application/octet-stream',
        'content-length': stats.size,
        'cache-control': 'no-store',
      });
      pipeline(createReadStream(path), response, () => {});
    });
  }
  return { name: 'serve-file', configureServer: addRoute, configurePreviewServer: addRoute };
}

async function createHandler(server, { file, dev }) {
  const settings = {
    file: file && { name: basename(file), url: FILE_FOLDER + encodeURIComponent(basename(file)) },
  };
  // A folder for each port lets several demos run at once.
  const folder = fromProject(`node_modules/.cache/demo-${server.address().port}`);
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const plugins = [serveFile(file)];

  if (dev) {
    const manifest = JSON.parse(readFileSync(fromProject('package.json'), 'utf8'));
    const config = vite.mergeConfig(demoConfig(settings), {
      plugins,
      cacheDir: folder,
      server: { middlewareMode: true, hmr: { server } },
      // Vite finds the worker's imports late, and would reload the page to add them.
      optimizeDeps: { include: Object.keys(manifest.dependencies).filter((name) => !NODE_ONLY.test(name)) },
    });
    return (await vite.createServer(config)).middlewares;
  }

  await buildDemo(folder, { ...settings, storybook: STORYBOOK_FOLDER });
  plugins.push(buildStorybookOnDemand(folder));
  const config = { plugins, build: { outDir: folder }, preview: { host: '127.0.0.1', port: 0 } };
  const preview = await vite.preview(vite.mergeConfig(pageConfig('demo'), config));
  // Only its middlewares are wanted: the port is already ours.
  preview.httpServer.close();
  return preview.middlewares;
}

async function start() {
  const options = readArguments();
  if (options.help) return console.log(USAGE);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());

  const server = createServer();
  const port = await listen(server, options.port);
  console.log('Preparing the demo…');
  const handler = createHandler(server, options);
  // A request that comes early waits.
  server.on('request', async (request, response) => (await handler)(request, response));
  await handler;
  console.log(`Aisle is running at http://localhost:${port}/`);
}

start().catch((error) => {
  console.error(error.message);
  process.exit(1);
});

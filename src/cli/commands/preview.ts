import { InvalidArgumentError, type Command } from 'commander';
import { unwatchFile, watchFile } from 'node:fs';
import { resolve } from 'node:path';
import type { Context } from '../context.js';
import { attempt, codeOf, describeFailure } from '../failure.js';
import { loadMerchandising } from '../merchandising.js';
import { printJson, printLines } from '../output.js';
import { PreviewServer } from '../preview-server.js';
import {
  optionsForReading,
  readSettings,
  toPortableFile,
  warnOfKeys,
  withCatalogFlags,
  type CatalogFlags,
} from '../settings.js';
import { warnOfReading } from '../publication.js';
import { readSource, refuseOtherView, STDIN, summarize, titleOf, warnOfProblems } from '../source.js';
import { resolveHead } from '../split/open-split.js';
import { readPage } from '../static-site.js';

interface PreviewFlags extends CatalogFlags {
  port?: number;
}

const DEFAULT_PORT = 4700;
const POLL_MS = 150;

export function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Give a number from 0 (any free port) to 65535.');
}

/**
 * Calls back once the files have stopped changing, and returns the way to stop watching.
 * Polling, unlike events, survives the editors and exports that replace a file.
 */
function watch(paths: string[], onChange: () => void): () => void {
  let timer: NodeJS.Timeout | undefined;
  const postpone = () => {
    clearTimeout(timer);
    timer = setTimeout(onChange, POLL_MS * 1.5);
  };
  for (const path of paths) watchFile(path, { interval: POLL_MS }, postpone);
  return () => {
    clearTimeout(timer);
    for (const path of paths) unwatchFile(path, postpone);
  };
}

function listen(server: PreviewServer, port: number | undefined): Promise<string> {
  return attempt(`listen on port ${port ?? DEFAULT_PORT}`, () =>
    server.listen(port ?? DEFAULT_PORT).catch((error: unknown) => {
      if (port === undefined && codeOf(error) === 'EADDRINUSE') return server.listen(0);
      throw error;
    }),
  );
}

async function preview(path: string, flags: PreviewFlags, context: Context): Promise<void> {
  if (path === STDIN)
    throw new Error('A preview watches its catalog, so it needs a file and not standard input.');
  let settings = await readSettings(flags);
  async function check(): Promise<string> {
    warnOfKeys(settings, context);
    const source = await readSource(path, settings, context);
    refuseOtherView(source, flags);
    for (const read of [source, ...(await loadMerchandising(settings.merchandising))])
      warnOfProblems(read, context);
    await warnOfReading(source, settings, context);
    return `${path}: ${summarize(source)}`;
  }
  const summary = await check();
  const head = await resolveHead(path);
  const named = head === undefined ? path : resolve(head, '..');
  const server = new PreviewServer({
    catalogPath: head ?? path,
    isSplit: head !== undefined,
    page: await readPage(context, titleOf(named, settings)),
    getSettings: () => ({
      title: titleOf(named, settings),
      catalogOptions: optionsForReading(settings),
      config: settings.config,
      merchandise: { id: resolve(path), file: toPortableFile(settings) },
    }),
  });
  const url = await listen(server, flags.port);

  async function reload(): Promise<void> {
    try {
      settings = await readSettings(flags);
      // The page reads the file too, and shows its own alert if it cannot.
      server.reload();
      printLines(context.stderr, [`Reloaded ${await check()}`]);
    } catch (error) {
      printLines(context.stderr, [`aisle: ${describeFailure(error)}`]);
    }
  }
  const stopWatching = watch([head ?? path, flags.config ?? []].flat(), () => void reload());
  const stopped = context.untilStopped();
  if (flags.json) printJson(context.stdout, { url });
  else
    printLines(context.stdout, [
      summary,
      `Storefront: ${url}`,
      'It reloads when the file changes. Press Ctrl+C to stop.',
    ]);
  await stopped;
  stopWatching();
  await server.close();
}

export function addPreview(program: Command, context: Context): void {
  const command = program
    .command('preview')
    .description('open a working storefront for a catalog, on this machine')
    .argument('<catalog>', 'a catalog, snapshot or split index')
    .option(
      '-p, --port <number>',
      `the port to listen on (default: ${DEFAULT_PORT}, or a free one)`,
      parsePort,
    );
  withCatalogFlags(command).action((path: string, flags: PreviewFlags) => preview(path, flags, context));
}

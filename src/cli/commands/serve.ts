import type { Command } from 'commander';
import type { Context } from '../context.js';
import { withCatalogFlags, type CatalogFlags } from '../settings.js';
import { parsePort } from './preview.js';

export interface ServeFlags extends CatalogFlags {
  port: number;
  host: string;
  data?: string;
  opensearch?: string;
  prefix?: string;
}

export function addServe(program: Command, context: Context): void {
  const command = program
    .command('serve')
    .description('run a search server, for catalogs too big or too private for a browser')
    .argument('[catalog]', 'a catalog, snapshot or split index to load into the index "default"')
    .option('-p, --port <number>', 'the port to listen on; 0 picks a free one', parsePort, 8100)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--data <folder>', 'where the data is kept (default: aisle-data)')
    .option('--opensearch <url>', 'keep the data in OpenSearch instead')
    .option('--prefix <name>', 'starts the names of the indices in OpenSearch (default: aisle)');
  withCatalogFlags(command)
    .addHelpText('after', '\nThe admin token is AISLE_ADMIN_TOKEN, or else is made up and printed.')
    .action(async (path: string | undefined, flags: ServeFlags) => {
      // The other commands start without the server's code.
      const { runServer } = await import('../serve/run-server.js');
      await runServer(path, flags, context);
    });
}

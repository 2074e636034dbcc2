import { randomBytes } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { list, object } from '../../wire/readers.js';
import type { TokenJson } from '../../wire/token.js';
import { Bus } from '../../repository/bus.js';
import { DEFAULT_APP, DEFAULT_INDEX } from '../../wire/defaults.js';
import { Repository } from '../../repository/repository.js';
import { handlerOf, type BackendRepository } from '../../server/backend.js';
import { UnavailableError } from '../../server/errors.js';
import {
  createServer,
  DiskRepository,
  OpenSearchRepository,
  type ServerOptions,
} from '../../server/index.js';
import type { ServeFlags } from '../commands/serve.js';
import type { Context } from '../context.js';
import { attempt } from '../failure.js';
import { loadMerchandising } from '../merchandising.js';
import { printJson, printLines } from '../output.js';
import { readSettings, warnOfKeys } from '../settings.js';
import { warnOfProblems } from '../source.js';
import { loadCatalog } from './load-catalog.js';

const DEFAULT_FOLDER = 'aisle-data';

const makeSecret = () => randomBytes(24).toString('hex');

async function openRepository(
  { data, opensearch: url, prefix }: ServeFlags,
  { stderr }: Context,
): Promise<BackendRepository> {
  if (url !== undefined && data !== undefined) throw new Error('Give --data or --opensearch, not both.');
  if (url !== undefined) {
    const shared = new OpenSearchRepository({ url, prefix });
    await shared.open().catch((error: unknown) => {
      if (!(error instanceof UnavailableError)) throw error;
      printLines(stderr, [`aisle: ${error.message} Answers will be 503 until that is mended.`]);
    });
    return shared;
  }
  if (prefix !== undefined) throw new Error('--prefix needs --opensearch.');
  const repository = new DiskRepository(data ?? DEFAULT_FOLDER);
  await attempt(`open ${data ?? DEFAULT_FOLDER}`, () => repository.open());
  return repository;
}

/** The script tag and its chunks, so that the snippet needs no other host. */
async function readScripts(dist: string): Promise<ServerOptions['files']> {
  const names = (await readdir(dist)).filter((name) => /^aisle[\w.-]*\.(js|css)$/.test(name));
  const read = async (name: string) => {
    const type = `text/${name.endsWith('.css') ? 'css' : 'javascript'}; charset=utf-8`;
    return [`/${name}`, { type, content: await readFile(join(dist, name), 'utf8') }] as const;
  };
  return new Map(await Promise.all(names.map(read)));
}

/** The same from one start to the next, since pages carry it, until someone deletes it. */
async function getSearchToken(repository: Repository): Promise<string> {
  const known = (await repository.getTokens()).find(({ metadata }) => metadata?.made_by === 'aisle serve');
  if (known) return known.uuid.id;
  const id = makeSecret();
  const limits = { indices: [{ id: DEFAULT_INDEX }], endpoints: ['query', 'interactions'] };
  await repository.addToken({ uuid: { id }, ...limits, ttl: 0, metadata: { made_by: 'aisle serve' } });
  return id;
}

export async function runServer(
  path: string | undefined,
  flags: ServeFlags,
  context: Context,
): Promise<void> {
  const settings = await readSettings(flags);
  warnOfKeys(settings, context);
  const tokens = list(object)(settings.file.tokens ?? [], 'tokens') as unknown as TokenJson[];
  const givenToken = process.env.AISLE_ADMIN_TOKEN || undefined;
  const adminToken = givenToken ?? makeSecret();
  const files = await readScripts(dirname(context.pageFolder));
  const repository = await openRepository(flags, context);
  try {
    const log = (entry: object) => context.stderr.write(`${JSON.stringify(entry)}\n`);
    const server = createServer({ repository, adminToken, tokens, files, log });
    const app = new Repository(new Bus(handlerOf(repository.backend, DEFAULT_APP)));
    const summary = path === undefined ? undefined : await loadCatalog(app, path, settings, flags, context);
    for (const data of await loadMerchandising(settings.merchandising, app)) warnOfProblems(data, context);
    const searchToken = summary && (await getSearchToken(app));
    const url = await attempt(`listen on ${flags.host}, port ${flags.port}`, () => server.listen(flags));
    const snippet =
      searchToken &&
      `<script src="${url}/aisle.js"></script>\n<aisle-search endpoint="${url}" token="${searchToken}"></aisle-search>`;
    const stopped = context.untilStopped();
    if (flags.json)
      printJson(context.stdout, {
        url,
        adminToken: givenToken ? undefined : adminToken,
        searchToken,
        snippet,
      });
    else
      printLines(context.stdout, [
        ...(summary ? [summary] : []),
        `Listening on ${url}`,
        givenToken ? 'The admin token is that of AISLE_ADMIN_TOKEN.' : `Admin token: ${adminToken}`,
        ...(snippet
          ? [`Search token: ${searchToken}`, '', 'Put this in a page:', ...snippet.split('\n')]
          : []),
      ]);
    await stopped;
    await server.close();
  } finally {
    await repository.close();
  }
}

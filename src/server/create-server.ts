import { Hono } from 'hono';
import { AisleError, InvalidFormatError, ResourceNotAvailableError } from '../wire/errors.js';
import { DEFAULT_APP } from '../wire/defaults.js';
import { type Health } from '../repository/messages.js';
import { Gate, type GateOptions } from './access/gate.js';
import { addAlgoliaRoutes } from './algolia/api.js';
import { BackendRepository } from './backend.js';
import { UnavailableError } from './errors.js';
import { addApiRoutes } from './http/api.js';
import { listen, type Listener } from './http/listen.js';
import type { Env } from './http/request.js';

export interface LogEntry {
  time: string;
  method: string;
  /** Without its query string, and without the id of a token or key. */
  path: string;
  status: number;
  milliseconds: number;
  /** The cause of a status from 500 up. */
  error?: string;
}

export interface ServerOptions extends GateOptions {
  /** A `DiskRepository` or an `OpenSearchRepository`. All of its apps are served. */
  repository: BackendRepository;
  /** In bytes: 16 MiB by default. */
  maxBodySize?: number;
  /** Called after each request. */
  log?: (entry: LogEntry) => void;
  /** Files to serve to anyone, by path. */
  files?: ReadonlyMap<string, { type: string; content: string }>;
}

export interface Server {
  /** The handler, for any host that speaks `Request` and `Response`. */
  fetch(this: void, request: Request, env?: unknown): Promise<Response>;
  /** Opens the repository and a port, on loopback unless `host` is given. Gives the server's URL. */
  listen(options?: { port?: number; host?: string }): Promise<string>;
  /** Finishes the requests under way, and closes the repository. */
  close(): Promise<void>;
}

const PREFLIGHT = {
  'Access-Control-Allow-Methods': 'GET, HEAD, POST, PUT, DELETE',
  'Access-Control-Max-Age': '86400',
};

function describeFault(error: Error): string {
  const own = error instanceof AisleError ? error.message : (error.stack ?? error.message);
  return error.cause instanceof Error ? `${own} ${error.cause.message}` : own;
}

export function createServer(options: ServerOptions): Server {
  const { repository, maxBodySize = 16 * 2 ** 20, log, files = [] } = options;
  if (!(repository instanceof BackendRepository))
    throw new InvalidFormatError('repository must be a DiskRepository or an OpenSearchRepository.');
  const gate = new Gate(repository.backend, options);
  const app = new Hono<Env>({ strict: false });

  app.use(async (context, next) => {
    const start = performance.now();
    await next();
    // Tokens, not cookies, say who may ask, so any page may.
    context.res.headers.set('Access-Control-Allow-Origin', '*');
    const { req, res, error } = context;
    const fault = error && res.status >= 500 ? describeFault(error) : undefined;
    if (!log && fault && res.status === 500) console.error(`Aisle: ${fault}`);
    log?.({
      time: new Date().toISOString(),
      method: req.method,
      path: req.path.replace(/\/(tokens|keys)\/.+/, '/$1/…'),
      status: res.status,
      milliseconds: Math.round((performance.now() - start) * 10) / 10,
      error: fault,
    });
  });
  app.options('*', ({ req, body }) => {
    const asked = req.header('Access-Control-Request-Headers') ?? 'Apisearch-Token-Id, Content-Type';
    return body(null, 204, { ...PREFLIGHT, 'Access-Control-Allow-Headers': asked });
  });
  app.get('/', ({ json }) => json({ name: 'aisle' }));
  app.get('/health', async ({ json }) => {
    const health = (await gate.handlerOf(DEFAULT_APP).handle({ type: 'CheckHealth', index: '' })) as Health;
    return json(health, health.status === 'red' ? 503 : 200, { 'Cache-Control': 'no-store' });
  });
  for (const [path, { type, content }] of files)
    app.get(path, ({ body }) => body(content, 200, { 'Content-Type': type, 'Cache-Control': 'max-age=600' }));
  addApiRoutes(app, gate, maxBodySize);
  addAlgoliaRoutes(app, gate, maxBodySize);
  app.notFound(({ req }) => {
    throw new ResourceNotAvailableError(`There is no such route for ${req.method}.`);
  });
  app.onError((error) => {
    const { message, code } =
      error instanceof AisleError
        ? error
        : { message: 'The server failed. Its log has the cause.', code: 500 };
    return Response.json({ message, code }, { status: code });
  });

  const fetch: Server['fetch'] = async (request, env) => app.fetch(request, env as Env['Bindings']);
  const listeners: Listener[] = [];
  return {
    fetch,
    async listen({ port = 0, host = '127.0.0.1' } = {}) {
      // A back end that is only away must not stop the start: requests get 503 until it is back.
      await repository.open().catch((error: unknown) => {
        if (!(error instanceof UnavailableError)) throw error;
      });
      const listener = await listen(fetch, port, host);
      listeners.push(listener);
      return listener.url;
    },
    async close() {
      await Promise.all(listeners.splice(0).map((listener) => listener.close()));
      await repository.close();
    },
  };
}

import type { Context, Hono } from 'hono';
import { Cache } from '../../engine/index.js';
import { AisleError, ForbiddenError, InvalidFormatError, InvalidTokenError } from '../../wire/errors.js';
import type { Gate } from '../access/gate.js';
import { paramsOf, parseJson, readBody, type Env } from '../http/request.js';
import { Turns } from '../turns.js';
import { Caller, QueryCounts } from './caller.js';
import { Indices } from './indices.js';
import { RequestLog, type Exchange } from './logs.js';
import { findRoute } from './routes.js';

/** Search keys are public, so what they may send is kept small. */
const MAX_PUBLIC_BODY = 2 ** 20;
const CACHED_SYNONYM_LISTS = 100;

const isClients = (name: string) => name.toLowerCase().startsWith('x-algolia-');

function toRefusal(error: unknown): { message: string; status: number } {
  if (!(error instanceof AisleError))
    return { message: 'The server failed. Its log has the cause.', status: 500 };
  return { message: error.message, status: error instanceof InvalidTokenError ? 403 : error.code };
}

/** Adds Algolia's routes, under /1/. Each checks the key before it reads the body. */
export function addAlgoliaRoutes(app: Hono<Env>, gate: Gate, maxBodySize: number): void {
  const logs = new Map<string, RequestLog>();
  const counts = new QueryCounts();
  const turns = new Turns();
  const synonymCache = new Cache(CACHED_SYNONYM_LISTS);

  /** Fills in `exchange` as it goes, so that a refusal is logged with all that was known. */
  async function answer(
    context: Context<Env>,
    appId: string,
    secret: string,
    exchange: Exchange,
  ): Promise<object> {
    const { req } = context;
    const { route, index, id } = findRoute(req.method, new URL(req.url).pathname);
    const [request, right, respond, parameters = ''] = route;
    const isRead = right === 'search' || right === 'browse';
    Object.assign(exchange, {
      index,
      kind: isRead ? 'query' : req.method === 'GET' || right === 'settings' ? 'other' : 'build',
    });
    if (appId === '' || secret === '')
      throw new ForbiddenError('Give X-Algolia-Application-Id and X-Algolia-API-Key.');
    const referrer = req.header('Referer') ?? req.header('Origin');
    const caller = await Caller.identify(gate, { app: appId, secret, referrer, address: exchange.address });
    // Only a valid key starts a log, or made-up app ids would fill the memory.
    const log = logs.get(appId) ?? new RequestLog();
    logs.set(appId, log);
    if (right === 'admin' && !caller.isAdmin) throw new ForbiddenError('Only the admin key manages keys.');
    caller.require(right === 'admin' || right === 'any' ? undefined : right, index || undefined);

    const query = Object.fromEntries([...paramsOf(req.url)].filter(([name]) => !isClients(name)));
    const unknown = Object.keys(query).find(
      (name) => parameters !== '*' && !parameters.split(' ').includes(name),
    );
    if (unknown) throw new InvalidFormatError(`Unknown parameter: ${unknown}`);
    const mayWrite =
      !isRead && (['addObject', 'deleteObject', 'editSettings'] as const).some((one) => caller.has(one));
    if (req.method !== 'GET')
      exchange.body = await readBody(context, Math.min(maxBodySize, mayWrite ? Infinity : MAX_PUBLIC_BODY));
    const reply = await respond({
      caller,
      indices: new Indices(gate.handlerOf(appId), caller, synonymCache),
      log,
      index,
      id,
      query,
      body: exchange.body === '' ? {} : parseJson(exchange.body, 'The body'),
      count: (queries) => caller.countQueries(counts, queries),
      inTurn: (job) => turns.take([appId], job),
    });
    if (request === 'POST ~') exchange.status = 201;
    return reply;
  }

  app.all('/1/*', async (context) => {
    const start = performance.now();
    const { method, url, headers } = context.req.raw;
    const inUrl = new Map([...paramsOf(url)].map(([name, value]) => [name.toLowerCase(), value]));
    const [appId = '', secret = ''] = ['x-algolia-application-id', 'x-algolia-api-key'].map(
      (name) => headers.get(name) ?? inUrl.get(name),
    );
    const address = context.env?.incoming?.socket.remoteAddress ?? '';
    const exchange: Exchange = {
      method,
      url,
      headers,
      address,
      index: '',
      kind: 'other',
      body: '',
      status: 200,
    };
    const json = await answer(context, appId, secret, exchange).catch((error: Error) => {
      const refusal = toRefusal(error);
      exchange.status = refusal.status;
      // The server's own log reports the cause of a fault from here.
      context.error = error;
      return refusal;
    });
    const text = JSON.stringify(json);
    logs.get(appId)?.add(exchange, text, performance.now() - start);
    return new Response(text, {
      status: exchange.status,
      headers: { 'Content-Type': 'application/json; charset=UTF-8', 'Cache-Control': 'no-store' },
    });
  });
}

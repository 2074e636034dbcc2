import type { Context, Hono } from 'hono';
import type { ResultJson } from '../../wire/types.js';
import { DEFAULT_APP } from '../../wire/defaults.js';
import type { Gate } from '../access/gate.js';
import { paramsOf, parseJson, readBody, type Env } from './request.js';
import { ROUTES } from './routes.js';

/** Search tokens are public, so what they may send is kept small. */
const MAX_PUBLIC_BODY = 2 ** 20;
const PUBLIC_TAGS = ['query', 'interactions', 'purchases'];

const hasBody = ({ req }: Context<Env>) =>
  !['GET', 'HEAD'].includes(req.method) ||
  Boolean(req.header('Content-Length') ?? req.header('Transfer-Encoding'));

/** A result holds only until a campaign that fits its query starts or ends. */
function secondsValid(json: unknown): number {
  const { metadata, subresults = {} } = (json ?? {}) as ResultJson;
  const own = Math.floor((metadata?.expires_in ?? Infinity) / 1000);
  return Math.min(own, ...Object.values(subresults).map(secondsValid));
}

/** Adds Apisearch's routes. Each checks the token before it reads the body. */
export function addApiRoutes(app: Hono<Env>, gate: Gate, maxBodySize: number): void {
  for (const [request, names, answer] of ROUTES) {
    const [methods = '', pattern = ''] = request.split(' ');
    const endpoints = names.split(' ');
    const isPublic = endpoints.some((tag) => PUBLIC_TAGS.includes(tag));
    const limit = isPublic ? Math.min(maxBodySize, MAX_PUBLIC_BODY) : maxBodySize;
    const fullPattern = pattern.replace(/^I/, 'A/indices/:index').replace(/^A/, '/v1/:app');
    // Hono routes HEAD as GET.
    app.on(methods.replace('HEAD', 'GET').split(','), fullPattern, async (context, next) => {
      const { req } = context;
      if (methods === 'HEAD' && req.method !== 'HEAD') return next();
      const params = paramsOf(req.url);
      const path: Record<string, string> = req.param();
      const { app: appId = params.get('app') ?? DEFAULT_APP, index } = path;
      const grant = await gate.authorize({
        app: appId,
        index,
        endpoints,
        secret: req.header('Apisearch-Token-Id') ?? params.get('token') ?? undefined,
        referrer: req.header('Referer') ?? req.header('Origin'),
      });
      const text = hasBody(context) ? await readBody(context, limit) : '';
      const body = text === '' ? {} : parseJson(text, 'The body', req.header('Content-Type'));
      const events = gate.eventsOf(appId);
      const json = await answer({
        ...grant,
        index: index ?? '',
        path,
        params,
        body,
        hasBody: text !== '',
        events,
      });
      // A cache knows nothing of bodies.
      const ttl =
        isPublic && req.method === 'GET' && text === ''
          ? Math.min(grant.token?.ttl ?? 0, secondsValid(json))
          : 0;
      return new Response(JSON.stringify(json ?? {}), {
        headers: {
          'Content-Type': 'application/json',
          'Cache-Control': ttl ? `max-age=${ttl}, private` : 'no-store',
          Vary: 'Apisearch-Token-Id',
        },
      });
    });
  }
}

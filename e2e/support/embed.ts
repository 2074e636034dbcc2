// Pages that use the script tag. They need `npm run build` first.
import { readdirSync } from 'node:fs';
import { fromProject } from '../../scripts/page-config.mjs';
import { test as base } from './test.js';

export const DIST = fromProject('dist');
export const SCRIPT = '<script src="aisle.js"></script>';

export const CATALOG = `id,title,brand,price,url
1,Red Teapot,Norvik,$30.00,/teapot
2,Red Kettle,Norvik,$45.50,/kettle
3,Blue Teacup,Hearthling,$8.00,/teacup
4,Blue Crème Jug,Hearthling,$12.00,/jug
`;

/** The path of one of the script's files, whose name ends in a hash. */
export const chunkPath = (name) =>
  `/${readdirSync(DIST).find((file) => new RegExp(`^aisle-${name}-[\\w-]{8}\\.js$`).test(file))}`;

export const pageOf = (body, head = SCRIPT) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Shop</title>${head}<body>${body}`;

export const test = base.extend({
  /** Opens a page with this body, beside the script and `shop.csv`. Gives the server. */
  visit: async ({ page, serve }, use) => {
    await use(async (body, { head, policy, routes, waitUntil } = {}) => {
      const headers = { 'content-type': 'text/html', ...(policy && { 'content-security-policy': policy }) };
      const server = await serve(DIST, {
        '/': (request, response) => response.writeHead(200, headers).end(pageOf(body, head)),
        '/shop.csv': CATALOG,
        ...routes,
      });
      await page.goto(server.url, { waitUntil });
      return server;
    });
  },
});

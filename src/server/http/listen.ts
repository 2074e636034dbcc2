import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';

/** Apisearch's clients put the whole query in the address. */
const MAX_HEADER_SIZE = 128 * 1024;
const GRACE_MS = 10_000;
const SWEEP_MS = 50;

export interface Listener {
  url: string;
  /** Takes no new request, and gives those under way some seconds to finish. */
  close(): Promise<void>;
}

export async function listen(
  fetch: Parameters<typeof getRequestListener>[0],
  port: number,
  host: string,
): Promise<Listener> {
  const handle = getRequestListener(fetch, { overrideGlobalObjects: false });
  const server = createServer(
    { maxHeaderSize: MAX_HEADER_SIZE },
    (request, response) => void handle(request, response),
  );
  // Longer than the usual load balancer's, which would otherwise reuse a connection as it closes.
  server.keepAliveTimeout = 65_000;
  await once(server.listen(port, host), 'listening');
  const shownHost = host.includes(':') ? `[${host}]` : host;
  return {
    url: `http://${shownHost}:${(server.address() as AddressInfo).port}`,
    async close() {
      const sweep = setInterval(() => server.closeIdleConnections(), SWEEP_MS);
      const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}

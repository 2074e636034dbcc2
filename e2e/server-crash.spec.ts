import { startAisleServe } from '../scripts/start-aisle-serve.mjs';
import { expect, test } from './support/test.js';

const BATCH = 20;
/** Large enough that the log is compacted every few dozen writes. */
const PADDING = 'x'.repeat(20_000);

test('every acknowledged write survives kill -9, and a second process is refused', async () => {
  const args = ['--data', test.info().outputPath('data')];
  let server;
  async function call(method: string, path: string, body: unknown) {
    const init = { method, headers: { 'Apisearch-Token-Id': server.adminToken }, body: JSON.stringify(body) };
    const response = await fetch(`${server.url}/v1/shop/indices/products${path}`, init);
    expect(response.status).toBe(200);
    return response.json();
  }
  const acknowledged: string[] = [];
  let sent = 0;
  async function writeUntilKilled() {
    for (;;) {
      const id = String(sent++);
      const items = Array.from({ length: BATCH }, (_, at) => ({
        uuid: { id, type: `part ${at}` },
        metadata: { padding: id + at + PADDING },
      }));
      await call('PUT', '/items', items);
      acknowledged.push(id);
    }
  }

  try {
    server = await startAisleServe(args);
    await call('PUT', '', {});
    await expect(startAisleServe(args)).rejects.toThrow(/is in use by another process/);
    for (const writes of [5, 41, 60, 82]) {
      const writers = [writeUntilKilled(), writeUntilKilled()].map((writer) =>
        writer.catch((error) => error.name),
      );
      await expect
        .poll(() => acknowledged.length, { intervals: [5], timeout: 40_000 })
        .toBeGreaterThanOrEqual(writes);
      await server.stop('SIGKILL');
      expect(await Promise.all(writers)).toEqual(['TypeError', 'TypeError']);

      server = await startAisleServe(args);
      const { aggregations } = await call('POST', '', { size: 0, aggregations: { ids: { field: 'id' } } });
      const { counters } = aggregations.aggregations.ids;
      expect(counters.map(({ values }) => values.id)).toEqual(expect.arrayContaining(acknowledged));
      expect(counters.filter(({ n }) => n !== BATCH)).toEqual([]);
    }
  } finally {
    await server?.stop();
  }
});

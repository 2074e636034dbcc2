// Queries a second and p99 of `aisle serve` on loopback, beside a bare handler.
//   node bench/server.mjs [--size 100000] [--seconds 15] [--connections 8] [--only disk|opensearch]
import { fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { startOpenSearch } from '../scripts/opensearch/node.mjs';
import { startAisleServe } from '../scripts/start-aisle-serve.mjs';
import { createProducts } from './catalogs/products.mjs';
import { prepare, toQueryJson } from './engines/aisle.mjs';
import { formatNumber, formatTime, percentile } from './figures.mjs';
import { describeMachine, table } from './report.mjs';
import { createWorkload, MAX_ROUNDS } from './workload.mjs';

const LOAD_BATCH = 2000;
const WRITE = { items: 100, pauseMs: 200 };
const INDEX = '/v1/bench/indices/products';
const OTHER_INDEX = '/v1/bench/indices/other';
const SEARCH_TOKEN = randomBytes(16).toString('hex');

const option = (fallback) => ({ type: 'string', default: fallback });
const { values: flags } = parseArgs({
  options: { size: option('100000'), seconds: option('15'), connections: option('8'), only: option('') },
});
const [size, seconds, connections] = [flags.size, flags.seconds, flags.connections].map(Number);
if (
  ![size, seconds, connections].every((value) => value > 0) ||
  !['', 'disk', 'opensearch'].includes(flags.only)
)
  throw new Error(
    '--size, --seconds and --connections take numbers above 0, and --only takes disk or opensearch.',
  );

const catalog = createProducts(size);
const items = prepare(catalog.rows, catalog.schema);
const workload = createWorkload(catalog, MAX_ROUNDS);
const toPath = (search) =>
  `${INDEX}?${new URLSearchParams({ token: SEARCH_TOKEN, query: JSON.stringify(toQueryJson(search, catalog.schema)) })}`;
const [warmUp, paths] = [workload.warmUp, workload.rounds].map((rounds) => rounds.flat().map(toPath));
const agent = new Agent({ keepAlive: true });

async function call(url, method = 'GET', body = undefined, token = undefined) {
  const content = body === undefined ? '' : JSON.stringify(body);
  const headers = {
    ...(token && { 'Apisearch-Token-Id': token }),
    'Content-Length': Buffer.byteLength(content),
  };
  const [response] = await once(request(url, { method, agent, headers }).end(content), 'response');
  const answer = await text(response);
  if (response.statusCode !== 200) throw new Error(`${response.statusCode}: ${answer}`);
  return answer;
}

/** Repeats a step on some connections until `work` settles. */
async function measure(work, count, step, pauseMs = 0) {
  const [times, failures] = [[], []];
  const start = performance.now();
  let [isOver, next] = [false, 0];
  async function repeat() {
    while (!isOver) {
      const before = performance.now();
      await step(next++).catch((error) => failures.push(error.message));
      times.push(performance.now() - before);
      if (pauseMs) await setTimeout(pauseMs);
    }
  }
  await Promise.all([work.finally(() => (isOver = true)), ...Array.from({ length: count }, repeat)]);
  const elapsed = performance.now() - start;
  return {
    rate: (times.length / elapsed) * 1000,
    p99: percentile(times, 0.99),
    max: percentile(times, 1),
    elapsed,
    failures,
  };
}

const search = (url, asked, duration = seconds) =>
  measure(setTimeout(duration * 1000), connections, (at) => call(url + asked[at % asked.length]));

async function measureServer(args) {
  const { url, adminToken, stop } = await startAisleServe(args);
  const admin = (method, path, body) => call(url + path, method, body, adminToken);
  try {
    for (const path of [INDEX, OTHER_INDEX]) await admin('PUT', path, {});
    await admin('PUT', `/v1/bench/tokens/${SEARCH_TOKEN}`, { endpoints: ['query'] });
    await admin('PUT', `${OTHER_INDEX}/items`, items.slice(0, 100));
    const loading = (async () => {
      for (let at = 0; at < size; at += LOAD_BATCH)
        await admin('PUT', `${INDEX}/items`, items.slice(at, at + LOAD_BATCH));
      await admin('GET', INDEX);
    })();
    const load = await measure(loading, 1, (at) => admin('GET', at % 2 ? OTHER_INDEX : '/health'), 20);
    await search(url, warmUp, seconds / 2);
    const reads = await search(url, paths);
    const searching = search(url, paths);
    const batchAt = (at) =>
      Array.from({ length: WRITE.items }, (_, nth) => items[(at * WRITE.items + nth) % size]);
    const writes = await measure(
      searching,
      1,
      (at) => admin('PUT', `${INDEX}/items`, batchAt(at)),
      WRITE.pauseMs,
    );
    const mixed = await searching;
    const failures = [load, reads, writes, mixed].flatMap((phase) => phase.failures);
    const sample = await call(url + paths[0]);
    for (const path of [INDEX, OTHER_INDEX, '/v1/bench/tokens']) await admin('DELETE', path);
    return { load, reads, writes, mixed, failures, sample };
  } finally {
    await stop();
  }
}

const BACK_ENDS = {
  async disk() {
    const folder = mkdtempSync(join(tmpdir(), 'aisle-bench-'));
    return measureServer(['--data', folder]).finally(() => rmSync(folder, { recursive: true }));
  },
  async opensearch() {
    const { url, stop } = await startOpenSearch(['-Xmx2g']);
    return measureServer(['--opensearch', url, '--prefix', `aisle_bench_${Date.now()}`]).finally(stop);
  },
};

async function measureBare(body) {
  const child = fork(new URL('server-bare.mjs', import.meta.url));
  child.send(body);
  const [url] = await once(child, 'message');
  await search(url, warmUp, 1);
  return search(url, paths).finally(() => child.disconnect());
}

const results = [];
for (const [name, run] of Object.entries(BACK_ENDS))
  if (['', name].includes(flags.only)) results.push([name, await run()]);
const bare = await measureBare(results[0][1].sample);
agent.destroy();

const rowOf = (label, { rate, p99 }) => [
  label,
  formatNumber(rate),
  formatNumber(rate / bare.rate),
  formatTime(p99),
  formatNumber(p99 / bare.p99),
];
const speeds = results.flatMap(([name, { reads, mixed }]) => [
  rowOf(name, reads),
  rowOf(`${name}, during writes`, mixed),
]);
const writing = results.map(([name, { load, writes, failures }]) => [
  name,
  formatTime(load.elapsed),
  formatTime(load.max),
  formatTime(writes.p99),
  failures.length,
]);
console.log(`${describeMachine(['aisle'])}
${size.toLocaleString('en')} items, ${paths.length} distinct queries in turn, ${connections} connections, ${seconds} s a row.

${table(['Server', 'Queries a second', 'Ratio to bare', 'p99', 'Ratio to bare'], [rowOf('bare handler', bare), ...speeds])}

${table(['Server', 'Loading', 'Slowest health check or other query meanwhile', `p99 of a write of ${WRITE.items} items`, 'Failed requests'], writing)}`);
const failures = results.flatMap(([, result]) => result.failures);
if (failures.length > 0) throw new Error(`${failures.length} requests failed. The first: ${failures[0]}`);

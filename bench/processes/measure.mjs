// One engine's process: builds, answers the workload, is weighed, saves a snapshot and takes writes.
import { appendFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { importEngine } from '../engines/index.mjs';
import { pathsIn, readJson, readLines, summarize, writeJson, writeParts } from '../exchange.mjs';

const { folder, name, budgetMs, withSnapshot } = JSON.parse(process.argv[2]);
const paths = pathsIn(folder, name);
const adapter = await importEngine(name);
const { schema, first, warmUp, rounds, writes } = await readJson(paths.workload);

/** `external` holds the array buffers, and long strings that live outside the heap. */
async function bytesInUse() {
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc();
    await setTimeout(20);
  }
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

async function timed(work) {
  const start = performance.now();
  const value = await work();
  return { value, ms: performance.now() - start };
}

async function loadDocuments() {
  const rows = await readLines(paths.rows);
  return adapter.prepare?.(rows, schema) ?? rows;
}

/** The documents do not outlive this call, unless the engine keeps them. */
async function build() {
  const documents = await loadDocuments();
  globalThis.gc();
  return timed(async () => {
    const built = await adapter.build(documents, schema);
    await built.search(first);
    return built;
  });
}

/** Stops only between rounds, so that a slow engine still answers the same mix of kinds. */
async function play(engine, playedRounds, limitMs, onAnswer) {
  const times = [];
  let spentMs = 0;
  for (const round of playedRounds) {
    if (spentMs > limitMs) break;
    for (const request of round) {
      const { value, ms } = await timed(() => engine.search(request));
      onAnswer?.(value);
      times.push({ kind: request.kind, ms });
      spentMs += ms;
    }
  }
  return times;
}

async function timeWrites(engine) {
  const times = [];
  for (const { row, request } of writes) {
    const { ms } = await timed(async () => {
      await engine.replace(row);
      await engine.search(request);
    });
    times.push(ms);
    const { hits } = summarize(await engine.search({ text: row.title, page: 1 }));
    if (hits[0]?.id !== row.id) throw new Error(`Item ${row.id} is not found by its new title.`);
  }
  return times;
}

const baseline = await bytesInUse();
const { value: engine, ms: buildMs } = await build();
const coldTimes = await play(engine, warmUp, budgetMs / 10);
// Answers go straight to a file, so that they are not weighed with the engine.
const times = await play(engine, rounds, budgetMs, (answer) => {
  appendFileSync(paths.answers, `${JSON.stringify(summarize(answer))}\n`);
});
const memoryBytes = (await bytesInUse()) - baseline;
const slowestColdMs = Math.max(...coldTimes.map(({ ms }) => ms));
const figures = { buildMs, slowestColdMs, times, memoryBytes };
// Written now as well, in case the engine cannot save an index of this size.
await writeJson(paths.figures, figures);
if (withSnapshot) await writeParts(paths.snapshot, await engine.save());
if (engine.replace) await writeJson(paths.figures, { ...figures, writeTimes: await timeWrites(engine) });

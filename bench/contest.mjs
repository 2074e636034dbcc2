// Runs the engines over one catalog, one process at a time, and then checks what they answered.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { createBruteForce, findFault } from './brute-force.mjs';
import { ENGINES } from './engines/index.mjs';
import { pathsIn, readJson, readLines, readParts, writeJson, writeLines } from './exchange.mjs';
import { createWorkload } from './workload.mjs';

export const RESULTS_FOLDER = fileURLToPath(new URL('results', import.meta.url));
const REOPENINGS = 3;
/** Past this, one reading is steady enough. */
const SLOW_REOPENING_MS = 5_000;

async function runProcess(script, job) {
  const flags = ['--expose-gc', '--max-old-space-size=8192'];
  if (job.profile) {
    flags.push(
      '--cpu-prof',
      `--cpu-prof-dir=${RESULTS_FOLDER}`,
      `--cpu-prof-name=${job.name}-${script}.cpuprofile`,
    );
  }
  const path = fileURLToPath(new URL(`processes/${script}.mjs`, import.meta.url));
  const child = spawn(process.execPath, [...flags, path, JSON.stringify(job)], { stdio: 'inherit' });
  const [code, signal] = await once(child, 'exit');
  if (code !== 0) throw new Error(`its process "${script}" ended with ${signal ?? `code ${code}`}`);
}

async function measureSnapshot(job, paths) {
  const readings = [];
  do {
    await runProcess('reopen', job);
    readings.push(await readJson(paths.reopened));
  } while (readings.length < REOPENINGS && readings[0].ms < SLOW_REOPENING_MS);
  const median = readings.sort((a, b) => a.ms - b.ms)[readings.length >> 1];
  const parts = await readParts(paths.snapshot);
  const gzippedBytes = parts.reduce((sum, part) => sum + gzipSync(part).length, 0);
  return { reopenMs: median.ms, reopenedAnswer: median.answer, gzippedBytes };
}

/** An engine that fails keeps the figures that it gave until then. */
async function measure(job) {
  const paths = pathsIn(job.folder, job.name);
  const run = { name: job.name, times: [], answers: [], faults: [] };
  try {
    await runProcess('measure', job);
    if (job.withSnapshot) Object.assign(run, await measureSnapshot(job, paths));
  } catch (error) {
    run.failure = error.message;
  }
  if (existsSync(paths.figures)) {
    Object.assign(run, await readJson(paths.figures), { answers: await readLines(paths.answers) });
  }
  await rm(paths.snapshot, { recursive: true, force: true });
  return run;
}

function checkAnswers(catalog, { first, rounds }, runs) {
  const bruteForce = createBruteForce(catalog);
  function check(request, answerOf, kind) {
    const expected = bruteForce(request);
    for (const run of runs) {
      const fault = answerOf(run) && findFault(answerOf(run), expected, catalog.schema);
      if (fault) run.faults.push({ kind, request, fault });
    }
  }
  rounds.flat().forEach((request, index) => check(request, (run) => run.answers[index], request.kind));
  check(first, (run) => run.reopenedAnswer, 'snapshot');
}

export async function runContest(catalog, { engines, roundCount, budgetMs, withPeerSnapshots, profile }) {
  const workload = createWorkload(catalog, roundCount);
  const folder = await mkdtemp(join(tmpdir(), 'aisle-bench-'));
  const runs = [];
  try {
    await writeLines(pathsIn(folder).rows, catalog.rows);
    await writeJson(pathsIn(folder).workload, workload);
    for (const name of engines) {
      console.error(`  ${ENGINES[name].label}`);
      const withSnapshot = name === 'aisle' || withPeerSnapshots;
      runs.push(await measure({ folder, name, budgetMs, withSnapshot, profile }));
    }
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
  console.error('  Checking the answers');
  checkAnswers(catalog, workload, runs);
  return runs.map((run) => ({ ...run, answers: undefined, reopenedAnswer: undefined }));
}

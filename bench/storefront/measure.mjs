// Times the storefront's own search in one or more builds, which take turns.
import { fork } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { generateProducts } from '../../demo/catalogs/products.mjs';
import { createProducts } from '../catalogs/products.mjs';
import { writeLines } from '../exchange.mjs';
import { createVisits, drawSearches, SHOP_SEARCHES } from './searches.mjs';

/** English has forms and synonyms to look for; made-up words give a large dictionary. */
const CATALOGS = {
  shop: (size) => ({ rows: generateProducts({ count: size }), searches: SHOP_SEARCHES }),
  products(size) {
    const rows = createProducts(size).rows.map((row) => ({ ...row, category: row.category.at(-1) }));
    return { rows, searches: drawSearches(rows) };
  },
};

function startBuild(folder, catalogPath) {
  const child = fork(new URL('shop-process.mjs', import.meta.url), [folder, catalogPath], {
    execArgv: ['--expose-gc', '--max-old-space-size=12000'],
  });
  let waiting;
  const reply = () => new Promise((resolve, reject) => (waiting = { resolve, reject }));
  child.on('message', (message) => waiting.resolve(message));
  child.on('exit', (code, signal) =>
    waiting.reject(new Error(`The build in ${folder} stopped with ${signal ?? `code ${code}`}.`)),
  );
  function time(texts) {
    child.send(texts);
    return reply();
  }
  return { ready: reply(), time, stop: () => child.kill() };
}

/** For each build, the time of every text. Which build goes first changes with each visit. */
async function takeTurns(builds, visits) {
  const times = builds.map(() => []);
  for (const [turn, { kind, texts }] of visits.entries()) {
    for (let step = 0; step < builds.length; step++) {
      const at = (turn + step) % builds.length;
      times[at].push(...(await builds[at].time(texts)).map((time) => ({ kind, ...time })));
    }
  }
  return times;
}

async function measureCatalog(name, size, folders) {
  const scratch = await mkdtemp(join(tmpdir(), 'aisle-bench-'));
  const catalogPath = join(scratch, 'catalog.jsonl');
  let builds = [];
  try {
    const { rows, searches } = CATALOGS[name](size);
    await writeLines(catalogPath, rows);
    builds = folders.map((folder) => startBuild(folder, catalogPath));
    await Promise.all(builds.map(({ ready }) => ready));
    const { warmUp, measured } = createVisits(searches);
    const cold = await takeTurns(builds, warmUp);
    const warm = await takeTurns(builds, measured);
    return { catalog: name, runs: folders.map((_, at) => ({ warmUp: cold[at], times: warm[at] })) };
  } finally {
    for (const build of builds) build.stop();
    await rm(scratch, { recursive: true, force: true });
  }
}

/** `folders` are built checkouts: this one, then perhaps a baseline. */
export async function measureStorefront(size, folders) {
  const catalogs = [];
  for (const name of Object.keys(CATALOGS)) {
    console.error(`  ${name}`);
    catalogs.push(await measureCatalog(name, size, folders));
  }
  return { size, catalogs };
}

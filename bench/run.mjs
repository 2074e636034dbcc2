// Measures Aisle against its peers and prints Markdown. The method is in README.md.
import { Command, InvalidArgumentError, Option } from 'commander';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { createPlaces } from './catalogs/places.mjs';
import { createProducts } from './catalogs/products.mjs';
import { RESULTS_FOLDER, runContest } from './contest.mjs';
import { ENGINES } from './engines/index.mjs';
import { writeJson } from './exchange.mjs';
import { AISLE_ONLY_FROM, parseSizes } from './options.mjs';
import { describeMachine, reportContest, reportGrowth, titleOf } from './report.mjs';
import { MAX_ROUNDS } from './workload.mjs';

const ALL_ENGINES = Object.keys(ENGINES);
const ALL_SIZES = [10_000, 100_000, 1_000_000];
const FULL = { roundCount: MAX_ROUNDS, budgetMs: 90_000, withPeerSnapshots: true };
const QUICK = { roundCount: 6, budgetMs: 4_000, withPeerSnapshots: false };

function parseEngines(text) {
  const names = [...new Set(text.toLowerCase().split(','))];
  if (names.every((name) => ALL_ENGINES.includes(name))) return names;
  throw new InvalidArgumentError(`Choose among ${ALL_ENGINES.join(', ')}.`);
}

const options = new Command('npm run bench --')
  .option('--engines <names>', 'the engines to run, separated by commas', parseEngines, ALL_ENGINES)
  .addOption(
    new Option('--catalog <name>', 'the catalog').choices(['products', 'places']).default('products'),
  )
  .option('--size <counts>', 'how many products; commas separate several runs', parseSizes, [100_000])
  .addOption(new Option('--all', 'products at all three sizes, then places').conflicts(['catalog', 'size']))
  .option('--quick', "fewer queries, and no peer's snapshot")
  .option('--profile', 'write a CPU profile of each process to bench/results')
  .parse()
  .opts();

function plan({ all, catalog, size }) {
  const products = (sizes) => sizes.map((count) => ['products', () => createProducts(count)]);
  const places = ['places', createPlaces];
  if (all) return [...products(ALL_SIZES), places];
  return catalog === 'places' ? [places] : products(size);
}

await mkdir(RESULTS_FOLDER, { recursive: true });
const machine = describeMachine(options.engines);
console.log(options.quick ? `${machine} Quick mode.` : machine);

const contests = [];
for (const [name, create] of plan(options)) {
  const catalog = await create();
  const contest = { catalog: name, size: catalog.rows.length };
  const engines = options.engines.filter((engine) => engine === 'aisle' || contest.size < AISLE_ONLY_FROM);
  console.error(`\nMeasuring ${titleOf(contest)}`);
  contest.runs = await runContest(catalog, {
    ...(options.quick ? QUICK : FULL),
    engines,
    profile: options.profile,
  });
  contests.push(contest);
  console.log(`\n${reportContest(contest)}`);
}

const growth = reportGrowth(contests);
if (growth) console.log(`\n${growth}`);
await writeJson(join(RESULTS_FOLDER, 'latest.json'), { machine, contests });

const aisleRuns = contests.flatMap(({ runs }) => runs).filter(({ name }) => name === 'aisle');
if (aisleRuns.some(({ failure, faults }) => failure || faults.length > 0)) process.exitCode = 1;

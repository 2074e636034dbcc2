// Measures Aisle against its peers and prints Markdown. The method is in README.md.
import { Command, Option } from 'commander';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { createPlaces } from './catalogs/places.mjs';
import { createProducts } from './catalogs/products.mjs';
import { RESULTS_FOLDER, runContest } from './contest.mjs';
import { ENGINES } from './engines/index.mjs';
import { writeJson } from './exchange.mjs';
import { AISLE_ONLY_FROM, parseBuiltFolder, parseEngines, parseSizes, PROJECT } from './options.mjs';
import { describeMachine, reportContest, reportGrowth, titleOf } from './report.mjs';
import { measureStorefront } from './storefront/measure.mjs';
import { reportStorefront } from './storefront/report.mjs';
import { MAX_ROUNDS } from './workload.mjs';

const ALL_ENGINES = Object.keys(ENGINES);
const ALL_SIZES = [10_000, 100_000, 1_000_000];
const FULL = { roundCount: MAX_ROUNDS, budgetMs: 90_000, withPeerSnapshots: true };
const QUICK = { roundCount: 6, budgetMs: 4_000, withPeerSnapshots: false };

const options = new Command('npm run bench --')
  .option(
    '--engines <names>',
    'the engines to run, separated by commas',
    parseEngines(ALL_ENGINES),
    ALL_ENGINES,
  )
  .addOption(
    new Option('--catalog <name>', 'the catalog').choices(['products', 'places']).default('products'),
  )
  .option('--size <counts>', 'how many products; commas separate several runs', parseSizes, [100_000])
  .addOption(new Option('--all', 'products at all three sizes, then places').conflicts(['catalog', 'size']))
  .option('--quick', "fewer queries, and no peer's snapshot")
  .option('--profile', 'write a CPU profile of each process to bench/results')
  .addOption(
    new Option('--storefront', "only the storefront's own search").conflicts([
      'engines',
      'catalog',
      'all',
      'quick',
      'profile',
    ]),
  )
  .option(
    '--baseline <folder>',
    "another built checkout, whose storefront's search runs in turn with this one's",
    parseBuiltFolder,
  )
  .parse()
  .opts();

function plan({ all, catalog, size, storefront }) {
  if (storefront) return [];
  const products = (sizes) => sizes.map((count) => ['products', () => createProducts(count)]);
  const places = ['places', createPlaces];
  if (all) return [...products(ALL_SIZES), places];
  return catalog === 'places' ? [places] : products(size);
}

function planStorefront({ all, catalog, size, engines, quick, baseline }) {
  if (!baseline && (quick || catalog === 'places' || !engines.includes('aisle'))) return [];
  return all ? [100_000] : size;
}

await mkdir(RESULTS_FOLDER, { recursive: true });
const machine = describeMachine(options.storefront ? ['aisle'] : options.engines);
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

const storefronts = [];
for (const size of planStorefront(options)) {
  console.error("\nMeasuring the storefront's search");
  storefronts.push(await measureStorefront(size, options.baseline ? [PROJECT, options.baseline] : [PROJECT]));
  console.log(`\n${reportStorefront(storefronts.at(-1))}`);
}
await writeJson(join(RESULTS_FOLDER, 'latest.json'), { machine, contests, storefronts });

const aisleRuns = contests.flatMap(({ runs }) => runs).filter(({ name }) => name === 'aisle');
if (aisleRuns.some(({ failure, faults }) => failure || faults.length > 0)) process.exitCode = 1;

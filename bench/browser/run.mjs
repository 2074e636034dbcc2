// Measures the real Storefront in Chromium beside InstantSearch on ItemsJS. docs/performance.md has the method.
import { Command } from 'commander';
import { join } from 'node:path';
import { createProducts } from '../catalogs/products.mjs';
import { RESULTS_FOLDER } from '../contest.mjs';
import { writeJson } from '../exchange.mjs';
import { AISLE_ONLY_FROM, parseSizes } from '../options.mjs';
import { describeMachine } from '../report.mjs';
import { createWorkload } from '../workload.mjs';
import {
  measureDragging,
  measureIndexing,
  measurePage,
  measureWithoutWorker,
  withBrowser,
} from './measure.mjs';
import { report } from './report.mjs';
import { buildPages, createFiles, serveSite } from './site.mjs';

const PHRASE_COUNT = 10;

const options = new Command('npm run bench:browser --')
  .option(
    '--size <counts>',
    'how many products; commas separate several runs',
    parseSizes,
    [1000, 100_000, 1_000_000],
  )
  .option('--quick', 'only Aisle, only visits and typing, at full speed')
  .option('--profile', "write a CPU profile of the page's typing to bench/results")
  .parse()
  .opts();

const phrasesOf = (rounds) => rounds.map((round) => round.findLast(({ kind }) => kind === 'keystroke').text);

async function prepare(size, withJson) {
  const catalog = createProducts(size);
  const { warmUp, rounds } = createWorkload(catalog, PHRASE_COUNT);
  const typing = {
    warmUp: phrasesOf(warmUp),
    phrases: phrasesOf(rounds),
    isQuick: options.quick,
    profile: options.profile,
  };
  return { typing, ...(await createFiles(catalog.rows, { withJson })) };
}

async function measureAisle(context, site, size, typing) {
  const url = `${site.url}/aisle.html?catalog=shop.aisle`;
  const run = await measurePage(context, url, typing);
  if (run.total !== size) throw new Error(`The page shows ${run.total} of ${size} items.`);
  if (options.quick) return run;
  run.dragging = await measureDragging(context, url);
  if (size >= AISLE_ONLY_FROM) return run;
  run.withoutWorker = await measureWithoutWorker(context, url, typing);
  run.indexing = await measureIndexing(context, `${site.url}/aisle.html?catalog=shop.csv`);
  return run;
}

await buildPages({ isReadable: options.profile });
const contests = [];
let browserVersion;
for (const size of options.size) {
  console.error(`Measuring ${size.toLocaleString('en')} products`);
  const hasAlternative = !options.quick && size < AISLE_ONLY_FROM;
  const { typing, files, download } = await prepare(size, hasAlternative);
  const site = await serveSite(files);
  const contest = { size };
  await withBrowser(async (context) => {
    browserVersion = context.browser()?.version();
    contest.aisle = { ...(await measureAisle(context, site, size, typing)), download };
    if (!hasAlternative) return;
    const url = `${site.url}/alternative.html?catalog=shop.json`;
    contest.alternative = await measurePage(context, url, { ...typing, profile: false });
  }).finally(site.close);
  contests.push(contest);
}

console.log(`${describeMachine(['aisle'])} Chromium ${browserVersion}.\n\n${report(contests)}`);
await writeJson(join(RESULTS_FOLDER, 'browser.json'), contests);

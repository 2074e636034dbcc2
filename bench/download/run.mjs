// Counts what a first visit downloads of a split index, beside Pagefind. docs/performance.md has the method.
import { chromium, errors } from '@playwright/test';
import { Command, InvalidArgumentError } from 'commander';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findBrowser } from '../../scripts/browser.mjs';
import { buildPages, BUILT } from '../browser/site.mjs';
import { createProducts } from '../catalogs/products.mjs';
import { RESULTS_FOLDER } from '../contest.mjs';
import { writeJson } from '../exchange.mjs';
import { AISLE_ONLY_FROM, parseSizes, PROJECT } from '../options.mjs';
import { createRandom } from '../random.mjs';
import { describeMachine } from '../report.mjs';
import { buildAisle, HEAD, listSizes, measureChange, sumOf } from './build-aisle.mjs';
import { buildPagefind, PAGEFIND_VERSION } from './build-pagefind.mjs';
import { measureCachedCost } from './cached-cost.mjs';
import { createCertificate } from './host.mjs';
import { report } from './report.mjs';
import { measureVisits } from './visits.mjs';

const TYPO_COUNT = 10;
const TIMED_COUNT = 7;
/** Shorter words are not corrected, or turn into other words. */
const TYPO_FROM_LENGTH = 6;

function parseCount(text) {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 up.');
}

const options = new Command('npm run bench:download --')
  .option('--sizes <counts>', 'how many products; commas separate several runs', parseSizes, [1e4, 1e5])
  .option('--searches <count>', 'how many searches to visit with', parseCount, 40)
  .option('--at-once <count>', 'how many visits count their bytes side by side', parseCount, 2)
  .option('--map', "show the Storefront's map, which needs every product's coordinates")
  .option('--no-pagefind', 'measure Aisle alone')
  .parse()
  .opts();

/** Two neighbouring words of a random title, and such pairs with two letters of the first word swapped. */
function createSearches(rows) {
  const random = createRandom(2);
  function pickWords() {
    const words = random.pick(rows).title.toLowerCase().split(' ');
    const at = random.integer(0, words.length - 2);
    return words.slice(at, at + 2);
  }
  const searches = Array.from({ length: options.searches }, () => pickWords().join(' '));
  const typos = [];
  while (typos.length < Math.min(TYPO_COUNT, options.searches)) {
    const [first, second] = pickWords();
    if (first.length >= TYPO_FROM_LENGTH) typos.push(`${first.replace(/^(..)(.)(.)/, '$1$3$2')} ${second}`);
  }
  return { searches, typos, timed: searches.slice(0, TIMED_COUNT), atOnce: options.atOnce };
}

async function measureSide(browser, site, workload) {
  const sizes = await listSizes(site.index);
  const folder = { files: sizes.size, bytes: sumOf(sizes.values()) };
  return { folder, ...(await measureVisits(browser, site, workload)) };
}

function whySkipPagefind(size) {
  if (!options.pagefind) return '--no-pagefind was given.';
  if (size >= AISLE_ONLY_FROM)
    return 'it writes a file for each product, and a million files is far past the limits of common static hosts.';
}

async function measure(browser, size, folder) {
  const say = (step) => console.error(`${size.toLocaleString('en')} products: ${step}`);
  const { rows } = createProducts(size);
  const workload = createSearches(rows);
  const certificate = createCertificate(folder);

  say('building');
  const built = await buildAisle(rows, folder);
  say('visiting');
  const path = `/aisle.html?catalog=index/${HEAD}${options.map ? '&map' : ''}`;
  const aisle = await measureSide(browser, { certificate, pages: BUILT, index: built.index, path }, workload);
  say('timing queries');
  aisle.cached = await measureCachedCost(built, workload.searches);
  say('building with two prices changed');
  aisle.change = await measureChange(rows, folder, built.index);

  const skipped = whySkipPagefind(size);
  if (skipped) return { size, aisle, skipped };
  say('Pagefind');
  const index = await buildPagefind(rows, join(RESULTS_FOLDER, 'download'));
  const site = { certificate, pages: join(PROJECT, 'bench/download/pages'), index, path: '/pagefind.html' };
  try {
    return { size, aisle, pagefind: await measureSide(browser, site, { ...workload, typos: [] }) };
  } catch (error) {
    if (!(error instanceof errors.TimeoutError)) throw error;
    return { size, aisle, skipped: `a visit took too long (${error.message})` };
  }
}

await buildPages({ names: ['aisle'] });
const browser = await chromium.launch({
  executablePath: findBrowser(),
  args: ['--no-proxy-server', '--disable-gpu'],
});
const contests = [];
try {
  console.log(`${describeMachine(['aisle'])} Chromium ${browser.version()}, Pagefind ${PAGEFIND_VERSION}.\n`);
  for (const size of options.sizes) {
    const folder = await mkdtemp(join(tmpdir(), 'aisle-download-bench-'));
    contests.push(await measure(browser, size, folder).finally(() => rm(folder, { recursive: true })));
    console.log(report(contests.at(-1)));
    await writeJson(join(RESULTS_FOLDER, 'download.json'), contests);
  }
} finally {
  await browser.close();
}

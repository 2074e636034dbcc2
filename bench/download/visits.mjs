// First visits: each has a host on a new port. That is a new origin, of which the browser has nothing cached.
import { serve } from './host.mjs';

const PATIENCE_MS = 300_000;

/** Runs in the page. The clock of `at` is the one that the host reads. */
function watchForHits() {
  new MutationObserver(() => {
    if (document.querySelector('.aisle-stats[data-total]'))
      window.firstHits ??= { at: Date.now(), ms: performance.now() };
  }).observe(document, { subtree: true, childList: true, attributeFilter: ['data-total'] });
}

/** Waits for the hits and all the counts of a text. */
async function waitForAnswer(page, text) {
  const outcome = await page.waitForFunction(
    (wanted) => {
      const alert = document.querySelector('[role=alert]')?.textContent;
      if (alert) return { alert };
      const { query, total } = document.querySelector('.aisle-stats[data-total]')?.dataset ?? {};
      const isBusy = document.querySelector('[aria-busy=true], .aisle-map-placeholder');
      return query?.trim() === wanted.trim() && !isBusy && { total: Number(total) };
    },
    text,
    { polling: 20 },
  );
  const { alert, total } = await outcome.jsonValue();
  if (alert) throw new Error(`The page failed on "${text}": ${alert}`);
  return total;
}

async function openPage(browser) {
  const viewport = { width: 1280, height: 900 };
  const page = await browser.newPage({ ignoreHTTPSErrors: true, reducedMotion: 'reduce', viewport });
  page.setDefaultTimeout(PATIENCE_MS);
  await page.addInitScript(watchForHits);
  return page;
}

async function visit(page, site, { line, text = '', typed = '' }) {
  // A request of our own, from each thread, queues behind those that the thread has begun.
  const ping = (thread) => thread.evaluate(async () => (await fetch(`${location.origin}/ping`)).status);
  const host = await serve(site, line, () => Promise.allSettled([page, ...page.workers()].map(ping)));
  try {
    const url = new URL(site.path, host.url);
    if (text) url.searchParams.set('q', text);
    await page.goto(url.href, { waitUntil: 'commit' });
    let total = await waitForAnswer(page, text);
    if (typed) await page.locator('input[type=search]').first().focus();
    // Each letter waits for its answer, so none is saved by being superseded.
    for (let length = 1; length <= typed.length; length++) {
      await page.keyboard.press(typed[length - 1]);
      total = await waitForAnswer(page, typed.slice(0, length));
    }
    const { at, ms } = await page.evaluate(() => window.firstHits);
    return { total, ms, all: host.requests, forHits: host.requests.filter((request) => request.at < at) };
  } finally {
    host.close();
  }
}

/** Bytes in all, and by the kind of file: the start of its name. */
function weigh(requests) {
  const kinds = {};
  for (const { name, bytes } of requests) {
    const [kind] = name.split(/[-./\d]/);
    kinds[kind] = (kinds[kind] ?? 0) + bytes;
  }
  return { bytes: requests.reduce((sum, { bytes }) => sum + bytes, 0), files: requests.length, kinds };
}

const roundsOf = ({ forHits }) => Math.max(...forHits.map(({ round }) => round));

async function visitEach(pages, site, visits) {
  const results = [];
  const queue = visits.entries();
  async function work(page) {
    for (const [at, one] of queue) results[at] = await visit(page, site, one);
  }
  await Promise.all(pages.map(work));
  return results;
}

export async function measureVisits(browser, site, { searches, typos, timed, atOnce }) {
  const pages = await Promise.all(Array.from({ length: atOnce }, () => openPage(browser)));
  const run = (visits, count = atOnce) => visitEach(pages.slice(0, count), site, visits);
  const inLockstep = (text) => ({ line: 'lockstep', text });
  const [opening] = await run([{}]);
  const links = await run(searches.map(inLockstep));
  const lost = searches.find((_, at) => links[at].total === 0);
  if (lost) throw new Error(`${site.path} finds nothing for "${lost}", which is in a title.`);
  const typing = await run(searches.map((typed) => ({ typed })));
  const mistyped = await run(typos.map(inLockstep));
  const slow = await run(
    timed.map((text) => ({ line: 'slow', text })),
    1,
  );
  await Promise.all(pages.map((page) => page.close()));
  return {
    opening: [weigh(opening.all)],
    hits: links.map(({ forHits }) => weigh(forHits)),
    counts: links.map(({ all }) => weigh(all)),
    typing: typing.map(({ all }) => weigh(all)),
    rounds: links.map(roundsOf),
    typoRounds: mistyped.map(roundsOf),
    slowMs: slow.map(({ ms }) => ms),
  };
}

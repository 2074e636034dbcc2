// One catalog size in one browser profile, which has a real disk cache and IndexedDB.
import { chromium } from '@playwright/test';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { findBrowser } from '../../scripts/browser.mjs';
import { RESULTS_FOLDER } from '../contest.mjs';
import { percentile } from '../figures.mjs';
import { dragAbout, firstResults, longestTaskDuring, openPage, typePhrases } from './shopper.mjs';

export const SLOWDOWN = 4;
const TYPING_BUDGET_MS = 50_000;
const RETURN_VISITS = 3;
/** Past this, one reading is steady enough. */
const SLOW_VISIT_MS = 5000;
/** Time for a first visit to be stored. */
const STORING_MS = 3000;

export async function withBrowser(work) {
  const profile = await mkdtemp(join(tmpdir(), 'aisle-browser-bench-'));
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: findBrowser(),
    viewport: { width: 1280, height: 900 },
    args: ['--no-proxy-server', `--disk-cache-size=${2 ** 31 - 1}`],
  });
  try {
    return await work(context);
  } finally {
    await context.close();
    await rm(profile, { recursive: true, force: true });
  }
}

async function measureTyping({ page, session }, { warmUp, phrases, profile }, slowdown) {
  await session.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  await typePhrases(page, warmUp, TYPING_BUDGET_MS / 10);
  if (profile) for (const step of ['enable', 'start']) await session.send(`Profiler.${step}`);
  let keystrokes;
  const longestTask = await longestTaskDuring(page, async () => {
    keystrokes = await typePhrases(page, phrases, TYPING_BUDGET_MS);
  });
  if (profile) {
    const { profile: samples } = await session.send('Profiler.stop');
    await writeFile(join(RESULTS_FOLDER, `typing-${slowdown}.cpuprofile`), JSON.stringify(samples));
  }
  return { keystrokes, longestTask };
}

/** A first visit, return visits, and then typing at full speed and slowed. */
export async function measurePage(context, url, typing) {
  let opened = await openPage(context, url);
  const first = await firstResults(opened.page);
  const returns = [];
  do {
    await pause(STORING_MS);
    await opened.page.close();
    opened = await openPage(context, url);
    returns.push((await firstResults(opened.page)).ms);
  } while (returns.length < RETURN_VISITS && returns[0] < SLOW_VISIT_MS);
  const run = { total: first.total, firstVisitMs: first.ms, returnVisitMs: percentile(returns, 0.5) };
  run.typing = await measureTyping(opened, typing, 1);
  if (!typing.isQuick) run.slowTyping = await measureTyping(opened, typing, SLOWDOWN);
  await opened.page.close();
  return run;
}

/** Chromium slows no worker. With the engine on the main thread, all of Aisle is slowed. */
export async function measureWithoutWorker(context, url, typing) {
  const opened = await openPage(context, `${url}&noWorker`);
  await firstResults(opened.page);
  const run = await measureTyping(opened, typing, SLOWDOWN);
  await opened.page.close();
  return run;
}

export async function measureDragging(context, url) {
  const { page } = await openPage(context, `${url}&map`);
  await firstResults(page);
  await page.locator('.aisle-map [data-count]').first().waitFor();
  const slider = await longestTaskDuring(page, () => dragAbout(page, page.getByRole('slider').first(), 40));
  const map = await longestTaskDuring(page, () => dragAbout(page, page.locator('.aisle-map-canvas'), 120));
  await page.close();
  return { slider, map };
}

/** From the moment that the page has drawn its search box until the raw catalog's first results. */
export async function measureIndexing(context, url) {
  const { page } = await openPage(context, url);
  await page.locator('input[type=search]').waitFor();
  await page.evaluate(() => (window.probe.longestTask = 0));
  const { ms } = await firstResults(page);
  await pause(STORING_MS);
  const longestTask = await page.evaluate(() => window.probe.longestTask);
  await page.close();
  return { ms, longestTask };
}

// What a shopper does in a page, and what the probe read meanwhile.
import { setTimeout as pause } from 'node:timers/promises';
import { installProbe } from './probe.mjs';

const PATIENCE_MS = 600_000;
/** Between an answer and the next key: about 100 words a minute. */
const KEY_PAUSE_MS = 100;
const SETTLE_MS = 400;
const DRAGS = 6;

export async function openPage(context, url, slowdown = 1) {
  const page = await context.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  await page.addInitScript(installProbe);
  const session = await context.newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  await page.goto(url, { waitUntil: 'commit' });
  return { page, session };
}

export const firstResults = (page) => page.evaluate(() => window.probe.firstResults);

/** The longest main-thread task during some work, or 0 if none reached 50 ms. */
export async function longestTaskDuring(page, work) {
  await pause(SETTLE_MS);
  await page.evaluate(() => (window.probe.longestTask = 0));
  await work();
  await pause(SETTLE_MS);
  return page.evaluate(() => window.probe.longestTask);
}

/** Types each phrase into an empty box, and stops after the phrase that passes the time allowed. */
export async function typePhrases(page, phrases, budgetMs) {
  const box = page.locator('input[type=search]').first();
  const take = () => page.evaluate(() => window.probe.keystrokes.splice(0));
  const keystrokes = [];
  const start = performance.now();
  for (const phrase of phrases) {
    if (performance.now() - start > budgetMs) break;
    await box.fill('');
    await page.locator('.aisle-stats[data-query=""]').waitFor({ state: 'attached' });
    for (const key of phrase) {
      await pause(KEY_PAUSE_MS);
      await take();
      await page.keyboard.press(key);
      // A space changes no result. Polling starts late, so that it does not compete with a quick answer.
      if (key === ' ') continue;
      await pause(KEY_PAUSE_MS / 2);
      await page.waitForFunction(() => window.probe.keystrokes.length > 0, undefined, { polling: 50 });
      keystrokes.push(...(await take()));
    }
  }
  await box.fill('');
  await box.blur();
  return keystrokes;
}

/** Drags something from its centre, to and fro. */
export async function dragAbout(page, locator, distance) {
  await locator.scrollIntoViewIfNeeded();
  for (let drag = 0; drag < DRAGS; drag++) {
    const { x, y, width, height } = await locator.boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + (drag % 2 ? -distance / 2 : distance), y + height / 2, {
      steps: 20,
    });
    await page.mouse.up();
    await pause(SETTLE_MS);
  }
}

// The site as `npm run build:site` leaves it.
import axe from 'axe-core';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromProject } from '../scripts/page-config.mjs';
import { expectTotal } from './support/search-page.js';
import { serve } from './support/serve.js';
import { test as base, expect } from './support/test.js';

const SITE = fromProject('site');
const ENTRIES = Object.values(JSON.parse(readFileSync(join(SITE, 'storybook/index.json'), 'utf8')).entries);
const WIDGETS = ENTRIES.filter(({ type, title }) => type === 'docs' && title.includes('/'));

const test = base.extend({
  /** One page for all stories, so that each catalog is indexed once. */
  storybook: [
    async ({ browser }, use) => {
      const server = await serve(SITE);
      const page = await browser.newPage({ reducedMotion: 'reduce' });
      const complaints = [];
      page.on('pageerror', (error) => complaints.push(error.message));
      page.on('console', (message) => {
        if (message.type() === 'error' || message.text().startsWith('Aisle:'))
          complaints.push(message.text());
      });
      // The accessibility panel would run axe too, and before the results have come.
      await page.goto(`${server.url}storybook/iframe.html?id=introduction--docs&globals=a11y.manual:!true`);
      await page.getByRole('heading', { name: 'Aisle' }).waitFor();
      await page.evaluate(axe.source);
      await use({ page, complaints });
      await page.close();
      server.close();
    },
    { scope: 'worker' },
  ],
});

/** Goes to a story as Storybook's sidebar does, and waits for it and its `play` function. */
function show(page, { id, type }) {
  return page.evaluate(
    ([storyId, viewMode]) =>
      new Promise((resolve) => {
        const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
        if (viewMode === 'docs') channel.once('docsRendered', resolve);
        else channel.on('storyFinished', (story) => story.storyId === storyId && resolve(story.status));
        channel.emit('setCurrentStory', { storyId, viewMode });
      }),
    [id, type],
  );
}

function expectedPhase({ name, title }) {
  if (name === 'Loading') return 'waiting';
  return name === 'Failed' || title.endsWith('SearchError') ? 'failed' : 'answered';
}

/** Storybook reloads the page when it leaves docs whose examples are still being drawn. */
function areExamplesShown() {
  const examples = [...document.querySelectorAll('.docs-story')];
  return (
    examples.every((example) => example.querySelector('.story-widget:not([data-phase=waiting])')) &&
    window.__STORYBOOK_PREVIEW__.storyRenders.every((render) => !render.isPending())
  );
}

async function findViolations() {
  const { violations } = await window.axe.run('#storybook-root', { resultTypes: ['violations'] });
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

for (const widget of WIDGETS) {
  test(`${widget.title}: every story opens cleanly, and passes axe`, async ({ storybook }) => {
    test.slow();
    const { page, complaints } = storybook;
    const stories = ENTRIES.filter(({ type, title }) => type === 'story' && title === widget.title);
    expect(stories.map(({ name }) => name)).toEqual(expect.arrayContaining(['Dark', 'Phone']));

    for (const story of stories) {
      await page.setViewportSize(
        /Phone/.test(story.name) ? { width: 390, height: 844 } : { width: 1280, height: 900 },
      );
      expect.soft(await show(page, story), story.id).toBe('success');
      const stage = page.locator('#storybook-root .story-widget');
      await expect(stage, story.id).toHaveAttribute('data-phase', expectedPhase(story), { timeout: 60_000 });
      await expect(page.locator('.aisle-map-placeholder, .aisle-map:not(:has(.aisle-map-zoom))')).toHaveCount(
        0,
      );
      expect.soft(await page.evaluate(findViolations), story.id).toEqual([]);
      const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
      expect.soft(overflow, `${story.id} scrolls sideways`).toBeLessThanOrEqual(0);
      expect.soft(complaints.splice(0), story.id).toEqual([]);
    }

    await show(page, widget);
    // The words of a doc comment, which only the generated table of props can have.
    await expect(page.locator('.docblock-argstable')).toContainText(/Replaces some of|A hit, as/);
    await page.waitForFunction(areExamplesShown);
    expect(complaints.splice(0), widget.id).toEqual([]);
  });
}

test('every widget of the package has stories', () => {
  const exported = ['index.ts', 'map/index.ts'].flatMap((file) =>
    [...readFileSync(fromProject(`src/react/${file}`), 'utf8').matchAll(/^export \{([^}]+)\}/gm)]
      .flatMap(([, names]) => names.split(',').map((name) => name.trim()))
      .filter((name) => /^[A-Z]/.test(name) && name !== 'SearchProvider'),
  );
  expect(WIDGETS.map(({ title }) => title.split('/')[1]).sort()).toEqual(exported.sort());
});

test('the demo links to Storybook, from any folder of a host', async ({ page, serve }) => {
  await page.goto(`${(await serve(fromProject(''))).url}site/`);
  await expectTotal(page, 12_000);
  await page.getByRole('link', { name: 'Storybook' }).click();
  await expect(page.getByRole('link', { name: 'Introduction' })).toBeVisible();
});

test('under npm start, the link builds Storybook and opens it', async ({ page, demoUrl }) => {
  test.slow();
  await page.goto(`${demoUrl}#file`);
  await page.getByRole('link', { name: 'Storybook' }).click();
  await expect(page.getByText('Building Storybook')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Introduction' })).toBeVisible({ timeout: 150_000 });
});

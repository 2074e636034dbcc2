import { AxeBuilder } from '@axe-core/playwright';
import { fromProject } from '../scripts/page-config.mjs';
import { button, expectTotal, facetValue, searchBox } from './support/search-page.js';
import { expect } from './support/test.js';
import { test } from './widgets-host/test.js';

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const setStyles = (page, isOn) =>
  page.locator('link[rel=stylesheet]').evaluate((link, on) => (link.sheet.disabled = !on), isOn);

/** Adds a host's CSS before the kit's own. */
async function addEarlierStyles(page, source) {
  await (await page.addStyleTag(source)).evaluate((style) => document.head.prepend(style));
}

async function shop(page) {
  await searchBox(page).fill('bo');
  await page.getByRole('option', { name: 'hiking boot', exact: true }).click();
  await facetValue(page, 'category', 'Home').click();
  await facetValue(page, 'color', 'Green').click();
  await expectTotal(page, 10);
  await page.getByLabel('Price to').fill('100');
  await page.keyboard.press('Enter');
  await page.getByLabel('Sort by').selectOption('price:desc');
  await expect(page.locator('.aisle-hit').first()).toHaveAttribute('data-id', '97');
  await button(page, 'Clear all').click();
  await expectTotal(page, 40);
}

test('R6: under a CSS framework the controls work, a class wins, and the host looks the same', async ({
  page,
  visit,
}) => {
  await visit();
  await addEarlierStyles(page, { path: fromProject('node_modules/@picocss/pico/css/pico.css') });
  await addEarlierStyles(page, { content: '.wide { gap: 40px }' });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await shop(page);

  const box = page.getByRole('search');
  await box.evaluate((form) => form.classList.add('wide'));
  await expect(box).toHaveCSS('gap', '40px');
  const own = await page.locator('#own').screenshot();
  await setStyles(page, false);
  expect((await page.locator('#own').screenshot()).equals(own)).toBe(true);
});

test('everything works with no stylesheet', async ({ page, visit }) => {
  await visit();
  await setStyles(page, false);
  await shop(page);
});

for (const [colorScheme, theme] of [
  ['light', ''],
  ['dark', ''],
  ['light', 'dark'],
]) {
  test(`a ${colorScheme} page${theme && ' with a dark panel'} meets WCAG 2.2 AA`, async ({ page, visit }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await visit(`?count=4&color=Red&category=Outdoors${theme && '&theme=dark'}`);
    await searchBox(page).fill('b');
    await expect(searchBox(page)).toHaveAttribute('aria-expanded', 'true');
    await page.keyboard.press('ArrowDown');
    const { violations } = await new AxeBuilder({ page }).include('.aisle').withTags(WCAG).analyze();
    expect(violations.map(({ id, nodes }) => [id, nodes[0].html, nodes[0].failureSummary])).toEqual([]);
  });
}

test('nothing shifts as the catalog and its pictures arrive', async ({ page, visit }) => {
  await visit();
  await expect(page.locator('.aisle-picture-image').first()).toHaveJSProperty('complete', true);
  const shift = await page.evaluate(async () => {
    await new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)));
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
  });
  expect(shift).toBeLessThan(0.01);
});

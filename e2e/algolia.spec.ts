// Unmodified InstantSearch widgets over a worker. Every figure is held to a loop over the same products.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, mergeConfig } from 'vite';
import { writeCatalogs } from '../demo/catalogs/write.mjs';
import { fromProject, pageConfig } from '../scripts/page-config.mjs';
import { expect, test } from './support/test.js';

let folder;
let products;

test.beforeAll(async () => {
  test.setTimeout(120_000);
  writeCatalogs();
  products = readFileSync(fromProject('public/catalogs/shop.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  folder = mkdtempSync(join(tmpdir(), 'aisle-instantsearch-'));
  const alias = {
    'aisle-search/algolia': fromProject('src/algolia/index.ts'),
    'aisle-search': fromProject('src/index.ts'),
  };
  const own = { resolve: { alias }, publicDir: fromProject('public'), build: { outDir: folder } };
  await build(mergeConfig(pageConfig('examples/instantsearch'), own));
});

test.afterAll(() => folder && rmSync(folder, { recursive: true }));

const expectTotal = (page, rows) =>
  expect(page.locator('.ais-Stats')).toContainText(
    new RegExp(`^${rows.length.toLocaleString('en-US')} results?`),
  );

/** The values of some rows with their counts, the most common first. */
function tally(rows, valueOf) {
  const counts = new Map();
  for (const row of rows) counts.set(valueOf(row), (counts.get(valueOf(row)) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1));
}

const shownPrices = async (page) =>
  (await page.locator('article strong').allTextContents()).map((text) => Number(text.slice(1)));

test('every widget refines as a loop over the shop does, and the URL brings it all back', async ({
  page,
  serve,
}) => {
  await page.goto((await serve(folder)).url);
  let rows = products;
  await expectTotal(page, rows);
  expect(page.workers().length).toBeGreaterThan(0);
  const narrow = (keeps) => expectTotal(page, (rows = rows.filter(keeps)));

  for (const depth of [1, 2]) {
    const [[path, count]] = tally(rows, ({ category }) => category.split(' > ').slice(0, depth).join(' > '));
    const link = page.locator('.ais-HierarchicalMenu-link', {
      hasText: new RegExp(`^${path.split(' > ').at(-1)}${count}$`),
    });
    await link.click();
    await narrow(({ category }) => `${category} > `.startsWith(`${path} > `));
  }

  const brands = page.locator('.ais-RefinementList');
  const [[first], [second, secondCount]] = tally(rows, ({ brand }) => brand);
  await brands.getByText(first, { exact: true }).click();
  await expectTotal(
    page,
    rows.filter(({ brand }) => brand === first),
  );
  await brands.getByRole('searchbox').fill(second.slice(0, 4).toLowerCase());
  const found = brands.locator('label', { has: page.locator('mark'), hasText: second });
  await expect(found).toHaveText(`${second}${secondCount}`);
  await expect(found.locator('mark')).toHaveText(second.slice(0, 4));
  await found.click();
  await narrow(({ brand }) => brand === first || brand === second);

  const [[favourite]] = tally(rows, ({ color }) => color);
  const beforeColour = rows;
  await page.locator('.ais-Menu-label').getByText(favourite, { exact: true }).click();
  await narrow(({ color }) => color === favourite);

  const prices = rows.map(({ price }) => price).sort((a, b) => a - b);
  const [low, high] = [0.2, 0.9].map((share) => Math.floor(prices[Math.floor(share * prices.length)]));
  await expect(page.locator('.ais-RangeInput-input--max')).toHaveAttribute(
    'placeholder',
    String(Math.ceil(prices.at(-1))),
  );
  await page.locator('.ais-RangeInput-input--min').fill(String(low));
  await page.locator('.ais-RangeInput-input--max').fill(String(high));
  await page.getByRole('button', { name: 'Go' }).click();
  const isInRange = ({ price }) => price >= low && price <= high;
  await narrow(isInRange);

  await page.getByText('On sale', { exact: true }).click();
  await narrow(({ on_sale }) => on_sale);

  await page
    .locator('.ais-CurrentRefinements-category', { hasText: favourite })
    .last()
    .getByRole('button')
    .click();
  rows = beforeColour.filter((row) => isInRange(row) && row.on_sale);
  await expectTotal(page, rows);

  await page.locator('.ais-SortBy-select').selectOption('shop_price_desc');
  const dearest = rows
    .map(({ price }) => price)
    .sort((a, b) => b - a)
    .slice(0, 20);
  await expect.poll(() => shownPrices(page)).toEqual(dearest);

  await expect(page).toHaveURL(/shop_price_desc/);
  await page.reload();
  await expectTotal(page, rows);
  await expect.poll(() => shownPrices(page)).toEqual(dearest);
});

test('typed text finds, highlights and pages', async ({ page, serve }, testInfo) => {
  await page.goto((await serve(folder)).url);
  await expectTotal(page, products);
  const textOf = ({ title, description, brand, category, color }) =>
    [title, description, brand, category, color].join(' ');
  const rows = products.filter((row) => /\brunning\b/i.test(textOf(row)) && /\bsho/i.test(textOf(row)));
  expect(rows.length).toBeGreaterThan(60);
  await page.getByPlaceholder('Search the shop').pressSequentially('runnign sho');
  await expectTotal(page, rows);
  await expect(page.locator('article h2').first().locator('mark')).toHaveText([/^running$/i, /^sho$/i]);
  await expect(page.locator('.ais-Snippet').first().locator('mark').first()).toHaveText(/^running$/i);
  await expect(page.locator('.ais-Snippet').first()).toContainText('…');
  await page.screenshot({ path: testInfo.outputPath('desktop.png') });

  await page.locator('.ais-SortBy-select').selectOption('shop_price_asc');
  const cheapest = rows.map(({ price }) => price).sort((a, b) => a - b);
  await expect.poll(() => shownPrices(page)).toEqual(cheapest.slice(0, 20));
  await page.getByRole('button', { name: 'Show more results' }).click();
  await expect.poll(() => shownPrices(page)).toEqual(cheapest.slice(0, 40));
  await page.getByRole('link', { name: 'Page 3', exact: true }).click();
  await expect.poll(() => shownPrices(page)).toEqual(cheapest.slice(0, 60));
  await expect(page).toHaveURL(/page%5D=3/);

  await page.setViewportSize({ width: 390, height: 1600 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await page.screenshot({ path: testInfo.outputPath('phone.png') });
});

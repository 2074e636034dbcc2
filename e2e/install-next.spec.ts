// The packed package in a Next.js app, built and served as in production.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { locatedProducts, toCsv } from './support/catalogs.js';
import { installFromRegistry, npm } from './support/example.js';
import { markedTotal } from './support/map.js';
import { expectTotal, facetValue, searchBox } from './support/search-page.js';
import { startServer } from './support/start-demo.js';
import { expect, test } from './support/test.js';

const PRODUCTS = locatedProducts(600);
const count = (passes) => PRODUCTS.filter(passes).length;
const isNorvik = ({ brand }) => brand === 'Norvik';
let folder;
let server;

test.beforeAll(async () => {
  test.setTimeout(300_000);
  process.env.NEXT_TELEMETRY_DISABLED = '1';
  folder = installFromRegistry('next');
  writeFileSync(join(folder, 'public/products.csv'), toCsv(PRODUCTS));
  npm(folder, 'run', 'build');
  const args = ['node_modules/next/dist/bin/next', 'start', '--port', '0', '--hostname', '127.0.0.1'];
  server = await startServer(args, { cwd: folder });
});

test.afterAll(() => {
  server?.close();
  if (folder) rmSync(folder, { recursive: true, force: true });
});

test.describe('with no JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the server has rendered the URL’s results', async ({ page }) => {
    await page.goto(`${server.url}?brand=Norvik`);
    await expectTotal(page, count(isNorvik));
    await expect(page.locator('.aisle-card-brand').first()).toHaveText('Norvik');
    await expect(facetValue(page, 'brand', 'Norvik')).toBeChecked();
  });
});

test('the page hydrates, searches in a worker, and follows the router both ways', async ({ page }) => {
  const complaints = [];
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  await page.goto(`${server.url}?brand=Norvik`);
  await expect.poll(() => markedTotal(page)).toBe(count(isNorvik));
  await page.evaluate(() => (window.isSameDocument = true));

  await facetValue(page, 'brand', 'Norvik').click();
  await searchBox(page).pressSequentially('teapot');
  await expect(page).toHaveURL(/\/\?q=teapot$/);
  const teapots = count(({ category }) => category.endsWith('Teapots'));
  await expectTotal(page, teapots);

  await searchBox(page).press('Escape');
  await page.getByRole('link', { name: 'Home and kitchen' }).click();
  await expectTotal(
    page,
    count(({ category }) => category.startsWith('Home >')),
  );
  await expect(searchBox(page)).toHaveValue('');
  await page.goBack();
  await expectTotal(page, teapots);
  await expect(searchBox(page)).toHaveValue('teapot');

  expect(await page.evaluate(() => window.isSameDocument)).toBe(true);
  await expect.poll(() => page.workers().length).toBe(1);
  expect(complaints).toEqual([]);
});

// The package as a user gets it. These tests need `npm run build` first.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { locatedProducts, toCsv } from './support/catalogs.js';
import { installExample, npm } from './support/example.js';
import { shop } from './support/journey.js';
import { markedTotal } from './support/map.js';
import { expectTotal, searchBox } from './support/search-page.js';
import { startServer } from './support/start-demo.js';
import { expect, test } from './support/test.js';

const PRODUCTS = locatedProducts(6000);
let folder;
let dev;

test.beforeAll(async () => {
  test.setTimeout(120_000);
  folder = installExample('vite');
  writeFileSync(join(folder, 'public/products.csv'), toCsv(PRODUCTS));
  // StrictMode mounts twice only in development.
  dev = await startServer(['node_modules/vite/bin/vite.js', '--port', '0'], { cwd: folder });
});

test.afterAll(() => {
  dev?.close();
  if (folder) rmSync(folder, { recursive: true, force: true });
});

test('a shopper’s whole journey works in a Vite app, with nothing in the console', async ({ page }) => {
  const complaints = [];
  page.on(
    'console',
    (message) => ['warning', 'error'].includes(message.type()) && complaints.push(message.text()),
  );
  await page.goto(dev.url);
  await shop(page, PRODUCTS);
  expect(complaints).toEqual([]);
});

test('R1: under StrictMode typing works, and one worker and one map remain', async ({ page }) => {
  await page.goto(dev.url);
  await searchBox(page).pressSequentially('teapot');
  const total = PRODUCTS.filter(({ category }) => category.endsWith('Teapots')).length;
  await expectTotal(page, total);
  await expect.poll(() => markedTotal(page)).toBe(total);
  await expect(page.locator('.leaflet-map-pane')).toHaveCount(1);
  await expect.poll(() => page.workers().length).toBe(1);
  expect(await page.evaluate(() => 'L' in window)).toBe(false);
});

test('the app’s production build searches and draws its map', async ({ page, serve }) => {
  npm(folder, 'run', 'build');
  await page.goto((await serve(join(folder, 'dist'))).url);
  await expectTotal(page, PRODUCTS.length);
  await expect.poll(() => markedTotal(page)).toBe(PRODUCTS.length);
  await expect(page.locator('.aisle-map-land').first()).toBeAttached();
  expect(page.workers()).toHaveLength(1);
});

import { listPlaces } from '../demo/catalogs/places.mjs';
import { locatedProducts, toCsv } from './support/catalogs.js';
import { drawSquare, markers, withinArea } from './support/map.js';
import { waitUntilStored } from './support/offline.js';
import { expectTotal, searchBox } from './support/search-page.js';
import { startDemo } from './support/start-demo.js';
import { expect, test } from './support/test.js';

test('R5: the demo is installable, and searches and draws with no network', async ({ page, context }) => {
  test.slow();
  const places = listPlaces();
  const demo = await startDemo();
  try {
    // The Places tab is first opened with no network.
    await page.goto(demo.url);
    await waitUntilStored(page);
    const session = await context.newCDPSession(page);
    const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
    // Test browsers are incognito, where nothing can be installed.
    expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  } finally {
    demo.close();
  }

  await context.setOffline(true);
  await page.reload();
  await page.getByRole('link', { name: 'Places' }).click();
  await expectTotal(page, places.length, { timeout: 60_000 });
  await expect(page.locator('.aisle-map-land').first()).toBeAttached();
  await expect(markers(page).first()).toBeVisible();
  await drawSquare(page, [0.45, 0.2], [0.6, 0.6]);
  const inside = await withinArea(page, places);
  expect(inside.length).toBeGreaterThan(1000);
  await expectTotal(page, inside.length);
  await searchBox(page).fill(inside[0].title);
  await expect(page.locator('.aisle-stats')).toHaveAttribute('data-query', inside[0].title);
  await expect(page.locator('.aisle-hits > li').first()).toHaveAttribute('data-id', String(inside[0].id));
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('R5: a static storefront opens a link offline, with its latest settings', async ({
  page,
  context,
  storefront,
}) => {
  const products = locatedProducts(200);
  const server = await storefront(toCsv(products), { offline: true });
  await page.goto(server.url);
  await expectTotal(page, products.length);
  await waitUntilStored(page);
  server.routes['/aisle.json'] = server.routes['/aisle.json'].replace('Test shop', 'Renamed shop');
  await page.reload();
  await expect(page).toHaveTitle('Renamed shop');
  await expectTotal(page, products.length);

  server.close();
  await context.setOffline(true);
  await page.goto(`${server.url}index.html?color=Blue`);
  await expectTotal(page, products.filter(({ color }) => color === 'Blue').length);
  await expect(page).toHaveTitle('Renamed shop');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

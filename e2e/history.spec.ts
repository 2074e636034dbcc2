import { locatedProducts, toCsv } from './support/catalogs.js';
import { expectTotal, facetValue, params, searchBox } from './support/search-page.js';
import { expect, test } from './support/test.js';

const PRODUCTS = locatedProducts(600);
const countOf = (field, values) => PRODUCTS.filter((product) => values.includes(product[field])).length;

test('U1: Back undoes one tick at a time and then leaves; Forward redoes them', async ({
  page,
  storefront,
}) => {
  const { url, routes } = await storefront(toCsv(PRODUCTS));
  routes['/before.html'] = '<title>Before</title><a href="./">Shop</a>';
  await page.goto(`${url}before.html`);
  await page.getByRole('link').click();
  const brands = ['Norvik', 'Stridewell', 'Maison Lune'];
  const expectTicked = (count) =>
    expectTotal(page, count ? countOf('brand', brands.slice(0, count)) : PRODUCTS.length);

  for (const brand of brands) await facetValue(page, 'brand', brand).click();
  for (const count of [3, 2, 1, 0]) {
    await expectTicked(count);
    await page.goBack();
  }
  await expect(page).toHaveTitle('Before');
  for (const count of [0, 1, 2, 3]) {
    await page.goForward();
    await expectTicked(count);
  }
});

test('U2: the host’s parameter and hash survive', async ({ page, storefront }) => {
  const { url } = await storefront(toCsv(PRODUCTS));
  await page.goto(`${url}?utm_source=flyer#reviews`);
  await facetValue(page, 'color', 'Blue').click();
  await expectTotal(page, countOf('color', ['Blue']));
  await expect(page).toHaveURL(`${url}?utm_source=flyer&color=Blue#reviews`);
  await page.getByRole('button', { name: 'Clear all' }).click();
  await expectTotal(page, PRODUCTS.length);
  await expect(page).toHaveURL(`${url}?utm_source=flyer#reviews`);
});

test('U3: 150 ticked sizes survive a reload', async ({ page, storefront }) => {
  const rings = Array.from({ length: 800 }, (_, id) => ({ id, title: `Ring ${id}`, size: `R${id % 200}` }));
  const { url } = await storefront(toCsv(rings), { catalogOptions: { profile: { facets: ['size'] } } });
  await page.goto(`${url}?${Array.from({ length: 149 }, (_, size) => `size=R${size + 1}`).join('&')}`);
  const sizes = page.locator('[data-field=size]');
  await facetValue(page, 'size', 'R0').click();
  await expectTotal(page, 600);

  await page.reload();
  await expectTotal(page, 600);
  expect((await params(page)).getAll('size')).toHaveLength(150);
  await expect(sizes.getByRole('checkbox', { checked: true })).toHaveCount(150);
});

test('typing adds no entries to the history', async ({ page, storefront }) => {
  await page.goto((await storefront(toCsv(PRODUCTS))).url);
  await expectTotal(page, PRODUCTS.length);
  const entries = await page.evaluate(() => history.length);
  await searchBox(page).pressSequentially('leather');
  await expect(page).toHaveURL(/q=leather$/);
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

// What the page shows of a shopper's text: chips, dropped words, close matches and a picked product.
import { AxeBuilder } from '@axe-core/playwright';
import { test } from './support/embed.js';
import { button, expectTotal, hitIds, params, searchBox } from './support/search-page.js';
import { expect } from './support/test.js';

const routes = {
  '/shop.csv': `id,title,brand,price
1,Red Teapot,Norvik,$30.00
2,Red Teapot,Hearthling,$55.00
3,Blue Teapot,Hearthling,$18.00
4,Red Kettle,Norvik,$45.50
`,
};
const search = (widgets = '') => `<main><aisle-search catalog="shop.csv">${widgets}</aisle-search></main>`;
const closeMatches = (page) => page.getByRole('group', { name: 'Close matches' }).getByRole('listitem');

for (const width of [1280, 320]) {
  test(`at ${width} px, a chip, a dropped word and close matches survive a reload and Back`, async ({
    page,
    visit,
  }) => {
    await page.setViewportSize({ width, height: 800 });
    await visit(search(), { routes });
    await searchBox(page).fill('nike red teapot under $40');
    await page.keyboard.press('Enter');
    await page.reload();
    await expectTotal(page, 1);
    const chip = button(page, 'Remove Price: Up to $40');
    await expect(chip).toBeInViewport({ ratio: 1 });
    await expect(page.getByText(/No results with “nike”/)).toHaveCount(1);
    await expect(closeMatches(page)).toHaveText([/Blue Teapot/]);
    expect(await hitIds(page)).toEqual(['1']);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    const { violations } = await new AxeBuilder({ page })
      .withTags(['wcag2a', 'wcag2aa', 'wcag22aa'])
      .analyze();
    expect(violations).toEqual([]);

    await chip.click();
    await expectTotal(page, 2);
    await expect(searchBox(page)).toHaveValue('nike red teapot');
    await page.goBack();
    await expect(chip).toBeVisible();
    expect((await params(page)).get('q')).toBe('nike red teapot under $40');
  });
}

test('a lone hits element names dropped words, and draws close matches with its template', async ({
  page,
  visit,
}) => {
  const hits = '<aisle-hits><template><b>{title}</b></template></aisle-hits>';
  await visit(search(`<aisle-search-box suggestions="false"></aisle-search-box>${hits}`), { routes });
  await page.evaluate(() => addEventListener('aisle:hit-click', ({ detail }) => (window.clicked = detail)));
  await searchBox(page).fill('nike blue teapot');
  await expect(page.getByText('No results with “nike”. Showing results for “blue teapot”.')).toBeVisible();
  await expect(closeMatches(page).locator('b')).toHaveText(['Red Teapot', 'Red Teapot']);
  await closeMatches(page).last().click();
  expect(await page.evaluate(() => window.clicked)).toMatchObject({
    hit: { isCloseMatch: true },
    position: 2,
  });

  await page.locator('aisle-hits').evaluate((element) => element.setAttribute('close-matches', 'false'));
  await expect(closeMatches(page)).toHaveCount(0);
});

test('a suggested product with no link stays alone after a reload, and Back returns to the search', async ({
  page,
  visit,
}) => {
  await visit(search(), { routes });
  await searchBox(page).fill('red');
  await page.getByRole('option', { name: /\$55/ }).click();
  await page.reload();
  await expectTotal(page, 1);
  expect(await hitIds(page)).toEqual(['2']);
  await page.goBack();
  await expectTotal(page, 3);
  await expect(searchBox(page)).toHaveValue('red');
});

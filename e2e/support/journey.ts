import { expect } from '@playwright/test';
import { drag, drawPolygon, drawSquare, centreOf, markedTotal, withinArea } from './map.js';
import { expectTotal, facetValue, hitIds, params, searchBox } from './search-page.js';

const wordsOf = ({ title, brand, category, color }) =>
  `${title} ${brand} ${category} ${color}`.toLowerCase().split(/[^\p{L}\d]+/u);

/**
 * A shopper's whole visit to an open page that has a search box, a category tree, a brand list, a price
 * slider, a map, a sort menu, stats and hits, over `locatedProducts`. Every total is counted by brute force.
 */
export async function shop(page, products) {
  let expected = products;
  async function expectOnly(rows) {
    // A step that changed nothing, or left nothing, would prove nothing.
    expect(rows.length).toBeGreaterThan(0);
    expect(rows.length).not.toBe(expected.length);
    expected = rows;
    await expectTotal(page, rows.length);
  }
  const starting = (prefix) =>
    products.filter((product) => wordsOf(product).some((word) => word.startsWith(prefix)));
  await expectTotal(page, products.length);

  await searchBox(page).pressSequentially('sued');
  await expectOnly(starting('sued'));
  await expect(page.locator('.aisle-hits mark').first()).toContainText(/^Sued/);

  await searchBox(page).fill('sneakres');
  await expectOnly(starting('sneakers'));
  await searchBox(page).fill('shoes');
  await searchBox(page).press('Enter');
  await expectOnly(starting('shoes'));

  await facetValue(page, 'brand', 'Stridewell').click();
  const shoes = expected;
  await expectOnly(shoes.filter(({ brand }) => brand === 'Stridewell'));
  await facetValue(page, 'brand', 'Norvik').click();
  await expectOnly(shoes.filter(({ brand }) => ['Stridewell', 'Norvik'].includes(brand)));

  await facetValue(page, 'category', 'Women').click();
  await expectOnly(expected.filter(({ category }) => category.startsWith('Women >')));
  await facetValue(page, 'category', 'Shoes').click();
  await facetValue(page, 'category', 'Heels').click();
  await expectOnly(expected.filter(({ category }) => category === 'Women > Shoes > Heels'));

  const low = page.locator('[data-field=price]').getByRole('slider').first();
  await low.scrollIntoViewIfNeeded();
  const track = await page.locator('[data-field=price]').boundingBox();
  const handle = await centreOf(low);
  await drag(page, { x: track.x + 8, y: handle.y }, { x: track.x + track.width * 0.25, y: handle.y });
  await expect(page).toHaveURL(/price=[\d.]+\.\.(&|$)/);
  const lowest = parseFloat((await params(page)).get('price'));
  await expectOnly(expected.filter(({ price }) => price >= lowest));

  await page.locator('select:has([value="price:desc"])').selectOption('price:desc');
  const priceOf = new Map(products.map(({ id, price }) => [id, price]));
  async function expectDearestFirst() {
    const prices = expected.map(({ price }) => price).sort((a, b) => b - a);
    await expect
      .poll(async () => (await hitIds(page)).map((id) => priceOf.get(id)))
      .toEqual(prices.slice(0, 24));
  }
  await expectDearestFirst();

  const anywhere = expected;
  await expect.poll(() => markedTotal(page)).toBe(anywhere.length);
  await drawSquare(page, [0.3, 0.2], [0.62, 0.85]);
  await expectOnly(await withinArea(page, anywhere));
  const squared = expected;
  await drawPolygon(page, [
    [0.45, 0.2],
    [0.7, 0.5],
    [0.5, 0.8],
    [0.52, 0.5],
  ]);
  await expectOnly(await withinArea(page, anywhere));

  await page.reload();
  await expectTotal(page, expected.length);
  await expectDearestFirst();
  await expect(searchBox(page)).toHaveValue('shoes');
  await expect(facetValue(page, 'brand', 'Norvik')).toBeChecked();
  await expect(page.locator('.aisle-map-area')).toBeVisible();

  await page.goBack();
  await expectOnly(squared);
  await page.goBack();
  await expectOnly(anywhere);
  await expect(page.locator('.aisle-map-area')).toHaveCount(0);
}

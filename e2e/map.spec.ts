import AxeBuilder from '@axe-core/playwright';
import { locatedProducts, toCsv } from './support/catalogs.js';
import {
  canvas,
  centreOf,
  drag,
  drawPolygon,
  drawSquare,
  markedTotal,
  markers,
  pixelAt,
  readArea,
  withinArea,
} from './support/map.js';
import { button, expectTotal, hitIds, params, searchBox } from './support/search-page.js';
import { expect, test } from './support/test.js';

const PRODUCTS = locatedProducts(1500);
const shop = (id, title, latitude, longitude) => ({ id, title, latitude, longitude });
const PACIFIC = [
  shop('nadi', 'Nadi Market', -17.8, 177.4),
  shop('labasa', 'Labasa Market', -16.4, 179.4),
  shop('lakeba', 'Lakeba Market', -18.2, -178.8),
  shop('vila', 'Vila Market', -17.7, 168.3),
  shop('alofi', 'Alofi Market', -19.1, -169.9),
  shop('harare', 'Harare Stall', -17.8, 31),
  shop('harare-2', 'Harare Kiosk', -17.8, 31),
];

async function open(page, storefront, rows, search = '') {
  await page.goto((await storefront(toCsv(rows))).url + search);
  await expect(markers(page).first()).toBeVisible();
}

/** Checks the total and the markers against a count of the rows inside the URL's area. */
async function expectAreaApplied(page) {
  const total = (await withinArea(page, PRODUCTS)).length;
  expect(total).toBeGreaterThan(0);
  expect(total).toBeLessThan(PRODUCTS.length);
  await expectTotal(page, total);
  await expect.poll(() => markedTotal(page)).toBe(total);
  return total;
}

const markerPixels = async (page) => Promise.all((await markers(page).all()).map(centreOf));

test('opens fitted to all the items, and a cluster zooms in without filtering', async ({
  page,
  storefront,
}) => {
  await open(page, storefront, PRODUCTS);
  await expect.poll(() => markedTotal(page)).toBe(PRODUCTS.length);
  const frame = await canvas(page).boundingBox();
  const heights = (await markerPixels(page)).map(({ y }) => (y - frame.y) / frame.height);
  expect(Math.min(...heights)).toBeGreaterThan(0);
  expect(Math.max(...heights)).toBeLessThan(1);
  expect(Math.max(...heights) - Math.min(...heights)).toBeGreaterThan(0.5);

  await markers(page).first().click();
  await expect.poll(() => markedTotal(page)).toBeLessThan(PRODUCTS.length / 2);
  await expectTotal(page, PRODUCTS.length);
  await button(page, 'Show all results').click();
  await expect.poll(() => markedTotal(page)).toBe(PRODUCTS.length);
});

test('a square is drawn, adjusted, moved and cleared', async ({ page, storefront }) => {
  await open(page, storefront, PRODUCTS);
  await drawSquare(page, [0.4, 0.3], [0.55, 0.6]);
  const drawn = await expectAreaApplied(page);
  const corner = await centreOf(button(page, 'Corner 3'));
  const released = await pixelAt(page, [0.55, 0.6]);
  expect(Math.hypot(corner.x - released.x, corner.y - released.y)).toBeLessThan(3);

  await drag(page, corner, await pixelAt(page, [0.65, 0.8]));
  expect(await expectAreaApplied(page)).toBeGreaterThan(drawn);

  const [, west, , east] = (await readArea(page)).numbers;
  const grip = await centreOf(button(page, 'Move the area'));
  await drag(page, grip, { x: grip.x - 60, y: grip.y });
  const [, movedWest, , movedEast] = (await readArea(page)).numbers;
  expect(movedWest).toBeLessThan(west);
  expect(movedEast - movedWest).toBeCloseTo(east - west, 3);
  await expectAreaApplied(page);
  expect((await new AxeBuilder({ page }).include('.aisle-map').analyze()).violations).toEqual([]);

  await button(page, 'Clear area').click();
  await expectTotal(page, PRODUCTS.length);
  await expect(page.locator('.aisle-map-area')).toHaveCount(0);
});

test('the keyboard alone draws, adjusts and cancels', async ({ page, storefront }) => {
  await open(page, storefront, PRODUCTS);
  await button(page, 'Draw a square').press('Enter');
  await page.keyboard.press('Enter');
  for (const key of ['ArrowRight', 'ArrowDown']) {
    await page.keyboard.press(key);
    await expect(page.locator('.leaflet-pan-anim')).toHaveCount(0);
  }
  await page.keyboard.press('Enter');
  const drawn = await expectAreaApplied(page);

  await page.keyboard.press('Tab');
  await page.keyboard.press('Shift+ArrowLeft');
  expect(await expectAreaApplied(page)).toBeGreaterThan(drawn);
  await expect(button(page, 'Corner 1')).toBeFocused();

  const before = String(await params(page));
  await button(page, 'Draw a polygon').press('Enter');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');
  await expect(button(page, 'Finish')).toBeHidden();
  expect(String(await params(page))).toBe(before);
});

test('a radius is drawn, or set around the shopper', async ({ page, context, storefront }) => {
  await open(page, storefront, PRODUCTS);
  await button(page, 'Draw a radius').click();
  await drag(page, await pixelAt(page, [0.5, 0.5]), await pixelAt(page, [0.6, 0.5]));
  await expectAreaApplied(page);

  await context.grantPermissions([]);
  await button(page, 'Near me').click();
  await expect(page.locator('.aisle-map').getByRole('alert')).toContainText('location is blocked');

  await context.grantPermissions(['geolocation']);
  await context.setGeolocation({ latitude: 48.85661, longitude: 2.35222 });
  await button(page, 'Near me').click();
  await expect.poll(async () => (await params(page)).get('area')).toBe('near:48.857,2.352,25km');
  await page.getByRole('combobox', { name: 'Radius' }).selectOption('250km');
  await expectAreaApplied(page);

  // Back to the drawn circle, which is out of sight by now.
  await page.goBack();
  await page.goBack();
  await expectAreaApplied(page);
  await expect(button(page, 'Move the area')).toBeInViewport();
});

test('markers open popups and share hover with the hits', async ({ page, storefront }) => {
  await open(page, storefront, PACIFIC, '?q=vila');
  await expectTotal(page, 1);
  const hit = page.locator('.aisle-hits > li[data-id=vila]');
  await hit.hover();
  await expect(page.locator('.aisle-map-spot')).toBeVisible();
  await searchBox(page).hover();
  await expect(page.locator('.aisle-map-spot')).toBeHidden();
  await markers(page).hover();
  await expect(hit).toHaveAttribute('data-hovered');

  await markers(page).click();
  await expect(page.getByRole('dialog', { name: 'Vila Market' })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();

  // No zoom can part two items at one spot, so the popup lists both.
  await searchBox(page).fill('harare');
  await expect(markers(page)).toHaveAttribute('data-count', '2');
  await canvas(page).press('Enter');
  await expect(page.getByRole('dialog', { name: '2 results' })).toContainText(/Stall.*Kiosk/s);
});

test('M1: a square drawn after going round the world finds the same items', async ({ page, storefront }) => {
  await open(page, storefront, PRODUCTS, '?area=box:-60,-170,75,170');
  // At this zoom the box gives the scale: 340° between two corners.
  const [left, right] = [await centreOf(button(page, 'Corner 1')), await centreOf(button(page, 'Corner 2'))];
  const world = ((right.x - left.x) * 360) / 340;
  const corners = [
    [0.4, 0.2],
    [0.53, 0.6],
  ];
  await drawSquare(page, ...corners);
  const first = (await readArea(page)).numbers;

  for (let part = 0; part < 2; part++) {
    const from = await pixelAt(page, [0.95, 0.9]);
    await drag(page, from, { x: from.x - world / 2, y: from.y });
  }
  await button(page, 'Clear area').click();
  await drawSquare(page, ...corners);
  for (const [index, degrees] of (await readArea(page)).numbers.entries())
    expect(Math.abs(degrees - first[index])).toBeLessThan(2);
  await expectAreaApplied(page);
});

test('M1: a view wider than the world covers every longitude', async ({ page, storefront }) => {
  await open(page, storefront, PACIFIC, '?area=box:-60,-170,60,170');
  await page.getByLabel('Search as I move').check();
  await button(page, 'Zoom out').click();
  await expect.poll(async () => (await params(page)).get('area')).toMatch(/^box:[^,]+,-180,[^,]+,180$/);
  await expectTotal(page, PACIFIC.length);
});

test('M2: shapes over Fiji match both sides of 180°, and a notch is outside', async ({
  page,
  storefront,
}) => {
  await open(page, storefront, PACIFIC, '?q=market');
  await expect(markers(page)).toHaveCount(5);
  const frame = await canvas(page).boundingBox();
  const pixels = (await markerPixels(page)).sort((a, b) => a.x - b.x);
  const [, nadi, labasa, lakeba] = pixels.map(({ x, y }) => [
    (x - frame.x) / frame.width,
    (y - frame.y) / frame.height,
  ]);
  const [west, east] = [nadi[0] - 0.05, lakeba[0] + 0.05];

  await drawSquare(page, [east, 0.8], [west, 0.2]);
  await expect.poll(() => hitIds(page)).toEqual(['nadi', 'labasa', 'lakeba']);

  const notched = [
    [west, 0.2],
    [labasa[0], 0.65],
    [east, 0.2],
    [east, 0.8],
    [west, 0.8],
  ];
  for (const corners of [notched, notched.toReversed()]) {
    await button(page, 'Clear area').click();
    await expectTotal(page, 5);
    await drawPolygon(page, corners);
    await expect.poll(() => hitIds(page)).toEqual(['nadi', 'lakeba']);
  }
  await page.reload();
  await expect.poll(() => hitIds(page)).toEqual(['nadi', 'lakeba']);
});

test('M3: only the shopper’s own moves filter', async ({ page, storefront }) => {
  await open(page, storefront, PACIFIC);
  await page.getByLabel('Search as I move').check();
  await page.evaluate(() => {
    const send = Worker.prototype.postMessage;
    window.queries = 0;
    Worker.prototype.postMessage = function (...args) {
      if (JSON.stringify(args[0]).includes('"grid"')) window.queries++;
      send.apply(this, args);
    };
  });

  await searchBox(page).fill('market');
  await expect(markers(page)).toHaveCount(5);
  await page.setViewportSize({ width: 1100, height: 800 });
  // A real click would close the suggestions, which is a query of its own.
  await button(page, 'Show all results').dispatchEvent('click');
  await expectTotal(page, 5);
  expect((await params(page)).has('area')).toBe(false);
  expect(await page.evaluate(() => window.queries)).toBe(1);

  await searchBox(page).blur();
  const entries = await page.evaluate(() => history.length);
  for (const total of [4, 1]) {
    const from = await pixelAt(page, [0.7, 0.9]);
    await drag(page, from, await pixelAt(page, [0.3, 0.9]));
    await expectTotal(page, total);
  }
  expect(await page.evaluate(() => history.length)).toBe(entries + 1);
});

test('the map works on a page with no stylesheet', async ({ page, storefront }) => {
  await page.route('**/*.css', (route) => route.fulfill({ contentType: 'text/css', body: '' }));
  await open(page, storefront, PRODUCTS);
  await expect.poll(() => markedTotal(page)).toBe(PRODUCTS.length);
  const frame = await canvas(page).boundingBox();
  const strays = (await markerPixels(page)).filter(({ y }) => y < frame.y || y > frame.y + frame.height);
  expect(strays).toEqual([]);
  await drawSquare(page, [0.4, 0.3], [0.55, 0.6]);
  await expectAreaApplied(page);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  async function touch(page, path, holdMs = 0) {
    const session = await page.context().newCDPSession(page);
    for (const [index, point] of path.entries()) {
      await session.send('Input.dispatchTouchEvent', {
        type: index ? 'touchMove' : 'touchStart',
        touchPoints: [point],
      });
    }
    await page.waitForTimeout(holdMs);
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }

  test('M4: six slow taps are six corners, and the shape closes only when asked', async ({
    page,
    storefront,
  }) => {
    await open(page, storefront, PRODUCTS);
    await button(page, 'Draw a polygon').tap();
    // The last tap falls right beside the first.
    const corners = [
      [0.3, 0.3],
      [0.7, 0.3],
      [0.75, 0.5],
      [0.6, 0.7],
      [0.3, 0.7],
      [0.3, 0.315],
    ];
    for (const [index, corner] of corners.entries()) {
      await touch(page, [await pixelAt(page, corner)], index % 2 ? 750 : 50);
      await expect(page.locator('.aisle-map-corner')).toHaveCount(index + 1);
    }
    expect((await params(page)).has('area')).toBe(false);
    await button(page, 'Finish').tap();
    expect((await readArea(page)).numbers).toHaveLength(12);
    await expectAreaApplied(page);
  });

  test('a finger draws and adjusts a square', async ({ page, storefront }) => {
    await open(page, storefront, PRODUCTS);
    await button(page, 'Draw a square').tap();
    await touch(page, [
      await pixelAt(page, [0.3, 0.35]),
      await pixelAt(page, [0.4, 0.4]),
      await pixelAt(page, [0.6, 0.55]),
    ]);
    await expect(page).toHaveURL(/area=box/);
    const drawn = await expectAreaApplied(page);

    const before = String(await params(page));
    await touch(
      page,
      [
        await centreOf(button(page, 'Corner 3')),
        await pixelAt(page, [0.7, 0.6]),
        await pixelAt(page, [0.8, 0.7]),
      ],
      100,
    );
    await expect.poll(async () => String(await params(page))).not.toBe(before);
    expect(await expectAreaApplied(page)).toBeGreaterThan(drawn);
  });
});

// What only a real browser can tell: history, scrolling, input methods, pointers and modal layers.
import { button, expectTotal, facetValue, hitIds, params, searchBox } from './support/search-page.js';
import { expect } from './support/test.js';
import { test } from './widgets-host/test.js';

test('U5: a host’s own link changes the search, with no remount', async ({ page, visit }) => {
  await visit('?q=rug');
  const box = await searchBox(page).elementHandle();
  await page.getByRole('link', { name: 'Lamps' }).click();
  await expect(page.locator('.aisle-stats')).toHaveText('40 results for “lamp”');
  expect(await box.evaluate((input) => [input.isConnected, input.value])).toEqual([true, 'lamp']);
});

test('U6, R7: a product opened right after a tick stays, and the worker goes', async ({ page, visit }) => {
  await visit();
  await page.evaluate(() => {
    document.querySelector('[data-field=color] input[value=Red]').click();
    document.querySelector('[data-id="1"] a').click();
  });
  await expect(page.getByText('Product page')).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(0);
  await expect(page).toHaveURL(/\/products\/1$/);
  await page.goBack();
  await expectTotal(page, 50);
});

test('U7: Back to an endless list brings the same items at the same place', async ({ page, visit }) => {
  await visit('?infinite');
  const hits = page.locator('.aisle-hit');
  for (const count of [48, 72, 96]) {
    await hits.last().scrollIntoViewIfNeeded();
    await expect(hits).toHaveCount(count);
  }
  await hits.nth(76).evaluate((hit) => hit.scrollIntoView({ block: 'center' }));
  const [ids, top] = [await hitIds(page), await page.evaluate(() => scrollY)];
  await hits.nth(76).getByRole('link').click();
  await expect(page.getByText('Product page')).toBeVisible();
  await page.goBack();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(top);
  expect(await hitIds(page)).toEqual(ids);
  expect(new Set(ids).size).toBe(96);
});

test('A1, A2: results follow each step of a composition, which is never interrupted', async ({
  page,
  visit,
}) => {
  await visit();
  const keyboard = await page.context().newCDPSession(page);
  await searchBox(page).focus();
  await searchBox(page).evaluate((input) => {
    window.compositions = 0;
    input.addEventListener('compositionstart', () => window.compositions++);
  });
  async function compose(steps) {
    for (const [text, total] of steps) {
      await keyboard.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
      await expect(page.locator('.aisle-stats')).toHaveAttribute('data-query', text);
      await expectTotal(page, total);
    }
  }

  await compose([
    ['bo', 80],
    ['boo', 40],
    ['boot', 40],
  ]);
  await keyboard.send('Input.insertText', { text: 'boot' });
  await button(page, 'Clear search').click();
  await compose([
    ['かば', 40],
    ['かばん', 40],
  ]);
  for (const key of ['ArrowDown', 'Enter', 'Escape']) {
    await keyboard.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
    await expect(searchBox(page)).toHaveAttribute('aria-expanded', 'true');
    await expect(searchBox(page)).not.toHaveAttribute('aria-activedescendant');
  }
  await keyboard.send('Input.insertText', { text: 'かばん' });
  await expect(searchBox(page)).toHaveValue('かばん');
  expect(await page.evaluate(() => window.compositions)).toBe(2);
});

for (const direction of ['ltr', 'rtl']) {
  test(`a handle follows the mouse and filters on release (${direction})`, async ({ page, visit }) => {
    await visit();
    await page.evaluate((dir) => (document.dir = dir), direction);
    const handle = page.getByRole('slider', { name: 'Minimum Price' });
    const track = await page.locator('[data-field=price] .aisle-slider-track').boundingBox();
    await handle.hover();
    await page.mouse.down();
    await page.mouse.move(track.x + track.width * (direction === 'ltr' ? 0.25 : 0.75), track.y + 60, {
      steps: 3,
    });
    await expect(handle).toHaveAttribute('aria-valuenow', '50');
    expect((await params(page)).has('price')).toBe(false);
    await page.mouse.up();
    await expectTotal(page, 151);
    expect((await params(page)).get('price')).toBe('50..');
    await expect(handle).toBeFocused();
  });
}

test('the dialog takes the focus, and gives it back on Escape', async ({ page, visit }) => {
  await visit();
  await button(page, 'Search').focus();
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('lamp');
  await expect(button(page, 'See all 40 results')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Search')).toBeFocused();
  expect((await params(page)).has('q')).toBe(false);
});

test('a suggested product is opened by keyboard', async ({ page, visit }) => {
  await visit('?sort=price:asc');
  await searchBox(page).fill('lamp');
  await expect(page.getByRole('group', { name: 'Top results' })).toBeVisible();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/\/products\/11$/);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true });

  test('R3: the drawer filters, and nothing is wider than the screen', async ({ page, visit }) => {
    await visit('?page=5');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    await button(page, 'Filters').tap();
    await facetValue(page, 'color', 'Green').tap();
    await button(page, 'Show 50 results').tap();
    await expect(button(page, 'Filters 1')).toBeFocused();
    await expect(button(page, 'Remove Color: Green')).toBeVisible();
    expect((await params(page)).toString()).toBe('color=Green');

    await button(page, 'Search').tap();
    expect(await page.getByRole('dialog').boundingBox()).toEqual({ x: 0, y: 0, width: 320, height: 640 });
  });
});

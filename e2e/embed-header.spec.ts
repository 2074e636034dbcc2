// A page whose search is only a box in its header loads the rest when a shopper turns to it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chunkPath, DIST, test } from './support/embed.js';
import { button, searchBox } from './support/search-page.js';
import { expect } from './support/test.js';

const inSearch = (widgets, attributes = '') =>
  `<aisle-search catalog="shop.csv" ${attributes}>${widgets}</aisle-search>`;
const BOX = '<aisle-search-box></aisle-search-box>';
const DIALOG = '<aisle-search-dialog></aisle-search-dialog>';
const THEME = `<form action="/old"><input name="q" aria-label="Theme"></form>
  ${inSearch('<aisle-search-dialog input="[name=q]"></aisle-search-dialog>')}`;
const LITE = '<script src="aisle-lite.js"></script>';
const kettle = (page) => page.getByRole('option', { name: /Red Kettle/ }).first();

/** Routes that keep the page's code from arriving until `release()`. */
function holdBack() {
  const path = chunkPath('page');
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const answer = (request, response) => released.then(() => response.end(readFileSync(join(DIST, path))));
  return { routes: { [path]: answer }, release };
}

for (const file of ['aisle.js', 'aisle-lite.js']) {
  test(`with ${file}, a box fetches nothing until it is touched, and keeps its place and wording`, async ({
    page,
    visit,
  }) => {
    const fetched = [];
    page.on('request', (request) => fetched.push(new URL(request.url()).pathname));
    const head = `<script src="${file}"></script>`;
    await visit(`<div style="height: 200px"></div>${inSearch(BOX + DIALOG, 'lang="fr"')}`, { head });
    await page.waitForLoadState('networkidle');
    expect(fetched).toEqual(['/', `/${file}`]);
    const look = async () => [
      await page.getByRole('search').boundingBox(),
      await page.getByPlaceholder('Rechercher').boundingBox(),
      await page.getByRole('button', { name: 'Rechercher' }).boundingBox(),
    ];
    const lookInPixels = async () => (await look()).map((box) => Object.values(box).map(Math.round));
    const before = await lookInPixels();

    await searchBox(page).hover();
    await expect(page.getByRole('combobox', { name: 'Rechercher' })).toBeVisible();
    await expect(page.locator('.aisle-search-trigger[aria-keyshortcuts]')).toBeVisible();
    expect(await lookInPixels()).toEqual(before);
  });
}

test('what is typed while the code loads stays in the box, with its focus', async ({ page, visit }) => {
  const { routes, release } = holdBack();
  await visit(inSearch(BOX), { head: LITE, routes });
  await page.keyboard.press('Tab');
  await page.keyboard.type('ket');
  release();
  await expect(kettle(page)).toBeVisible();
  await page.keyboard.type('tle');
  await expect(searchBox(page)).toHaveValue('kettle');
  await expect(page).toHaveURL(/\?q=kettle$/);
});

test('Enter while the code loads finishes the search', async ({ page, visit }) => {
  const { routes, release } = holdBack();
  await visit(inSearch(BOX), { routes });
  await page.evaluate(() => {
    document.querySelector('aisle-search-box').options = { onSearch: ({ text }) => (document.title = text) };
  });
  await searchBox(page).fill('kettle');
  await page.keyboard.press('Enter');
  release();
  await expect(page).toHaveTitle('kettle');
});

for (const [how, body, open] of [
  ['its button', inSearch(DIALOG), (page) => button(page, 'Search').click()],
  [
    'a button of the theme’s',
    inSearch('<aisle-search-dialog><b>Find</b></aisle-search-dialog>'),
    (page) => page.getByText('Find').click(),
  ],
  ['its shortcut', inSearch(DIALOG), (page) => page.keyboard.press('Control+k')],
]) {
  test(`the dialog opens from ${how} while the code loads`, async ({ page, visit }) => {
    const { routes, release } = holdBack();
    await visit(body, { routes });
    await open(page);
    release();
    await expect(searchBox(page)).toBeFocused();
    await page.keyboard.type('kettle');
    await expect(kettle(page)).toBeVisible();
    await expect(page.locator('.aisle-search-trigger')).toHaveText([/Search|Find/]);
  });
}

test('a theme’s input hands over what was typed and submitted while the code loaded', async ({
  page,
  visit,
}) => {
  const { routes, release } = holdBack();
  await visit(THEME, { routes });
  await page.keyboard.press('Tab');
  await page.keyboard.type('kettle\n');
  release();
  await expect(searchBox(page)).toHaveValue('kettle');
  await expect(kettle(page)).toBeVisible();
  await expect(page.getByLabel('Theme')).toHaveAttribute('aria-haspopup', 'dialog');
});

for (const part of ['page', 'input-dialog']) {
  test(`a theme’s form works as it did when the ${part} file is missing`, async ({ page, visit }) => {
    await visit(THEME, { routes: { [chunkPath(part)]: (request) => request.destroy() } });
    await page.getByLabel('Theme').fill('kettle');
    await expect(page.getByRole('alert')).toContainText('did not load');
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(/\/old\?q=kettle$/);
  });
}

test('a search starts at once for a text in the URL, an eager attribute or a script’s listener', async ({
  page,
  visit,
}) => {
  await visit(inSearch(BOX, 'eager'));
  await expect.poll(() => page.workers().length).toBe(1);
  await visit(inSearch(BOX));
  const total = page.evaluate(
    () =>
      new Promise((resolve) =>
        document
          .querySelector('aisle-search')
          .addEventListener('aisle:search', ({ detail }) => resolve(detail.total)),
      ),
  );
  expect(await total).toBe(4);
  await page.goto(`${page.url()}?q=tea`);
  await expect(searchBox(page)).toHaveValue('tea');
});

test('aisle-lite.js draws a storefront, and aisle.js after it adds the model', async ({ page, visit }) => {
  await visit('<main></main>', { head: LITE });
  await page.evaluate(() => void window.Aisle.mount('main', { catalog: 'shop.csv' }));
  await expect(page.locator('.aisle-hit')).toHaveCount(4);
  await page.addScriptTag({ url: 'aisle.js' });
  const total = page.evaluate(async () => {
    const { Query, Result } = window.Aisle;
    const result = await document.querySelector('aisle-search').repository.query(Query.create('tea'));
    return result instanceof Result && result.getTotalHits();
  });
  expect(await total).toBe(2);
});

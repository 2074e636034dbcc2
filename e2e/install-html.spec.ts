// The packed package in a plain page, under a CSS framework and beside the page's own React.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { pageOf } from './support/embed.js';
import { installFromRegistry, npm, PROJECT } from './support/example.js';
import { expectTotal, facetValue, searchBox } from './support/search-page.js';
import { expect, test } from './support/test.js';

const SCRIPT = '<script src="node_modules/aisle-search/dist/aisle.js"></script>';
let folder;

test.beforeAll(() => {
  test.setTimeout(180_000);
  folder = installFromRegistry('html');
});
test.afterAll(() => folder && rmSync(folder, { recursive: true, force: true }));

test('R6: under a CSS framework the controls work, a class wins, and the host looks the same', async ({
  page,
  serve,
}) => {
  await page.goto((await serve(folder)).url);
  await searchBox(page).fill('knife');
  await searchBox(page).press('Enter');
  await expect(page.locator('article mark').first()).toHaveText('Knife');
  await page.goto(new URL('/', page.url()).href);
  await expectTotal(page, 36);
  await expect(facetValue(page, 'category', 'Home')).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  await facetValue(page, 'category', 'Home').click();
  await page.getByLabel('Price from').fill('119');
  await page.keyboard.press('Enter');
  await page.getByLabel('Sort by').selectOption('price:asc');
  await expect(page.locator('article').first()).toContainText('Vista Carbon Steel');

  await page.evaluate(() => {
    document.head.insertAdjacentHTML(
      'afterbegin',
      '<style id="host">.narrow { max-width: 200px; display: flex }</style>',
    );
    document.querySelector('aisle-search-box').className = 'narrow';
  });
  await expect(page.locator('aisle-search-box')).toHaveCSS('display', 'flex');
  expect((await page.getByRole('search').boundingBox()).width).toBeLessThanOrEqual(200);

  const stylesOfHost = () =>
    page.locator('html, body, header, h1, aside, .toolbar').evaluateAll((all) =>
      all.map((element) => {
        const style = getComputedStyle(element);
        return [
          style.font,
          style.color,
          style.background,
          style.margin,
          style.padding,
          style.boxSizing,
        ].join();
      }),
    );
  const withAisle = await stylesOfHost();
  await page.locator('style:not(#host)').evaluate((style) => style.remove());
  expect(await stylesOfHost()).toEqual(withAisle);
});

const HOST = JSON.stringify(join(PROJECT, 'e2e/consumer/host-react.js'));
const RENDER = {
  16: `import { render } from 'react-dom';`,
  19: `import { createRoot } from 'react-dom/client'; const render = (tree, at) => createRoot(at).render(tree);`,
};

for (const [version, render] of Object.entries(RENDER)) {
  test(`the elements work inside a page’s own React ${version}`, async ({ page, serve }) => {
    const root = join(folder, `react-${version}`);
    npm(
      folder,
      'install',
      '--prefix',
      root,
      '--prefer-offline',
      '--no-audit',
      `react@${version}`,
      `react-dom@${version}`,
    );
    const entry = join(root, 'host.js');
    writeFileSync(
      entry,
      `import React from 'react'; import { startHost } from ${HOST}; ${render} startHost(React, render);`,
    );
    const { output } = await build({
      configFile: false,
      root,
      logLevel: 'error',
      build: { write: false, rolldownOptions: { input: entry } },
    });
    const html = pageOf('<div id="host"></div><script type="module" src="host.js"></script>', SCRIPT);
    await page.goto((await serve(folder, { '/': html, '/host.js': output[0].code })).url);

    await searchBox(page).fill('vista carbon');
    await expect(page.locator('.aisle-hits b')).toHaveText(['Vista Carbon Steel Chef’s Knife']);
    const toggle = page.getByRole('button', { name: `React ${version}.` });
    await toggle.click();
    await expectTotal(page, 1);
    await expect(page.locator('.aisle-hits')).toHaveAttribute('data-layout', 'list');
    await toggle.click();
    await expect(page.locator('.aisle-stats')).toHaveCount(0);
    await expect(searchBox(page)).toHaveValue('vista carbon');
  });
}

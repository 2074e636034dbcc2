// R4: the script tag loads and searches wherever a page puts it.
import { readCatalog } from 'aisle-search';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CATALOG, DIST, pageOf, SCRIPT, test } from './support/embed.js';
import { expectTotal, hitIds, searchBox } from './support/search-page.js';
import { expect } from './support/test.js';

const STOREFRONT = '<aisle-search catalog="shop.csv"></aisle-search>';
const FEED = `<?xml version="1.0"?><products>${['Teapot', 'Teacup', 'Crème Jug', 'Kettle']
  .map((title, at) => `<product><id>${at}</id><title>${title}</title></product>`)
  .join('')}</products>`;

async function expectSearch(page, workerCount) {
  await expectTotal(page, 4);
  await searchBox(page).fill('creme');
  await expectTotal(page, 1);
  await expect(page.locator('.aisle-hits')).toHaveCSS('display', 'grid');
  await expect.poll(() => page.workers().length).toBe(workerCount);
}

test('from another origin with no CORS, fetching a rare parser only when it is needed', async ({
  page,
  serve,
  visit,
}) => {
  const fetched = [];
  page.context().on('request', (request) => fetched.push(request.url()));
  const head = `<script src="${(await serve(DIST)).url}aisle.js" async></script>`;
  await visit(STOREFRONT, {
    head,
    routes: {
      '/feed.xml': FEED,
      '/sheet.xlsx': readFileSync('src/catalog/fixtures/plain.xlsx'),
      '/store.json': readFileSync('src/catalog/fixtures/woocommerce-store.json'),
    },
  });
  await expectSearch(page, 1);
  expect(fetched.join()).not.toMatch(/aisle-(xml|xlsx|saxes|map|\w+-json)/);

  await page.locator('aisle-search').evaluate((search) => search.setAttribute('catalog', 'feed.xml'));
  await expect(page.locator('.aisle-hit')).toHaveText('Crème Jug');
  expect(fetched.join()).toMatch(/aisle-xml/);

  await searchBox(page).fill('');
  await page.locator('aisle-search').evaluate((search) => (search.catalog = 'sheet.xlsx'));
  const { items } = await readCatalog(readFileSync('src/catalog/fixtures/plain.xlsx'));
  await expect
    .poll(async () => (await hitIds(page)).sort())
    .toEqual(items.map((item) => item.getId()).sort());
  expect(fetched.join()).toMatch(/aisle-xlsx/);

  await page.locator('aisle-search').evaluate((search) => (search.catalog = 'store.json'));
  await expect.poll(async () => (await hitIds(page)).sort()).toEqual(['1', '2', '3', '41']);
  expect(fetched.join()).toMatch(/aisle-woocommerce-json/);
});

test('from file://, with the catalog in the page', async ({ page }) => {
  const folder = mkdtempSync(join(tmpdir(), 'aisle-file-'));
  const head = `<script src="${pathToFileURL(join(DIST, 'aisle.js'))}"></script>`;
  const bodies = [
    `<aisle-search><script type="text/csv">${CATALOG}</script></aisle-search>`,
    `<aisle-search catalog="#feed"></aisle-search><script id="feed" type="text/xml">${FEED}</script>`,
  ];
  for (const [at, body] of bodies.entries()) {
    writeFileSync(join(folder, `${at}.html`), pageOf(body, head));
    await page.goto(pathToFileURL(join(folder, `${at}.html`)).href);
    await expectSearch(page, 1);
  }
  rmSync(folder, { recursive: true });
});

test('included twice, after a script has set the element’s catalog', async ({ page, visit }) => {
  const rows = JSON.stringify(['Pot', 'Cup', 'Crème Jug', 'Lid'].map((title) => ({ title })));
  const setUp = `<script>document.querySelector('aisle-search').catalog = ${rows}</script>`;
  await visit(`<aisle-search></aisle-search>${setUp}${SCRIPT}${SCRIPT}`, { head: '' });
  await expectSearch(page, 1);
  await expect(page.locator('style')).toHaveCount(1);
});

const NONCE = "default-src 'none'; connect-src 'self'; script-src 'nonce-n0'; style-src 'nonce-n0'";
const OWN_SHEET =
  '<link rel="stylesheet" href="aisle.css"><script src="aisle.js" data-styles="false"></script>';
const WITH_NONCE = '<script nonce="n0" src="aisle.js"></script>';

for (const [name, policy, head, attributes, workerCount, blocked] of [
  ['with a nonce', `${NONCE}; worker-src blob:`, WITH_NONCE, '', 1, []],
  ['with its own stylesheet and worker', "default-src 'self'", OWN_SHEET, 'worker-url="worker.js"', 1, []],
  ['that forbids workers', `${NONCE}; worker-src 'none'`, WITH_NONCE, '', 0, ['worker-src']],
  ['that nobody has told it of', "default-src 'self'", SCRIPT, '', 0, ['style-src-elem', 'worker-src']],
]) {
  test(`under a Content Security Policy ${name}`, async ({ page, visit }) => {
    await page.addInitScript(() => {
      window.blocked = new Set();
      addEventListener('securitypolicyviolation', (event) => window.blocked.add(event.effectiveDirective));
    });
    const body = `<aisle-search catalog="feed.xml" ${attributes}></aisle-search>`;
    await visit(body, { policy, head, routes: { '/feed.xml': FEED } });
    await expectSearch(page, workerCount);
    expect(await page.evaluate(() => [...window.blocked].sort())).toEqual(blocked);
  });
}

test('copied without the files beside it, it says so', async ({ page, serve }) => {
  const routes = { '/': pageOf(STOREFRONT), '/aisle.js': readFileSync(join(DIST, 'aisle.js')) };
  await page.goto((await serve(join(DIST, 'none'), routes)).url);
  await expect(page.getByRole('alert')).toContainText(/aisle-page.*must lie beside aisle\.js/);
});

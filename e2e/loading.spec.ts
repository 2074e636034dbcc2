import { locatedProducts, toCsv } from './support/catalogs.js';
import { expectTotal, hitIds, searchBox } from './support/search-page.js';
import { expect, test } from './support/test.js';

const BAD_CATALOGS = {
  missing: [undefined, /404/],
  empty: ['', /empty/i],
  'a web page': ['<!doctype html><html><body>Sign in</body></html>', /HTML|web page/i],
  binary: [
    Buffer.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 0x49, 0x48, 0x44, 0x52]),
    /PNG|image|picture|binary/i,
  ],
  'cut off': ['[{"title": "Teapot"}, {"title": "Ket', /cut|ends/i],
  unreachable: [(request) => request.destroy(), /catalog\.csv/],
};

for (const [kind, [catalog, cause]] of Object.entries(BAD_CATALOGS)) {
  test(`a catalog that is ${kind} shows an alert with the cause`, async ({ page, storefront }) => {
    await page.goto((await storefront(catalog)).url);
    await expect(page.getByRole('alert')).toContainText(cause);
    await expect(page.getByRole('progressbar')).toHaveCount(0);
  });
}

test('a page without its settings says so', async ({ page, serve, previewFolder }) => {
  await page.goto((await serve(previewFolder)).url);
  await expect(page.getByRole('alert')).toContainText(
    'aisle.json could not be read: the server answered 404',
  );
});

test('a bad row is listed with its line, and markup stays text', async ({ page, storefront }) => {
  await page.goto((await storefront('id,title\n1,<img src=x> Teapot\n,No id\n3,Kettle\n')).url);
  await expectTotal(page, 2);
  await expect(page.locator('.aisle-hits')).toContainText('<img src=x> Teapot');
  await page.getByText('1 problem in this catalog').click();
  await expect(page.getByRole('list', { name: 'Problems' })).toContainText('Line 3');
});

test('a message on the reload stream loads the catalog and its settings again, and keeps the search', async ({
  page,
  storefront,
}) => {
  const { url, routes } = await storefront('id,title\n1,Teapot\n2,Kettle\n', { reload: 'changes' });
  const stream = new Promise((resolve) => (routes['/changes'] = (request, response) => resolve(response)));
  await page.goto(`${url}?q=tea`);
  await expectTotal(page, 1);
  routes['/catalog.csv'] += '3,Teacup\n';
  routes['/aisle.json'] = routes['/aisle.json'].replace('Test shop', 'Tea shop');
  (await stream).writeHead(200, { 'content-type': 'text/event-stream' }).write('data: changed\n\n');
  await expect.poll(async () => (await hitIds(page)).sort()).toEqual(['1', '3']);
  await expect(page).toHaveTitle('Tea shop');
});

test('D2: the shopper types while 100,000 items load, and the last text is answered', async ({
  page,
  storefront,
}) => {
  const products = locatedProducts(100_000);
  const csv = toCsv(products);
  let download;
  const { url } = await storefront((request, response) => {
    download = response;
    response.write(csv.slice(0, -100));
  });
  await page.goto(url);

  // The catalog's end is held back, so these letters are certainly typed during the load.
  await searchBox(page).pressSequentially('leather');
  await expect(searchBox(page)).toHaveValue('leather');
  await expect.poll(() => Boolean(download)).toBe(true);
  download.end(csv.slice(-100));
  await searchBox(page).clear();
  await searchBox(page).pressSequentially('suede pumps');

  await expect(page.locator('.aisle-stats')).toHaveAttribute('data-query', 'suede pumps', {
    timeout: 45_000,
  });
  await expectTotal(page, products.filter(({ title }) => title.includes('Suede Pumps')).length);
  // The work is off the page's thread: the worker made the request.
  expect(page.workers()).toHaveLength(1);
  const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  expect(fetched.join()).not.toContain('catalog.csv');
});

// What the script tag does when its files or its worker let it down, and what it leaves behind.
import { chunkPath, test } from './support/embed.js';
import { button, expectTotal, searchBox } from './support/search-page.js';
import { expect } from './support/test.js';

const STOREFRONT = '<aisle-search catalog="shop.csv"></aisle-search>';
const missing = (request, response) => response.writeHead(404).end();
const html = (request, response) =>
  response.writeHead(200, { 'content-type': 'text/html' }).end('<!doctype html><title>Home</title>');

/** The browser reports a page that it ran as a script, which is no fault of Aisle's. */
const ignoreHtmlAsScript = (page) =>
  page.addInitScript(() =>
    addEventListener(
      'error',
      (event) => /Unexpected token '<'/.test(event.message) && event.preventDefault(),
    ),
  );

const PARTS = {
  page: STOREFRONT,
  engine: STOREFRONT,
  // The reader's worker asks for this one.
  xml: '<aisle-search catalog="feed.xml"></aisle-search>',
  'page-size':
    '<aisle-search catalog="shop.csv"><aisle-page-size></aisle-page-size><aisle-stats></aisle-stats></aisle-search>',
};
const FEED = `<products>${[1, 2, 3, 4].map((id) => `<product><id>${id}</id><title>Pot ${id}</title></product>`).join('')}</products>`;

for (const [part, body] of Object.entries(PARTS)) {
  for (const [fault, answer, message] of [
    ['is missing', missing, 'did not load'],
    ['is a page of HTML', html, 'is not a script'],
    ['stalls', undefined, 'took too long'],
  ]) {
    test(`when the ${part} file ${fault}, it says so, and trying again works`, async ({ page, visit }) => {
      await ignoreHtmlAsScript(page);
      await page.clock.install();
      const path = chunkPath(part);
      const asked = page.waitForRequest((request) => request.url().endsWith(path));
      const server = await visit(body, {
        routes: { [path]: answer ?? (() => {}), '/feed.xml': FEED },
        waitUntil: 'commit',
      });
      await asked;
      if (!answer) {
        // Only the stalled file may be outstanding when time jumps.
        if (part === 'page-size') await expectTotal(page, 4);
        if (part === 'xml') await expect.poll(() => page.workers().length).toBe(2);
        await page.clock.fastForward(21_000);
      }
      await expect(page.getByRole('alert')).toContainText(`${path.slice(1)} ${message}`);
      await expect(page.getByRole('alert')).toContainText('reload the page');

      delete server.routes[path];
      await button(page, 'Try again').click();
      await expectTotal(page, 4);
      if (part === 'page-size') await expect(page.locator('aisle-page-size select')).toBeVisible();
      await expect(page.getByRole('alert')).toHaveCount(0);
    });
  }
}

test('a missing language falls back to English', async ({ page, visit }) => {
  await visit(`<div lang="fr">${STOREFRONT}</div>`, { routes: { [chunkPath('french')]: missing } });
  await expect(page.locator('.aisle-stats')).toHaveText(/4 results/);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

const SPANISH = `<aisle-search catalog="tienda.csv" config='{"language":"es"}' catalog-options='{"profile":{"language":"es"}}'></aisle-search>`;
const TIENDA = 'id,title,price\n1,Tetera roja,30\n2,Tetera azul,8\n3,Taza,5\n';

test('how a language’s shoppers talk is fetched only for its shops', async ({ page, visit }) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await visit(STOREFRONT);
  await searchBox(page).fill('red under 40');
  await expectTotal(page, 1);
  expect(fetched.join()).not.toMatch(/shop-talk|aisle-(geo|scripts|terms)/);
  await visit(SPANISH, { routes: { '/tienda.csv': TIENDA } });
  await searchBox(page).fill('tetera menos de 10');
  await expectTotal(page, 1);
});

for (const [fault, answer] of [
  ['is missing', missing],
  ['stalls', () => {}],
]) {
  test(`a shop whose language’s talk ${fault} still finds its words`, async ({ page, visit }) => {
    await visit(SPANISH, { routes: { '/tienda.csv': TIENDA, [chunkPath('shop-talk')]: answer } });
    await searchBox(page).fill('teteras');
    await expectTotal(page, 2);
  });
}

test('a missing part of the engine fails only the query that needs it, until it is back', async ({
  page,
  visit,
}) => {
  const server = await visit(STOREFRONT, { routes: { [chunkPath('scripts')]: missing } });
  await expectTotal(page, 4);
  const sortByScript = () =>
    page.locator('aisle-search').evaluate(({ repository }) => {
      const { Query, SortBy } = window.Aisle;
      return repository.query(Query.create('tea').sortBy(SortBy.create().byFunction('1', 'asc'))).then(
        (result) => result.getTotalHits(),
        ({ name, message }) => `${name}: ${message}`,
      );
    });
  expect(await sortByScript()).toMatch(/^ConnectionError: aisle-scripts.* did not load/);
  await searchBox(page).fill('red');
  await expectTotal(page, 2);
  delete server.routes[chunkPath('scripts')];
  expect(await sortByScript()).toBe(2);
});

async function endWorkerSilently(page) {
  await expect.poll(() => page.workers().length).toBe(1);
  await page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
  await expect.poll(() => page.workers().length).toBe(0);
}

test('a worker that dies silently is replaced, and the search is answered', async ({ page, visit }) => {
  await visit(STOREFRONT);
  await expectTotal(page, 4);
  await endWorkerSilently(page);
  await searchBox(page).fill('red');
  await expectTotal(page, 2, { timeout: 40_000 });
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect.poll(() => page.workers().length).toBe(1);
});

test('a worker that dies with a script’s writes is reported, since a new one would lack them', async ({
  page,
  visit,
}) => {
  await page.clock.install();
  await visit(STOREFRONT);
  await expectTotal(page, 4);
  await page.locator('aisle-search').evaluate(({ repository }) => {
    const { Item, ItemUUID } = window.Aisle;
    repository.addItem(Item.create(new ItemUUID('5', 'product'), {}, {}, { title: 'Lid' }));
    return repository.flush();
  });
  await expectTotal(page, 5);
  await endWorkerSilently(page);
  await searchBox(page).fill('red');
  await page.clock.runFor(125_000);
  await expect(page.getByRole('alert')).toContainText('stopped answering');
  await button(page, 'Try again').click();
  await expectTotal(page, 2);
});

test('thirty mounts and removals leave no element, repository or worker behind', async ({ page, visit }) => {
  test.slow();
  await visit('<main></main>');
  await page.evaluate(async () => {
    window.made = [];
    for (let count = 0; count < 30; count++) {
      const search = window.Aisle.mount('main', { catalog: 'shop.csv', routing: false });
      await new Promise((resolve) => search.addEventListener('aisle:search', resolve));
      const { repository } = search;
      // The status is what a worker's callbacks hold.
      const parts = { search, repository, status: repository.getStatus().problems };
      for (const [kind, part] of Object.entries(parts)) window.made.push([kind, new WeakRef(part)]);
      search.remove();
    }
  });
  await expect.poll(() => page.workers().length).toBe(0);
  await expect
    .poll(async () => {
      await page.requestGC();
      return page.evaluate(() => window.made.filter(([, part]) => part.deref()).map(([kind]) => kind));
    })
    .toEqual([]);
});

// The script tag's widgets on an index from `aisle build --split`, on a slow host. They need `npm run build` first.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { locatedProducts, toCsv } from './support/catalogs.js';
import { DIST, test as base } from './support/embed.js';
import { drawSquare, markedTotal } from './support/map.js';
import { button, expectTotal, facetValue, hitIds, searchBox } from './support/search-page.js';
import { expect } from './support/test.js';

const PRODUCTS = locatedProducts(3000);
const HEAD = 'index.aisle';
const LATENCY_MS = 40;
const CONFIG = {
  campaigns: [
    { uid: 'coats', match_criteria: [{ type: 'exact', text: 'coat' }], banner: { title: 'Coat week' } },
  ],
};
const isColumn = (name) => /^c\d+-/.test(name);

function build(folder, name, products) {
  const [csv, config] = [join(folder, 'shop.csv'), join(folder, 'config.json')];
  writeFileSync(csv, toCsv(products));
  writeFileSync(config, JSON.stringify(CONFIG));
  const outputs = ['--max-files=200', '--split', join(folder, name), '-o', join(folder, name, 'whole.aisle')];
  execFileSync(process.execPath, [join(DIST, 'cli/main.js'), 'build', csv, '-c', config, ...outputs], {
    stdio: 'pipe',
  });
  return join(folder, name);
}

const test = base.extend({
  builds: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const folder = mkdtempSync(join(tmpdir(), 'aisle-split-'));
      const dearer = PRODUCTS.map((product) => ({ ...product, price: 7000 + product.price }));
      await use({ first: build(folder, 'first', PRODUCTS), second: build(folder, 'second', dearer) });
      rmSync(folder, { recursive: true });
    },
    { scope: 'worker', timeout: 240_000 },
  ],

  /** Serves a build. `host.answer(name, response, body)` may take a request over by returning true. */
  host: async ({ builds }, use) => {
    const host = { folder: builds.first, asked: [], answer: undefined };
    const server = createServer(async (request, response) => {
      const name = basename(request.url.split('?')[0]);
      host.asked.push(name);
      response.setHeader('access-control-allow-origin', '*');
      await pause(LATENCY_MS);
      let body;
      try {
        body = readFileSync(join(host.folder, name));
      } catch {
        return response.writeHead(404).end();
      }
      if (!(await host.answer?.(name, response, body))) response.end(body);
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    host.url = `http://127.0.0.1:${server.address().port}/`;
    host.search = (inside = '', attributes = '', file = HEAD) =>
      `<aisle-search catalog="${host.url}${file}" ${attributes}>${inside}</aisle-search>`;
    await use(host);
    server.close();
    server.closeAllConnections();
  },
});

async function settled(page, text = '') {
  await expect(page.locator('.aisle-stats')).toHaveAttribute('data-query', text);
  await expect(page.locator('[aria-busy=true], .aisle-map-placeholder')).toHaveCount(0);
}

async function search(page, text) {
  await searchBox(page).fill('');
  await searchBox(page).pressSequentially(text);
  await settled(page, text);
}

const textOf = (page, selector) => page.locator(selector).allTextContents();

test('the opening page comes from the head, and its map from one more file', async ({
  page,
  visit,
  host,
}) => {
  await visit(host.search());
  await settled(page);
  await expect.poll(() => markedTotal(page)).toBe(PRODUCTS.length);
  await expect(page.locator('[data-field=brand] .aisle-option-count').first()).toBeVisible();
  expect(host.asked).toEqual([HEAD, expect.stringContaining('clusters-')]);
});

test('a shopper’s journey reads the same as on the whole index', async ({ page, visit, host }) => {
  test.slow();
  async function journey(file) {
    const seen = [];
    async function note(text) {
      await settled(page, text);
      const parts = '.aisle-stats, .aisle-filters, .aisle-active-filters, .aisle-banner, [role=option]';
      seen.push([await hitIds(page), await textOf(page, parts)]);
    }
    await page.addInitScript(() => localStorage.clear());
    await visit(host.search('', '', file));
    await note('');
    for (const text of ['jakcet', 'coat under 100', 'coat']) {
      await search(page, text);
      await note(text);
    }
    await expect(page.getByText('Coat week')).toBeVisible();
    await searchBox(page).blur();
    await facetValue(page, 'category', 'Women').click();
    await note('coat');
    await page.getByRole('slider').first().press('PageUp');
    await note('coat');
    await page.goBack();
    await note('coat');
    await page.reload();
    await note('coat');
    await expect.poll(() => markedTotal(page)).toBeGreaterThan(0);
    await drawSquare(page, [0.3, 0.3], [0.7, 0.7]);
    await note('coat');
    return seen;
  }
  expect(await journey(HEAD)).toEqual(await journey('whole.aisle'));
});

test('similar items are those of the whole index', async ({ page, visit, host }) => {
  const row = `<aisle-recommendations similar-to="${PRODUCTS[0].id}"></aisle-recommendations>`;
  await visit(host.search(row, 'id="split"') + host.search(row, 'id="whole"', 'whole.aisle'));
  await expect(page.locator('.aisle-recommendations')).toHaveCount(2);
  expect(await textOf(page, '#split li')).toEqual(await textOf(page, '#whole li'));
});

for (const [screen, viewport] of Object.entries({
  desktop: { width: 1280, height: 900 },
  phone: { width: 390, height: 800 },
})) {
  test(`on a ${screen}, a link’s hits show before their counts, and stay where they are`, async ({
    page,
    visit,
    host,
  }) => {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    host.answer = (name) => isColumn(name) && released;
    await page.setViewportSize(viewport);
    await page.addInitScript(() => history.replaceState(null, '', '?q=jacket'));
    await visit(host.search());
    const hit = page.locator('.aisle-hit').first();
    await expect(hit).toContainText(/jacket/i);
    await expect(page.locator('.aisle-map')).toHaveAttribute('aria-busy', 'true');
    const place = await hit.boundingBox();
    if (screen === 'phone') await button(page, 'Filters').click();
    const brands = page.locator('[data-field=brand]');
    await expect(brands).toHaveAttribute('aria-busy', 'true');
    await expect(brands.locator('.aisle-facet-placeholder')).toBeVisible();
    release();
    await settled(page, 'jacket');
    await expect(brands.getByRole('checkbox').first()).toBeVisible();
    expect(await hit.boundingBox()).toEqual(place);
  });
}

for (const [fault, answer] of Object.entries({
  missing: (response) => response.writeHead(404).end(),
  cut: (response, body) => response.end(body.subarray(0, -9)),
  'a web page': (response) => response.end('<!doctype html><title>Maintenance</title>'),
})) {
  test(`a file that is ${fault} gives an error, and a retry recovers`, async ({ page, visit, host }) => {
    await visit(host.search());
    await settled(page);
    host.answer = (name, response, body) => name !== HEAD && answer(response, body);
    await searchBox(page).fill('jacket');
    await expect(page.getByRole('alert')).toContainText('Check your connection');
    expect(await hitIds(page)).toEqual([]);
    host.answer = undefined;
    await button(page, 'Try again').click();
    await settled(page, 'jacket');
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test('a file that stalls does not hold up the next search', async ({ page, visit, host }) => {
  await visit(host.search());
  await settled(page);
  let stalled = 0;
  host.answer = () => ++stalled;
  await searchBox(page).fill('teapot');
  await expect.poll(() => stalled).toBeGreaterThan(0);
  await searchBox(page).fill('');
  await settled(page);
});

test('offline, a new search says that it needs the network, and goes on when that is back', async ({
  page,
  visit,
  host,
  context,
}) => {
  await visit(host.search());
  await settled(page);
  await search(page, 'jacket');
  await context.setOffline(true);
  await searchBox(page).fill('boots');
  await expect(page.getByRole('alert')).toContainText('You are offline');
  await context.setOffline(false);
  await settled(page, 'boots');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('with `offline`, the page hears when every search works with no network', async ({
  page,
  visit,
  host,
  context,
}) => {
  await page.addInitScript(() =>
    addEventListener('aisle:offline', ({ detail }) => (document.title = detail.phase)),
  );
  await visit(host.search('', 'offline'));
  await expect(page).toHaveTitle('ready', { timeout: 45_000 });
  await context.setOffline(true);
  await search(page, 'boots');
  expect((await hitIds(page)).length).toBeGreaterThan(0);
});

test('a new build keeps the text, filters, page, scroll and focus', async ({ page, visit, host, builds }) => {
  await page.addInitScript(() => history.replaceState(null, '', '?q=s&category=Women&page=2'));
  await visit(host.search());
  await settled(page, 's');
  await page.locator('[data-field=brand] input[type=checkbox]').first().focus();
  await page.evaluate(() => scrollTo(0, 400));
  const readPlace = () => page.evaluate(() => [location.search, scrollY, document.activeElement.value]);
  const [place, ids] = [await readPlace(), await hitIds(page)];
  host.folder = builds.second;
  await page.evaluate(() => document.querySelector('aisle-search').repository.reload());
  await expect(page.locator('.aisle-hit').first()).toContainText(/7,\d{3}/);
  await settled(page, 's');
  expect([await readPlace(), await hitIds(page)]).toEqual([place, ids]);
});

test('a header and a page share one worker and one head, and each answers its own text', async ({
  page,
  visit,
  host,
}) => {
  const header = host.search('<aisle-search-box></aisle-search-box>', 'routing="false" id="header"');
  await visit(header + host.search('', 'id="shop"'));
  await expectTotal(page, PRODUCTS.length);
  await page.locator('#shop input[type=search]').fill('jacket');
  await page.locator('#header input').pressSequentially('boots');
  await expect(page.locator('#header [role=option]').first()).toContainText(/boot/i);
  await settled(page, 'jacket');
  expect(page.workers()).toHaveLength(1);
  expect(host.asked.filter((name) => name === HEAD)).toHaveLength(1);
});

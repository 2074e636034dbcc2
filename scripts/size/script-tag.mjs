// Weighs what a browser really fetches, page and worker alike, while a shopper searches a snapshot.
import { chromium, expect } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { generateProducts } from '../../demo/catalogs/products.mjs';
import { findBrowser } from '../browser.mjs';
import { fromProject } from '../page-config.mjs';
import { gzipSize } from './gzip.mjs';

const pageOf = (script, widgets = '') =>
  `<!doctype html><script src="${script}"></script><aisle-search catalog="shop.aisle">${widgets}</aisle-search>`;
const BOX = '<p style="height: 9em"></p><aisle-search-box></aisle-search-box>';
const PAGES = {
  '/': pageOf('aisle.js'),
  '/box': pageOf('aisle.js', BOX),
  '/lite': pageOf('aisle-lite.js', BOX),
};

function buildSnapshot() {
  const folder = mkdtempSync(join(tmpdir(), 'aisle-size-'));
  try {
    writeFileSync(join(folder, 'shop.json'), JSON.stringify(generateProducts({ count: 5000 })));
    const args = [fromProject('dist/cli/main.js'), 'build', 'shop.json', '-o', 'shop.aisle'];
    execFileSync(process.execPath, args, { cwd: folder });
    return readFileSync(join(folder, 'shop.aisle'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function shop(page) {
  const box = page.locator('.aisle-search-input');
  async function step(action) {
    const before = await page.evaluate(() =>
      JSON.stringify(document.querySelector('aisle-search').answer?.state),
    );
    await action();
    await page.waitForFunction(
      (old) => JSON.stringify(document.querySelector('aisle-search').answer?.state) !== old,
      before,
    );
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
  await page.locator('.aisle-hit').first().waitFor();
  // A prefix, two words, a typo, and a text that finds nothing.
  for (const text of ['s', 'red sh', 'sneakres', 'red qqqq', '']) await step(() => box.fill(text));
  await box.press('Escape');
  await step(() => page.locator('[data-field=brand]').getByRole('checkbox').first().click());
  await step(() => page.locator('[data-field=category] li').first().click());
  await step(() => page.locator('[data-field=price]').getByRole('slider').first().press('PageUp'));
  await step(() => page.getByLabel('Sort by').selectOption('price:desc'));
  expect(page.workers()).toHaveLength(1);
}

/** For a storefront and for a header box with either script: each file that was requested, with its gzipped size. */
export async function weighScriptTag() {
  const snapshot = buildSnapshot();
  const files = [];
  const server = createServer(({ url }, response) => {
    const name = basename(url);
    if (Object.hasOwn(PAGES, url)) return response.setHeader('content-type', 'text/html').end(PAGES[url]);
    if (name === 'shop.aisle') return response.end(snapshot);
    if (!/\.(js|css)$/.test(name)) return response.writeHead(404).end();
    const content = readFileSync(fromProject(`dist/${name}`));
    files.push({ name, size: gzipSize(content) });
    response.setHeader('content-type', name.endsWith('.js') ? 'text/javascript' : 'text/css').end(content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await chromium.launch({ executablePath: findBrowser(), args: ['--no-proxy-server'] });
  try {
    async function visit(path, act) {
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${server.address().port}${path}`, { waitUntil: 'networkidle' });
      await act(page);
      await page.close();
      return files.splice(0);
    }
    const seeBox = (page) => expect(page.locator('.aisle-search-input')).toBeVisible();
    return {
      storefront: await visit('/', shop),
      box: await visit('/box', seeBox),
      liteBox: await visit('/lite', seeBox),
    };
  } finally {
    await browser.close();
    server.close();
  }
}

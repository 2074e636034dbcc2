// The built `aisle serve`: on disk, or in the project "opensearch" on OPENSEARCH_URL.
import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { startAisleServe } from '../scripts/start-aisle-serve.mjs';
import { locatedProducts, toCsv } from './support/catalogs.js';
import { shop } from './support/journey.js';
import { expect, test } from './support/test.js';

test('the printed snippet is a whole storefront on another origin', async ({ page, serve }, info) => {
  test.setTimeout(180_000);
  const products = locatedProducts(6000);
  writeFileSync(info.outputPath('shop.csv'), toCsv(products));
  const isOnOpenSearch = info.project.name === 'opensearch';
  const storage = isOnOpenSearch
    ? ['--opensearch', process.env.OPENSEARCH_URL, '--prefix', `aisle_test_${randomBytes(4).toString('hex')}`]
    : ['--data', info.outputPath('data')];
  const server = await startAisleServe([info.outputPath('shop.csv'), ...storage]);
  try {
    const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Shop</title>${server.snippet}`;
    await page.setViewportSize({ width: 1280, height: 1400 });
    await page.goto((await serve(info.outputDir, { '/index.html': html, '/': html })).url);
    await shop(page, products);
    expect(page.workers()).toEqual([]);
    await page.screenshot({ path: info.outputPath('storefront.png') });
  } finally {
    const headers = { 'Apisearch-Token-Id': server.adminToken };
    await fetch(`${server.url}/v1/default/indices/default`, { method: 'DELETE', headers });
    expect(await server.stop()).toBe(0);
  }
});

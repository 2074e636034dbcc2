import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, mergeConfig } from 'vite';
import { pageConfig } from '../../scripts/page-config.mjs';
import { expect, test as base } from '../support/test.js';

const NAMES = ['Wool Rug', 'Desk Lamp', 'Hiking Boot', 'Bowl', 'かばん'];
const PICTURE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 3 1"/>';

/** Forty of each name, priced 1 to 200, a quarter of them in each colour. */
const PRODUCTS = Array.from({ length: 200 }, (_, id) => ({
  id,
  title: NAMES[id % 5],
  color: ['Red', 'Green', 'Blue', 'Black'][id % 4],
  category: id % 2 ? 'Home > Living' : 'Outdoors > Camping',
  size: ['S', 'M', 'L'][id % 3],
  price: id + 1,
  old_price: id % 7 ? undefined : id + 50,
  rating: 1 + (id % 9) / 2,
  available: id % 11 > 0,
  url: `/products/${id}`,
  image: PICTURE,
}));

export const test = base.extend({
  /** `visit(search)` opens the host's page, and waits for the first answer. */
  visit: async ({ page, serve, hostFolder }, use) => {
    const { url } = await serve(hostFolder, {
      '/catalog.json': JSON.stringify(PRODUCTS),
      '/products/11': (_, response) => response.end('A lamp'),
    });
    await use(async (search = '') => {
      await page.goto(url + search);
      await expect(page.locator('.aisle-stats')).toHaveAttribute('data-total');
    });
  },

  hostFolder: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const outDir = mkdtempSync(join(tmpdir(), 'aisle-host-'));
      await build(mergeConfig(pageConfig('e2e/widgets-host'), { build: { outDir } }));
      await use(outDir);
      rmSync(outDir, { recursive: true });
    },
    { scope: 'worker', timeout: 120_000 },
  ],
});

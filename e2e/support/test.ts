import { test as base, expect } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildPreview } from '../../scripts/build-preview.mjs';
import { serve } from './serve.js';
import { startDemo } from './start-demo.js';

export { expect };

export const test = base.extend({
  /** Fails any test whose page throws. */
  page: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    await use(page);
    expect(errors, 'uncaught errors').toEqual([]);
  },

  /** `serve(folder, routes?)`, closed after the test. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  serve: async ({}, use) => {
    const servers = [];
    await use(async (folder, routes) => {
      servers.push(await serve(folder, routes));
      return servers.at(-1);
    });
    for (const server of servers) server.close();
  },

  /** Serves the preview page over a catalog, given as its text or as a request handler. */
  storefront: async ({ serve, previewFolder }, use) => {
    await use((catalog, settings = {}) =>
      serve(previewFolder, {
        '/aisle.json': JSON.stringify({ catalog: 'catalog.csv', title: 'Test shop', ...settings }),
        '/catalog.csv': catalog,
      }),
    );
  },

  previewFolder: [
    // eslint-disable-next-line no-empty-pattern -- as above
    async ({}, use) => {
      const folder = mkdtempSync(join(tmpdir(), 'aisle-preview-'));
      await buildPreview(folder);
      await use(folder);
      rmSync(folder, { recursive: true });
    },
    { scope: 'worker', timeout: 120_000 },
  ],

  /** The address of the demo, which starts when a test first asks for it. */
  demoUrl: [
    // eslint-disable-next-line no-empty-pattern -- as above
    async ({}, use) => {
      const demo = await startDemo();
      await use(demo.url);
      demo.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
});
